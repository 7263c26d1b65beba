/* The game on a board follows the rules in docs/grids.md. */
#include "fixture.h"

#include <stdio.h>
#include <string.h>

/* The rules once more, on the text itself and by the states' names. Agent 0 is Sys. */
struct position {
    int x[2], y[2];
    int turn;
    bool alone;
};

static bool collides(struct position at)
{
    return !at.alone && at.x[0] == at.x[1] && at.y[0] == at.y[1];
}

static char cell_at(const struct random_board *board, int x, int y)
{
    if (x < 0 || y < 0 || x >= board->width || y >= board->height)
        return '#';
    return board->text[y * (board->width + 1) + x];
}

static void expect_name(const adm_game *game, adm_state state, struct position at)
{
    char name[64];
    int length = snprintf(name, sizeof name, "%d,%d", at.x[0], at.y[0]);
    if (collides(at))
        snprintf(name + length, sizeof name - (size_t)length, "/collision");
    else if (!at.alone)
        snprintf(name + length, sizeof name - (size_t)length, "/%d,%d/%s", at.x[1], at.y[1],
                 at.turn ? "env" : "sys");
    assert_string_equal(adm_game_state_name(game, state), name);
}

static void expect_labels(const adm_game *game, adm_state state, struct position at, char cell)
{
    const char letter[] = {cell, '\0'};
    const char *atom = collides(at) ? "collision" : cell == 'G' ? "goal" : cell >= 'a' ? letter : 0;
    assert_int_equal(adm_game_label_count(game, state), atom != NULL);
    if (atom)
        assert_string_equal(adm_game_atom_name(game, adm_game_label(game, state, 0)), atom);
}

/* Also notes the position of each successor in `positions`. */
static void expect_moves(const struct random_board *board, const adm_game *game, adm_state state,
                         struct position *positions)
{
    static const struct {
        const char *name;
        int x, y;
    } moves[] = {
        {"north", 0, -1}, {"south", 0, 1}, {"east", 1, 0}, {"west", -1, 0}, {"wait", 0, 0}};
    int turn = positions[state].turn;
    adm_action action = 0;
    for (size_t i = 0; i < COUNT(moves); i++) {
        struct position to = positions[state];
        to.x[turn] += moves[i].x;
        to.y[turn] += moves[i].y;
        to.turn = !turn && !to.alone;
        char cell = cell_at(board, to.x[turn], to.y[turn]);
        if (strchr(turn ? "#LG" : "#L", cell))
            continue;
        bool enters_digit = (moves[i].x || moves[i].y) && cell >= '1' && cell <= '9';
        adm_state target = 0;
        adm_cost cost = 0;
        assert_string_equal(adm_game_action_name(game, state, action), moves[i].name);
        OK(adm_game_edge(game, state, action++, &target, &cost));
        assert_int_equal(cost, turn ? 0 : enters_digit ? cell - '0' : 1);
        expect_name(game, target, to);
        positions[target] = to;
    }
    assert_int_equal(adm_game_action_count(game, state), action);
}

static struct position start_of(const struct random_board *board)
{
    struct position at = {.alone = !strchr(board->text, 'E')};
    for (int agent = 0; agent < 2 - at.alone; agent++) {
        int offset = (int)(strchr(board->text, "SE"[agent]) - board->text);
        at.x[agent] = offset % (board->width + 1);
        at.y[agent] = offset / (board->width + 1);
    }
    return at;
}

static void expect_rules(const struct random_board *board, bool has_task)
{
    static struct position positions[2 * RANDOM_SIDE * RANDOM_SIDE * RANDOM_SIDE * RANDOM_SIDE];
    struct world world = world_load((struct source){.text = board->text, .has_task = has_task});
    assert_int_equal(adm_game_initial(world.game), 0);
    positions[0] = start_of(board);
    for (adm_state state = 0; state < adm_game_state_count(world.game); state++) {
        struct position at = positions[state];
        char cell = cell_at(board, at.x[0], at.y[0]);
        expect_name(world.game, state, at);
        expect_labels(world.game, state, at, cell);
        assert_int_equal(adm_game_is_goal(world.game, state), cell == 'G');
        if (!collides(at))
            assert_int_equal(adm_game_owner(world.game, state),
                             at.turn ? ADM_PLAYER_ENV : ADM_PLAYER_SYS);
        if (collides(at) || (cell == 'G' && !has_task))
            assert_int_equal(adm_game_action_count(world.game, state), 0);
        else
            expect_moves(board, world.game, state, positions);
    }
    world_free(&world);
}

static void every_state_of_random_boards_follows_the_rules(void **state)
{
    (void)state;
    uint64_t seed = 1;
    for (int i = 0; i < 300; i++) {
        struct random_board board = random_board(&seed);
        expect_rules(&board, i % 2);
    }
}

static void a_task_may_name_atoms_that_hold_nowhere(void **state)
{
    (void)state;
    struct world world = world_load((struct source){.text = "S.#q", .has_task = true});
    assert_int_equal(adm_game_atom_count(world.game), 3);
    assert_string_equal(adm_game_atom_name(world.game, 0), "goal");
    assert_string_equal(adm_game_atom_name(world.game, 1), "collision");
    assert_string_equal(adm_game_atom_name(world.game, 2), "q");
    world_free(&world);
}

static uint32_t states_on_map(const char *text, const char *sys, const char *goal)
{
    const struct grid_places places = {sys, NULL, goal};
    struct world world = world_load((struct source){.text = text, .places = &places});
    uint32_t count = adm_game_state_count(world.game);
    world_free(&world);
    return count;
}

static void a_maps_letters_are_terrain(void **state)
{
    (void)state;
    assert_int_equal(states_on_map(MAP(1, 5) ".GS..", "0,0", "4,0"), 5);
    assert_int_equal(states_on_map(MAP(1, 5) "..@..", "0,0", "4,0"), 2);
    assert_int_equal(states_on_map(MAP(1, 5) "..O..", "0,0", "4,0"), 2);
    assert_int_equal(states_on_map(MAP(1, 5) "..T..", "0,0", "4,0"), 2);
}

static void nobody_steps_between_ground_and_water(void **state)
{
    (void)state;
    assert_int_equal(states_on_map(MAP(1, 6) "..WWW.", "0,0", "5,0"), 2);
    assert_int_equal(states_on_map(MAP(1, 6) "..WWW.", "2,0", "5,0"), 3);
    assert_int_equal(states_on_map(MAP(1, 6) "..WWW.", "2,0", "3,0"), 2);
}

static void a_start_on_the_goal_is_the_whole_game(void **state)
{
    (void)state;
    const struct grid_places places = {"1,0", "0,0", "1,0"};
    struct world world = world_load((struct source){.text = MAP(1, 3) "...", .places = &places});
    assert_int_equal(adm_game_state_count(world.game), 1);
    assert_true(adm_game_is_goal(world.game, 0));
    world_free(&world);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(every_state_of_random_boards_follows_the_rules),
        TEST(a_task_may_name_atoms_that_hold_nowhere),
        TEST(a_maps_letters_are_terrain),
        TEST(nobody_steps_between_ground_and_water),
        TEST(a_start_on_the_goal_is_the_whole_game),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
