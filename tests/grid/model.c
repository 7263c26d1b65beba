/* A grid's model: looks against the whole game, states from cells, and what a tick costs. */
#include "fixture.h"

#include "support/fault.h"

#include <string.h>

#define ROOM 100

struct bytes {
    uint32_t words[2 + ROOM];
};

static struct bytes start_of(const adm_model *model, const adm_grid *grid)
{
    struct bytes bytes;
    OK(adm_grid_encode(model, adm_grid_start(grid), adm_grid_people(grid),
                       adm_grid_people_count(grid), &bytes));
    return bytes;
}

/* Drives both games down one random play, on which they must allow the same. */
static void expect_same_strategies(adm_game *const games[2], adm_total budget, uint64_t *seed)
{
    adm_transducer *transducers[2];
    adm_cursor runs[2];
    adm_objective objective = (adm_objective)random_below(seed, 3);
    for (int i = 0; i < 2; i++) {
        OK(adm_transducer_solve(context, games[i], objective, &transducers[i]));
        OK(adm_cursor_start(&runs[i], transducers[i], budget, ADM_RULE_COMMITTED));
    }
    for (;;) {
        assert_int_equal(adm_cursor_outcome(&runs[1]), adm_cursor_outcome(&runs[0]));
        if (adm_cursor_done(&runs[0]))
            break;
        assert_int_equal(adm_cursor_worst(&runs[1]), adm_cursor_worst(&runs[0]));
        assert_int_equal(adm_cursor_hope(&runs[1]), adm_cursor_hope(&runs[0]));
        uint32_t count = adm_cursor_action_count(&runs[0]);
        assert_int_equal(adm_cursor_action_count(&runs[1]), count);
        for (adm_action action = 0; action < count; action++)
            assert_int_equal(adm_cursor_allows(&runs[1], action),
                             adm_cursor_allows(&runs[0], action));
        adm_action action = random_below(seed, count);
        while (!adm_cursor_allows(&runs[0], action))
            action = action + 1 < count ? action + 1 : 0;
        for (int i = 0; i < 2; i++)
            OK(adm_cursor_take(&runs[i], action));
    }
    for (int i = 0; i < 2; i++)
        adm_transducer_destroy(transducers[i]);
}

static void expect_bounds(adm_model *model, const struct bytes *start, const adm_game *whole,
                          uint32_t most, bool is_alone)
{
    adm_game *look = NULL;
    adm_bounds bounds;
    OK(adm_game_look(context, model, start, ADM_MAX_BUDGET, most, NULL, &look));
    OK(adm_game_bounds(context, look, &bounds));
    adm_total cval = initial_value(whole, ADM_VALUE_CVAL);
    assert_in_range(initial_value(whole, ADM_VALUE_AVAL), bounds.aval_low, bounds.aval_high);
    assert_in_range(cval, bounds.cval_low, bounds.cval_high);
    if (is_alone)
        assert_int_equal(bounds.cval_low, cval);
    adm_game_destroy(look);
}

static void compare_on_a_board(uint64_t *seed, uint32_t side, int people)
{
    struct random_board board = random_board(seed, side, people);
    adm_task *task = task_from(random_formula(seed));
    uint32_t flags = task && !random_below(seed, 3) ? ADM_PRODUCT_SYS_LETTERS : 0;
    struct world world =
        world_load((struct source){.text = board.text, .flags = task ? ADM_GRID_FOR_TASK : 0});
    adm_game *product = NULL;
    if (task)
        OK(adm_game_product(context, world.game, task, flags, &product));
    adm_game *games[2] = {task ? product : world.game};
    adm_model *model = NULL;
    OK(adm_grid_model(context, world.grid, 0, task, flags, &model));
    struct bytes start = start_of(model, world.grid);
    adm_total budget = (adm_total)(3 + random_below(seed, 12)) * adm_context_cost_scale(context);
    OK(adm_game_look(context, model, &start, budget, ADM_INFINITY, NULL, &games[1]));
    assert_true(adm_game_is_exact(games[1]));
    expect_same_strategies(games, budget, seed);
    expect_bounds(model, &start, games[0], 1 + random_below(seed, 30), !people);
    adm_game_destroy(games[1]);
    adm_game_destroy(product);
    adm_model_destroy(model);
    adm_task_destroy(task);
    world_free(&world);
}

static void a_look_agrees_with_the_whole_game(void **state)
{
    (void)state;
    uint64_t seed = 1;
    for (uint32_t i = 0; i < 300; i++) {
        OK(adm_context_set_cost_scale(context, i % 7 ? 1 : 10));
        compare_on_a_board(&seed, i % 3 == 2 ? 4 : 6, (int)(i % 3));
    }
}

static void a_look_has_the_names_and_cells_of_the_grid(void **state)
{
    (void)state;
    adm_grid *grid = grid_from("S.G\nE.E\n");
    adm_model *model = NULL;
    adm_game *look = NULL;
    OK(adm_grid_model(context, grid, 5, NULL, 0, &model));
    struct bytes start = start_of(model, grid);
    OK(adm_game_look(context, model, &start, 9, 1, NULL, &look));
    assert_string_equal(adm_game_state_name(look, adm_game_initial(look)), "0,0/0,1/2,1/sys");
    adm_state found = 0;
    OK(adm_grid_find(context, grid, look, CELL(0, 1), adm_grid_people(grid), 2, &found));
    assert_string_equal(adm_game_state_name(look, found), "0,1/0,1/2,1/collision");
    adm_grid_scene scene;
    EXPECT(ADM_ERROR_ARGUMENT,
           adm_grid_locate(grid, look, adm_game_find_state(look, "beyond"), &scene, NULL, 0));
    adm_game_destroy(look);
    adm_model_destroy(model);
    adm_grid_destroy(grid);
}

/* Moves everyone at random until the play ends, and returns how many steps people took. */
static uint32_t expect_same_steps(adm_model *model, struct bytes state, uint64_t *seed)
{
    uint32_t steps = 0;
    for (int round = 0; round < 20; round++) {
        adm_grid_turn turn;
        if (adm_model_follow(model, &state, 0, &state, NULL))
            break;
        OK(adm_grid_move_person(model, &state, ADM_NONE, &turn));
        for (; turn.person; steps++) {
            const adm_grid_turn before = turn;
            adm_action action = random_below(seed, turn.action_count);
            struct bytes followed;
            EXPECT(ADM_ERROR_ARGUMENT,
                   adm_model_follow(model, &state, turn.action_count, &followed, NULL));
            OK(adm_model_follow(model, &state, action, &followed, NULL));
            OK(adm_grid_move_person(model, &state, action, &turn));
            assert_memory_equal(&state, &followed, adm_model_state_size(model));
            adm_grid_scene scene;
            adm_cell people[RANDOM_PEOPLE];
            OK(adm_grid_decode(model, &state, &scene, people, RANDOM_PEOPLE));
            assert_int_equal(turn.person, scene.turn);
            EXPECT_CELL(people[before.person - 1], before.cells[action].x, before.cells[action].y);
        }
    }
    return steps;
}

static void a_person_moves_in_place_as_the_model_says(void **state)
{
    (void)state;
    uint64_t seed = 1;
    uint32_t steps = 0;
    for (uint32_t i = 0; i < 100; i++) {
        adm_grid *grid = grid_from(random_board(&seed, RANDOM_SIDE, RANDOM_PEOPLE).text);
        adm_model *model = NULL;
        OK(adm_grid_model(context, grid, RANDOM_PEOPLE + i % 2, NULL, 0, &model));
        steps += expect_same_steps(model, start_of(model, grid), &seed);
        adm_model_destroy(model);
        adm_grid_destroy(grid);
    }
    assert_true(steps > 1000);
}

static void cells_become_a_state_and_come_back(void **state)
{
    (void)state;
    adm_grid *grid = grid_from("S.G\n.#.\n");
    adm_model *model = NULL;
    OK(adm_grid_model(context, grid, 3, NULL, 0, &model));
    adm_grid_destroy(grid);
    const adm_cell people[] = {{2, 1}, {1, 1}, {2, 0}, {3, 0}};
    adm_cell back[3] = {{9, 9}, {9, 9}, {9, 9}};
    adm_grid_scene scene;
    char bytes[1 + sizeof(struct bytes)];
    OK(adm_grid_encode(model, CELL(1, 0), people, 3, bytes + 1));
    OK(adm_grid_decode(model, bytes + 1, &scene, back, 2));
    EXPECT_CELL(scene.robot, 1, 0);
    EXPECT_CELL(back[1], 1, 1);
    EXPECT_CELL(back[2], 9, 9);
    assert_true(scene.people_count == 3 && scene.turn == 0 && !scene.is_collision);
    OK(adm_grid_encode(model, CELL(2, 1), people, 1, bytes));
    OK(adm_grid_decode(model, bytes, &scene, NULL, 0));
    assert_true(scene.people_count == 1 && scene.is_collision);

    EXPECT(ADM_ERROR_ARGUMENT, adm_grid_encode(model, CELL(0, 0), people, 4, bytes));
    EXPECT_CONTAINS(adm_context_error(context), "room for 3 people, not 4");
    EXPECT(ADM_ERROR_INPUT, adm_grid_encode(model, CELL(0, 0), people + 1, 3, bytes));
    EXPECT_CONTAINS(adm_context_error(context), "the person's cell 3,0 is off the map");
    EXPECT(ADM_ERROR_INPUT, adm_grid_encode(model, CELL(1, 1), NULL, 0, bytes));
    EXPECT_CONTAINS(adm_context_error(context), "the robot's cell 1,1 is on a wall");
    memset(bytes, 0x7F, sizeof bytes);
    EXPECT(ADM_ERROR_ARGUMENT, adm_grid_decode(model, bytes, &scene, NULL, 0));
    adm_model_destroy(model);
}

/* The worst case of one tick on a board of two rows, among people who were not on it at first. */
static adm_total worst_among(const char *text, const char *formula, const adm_cell *people,
                             uint32_t count, uint32_t moves)
{
    adm_grid *grid = NULL;
    OK(adm_grid_create(context, (uint32_t)strlen(text) / 2, 2, text, &grid));
    adm_task *task = task_from(formula);
    adm_model *model = NULL;
    adm_pilot *pilot = NULL;
    struct bytes bytes;
    OK(adm_grid_model(context, grid, ROOM, task, 0, &model));
    OK(adm_pilot_create(model, ADM_OBJECTIVE_ADMISSIBLE_WINNING, 100, moves, &pilot));
    OK(adm_grid_encode(model, adm_grid_start(grid), people, count, &bytes));
    OK(adm_pilot_tick(pilot, &bytes));
    adm_total worst = adm_cursor_worst(adm_pilot_cursor(pilot));
    adm_pilot_destroy(pilot);
    adm_model_destroy(model);
    adm_task_destroy(task);
    adm_grid_destroy(grid);
    return worst;
}

static void one_who_is_sensed_in_a_wall_or_on_a_goal_still_counts(void **state)
{
    (void)state;
    assert_int_equal(worst_among("..S..G"
                                 "######",
                                 NULL, NULL, 0, 2),
                     3);
    assert_int_equal(worst_among("..S..G"
                                 "######",
                                 NULL, &CELL(4, 1), 1, 2),
                     5);
    assert_int_equal(worst_among("..S..G"
                                 "######",
                                 NULL, &CELL(5, 0), 1, 2),
                     5);
}

static void nobody_in_the_water_threatens_the_shore(void **state)
{
    (void)state;
    for (uint32_t moves = 1; moves <= 9; moves++) {
        assert_int_equal(worst_among("S....G"
                                     "~~~~~~",
                                     NULL, &CELL(1, 1), 1, moves),
                         5);
        assert_int_equal(worst_among("S....G"
                                     "~~~~~~",
                                     "F goal", &CELL(1, 1), 1, moves),
                         5);
    }
}

static void a_task_reads_a_round_even_if_nobody_is_in_sight(void **state)
{
    (void)state;
    assert_int_equal(worst_among("S.a"
                                 "###",
                                 "X X X a", NULL, 0, 3),
                     2);
}

static void a_pilot_may_look_past_the_cells_whose_steps_are_kept(void **state)
{
    (void)state;
    /* From 20 steps away a person can strike on the robot's tenth cell, and from 21 cannot. */
    static const char corridor[] = "..S......................G"
                                   "##########################";
    assert_int_equal(worst_among(corridor, NULL, &CELL(23, 0), 1, 10), 13 + 10);
    assert_int_equal(worst_among(corridor, NULL, &CELL(22, 0), 1, 10), 14 + 10);
}

struct cost {
    uint32_t states;
    uint64_t allocations;
    size_t bytes;
};

/* A second tick in the corner of an open map, with two people near and the rest far away. */
static struct cost cost_of_tick(uint32_t side, uint32_t count)
{
    struct fault memory = {0};
    adm_context *counted = context_with(&memory);
    adm_grid *grid = NULL;
    adm_model *model = NULL;
    adm_pilot *pilot = NULL;
    OK(adm_grid_create(counted, side, side, NULL, &grid));
    OK(adm_grid_set_start(counted, grid, CELL(4, 4)));
    OK(adm_grid_set_goal(counted, grid, CELL(side - 1, side - 1), true));
    for (uint32_t i = 0; i < count; i++)
        OK(adm_grid_add_person(counted, grid, i < 2 ? CELL(7, 4 + i) : CELL(i % 20, 11 + i / 20)));
    OK(adm_grid_model(counted, grid, ROOM, NULL, 0, &model));
    OK(adm_pilot_create(model, ADM_OBJECTIVE_ADMISSIBLE_WINNING, 1000, 3, &pilot));
    struct bytes start = start_of(model, grid);
    OK(adm_pilot_tick(pilot, &start));
    uint64_t calls = memory.calls;
    OK(adm_pilot_tick(pilot, &start));
    struct cost cost = {adm_pilot_state_count(pilot), memory.calls - calls, memory.held};
    adm_pilot_destroy(pilot);
    cost.bytes -= memory.held;
    adm_model_destroy(model);
    adm_grid_destroy(grid);
    adm_context_destroy(counted);
    return cost;
}

static void a_tick_does_not_grow_with_the_map_or_with_far_people(void **state)
{
    (void)state;
    struct cost small = cost_of_tick(20, 2);
    struct cost large = cost_of_tick(300, 2);
    struct cost crowded = cost_of_tick(300, ROOM);
    assert_in_range(small.states, 100, 1000);
    assert_int_equal(large.states, small.states);
    assert_int_equal(crowded.states, small.states);
    assert_int_equal(large.bytes, small.bytes);
    assert_int_equal(crowded.allocations, 0);
}

static void a_task_with_too_many_stages_for_the_map_is_refused(void **state)
{
    (void)state;
    adm_grid *grid = NULL;
    adm_model *model = NULL;
    adm_pilot *pilot = NULL;
    OK(adm_grid_create(context, 1024, 1024, NULL, &grid));
    OK(adm_grid_set_start(context, grid, CELL(0, 0)));
    for (uint32_t i = 0; i < 9; i++)
        OK(adm_grid_set_atom(context, grid, CELL(i, 9), (char[]){(char)('a' + i), '\0'}));
    adm_task *task = task_from("F a & F b & F c & F d & F e & F f & F g & F h & F i");
    OK(adm_grid_model(context, grid, 0, task, 0, &model));
    OK(adm_pilot_create(model, ADM_OBJECTIVE_ADMISSIBLE, 100, 1, &pilot));
    struct bytes start = start_of(model, grid);
    EXPECT(ADM_ERROR_LIMIT, adm_pilot_tick(pilot, &start));
    EXPECT_CONTAINS(adm_context_error(context), "the task has more than 256 stages");
    adm_pilot_destroy(pilot);
    adm_model_destroy(model);
    adm_task_destroy(task);
    adm_grid_destroy(grid);
}

static void a_model_needs_a_goal_or_a_task_of_known_atoms(void **state)
{
    (void)state;
    adm_grid *grid = grid_from("S.a");
    adm_task *task = task_from("F gaol");
    adm_model *model = NULL;
    EXPECT(ADM_ERROR_INPUT, adm_grid_model(context, grid, 0, NULL, 0, &model));
    EXPECT_CONTAINS(adm_context_error(context), "no goal and there is no task");
    EXPECT(ADM_ERROR_INPUT, adm_grid_model(context, grid, 0, task, 0, &model));
    EXPECT_CONTAINS(adm_context_error(context), "gaol");
    assert_null(model);
    adm_task_destroy(task);
    adm_grid_destroy(grid);
}

static void a_task_that_is_set_too_late_is_refused(void **state)
{
    (void)state;
    adm_grid *grid = grid_from("SGa");
    adm_task *task = task_from("F a");
    adm_model *model = NULL;
    adm_game *look = NULL;
    OK(adm_grid_model(context, grid, 0, NULL, 0, &model));
    OK(adm_model_set_task(model, task, 0));
    struct bytes start = start_of(model, grid);
    EXPECT(ADM_ERROR_ARGUMENT, adm_game_look(context, model, &start, 9, 9, NULL, &look));
    EXPECT_CONTAINS(adm_context_error(context), "give it to adm_grid_model");
    adm_model_destroy(model);
    adm_task_destroy(task);
    adm_grid_destroy(grid);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(a_look_agrees_with_the_whole_game),
        TEST(a_look_has_the_names_and_cells_of_the_grid),
        TEST(a_person_moves_in_place_as_the_model_says),
        TEST(cells_become_a_state_and_come_back),
        TEST(one_who_is_sensed_in_a_wall_or_on_a_goal_still_counts),
        TEST(nobody_in_the_water_threatens_the_shore),
        TEST(a_task_reads_a_round_even_if_nobody_is_in_sight),
        TEST(a_pilot_may_look_past_the_cells_whose_steps_are_kept),
        TEST(a_tick_does_not_grow_with_the_map_or_with_far_people),
        TEST(a_task_with_too_many_stages_for_the_map_is_refused),
        TEST(a_model_needs_a_goal_or_a_task_of_known_atoms),
        TEST(a_task_that_is_set_too_late_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
