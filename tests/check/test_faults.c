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

/* To climb is admissible winning, and to knock first has the least regret, unless the risk strikes
 * the climb. */
static const char gambles[] = "sys hall lab fallen\n env door ledge\n initial hall\n goal lab\n"
                              "edge hall ledge 3 climb\n edge hall door 1 knock\n"
                              "edge door lab 0\n edge door hall 0\n"
                              "edge ledge lab 0\n edge ledge fallen 0\n";
static const char ferry[] = "sys home town\n env quay\n initial home\n goal town\n"
                            "edge home town 10 road\n edge home quay 1 ferry\n"
                            "edge quay town 2 sails\n edge quay town 11 late\n";

struct regret_job {
    const char *game;
    adm_risk risk;
    adm_mistake mistake;
};

static const struct regret_job regret_jobs[] = {{ferry, ADM_RISK_TAKE, ADM_MISTAKE_REGRET},
                                                {gambles, ADM_RISK_TAKE, ADM_MISTAKE_REGRET},
                                                {gambles, ADM_RISK_AVOID, ADM_MISTAKE_STRUCK}};

static adm_status check_regret(adm_context *faulty, const void *input)
{
    const struct regret_job *job = input;
    adm_game *game = game_from(job->game);
    adm_values *values = values_under(game, job->risk);
    adm_strategy *strategy = make(faulty, game, TABLE);
    adm_report *report = NULL;
    adm_status status = RETRY(adm_check_regret(faulty, values, strategy, 5000, &report));
    assert_int_equal(adm_report_mistake(report, ADM_OBJECTIVE_LEAST_REGRET),
                     status ? ADM_MISTAKE_NONE : job->mistake);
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

static void so_it_is_for_least_regret_and_under_a_risk(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT(regret_jobs); i++) {
        assert_true(fail_each_allocation(check_regret, &regret_jobs[i], ADM_OK) > 20);
        assert_true(cancel_each_report(check_regret, &regret_jobs[i], ADM_OK) > 4);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(each_failed_allocation_gives_a_status_and_leaks_nothing),
        TEST(each_progress_call_can_cancel),
        TEST(so_it_is_for_least_regret_and_under_a_risk),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
