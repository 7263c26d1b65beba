/* What a model may say, and what it is told when it says something wrong. */
#include "fixture.h"

/* Counts up to 5. A task reads only even numbers, and each state has the atom `odd` or `even`. */
static adm_status expand_count(void *user, const void *state, adm_expansion *expansion)
{
    uint32_t number = *(const uint32_t *)state;
    adm_expansion_set_owner(expansion, ADM_PLAYER_SYS);
    adm_expansion_add_label(expansion, number % 2 ? "odd" : "even");
    if (number % 2)
        adm_expansion_set_unread(expansion);
    if (number == 4)
        adm_expansion_add_label(expansion, "four");
    if (number == 5)
        return adm_expansion_set_goal(expansion);
    uint32_t next = number + (user ? *(const uint32_t *)user : 1);
    return adm_expansion_add_edge(expansion, &next, 1, "up");
}

static void numbered_states_map_both_ways(void **state)
{
    (void)state;
    adm_game *game = NULL;
    OK(adm_game_explore_numbers(context, 2, 9, expand_count, NULL, &game));
    assert_int_equal(adm_game_state_count(game), 4);
    assert_int_equal(adm_game_state_size(game), sizeof(uint32_t));
    assert_int_equal(initial_value(game, ADM_VALUE_AVAL), 3);
    for (uint32_t number = 0; number < 20; number++) {
        adm_state found = adm_game_find_bytes(game, &number, sizeof number);
        assert_int_equal(found, number >= 2 && number <= 5 ? number - 2 : ADM_NONE);
        if (found != ADM_NONE)
            assert_memory_equal(adm_game_state_bytes(game, found), &number, sizeof number);
    }
    adm_game_destroy(game);
    EXPECT(ADM_ERROR_INPUT,
           adm_game_explore_numbers(context, 0, 9, expand_count, &(uint32_t){3}, &game));
    EXPECT_CONTAINS(adm_context_error(context), "leads to the number 9, but all are to be below 9");
}

static void a_task_passes_unread_states_by(void **state)
{
    (void)state;
    const uint32_t start = 0;
    adm_task *task = task_from("X X four & G !odd");
    adm_game *games[3] = {NULL};
    adm_model *model = NULL;
    adm_pilot *pilot = NULL;
    OK(adm_game_explore_numbers(context, start, 6, expand_count, NULL, &games[0]));
    OK(adm_game_product(context, games[0], task, 0, &games[1]));
    assert_int_equal(initial_value(games[1], ADM_VALUE_AVAL), 4);
    OK(adm_model_from_game(context, games[0], &model));
    OK(adm_model_set_task(model, task, 0));
    OK(adm_game_look(context, model, &start, 9, 9, NULL, &games[2]));
    assert_int_equal(initial_value(games[2], ADM_VALUE_AVAL), 4);
    OK(adm_pilot_create(model, ADM_OBJECTIVE_ADMISSIBLE, 9, 9, &pilot));
    OK(adm_pilot_tick(pilot, &start));
    assert_int_equal(adm_cursor_worst(adm_pilot_cursor(pilot)), 4);
    adm_pilot_destroy(pilot);
    adm_model_destroy(model);
    for (size_t i = 0; i < 3; i++)
        adm_game_destroy(games[i]);
    adm_task_destroy(task);
}

static void count_release(void *count)
{
    ++*(unsigned *)count;
}

static void the_user_pointer_is_released_once(void **state)
{
    (void)state;
    unsigned released = 0;
    adm_model *model = NULL;
    adm_pilot *pilot = NULL;
    EXPECT(ADM_ERROR_ARGUMENT,
           adm_model_create(context, 0, expand_line, &released, count_release, &model));
    assert_int_equal(released, 1);
    OK(adm_model_create(context, 8, expand_line, &released, count_release, &model));
    assert_ptr_equal(adm_model_user(model, expand_line), &released);
    assert_null(adm_model_user(model, expand_count));
    OK(adm_pilot_create(model, ADM_OBJECTIVE_ADMISSIBLE, 9, 2, &pilot));
    adm_model_destroy(model);
    assert_int_equal(released, 1);
    adm_pilot_destroy(pilot);
    assert_int_equal(released, 2);
}

static void a_task_must_fit_the_model(void **state)
{
    (void)state;
    adm_model *model = line_model(context);
    adm_task *wrong = task_from("F gaol");
    adm_task *right = task_from("F goal");
    adm_stage stage = 0;
    EXPECT(ADM_ERROR_ARGUMENT, adm_model_next_stage(model, 0, &(bool){true}, &stage));
    OK(adm_model_add_atom(model, "goal"));
    EXPECT(ADM_ERROR_INPUT, adm_model_set_task(model, wrong, 0));
    EXPECT_CONTAINS(adm_context_error(context), "did you mean \"goal\"?");
    adm_task *far = task_from("F kitchen");
    OK(adm_model_add_atom(model, "low"));
    EXPECT(ADM_ERROR_INPUT, adm_model_set_task(model, far, 0));
    EXPECT_CONTAINS(adm_context_error(context), "its atoms are goal, low");
    adm_task_destroy(far);
    OK(adm_model_set_task(model, right, 0));
    EXPECT(ADM_ERROR_ARGUMENT, adm_model_set_task(model, right, 0));
    OK(adm_model_next_stage(model, ADM_STAGE_START, &(bool){true}, &stage));
    assert_int_equal(stage, ADM_STAGE_DONE);
    EXPECT(ADM_ERROR_ARGUMENT, adm_model_next_stage(model, 7, &(bool){true}, &stage));
    adm_task_destroy(wrong);
    adm_task_destroy(right);
    adm_model_destroy(model);
}

static adm_status expand_fickle(void *user, const void *state, adm_expansion *expansion)
{
    (void)user;
    adm_expansion_set_owner(expansion, ADM_PLAYER_SYS);
    if (adm_expansion_moves_left(expansion) == ADM_NONE)
        adm_expansion_add_edge(expansion, state, 1, NULL);
    return adm_expansion_add_edge(expansion, state, 1, NULL);
}

static adm_status refuse(void *user, const void *state, adm_stage stage, adm_total *estimate)
{
    (void)user;
    (void)state;
    (void)stage;
    *estimate = 0;
    return ADM_ERROR_IO;
}

static void a_mistake_in_the_model_is_named(void **state)
{
    (void)state;
    adm_context *own = NULL;
    adm_model *model = NULL;
    adm_pilot *pilot = NULL;
    adm_game *near = NULL;
    OK(adm_context_create(&own));
    OK(adm_model_create(own, 1, expand_fickle, NULL, NULL, &model));
    OK(adm_pilot_create(model, ADM_OBJECTIVE_ADMISSIBLE, 9, 2, &pilot));
    EXPECT(ADM_ERROR_INPUT, adm_pilot_tick(pilot, "x"));
    EXPECT_CONTAINS(adm_context_error(own), "only their targets may forget");
    OK(adm_model_set_estimate(model, refuse));
    EXPECT(ADM_ERROR_IO, adm_game_look(context, model, "x", 9, 9, NULL, &near));
    EXPECT_CONTAINS(adm_context_error(context), "the model's estimate stopped");
    adm_pilot_destroy(pilot);
    adm_model_destroy(model);
    adm_context_destroy(own);
}

static adm_status expand_twins(void *user, const void *state, adm_expansion *expansion)
{
    (void)user;
    adm_expansion_set_owner(expansion, ADM_PLAYER_SYS);
    adm_expansion_add_edge(expansion, state, 1, "go");
    adm_expansion_add_edge(expansion, state, 1, NULL);
    adm_expansion_add_edge(expansion, state, 1, "stay");
    return adm_expansion_add_edge(expansion, state, 2, "go");
}

static void a_tick_refuses_two_actions_of_one_name(void **state)
{
    (void)state;
    adm_model *model = NULL;
    adm_pilot *pilot = NULL;
    OK(adm_model_create(context, 1, expand_twins, NULL, NULL, &model));
    OK(adm_pilot_create(model, ADM_OBJECTIVE_ADMISSIBLE, 9, 2, &pilot));
    EXPECT(ADM_ERROR_INPUT, adm_pilot_tick(pilot, "x"));
    EXPECT_CONTAINS(adm_context_error(context), "two actions named \"go\"");
    adm_pilot_destroy(pilot);
    adm_model_destroy(model);
}

/* Counts up, but 100 more than a number has its one move twice: as it is, and again 100 higher. */
static adm_status expand_shifted(void *model, const void *state, adm_expansion *expansion)
{
    const uint32_t *number = state;
    if (*number < 100)
        return expand_count(NULL, state, expansion);
    adm_expansion_set_owner(expansion, ADM_PLAYER_SYS);
    for (uint32_t shift = 0, next = 0; shift <= 100; shift += 100) {
        OK(adm_model_follow(*(adm_model **)model, &(uint32_t){*number - 100}, 0, &next, NULL));
        adm_expansion_add_edge(expansion, &(uint32_t){next + shift}, 7, NULL);
    }
    return ADM_OK;
}

static void a_callback_may_ask_its_own_model(void **state)
{
    (void)state;
    adm_model *model = NULL;
    OK(adm_model_create(context, sizeof(uint32_t), expand_shifted, (void *)&model, NULL, &model));
    for (adm_action action = 0; action < 2; action++) {
        uint32_t number = 202;
        adm_cost cost = 0;
        OK(adm_model_follow(model, &number, action, &number, &cost));
        assert_int_equal(number, 3 + 100 * action);
        assert_int_equal(cost, 7);
    }
    adm_model_destroy(model);
}

static void a_game_that_has_lost_its_frontier_gives_no_bounds(void **state)
{
    (void)state;
    adm_model *model = line_model(context);
    adm_task *task = task_from("X X true");
    adm_game *games[5] = {NULL};
    adm_bounds bounds;
    OK(adm_game_look(context, model, &(struct spot){0}, 20, 1, NULL, &games[0]));
    OK(adm_game_unroll(context, games[0], 20, &games[1]));
    OK(adm_game_product(context, games[0], task, 0, &games[2]));
    EXPECT(ADM_ERROR_ARGUMENT, adm_game_bounds(context, games[1], &bounds));
    EXPECT(ADM_ERROR_ARGUMENT, adm_game_bounds(context, games[2], &bounds));
    EXPECT_CONTAINS(adm_context_error(context), "has lost its frontier");

    /* This look ends at goals all round, although its base goes on. */
    OK(adm_model_set_estimate(model, NULL));
    OK(adm_model_set_task(model, task, 0));
    OK(adm_game_look(context, model, &(struct spot){0}, 20, 99, NULL, &games[3]));
    OK(adm_game_unroll(context, games[3], 20, &games[4]));
    for (size_t i = 3; i < 5; i++) {
        OK(adm_game_bounds(context, games[i], &bounds));
        assert_int_equal(bounds.aval_high, 2);
    }
    for (size_t i = 0; i < 5; i++)
        adm_game_destroy(games[i]);
    adm_task_destroy(task);
    adm_model_destroy(model);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(numbered_states_map_both_ways),
        TEST(a_task_passes_unread_states_by),
        TEST(the_user_pointer_is_released_once),
        TEST(a_task_must_fit_the_model),
        TEST(a_mistake_in_the_model_is_named),
        TEST(a_tick_refuses_two_actions_of_one_name),
        TEST(a_callback_may_ask_its_own_model),
        TEST(a_game_that_has_lost_its_frontier_gives_no_bounds),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
