/* The checker when memory runs out, and when it is cancelled. */
#include "reports.h"

#include "support/fault.h"

static adm_action always_knock(void *user, const void *memory, adm_state state, adm_total spent)
{
    (void)user, (void)memory, (void)state, (void)spent;
    return 0;
}

enum kind {
    TABLE,
    TABLE_WITH_A_GAP,
    CALLBACKS,
    KINDS
};

struct job {
    enum kind kind;
    adm_total budget;
};

static adm_strategy *make(adm_context *faulty, const adm_game *game, enum kind kind)
{
    adm_strategy *strategy = NULL;
    OK(RETRY(kind == CALLBACKS ? adm_strategy_create_with_callbacks(faulty, game, always_knock,
                                                                    NULL, NULL, NULL, 0, &strategy)
                               : adm_strategy_create(faulty, game, &strategy)));
    for (adm_total spent = 0; kind != CALLBACKS && spent < 40; spent++)
        OK(RETRY(adm_strategy_set_at(strategy, 0, spent, 0)));
    if (kind == TABLE)
        OK(RETRY(adm_strategy_set(strategy, 0, 0)));
    return strategy;
}

static adm_status check(adm_context *faulty, const void *input)
{
    const struct job *job = input;
    adm_game *game = example_game("door.game");
    adm_values *values = values_of(game);
    adm_strategy *strategy = make(faulty, game, job->kind);
    adm_report *report = NULL;
    adm_status status = RETRY(adm_check(faulty, values, strategy, job->budget, &report));
    assert_int_equal(objectives_of(report), status ? 0 : BIT(ADM_OBJECTIVE_ADMISSIBLE));
    adm_report_destroy(report);
    adm_strategy_destroy(strategy);
    adm_values_destroy(values);
    adm_game_destroy(game);
    return status;
}

static void each_failed_allocation_gives_a_status_and_leaks_nothing(void **state)
{
    (void)state;
    for (enum kind kind = 0; kind < KINDS; kind++) {
        adm_status usual = kind == TABLE_WITH_A_GAP ? ADM_ERROR_INPUT : ADM_OK;
        assert_true(fail_each_allocation(check, &(struct job){kind, 600}, usual) > 20);
    }
}

static void each_progress_call_can_cancel(void **state)
{
    (void)state;
    const struct job jobs[] = {{TABLE, 10000}, {CALLBACKS, 10000}, {TABLE_WITH_A_GAP, 10000}};
    assert_true(cancel_each_report(check, &jobs[0], ADM_OK) > 8);
    assert_true(cancel_each_report(check, &jobs[1], ADM_OK) > 4);
    assert_true(cancel_each_report(check, &jobs[2], ADM_ERROR_INPUT) > 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(each_failed_allocation_gives_a_status_and_leaks_nothing),
        TEST(each_progress_call_can_cancel),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
