/* Makes the whole game of a grid: every position that can be reached from the start. */
#include "worlds/grid/places.h"
#include "worlds/grid/size.h"

/* Numbering takes 4 bytes a number, so it pays while there are at most this many for each state. */
#define NUMBERS_A_STATE 8

struct explorer {
    struct adm_rules rules;
    bool has_names;
    bool has_begun;
};

static void begin(struct explorer *explorer, adm_expansion *expansion)
{
    for (uint32_t i = 0; adm_rules_atom(&explorer->rules, i); i++)
        adm_expansion_add_atom(expansion, adm_rules_atom(&explorer->rules, i));
    explorer->has_begun = true;
}

static adm_status expand_words(void *user, const void *state, adm_expansion *expansion)
{
    struct explorer *explorer = user;
    if (!explorer->has_begun)
        begin(explorer, expansion);
    if (explorer->has_names)
        adm_rules_name(&explorer->rules, state, expansion);
    adm_rules_expand(&explorer->rules, state, expansion);
    return ADM_OK;
}

static void move_pair(const struct adm_rules *rules, struct adm_pair at, adm_expansion *expansion)
{
    uint32_t area = adm_board_area(&rules->board);
    uint32_t index = at.turn ? at.person : at.robot;
    for (unsigned ways = adm_moves_at(&rules->moves, index, at.turn ? ADM_PERSON : ADM_ROBOT);
         ways;) {
        unsigned way = adm_take_way(&ways);
        struct adm_pair next = at;
        *(at.turn ? &next.person : &next.robot) += rules->moves.step[way];
        next.turn = !at.turn && next.robot != next.person;
        uint32_t number = adm_pair_number(area, next);
        adm_expansion_add_edge(expansion, &number, at.turn ? 0 : adm_rules_cost(rules, index, way),
                               adm_way_name(way));
    }
}

static adm_status expand_number(void *user, const void *state, adm_expansion *expansion)
{
    struct explorer *explorer = user;
    const struct adm_rules *rules = &explorer->rules;
    struct adm_pair at = adm_pair_of(adm_board_area(&rules->board), *(const uint32_t *)state);
    if (!explorer->has_begun)
        begin(explorer, expansion);
    if (explorer->has_names) {
        uint32_t words[ADM_WORD_PEOPLE + 1];
        adm_pair_words(&rules->board, at, words);
        adm_rules_name(rules, words, expansion);
    }
    uint32_t turn = at.robot == at.person ? ADM_TURN_COLLISION : at.turn;
    if (adm_rules_describe(rules, at.robot, turn, expansion))
        move_pair(rules, at, expansion);
    return ADM_OK;
}

static adm_status explore(adm_context *context, const adm_grid *grid, struct explorer *explorer,
                          adm_game **game)
{
    const struct adm_board *board = &grid->board;
    uint32_t people = grid->people_count;
    uint64_t states = 0;
    ADM_TRY(adm_check_grid_size(context, grid, &explorer->rules, explorer->has_names, &states));
    uint64_t numbers = people > 1 ? UINT64_MAX : adm_pair_count(adm_board_area(board), people);
    if (numbers <= INT32_MAX && numbers <= NUMBERS_A_STATE * states) {
        struct adm_pair start = {adm_board_index(board, grid->start),
                                 people ? adm_board_index(board, grid->people[0]) : ADM_NONE, 0};
        return adm_game_explore_numbers(context, adm_pair_number(adm_board_area(board), start),
                                        (uint32_t)numbers, expand_number, explorer, game);
    }
    void *start = NULL;
    ADM_TRY(adm_block_reserve(context, &start, adm_state_size(people), 1));
    adm_state_write(grid->start, grid->people, people, people, start);
    adm_status status =
        adm_game_explore(context, start, 1, adm_state_size(people), expand_words, explorer, game);
    adm_block_free(start);
    return status;
}

adm_status adm_grid_game(adm_context *context, const adm_grid *grid, uint32_t flags,
                         adm_game **game)
{
    ADM_REQUIRE_RESULT(context, game);
    ADM_REQUIRE(context, grid != NULL);
    ADM_REQUIRE(context, (flags & ~(uint32_t)(ADM_GRID_FOR_TASK | ADM_GRID_NO_STATE_NAMES)) == 0);
    ADM_TRY(adm_require_start(context, grid));
    struct explorer explorer = {.has_names = !(flags & ADM_GRID_NO_STATE_NAMES)};
    adm_status status = adm_rules_create(context, grid, grid->people_count,
                                         flags & ADM_GRID_FOR_TASK, &explorer.rules);
    if (!status)
        status = explore(context, grid, &explorer, game);
    adm_rules_free(&explorer.rules);
    return status;
}
