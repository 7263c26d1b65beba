/* Null, out-of-range and mismatched arguments of models, looks, the pilot and carrying over. */
#include "api/refusal.h"

#define WINNING ADM_OBJECTIVE_ADMISSIBLE_WINNING

static uint32_t rungs = RUNGS;
static const uint32_t bottom = 0;
static unsigned releases;

static void release(void *user)
{
    (void)user;
    releases++;
}

static adm_model *ladder_model(void)
{
    adm_model *model = NULL;
    OK(adm_model_create(context, 4, ladder_expand, &rungs, NULL, &model));
    return model;
}

static adm_cursor run_on(enum part part)
{
    adm_cursor run;
    OK(adm_cursor_start(&run, parts[part].transducer, 99, ADM_RULE_COMMITTED));
    return run;
}

static void making_a_model_refuses_bad_arguments_and_still_releases(void **state)
{
    (void)state;
    NEEDS_BOTH_ENDS(adm_model, adm_model_create, 4, ladder_expand, &rungs, release);
    UNMADE_BY(adm_model, adm_model_create, context, 0, ladder_expand, &rungs, release);
    UNMADE_BY(adm_model, adm_model_create, context, SIZE_MAX, ladder_expand, &rungs, release);
    UNMADE_BY(adm_model, adm_model_create, context, 4, NULL, &rungs, release);
    assert_int_equal(releases, 6);

    NEEDS_BOTH_ENDS(adm_model, adm_model_from_game, parts[BUILT_GAME].game);
    UNMADE_BY(adm_model, adm_model_from_game, context, NULL);
    UNMADE(adm_model, adm_model_from_game, parts[PRODUCT].game);
    UNMADE(adm_model, adm_model_from_game, parts[UNROLLED_GAME].game);
}

static void a_null_model_refuses_all(void **state)
{
    (void)state;
    uint32_t next = 0;
    const char *name = NULL;
    REFUSED(adm_model_set_estimate(NULL, NULL));
    REFUSED(adm_model_set_heuristic(NULL, ADM_HEURISTIC_GUIDE, NULL));
    assert_false(adm_expansion_is_lazy(NULL));
    REFUSED(adm_model_set_nominal(NULL, NULL, NULL));
    REFUSED(adm_model_may_finish(NULL, 0, &(uint8_t){0}, &(bool){true}));
    REFUSED(adm_model_set_consistent(NULL, true));
    REFUSED(adm_model_add_atom(NULL, "a"));
    REFUSED(adm_model_set_task(NULL, parts[READ_TASK].task, 0));
    REFUSED(adm_model_next_stage(NULL, 0, &(bool){true}, &next));
    REFUSED(adm_model_follow(NULL, &bottom, 0, &next, NULL));
    REFUSED(adm_model_state_name(NULL, &bottom, &name));
    assert_null(adm_model_task(NULL));
    assert_null(adm_model_user(NULL, ladder_expand));
    ZERO(adm_model_state_size(NULL));
    adm_model_destroy(NULL);
}

static void a_model_refuses_bad_arguments(void **state)
{
    (void)state;
    adm_model *model = ladder_model();
    const adm_task *task = parts[READ_TASK].task;
    uint32_t next = 0;
    const char *name = NULL;
    assert_null(adm_model_user(model, NULL));
    NAMED(adm_model_set_heuristic, model, (adm_heuristic)5, NULL);
    NAMED(adm_model_add_atom, model, NULL);
    EXPLAINED(adm_model_add_atom(model, ""));
    NAMED(adm_model_follow, model, NULL, 0, &next, NULL);
    NAMED(adm_model_follow, model, &bottom, 0, NULL, NULL);
    EXPLAINED(adm_model_follow(model, &bottom, 2, &next, NULL));
    EXPLAINED(adm_model_follow(model, &bottom, ADM_NONE, &next, NULL));
    NAMED(adm_model_state_name, model, NULL, &name);
    NAMED(adm_model_state_name, model, &bottom, NULL);

    const bool atoms[3] = {false};
    EXPLAINED(adm_model_next_stage(model, ADM_STAGE_START, atoms, &next));
    const uint8_t values[3] = {0};
    bool may = false;
    EXPLAINED(adm_model_may_finish(model, ADM_STAGE_START, values, &may));
    NAMED(adm_model_set_task, model, NULL, 0);
    NAMED(adm_model_set_task, model, task, ADM_PRODUCT_RESTARTS);
    OK(adm_model_set_task(model, task, 0));
    EXPLAINED(adm_model_set_task(model, task, 0));
    NAMED(adm_model_next_stage, model, ADM_STAGE_START, NULL, &next);
    NAMED(adm_model_next_stage, model, ADM_STAGE_START, atoms, NULL);
    EXPLAINED(adm_model_next_stage(model, 99, atoms, &next));
    NAMED(adm_model_may_finish, model, ADM_STAGE_START, NULL, &may);
    NAMED(adm_model_may_finish, model, ADM_STAGE_START, values, NULL);
    EXPLAINED(adm_model_may_finish(model, 99, values, &may));
    adm_model_destroy(model);

    OK(adm_model_from_game(context, parts[BUILT_GAME].game, &model));
    EXPLAINED(adm_model_follow(model, &(adm_state){RUNGS}, 0, &next, NULL));
    EXPLAINED(adm_model_state_name(model, &(adm_state){ADM_NONE}, &name));
    adm_model_destroy(model);
}

static void a_look_refuses_bad_arguments(void **state)
{
    (void)state;
    adm_model *model = ladder_model();
    const adm_cursor unstarted = {{0}};
    const adm_cursor on_a_task = run_on(PRODUCT_TRANSDUCER);
    NEEDS_BOTH_ENDS(adm_game, adm_game_look, model, &bottom, 9, ADM_INFINITY, NULL);
    UNMADE_BY(adm_game, adm_game_look, context, NULL, &bottom, 9, ADM_INFINITY, NULL);
    UNMADE_BY(adm_game, adm_game_look, context, model, NULL, 9, ADM_INFINITY, NULL);
    UNMADE_BY(adm_game, adm_game_look, context, model, &bottom, PAST_BUDGET, ADM_INFINITY, NULL);
    UNMADE(adm_game, adm_game_look, model, &bottom, 9, ADM_INFINITY, &unstarted);
    UNMADE(adm_game, adm_game_look, model, &bottom, 9, ADM_INFINITY, &on_a_task);
    NEEDS_BOTH_ENDS(adm_game, adm_game_look_until, model, &bottom, 9, NULL, NULL, NULL);
    UNMADE_BY(adm_game, adm_game_look_until, context, NULL, &bottom, 9, NULL, NULL, NULL);
    UNMADE_BY(adm_game, adm_game_look_until, context, model, NULL, 9, NULL, NULL, NULL);
    UNMADE_BY(adm_game, adm_game_look_until, context, model, &bottom, PAST_BUDGET, NULL, NULL,
              NULL);
    UNMADE(adm_game, adm_game_look_until, model, &bottom, 9, NULL, NULL, &on_a_task);
    NEEDS_BOTH_ENDS(adm_game, adm_game_close_frontier, parts[BUILT_GAME].game);
    UNMADE_BY(adm_game, adm_game_close_frontier, context, NULL);
    NEEDS_BOTH_ENDS(adm_game, adm_game_close_for_run, parts[BUILT_GAME].game, 9, ADM_RISK_TAKE);
    UNMADE_BY(adm_game, adm_game_close_for_run, context, NULL, 9, ADM_RISK_TAKE);
    UNMADE_BY(adm_game, adm_game_close_for_run, context, parts[BUILT_GAME].game, 9, (adm_risk)3);
    ZERO(adm_cursor_needs_look(NULL, ADM_CHOICE_NOMINAL));
    ZERO(adm_cursor_needs_look(&unstarted, ADM_CHOICE_NOMINAL));
    ZERO(adm_cursor_needs_look(&on_a_task, ADM_CHOICE_NOMINAL));

    adm_game *game = NULL;
    adm_bounds bounds;
    OK(adm_game_look(context, model, &bottom, 9, 1, NULL, &game));
    REFUSED(adm_game_bounds(NULL, game, &bounds));
    NAMED(adm_game_bounds, context, NULL, &bounds);
    NAMED(adm_game_bounds, context, game, NULL);
    ZERO(adm_game_is_exact(NULL));
    ZERO(adm_game_is_frontier(NULL, 0));
    ZERO(adm_game_is_frontier(game, adm_game_state_count(game)));
    ZERO(adm_game_is_frontier(game, ADM_NONE));
    adm_game_destroy(game);
    adm_model_destroy(model);
}

static void a_null_pilot_refuses_all(void **state)
{
    (void)state;
    CLEARED(REFUSED, adm_pilot, adm_pilot_create, NULL, WINNING, 9, 1);
    REFUSED(adm_pilot_set_risk(NULL, ADM_RISK_TAKE));
    REFUSED(adm_pilot_set_limit(NULL, ADM_LIMIT_STATES, 9));
    REFUSED(adm_pilot_set_stop(NULL, NULL, NULL));
    REFUSED(adm_pilot_set_remaining(NULL, 9));
    REFUSED(adm_pilot_set_model(NULL, NULL, NULL));
    REFUSED(adm_pilot_tick(NULL, &bottom));
    REFUSED(adm_pilot_take(NULL, 0));
    REFUSED(adm_pilot_observe(NULL, &bottom, 0));
    assert_null(adm_pilot_cursor(NULL));
    ZERO(adm_pilot_sure_moves(NULL));
    ZERO(adm_pilot_state_count(NULL));
    ZERO(adm_pilot_edge_count(NULL));
    ZERO(adm_pilot_spent(NULL));
    assert_int_equal(adm_pilot_stage(NULL), ADM_STAGE_FAILED);
    adm_pilot_destroy(NULL);
}

static void a_pilot_refuses_bad_arguments(void **state)
{
    (void)state;
    adm_model *model = ladder_model();
    NAMED(adm_pilot_create, model, WINNING, 9, 1, NULL);
    UNMADE_BY(adm_pilot, adm_pilot_create, model, (adm_objective)4, 9, 1);
    UNMADE_BY(adm_pilot, adm_pilot_create, model, WINNING, PAST_BUDGET, 1);
    UNMADE_BY(adm_pilot, adm_pilot_create, model, WINNING, 9, 0);
    UNMADE_BY(adm_pilot, adm_pilot_create, model, WINNING, 9, ADM_MAX_MOVES + 1);

    adm_pilot *pilot = NULL;
    OK(adm_pilot_create(model, WINNING, 99, 2, &pilot));
    EXPLAINED(adm_model_set_task(model, parts[READ_TASK].task, 0));
    EXPLAINED(adm_model_set_nominal(model, NULL, NULL));
    NAMED(adm_pilot_set_risk, pilot, (adm_risk)3);
    NAMED(adm_pilot_set_limit, pilot, (adm_limit)2, 9);
    NAMED(adm_pilot_tick, pilot, NULL);
    NAMED(adm_pilot_observe, pilot, NULL, 0);
    assert_null(adm_pilot_cursor(pilot));
    EXPLAINED(adm_pilot_take(pilot, STEP));

    OK(adm_pilot_tick(pilot, &bottom));
    EXPLAINED(adm_pilot_take(pilot, 2));
    EXPLAINED(adm_pilot_take(pilot, ADM_NONE));
    OK(adm_pilot_take(pilot, STEP));
    EXPLAINED(adm_pilot_take(pilot, STEP));
    EXPLAINED(adm_pilot_set_remaining(pilot, ADM_MAX_BUDGET));
    EXPLAINED(adm_pilot_set_remaining(pilot, ADM_INFINITY));
    assert_int_equal(adm_pilot_spent(pilot), 1);
    adm_pilot_destroy(pilot);
    adm_model_destroy(model);
}

static void carrying_over_refuses_bad_arguments(void **state)
{
    (void)state;
    const adm_game *game = adm_game_base(parts[PRODUCT].game);
    const adm_transducer *plain = parts[SHARING_TRANSDUCER].transducer;
    const adm_transducer *product = parts[PRODUCT_TRANSDUCER].transducer;
    adm_cursor unstarted = {{0}};
    adm_cursor on_a_task = run_on(PRODUCT_TRANSDUCER);
    adm_cursor on_none = run_on(SHARING_TRANSDUCER);
    NEEDS_BOTH_ENDS(adm_game, adm_game_product_from, game, 0, &on_a_task);
    UNMADE_BY(adm_game, adm_game_product_from, context, NULL, 0, &on_a_task);
    UNMADE_BY(adm_game, adm_game_product_from, context, game, RUNGS, &on_a_task);
    UNMADE_BY(adm_game, adm_game_product_from, context, game, 0, NULL);
    UNMADE(adm_game, adm_game_product_from, game, 0, &unstarted);
    UNMADE(adm_game, adm_game_product_from, game, 0, &on_none);
    UNMADE(adm_game, adm_game_product_from, parts[PRODUCT].game, 0, &on_a_task);

    const adm_cursor before = on_none;
    REFUSED(adm_cursor_carry(NULL, plain, 0));
    REFUSED(adm_cursor_carry(&unstarted, plain, 0));
    REFUSED(adm_cursor_carry(&on_none, NULL, 0));
    REFUSED(adm_cursor_carry(&on_none, plain, RUNGS));
    REFUSED(adm_cursor_carry(&on_none, product, 0));
    REFUSED(adm_cursor_carry(&on_a_task, plain, 0));
    REFUSED(adm_cursor_carry(&on_a_task, product, RUNGS));
    assert_memory_equal(&on_none, &before, sizeof before);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SCENE_TEST(making_a_model_refuses_bad_arguments_and_still_releases),
        SCENE_TEST(a_null_model_refuses_all),
        SCENE_TEST(a_model_refuses_bad_arguments),
        SCENE_TEST(a_look_refuses_bad_arguments),
        TEST(a_null_pilot_refuses_all),
        SCENE_TEST(a_pilot_refuses_bad_arguments),
        SCENE_TEST(carrying_over_refuses_bad_arguments),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
