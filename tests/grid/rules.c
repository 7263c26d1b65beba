/* The game on a board follows the rules in docs/grids.md. */
#include "plain.h"

#include <stdio.h>
#include <string.h>

static void write_name(const struct position *position, char *name)
{
    uint32_t shown = position->collides && position->people == 1 ? 0 : position->people;
    for (uint32_t i = 0; i <= shown; i++)
        name += sprintf(name, "%s%u,%u", i ? "/" : "", position->at[i].x, position->at[i].y);
    if (position->collides)
        sprintf(name, "/collision");
    else if (position->people)
        sprintf(name, "/%s%.0u", position->turn ? "env" : "sys",
                position->turn > 1 ? position->turn : 0);
}

static void expect_place(const struct world *world, adm_state state,
                         const struct position *position)
{
    char want[64];
    char got[64];
    write_name(position, want);
    assert_int_equal(adm_grid_state_name(world->grid, world->game, state, got, sizeof got),
                     strlen(want));
    assert_string_equal(got, want);
    const char *name = adm_game_state_name(world->game, state);
    assert_string_equal(name ? name : got, want);

    adm_grid_scene scene;
    adm_cell at[1 + RANDOM_PEOPLE];
    OK(adm_grid_locate(world->grid, world->game, state, &scene, at + 1, RANDOM_PEOPLE));
    at[0] = scene.robot;
    assert_int_equal(scene.people_count, position->people);
    assert_int_equal(scene.turn, position->turn);
    assert_int_equal(scene.is_collision, position->collides);
    assert_memory_equal(at, position->at, (1 + position->people) * sizeof *at);
    adm_state found = state;
    if (!position->turn)
        OK(adm_grid_find(context, world->grid, world->game, at[0], at + 1, position->people,
                         &found));
    assert_int_equal(found, state);
}

/* Also notes the position of each successor in `positions`. New ones must come in their order. */
static void expect_moves(const struct random_board *board, const adm_game *game, adm_state state,
                         struct position *positions, uint32_t *known)
{
    struct plain_move moves[5];
    uint32_t count = plain_moves(board, &positions[state], moves);
    assert_int_equal(adm_game_action_count(game, state), count);
    for (adm_action action = 0; action < count; action++) {
        adm_state target = 0;
        adm_cost cost = 0;
        assert_string_equal(adm_game_action_name(game, state, action), moves[action].name);
        OK(adm_game_edge(game, state, action, &target, &cost));
        assert_int_equal(cost, moves[action].cost);
        assert_in_range(target, 0, *known);
        if (target == *known)
            positions[(*known)++] = moves[action].to;
        assert_memory_equal(positions[target].at, moves[action].to.at, sizeof positions->at);
        assert_int_equal(positions[target].turn, moves[action].to.turn);
    }
}

static void expect_rules(const struct random_board *board, uint32_t flags)
{
    struct world world = world_load((struct source){.text = board->text, .flags = flags});
    const adm_game *game = world.game;
    struct position *positions = test_calloc(adm_game_state_count(game), sizeof *positions);
    uint32_t known = 1;
    positions[0] = plain_start(board);
    assert_int_equal(adm_game_initial(game), 0);
    assert_int_equal(adm_game_state_name(game, 0) == NULL, (flags & ADM_GRID_NO_STATE_NAMES) != 0);
    for (adm_state state = 0; state < adm_game_state_count(game); state++) {
        const struct position *at = &positions[state];
        const char *atom = plain_atom(board, at);
        bool is_goal = plain_cell(board, at->at[0]) == 'G';
        expect_place(&world, state, at);
        assert_int_equal(adm_game_label_count(game, state), atom != NULL);
        if (atom)
            assert_string_equal(adm_game_atom_name(game, adm_game_label(game, state, 0)), atom);
        assert_int_equal(adm_game_is_goal(game, state), is_goal);
        assert_int_equal(adm_game_owner(game, state), at->turn ? ADM_PLAYER_ENV : ADM_PLAYER_SYS);
        if (is_goal && !(flags & ADM_GRID_FOR_TASK))
            assert_int_equal(adm_game_action_count(game, state), 0);
        else
            expect_moves(board, game, state, positions, &known);
    }
    test_free(positions);
    world_free(&world);
}

static void every_state_of_random_boards_follows_the_rules(void **state)
{
    (void)state;
    static const uint32_t sides[] = {7, 6, 4, 4};
    static const uint32_t boards[] = {40, 120, 24, 4};
    uint64_t seed = 1;
    for (int people = 0; people <= RANDOM_PEOPLE; people++) {
        for (uint32_t i = 0; i < boards[people]; i++) {
            struct random_board board = random_board(&seed, sides[people], people);
            expect_rules(&board, i % 4);
        }
    }
}

static void the_cost_scale_multiplies_each_cost(void **state)
{
    (void)state;
    OK(adm_context_set_cost_scale(context, 10));
    struct world world = world_from("S3.G");
    assert_int_equal(initial_value(world.game, ADM_VALUE_AVAL), 50);
    world_free(&world);
    OK(adm_context_set_cost_scale(context, UINT32_MAX / 3 + 1));
    EXPECT(ADM_ERROR_INPUT, world_try(context, (struct source){.text = "S23G"}, &world));
    EXPECT_CONTAINS(adm_context_error(context), "the cell 2,0 costs 3, which at a cost scale");
}

static void a_task_may_name_atoms_that_hold_nowhere(void **state)
{
    (void)state;
    struct world world = world_load((struct source){.text = "S.#q", .flags = ADM_GRID_FOR_TASK});
    assert_int_equal(adm_game_atom_count(world.game), 3);
    assert_string_equal(adm_game_atom_name(world.game, 0), "goal");
    assert_string_equal(adm_game_atom_name(world.game, 1), "collision");
    assert_string_equal(adm_game_atom_name(world.game, 2), "q");
    world_free(&world);
}

static uint32_t states_on_map(const char *text, const adm_cell *sys, const adm_cell *goal)
{
    const struct places places = {sys, NULL, goal};
    struct world world = world_load((struct source){.text = text, .places = &places});
    uint32_t count = adm_game_state_count(world.game);
    world_free(&world);
    return count;
}

static void a_maps_letters_are_terrain(void **state)
{
    (void)state;
    assert_int_equal(states_on_map(MAP(1, 5) ".GS..", &CELL(0, 0), &CELL(4, 0)), 5);
    assert_int_equal(states_on_map(MAP(1, 5) "..@..", &CELL(0, 0), &CELL(4, 0)), 2);
    assert_int_equal(states_on_map(MAP(1, 5) "..O..", &CELL(0, 0), &CELL(4, 0)), 2);
    assert_int_equal(states_on_map(MAP(1, 5) "..T..", &CELL(0, 0), &CELL(4, 0)), 2);
}

static void nobody_steps_between_ground_and_water(void **state)
{
    (void)state;
    assert_int_equal(states_on_map(MAP(1, 6) "..WWW.", &CELL(0, 0), &CELL(5, 0)), 2);
    assert_int_equal(states_on_map(MAP(1, 6) "..WWW.", &CELL(2, 0), &CELL(5, 0)), 3);
    assert_int_equal(states_on_map(MAP(1, 6) "..WWW.", &CELL(2, 0), &CELL(3, 0)), 2);
}

static void a_start_on_the_goal_is_the_whole_game(void **state)
{
    (void)state;
    const struct places places = {&CELL(1, 0), &CELL(0, 0), &CELL(1, 0)};
    struct world world = world_load((struct source){.text = MAP(1, 3) "...", .places = &places});
    assert_int_equal(adm_game_state_count(world.game), 1);
    assert_true(adm_game_is_goal(world.game, 0));
    world_free(&world);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(every_state_of_random_boards_follows_the_rules),
        TEST(the_cost_scale_multiplies_each_cost),
        TEST(a_task_may_name_atoms_that_hold_nowhere),
        TEST(a_maps_letters_are_terrain),
        TEST(nobody_steps_between_ground_and_water),
        TEST(a_start_on_the_goal_is_the_whole_game),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
