/* From cells to states and names, and back. */
#include "worlds/grid/state.h"

#include <admissible/game.h>

void adm_pair_words(const struct adm_board *board, struct adm_pair pair, uint32_t *words)
{
    words[ADM_WORD_ROBOT] = adm_spot(adm_board_cell(board, pair.robot));
    words[ADM_WORD_TURN] = pair.robot == pair.person ? ADM_TURN_COLLISION : pair.turn;
    words[ADM_WORD_PEOPLE] =
        pair.person == ADM_NONE ? 0 : adm_spot(adm_board_cell(board, pair.person));
}

void adm_state_write(adm_cell robot, const adm_cell *people, uint32_t count, uint32_t room,
                     void *state)
{
    uint32_t spot = adm_spot(robot);
    bool collides = false;
    for (uint32_t i = 0; i < count; i++) {
        uint32_t person = adm_spot(people[i]);
        adm_state_put(state, ADM_WORD_PEOPLE + i, person);
        collides |= person == spot;
    }
    adm_state_put(state, ADM_WORD_ROBOT, spot);
    adm_state_put(state, ADM_WORD_TURN, collides ? ADM_TURN_COLLISION : 0);
    memset((char *)state + adm_state_size(count), 0, (room - count) * sizeof spot);
}

bool adm_state_read(const struct adm_board *board, const void *state, uint32_t most,
                    adm_grid_scene *scene, adm_cell *people, uint32_t room)
{
    adm_cell robot = adm_spot_cell(adm_state_get(state, ADM_WORD_ROBOT));
    uint32_t turn = adm_state_get(state, ADM_WORD_TURN);
    uint32_t count = 0;
    for (; count < most && adm_state_get(state, ADM_WORD_PEOPLE + count); count++)
        if (!adm_board_has(board, adm_spot_cell(adm_state_get(state, ADM_WORD_PEOPLE + count))))
            return false;
    bool collides = turn == ADM_TURN_COLLISION;
    /* With room for people, Env has its turn even if there are none. */
    if (!adm_board_has(board, robot) || (!collides && turn > (count ? count : most > 0)))
        return false;
    *scene = (adm_grid_scene){robot, count, collides ? 0 : turn, collides};
    for (uint32_t i = 0; i < count && i < room; i++)
        people[i] = adm_spot_cell(adm_state_get(state, ADM_WORD_PEOPLE + i));
    return true;
}

struct name {
    char *text;
    size_t size;
    size_t length;
};

static void put_character(struct name *name, char character)
{
    if (name->length < name->size)
        name->text[name->length] = character;
    name->length++;
}

static void put_text(struct name *name, const char *text)
{
    while (*text)
        put_character(name, *text++);
}

static void put_number(struct name *name, uint32_t number)
{
    char digits[10];
    size_t count = 0;
    do
        digits[count++] = (char)('0' + number % 10);
    while (number /= 10);
    while (count)
        put_character(name, digits[--count]);
}

static void put_spot(struct name *name, uint32_t spot)
{
    put_number(name, adm_spot_cell(spot).x);
    put_character(name, ',');
    put_number(name, adm_spot_cell(spot).y);
}

size_t adm_state_name(const uint32_t *words, uint32_t room, char *name, size_t size)
{
    struct name made = {name, size, 0};
    uint32_t count = adm_state_people(words, room);
    uint32_t turn = words[ADM_WORD_TURN];
    put_spot(&made, words[ADM_WORD_ROBOT]);
    for (uint32_t i = 0; i < count && (count > 1 || turn != ADM_TURN_COLLISION); i++) {
        put_character(&made, '/');
        put_spot(&made, words[ADM_WORD_PEOPLE + i]);
    }
    if (count || turn)
        put_text(&made, turn == ADM_TURN_COLLISION ? "/collision" : turn ? "/env" : "/sys");
    if (turn > 1 && turn != ADM_TURN_COLLISION)
        put_number(&made, turn);
    if (size)
        name[made.length < size ? made.length : size - 1] = '\0';
    return made.length;
}

/* A game's state as words. */
struct view {
    const uint32_t *words;
    uint32_t room;
    uint32_t unpacked[ADM_WORD_PEOPLE + 1];
};

static bool is_grid_size(size_t size)
{
    return size && size % sizeof(uint32_t) == 0 && size <= adm_state_size(ADM_GRID_MAX_PEOPLE);
}

static uint32_t room_of(size_t size)
{
    return (uint32_t)(size / sizeof(uint32_t)) - ADM_WORD_PEOPLE;
}

static bool view_state(const struct adm_board *board, const adm_game *game, adm_state state,
                       struct view *view)
{
    for (; adm_game_base(game); game = adm_game_base(game))
        state = adm_game_origin(game, state);
    size_t size = adm_game_state_size(game);
    view->words = adm_game_state_bytes(game, state);
    if (!view->words || !is_grid_size(size))
        return false;
    if (size > sizeof(uint32_t)) {
        view->room = room_of(size);
        return true;
    }
    struct adm_pair pair = adm_pair_of(adm_board_area(board), *view->words);
    if (pair.person != ADM_NONE && pair.person >= adm_board_area(board))
        return false;
    adm_pair_words(board, pair, view->unpacked);
    view->words = view->unpacked;
    view->room = 1;
    return true;
}

adm_status adm_grid_locate(const adm_grid *grid, const adm_game *game, adm_state state,
                           adm_grid_scene *scene, adm_cell *people, uint32_t room)
{
    struct view view;
    bool is_known = grid && game && scene && (people || !room) &&
                    view_state(&grid->board, game, state, &view) &&
                    adm_state_read(&grid->board, view.words, view.room, scene, people, room);
    return is_known ? ADM_OK : ADM_ERROR_ARGUMENT;
}

size_t adm_grid_state_name(const adm_grid *grid, const adm_game *game, adm_state state, char *name,
                           size_t size)
{
    struct view view;
    adm_grid_scene scene;
    if (name && size)
        *name = '\0';
    if (!grid || !game || (!name && size) || !view_state(&grid->board, game, state, &view) ||
        !adm_state_read(&grid->board, view.words, view.room, &scene, NULL, 0))
        return 0;
    return adm_state_name(view.words, view.room, name, size);
}

static adm_state find_pair(const struct adm_board *board, const adm_game *game, adm_cell robot,
                           const adm_cell *people, uint32_t count)
{
    uint32_t area = adm_board_area(board);
    if (count > 1 || adm_pair_count(area, count) > UINT32_MAX)
        return ADM_NONE;
    struct adm_pair pair = {adm_board_index(board, robot),
                            count ? adm_board_index(board, *people) : ADM_NONE, 0};
    uint32_t number = adm_pair_number(area, pair);
    return adm_game_find_bytes(game, &number, sizeof number);
}

adm_status adm_grid_find(adm_context *context, const adm_grid *grid, const adm_game *game,
                         adm_cell robot, const adm_cell *people, uint32_t people_count,
                         adm_state *state)
{
    ADM_REQUIRE(context, context != NULL && grid != NULL && game != NULL && state != NULL);
    ADM_REQUIRE(context, people != NULL || people_count == 0);
    *state = ADM_NONE;
    size_t size = adm_game_state_size(game);
    if (!is_grid_size(size))
        return ADM_FAIL(context, ADM_ERROR_ARGUMENT,
                        "adm_grid_find: the game is not a grid's; for a product, pass its base");
    for (uint32_t i = 0; i <= people_count; i++)
        if (!adm_board_has(&grid->board, i ? people[i - 1] : robot))
            return ADM_OK;
    if (size == sizeof(uint32_t)) {
        *state = find_pair(&grid->board, game, robot, people, people_count);
    } else if (people_count <= room_of(size)) {
        void *bytes = NULL;
        ADM_TRY(adm_block_reserve(context, &bytes, size, 1));
        adm_state_write(robot, people, people_count, room_of(size), bytes);
        *state = adm_game_find_bytes(game, bytes, size);
        adm_block_free(bytes);
    }
    return ADM_OK;
}
