/* Each allocation refused in turn, and each report cancelled. */
#include "fixture.h"
#include "support/fault.h"

#define GAMES 6

static const struct spot origin = {0, 0};

static adm_status make_model(adm_context *faulty, const adm_task *task, adm_model **model)
{
    adm_status status = adm_model_create(faulty, sizeof origin, expand_line, NULL, NULL, model);
    if (!status)
        status = adm_model_set_estimate(*model, estimate_line);
    if (!status)
        status = adm_model_add_atom(*model, "low");
    if (!status)
        status = adm_model_add_atom(*model, "goal");
    if (!status && !task)
        status = adm_model_set_nominal(*model, is_let, NULL);
    return status || !task ? status : RETRY(adm_model_set_task(*model, task, 0));
}

static adm_status look_twice(adm_context *faulty, const void *task)
{
    adm_model *model = NULL;
    adm_game *games[GAMES] = {NULL};
    adm_transducer *solved = NULL;
    adm_bounds bounds;
    adm_cursor run;
    adm_status status = make_model(faulty, task, &model);
    if (!status)
        status = RETRY(adm_game_look(faulty, model, &origin, 14, 40, NULL, &games[0]));
    if (!status)
        status = adm_game_bounds(faulty, games[0], &bounds);
    if (!status)
        status = adm_transducer_solve(faulty, games[0], ADM_OBJECTIVE_ADMISSIBLE, &solved);
    if (!status)
        status = adm_cursor_start(&run, solved, 14, ADM_RULE_COMMITTED);
    if (!status)
        status = adm_game_look(faulty, model, &origin, 14, 40, &run, &games[1]);
    if (!status && task)
        status = adm_game_product_from(faulty, adm_game_base(games[0]), 1, &run, &games[2]);
    if (!status)
        status =
            RETRY(adm_game_look_until(faulty, model, &origin, 14, NULL, NULL, &run, &games[3]));
    if (!status) /* with a task, no goal is within this budget */
        status = RETRY(adm_game_look_until(faulty, model, &origin, 7, NULL, NULL, NULL, &games[4]));
    if (!status)
        status = RETRY(adm_game_close_for_run(faulty, games[0], 14, ADM_RISK_TAKE, &games[5]));
    if (!status && task)
        status = RETRY(adm_model_may_finish(model, ADM_STAGE_START, (uint8_t[2]){0}, &(bool){0}));
    for (size_t i = 0; i < GAMES; i++)
        adm_game_destroy(games[i]);
    adm_transducer_destroy(solved);
    adm_model_destroy(model);
    return status;
}

static adm_status tick_twice(adm_context *faulty, const void *task)
{
    adm_model *model = NULL;
    adm_pilot *pilot = NULL;
    struct spot here = origin;
    adm_status status = make_model(faulty, task, &model);
    if (!status)
        status = adm_pilot_create(model, ADM_OBJECTIVE_LEAST_REGRET, 99, 25, &pilot);
    if (!status)
        status = RETRY(adm_pilot_tick(pilot, &here));
    if (!status)
        status = RETRY(adm_pilot_take(pilot, 0));
    if (!status)
        status = adm_model_follow(model, &here, 0, &here, NULL);
    if (!status)
        status = adm_pilot_set_limit(pilot, ADM_LIMIT_MEMORY, 100000);
    if (!status)
        status = adm_pilot_tick(pilot, &here);
    if (!status)
        assert_int_equal(adm_pilot_spent(pilot), 1);
    adm_pilot_destroy(pilot);
    adm_model_destroy(model);
    return status;
}

static adm_status look_at_game(adm_context *faulty, const void *game)
{
    adm_model *model = NULL;
    adm_game *near = NULL;
    const char *name = NULL;
    adm_state start = adm_game_initial(game);
    adm_status status = adm_model_from_game(faulty, game, &model);
    if (!status)
        status = adm_model_state_name(model, &start, &name);
    if (!status)
        status = adm_game_look(faulty, model, &start, 99, 2, NULL, &near);
    adm_game_destroy(near);
    adm_model_destroy(model);
    return status;
}

static void no_failure_leaks_or_spoils_a_model(void **state)
{
    (void)state;
    adm_task *task = task_from("F(low & F goal)");
    adm_game *game = example_game("optimism.game");
    const fault_job jobs[] = {look_twice, look_twice, tick_twice, tick_twice, look_at_game};
    const void *inputs[] = {NULL, task, NULL, task, game};
    for (size_t i = 0; i < COUNT(jobs); i++) {
        assert_true(fail_each_allocation(jobs[i], inputs[i], ADM_OK) > 10);
        assert_true(cancel_each_report(jobs[i], inputs[i], ADM_OK) > 0);
    }
    adm_game_destroy(game);
    adm_task_destroy(task);
}

/* The task has a new stage at each step, and all these steps read one letter. */
static void a_step_that_fails_leaves_the_others_as_they_were(void **state)
{
    (void)state;
    adm_task *task = task_from("X X X X X X X X X X X X low");
    const bool nothing = false;
    struct fault fault = {0};
    adm_context *faulty = context_with(&fault);
    adm_model *model = line_model(faulty);
    OK(adm_model_set_task(model, task, 0));
    adm_stage next = 0;
    OK(adm_model_next_stage(model, 0, &nothing, &next));
    for (adm_stage stage = 1; stage < 11; stage++) {
        fault.first = fault.last = fault.calls + 1;
        adm_status status = adm_model_next_stage(model, stage, &nothing, &next);
        assert_true(status == ADM_OK || status == ADM_ERROR_MEMORY);
        fault.first = fault.last = 0;
        for (adm_stage again = stage - 1; again <= stage; again++) {
            OK(adm_model_next_stage(model, again, &nothing, &next));
            assert_int_equal(next, again + 1);
        }
    }
    assert_true(fault.refused > 0);
    adm_model_destroy(model);
    adm_context_destroy(faulty);
    adm_task_destroy(task);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(no_failure_leaks_or_spoils_a_model),
        TEST(a_step_that_fails_leaves_the_others_as_they_were),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
