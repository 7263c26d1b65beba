/* Null, out-of-range and mismatched arguments of the calls for regret and risk. */
#include "api/refusal.h"

#define PAST_RISK ((adm_risk)3)
#define PAST_OBJECTIVE ((adm_objective)4)

static adm_values *solve_everything(void)
{
    adm_values *values = NULL;
    OK(adm_values_solve_with_risk(context, parts[BUILT_GAME].game,
                                  ADM_VALUES_ACVAL | ADM_VALUES_REGRET, ADM_RISK_AVOID, &values));
    return values;
}

static void solving_with_a_risk_refuses_bad_arguments(void **state)
{
    (void)state;
    const adm_game *game = parts[BUILT_GAME].game;
    const adm_objective objective = ADM_OBJECTIVE_LEAST_REGRET;
    NEEDS_BOTH_ENDS(adm_values, adm_values_solve_with_risk, game, 0, ADM_RISK_TRUST);
    UNMADE_BY(adm_values, adm_values_solve_with_risk, context, NULL, 0, ADM_RISK_TRUST);
    UNMADE_BY(adm_values, adm_values_solve_with_risk, context, game, 8, ADM_RISK_TRUST);
    UNMADE_BY(adm_values, adm_values_solve_with_risk, context, game, 0, PAST_RISK);
    NEEDS_BOTH_ENDS(adm_transducer, adm_transducer_solve_with_risk, game, objective,
                    ADM_RISK_AVOID);
    UNMADE_BY(adm_transducer, adm_transducer_solve_with_risk, context, NULL, objective,
              ADM_RISK_AVOID);
    UNMADE_BY(adm_transducer, adm_transducer_solve_with_risk, context, game, PAST_OBJECTIVE,
              ADM_RISK_AVOID);
    UNMADE_BY(adm_transducer, adm_transducer_solve_with_risk, context, game, objective, PAST_RISK);
    UNMADE(adm_transducer, adm_transducer_from_values, parts[VALUES].values, objective);
}

static void expect_no_state(const adm_values *values, adm_state v)
{
    adm_total total = 0;
    REFUSED(adm_values_regret(values, v, 9, &total));
    REFUSED(adm_values_front(values, v, 0, &total, &total));
    ZERO(adm_values_front_size(values, v));
    ZERO(adm_values_level(values, v));
    ZERO(adm_values_strikes(values, v, 0));
}

static void fronts_and_levels_refuse_bad_arguments(void **state)
{
    (void)state;
    adm_values *values = solve_everything();
    expect_no_state(NULL, 0);
    expect_no_state(values, RUNGS);
    expect_no_state(values, ADM_NONE);
    expect_no_state(parts[VALUES].values, 0); /* It has neither fronts nor levels. */

    adm_total total = 0;
    OK(adm_values_regret(values, 0, ADM_MAX_BUDGET, &total));
    REFUSED(adm_values_regret(values, 0, PAST_BUDGET, &total));
    REFUSED(adm_values_regret(values, 0, 9, NULL));
    OK(adm_values_front(values, 0, 0, NULL, NULL));
    REFUSED(adm_values_front(values, 0, adm_values_front_size(values, 0), &total, &total));
    ZERO(adm_values_strikes(values, 0, 2));
    ZERO(adm_values_strikes(values, 0, ADM_NONE));
    ZERO(adm_values_risk(NULL));
    ZERO(adm_transducer_risk(NULL));

    REFUSED(adm_values_find_acval(NULL, values, 0, &total));
    NAMED(adm_values_find_acval, context, NULL, 0, &total);
    NAMED(adm_values_find_acval, context, values, RUNGS, &total);
    NAMED(adm_values_find_acval, context, values, 0, NULL);
    adm_values_destroy(values);
}

static void expect_no_action(const adm_cursor *cursor, adm_action action)
{
    ENDLESS(adm_cursor_regret_after(cursor, action));
    ZERO(adm_cursor_strikes(cursor, action));
}

static void expect_no_regret(const adm_cursor *cursor)
{
    ENDLESS(adm_cursor_regret(cursor));
    ZERO(adm_cursor_level(cursor));
    expect_no_action(cursor, 0);
}

static void a_cursor_has_regret_only_for_its_own_actions(void **state)
{
    (void)state;
    adm_cursor cursor = {{0}};
    expect_no_regret(NULL);
    expect_no_regret(&cursor);
    OK(adm_cursor_start(&cursor, parts[SHARING_TRANSDUCER].transducer, 9, ADM_RULE_COMMITTED));
    expect_no_regret(&cursor);

    adm_values *values = solve_everything();
    adm_transducer *transducer = NULL;
    OK(adm_transducer_from_values(context, values, ADM_OBJECTIVE_LEAST_REGRET, &transducer));
    REFUSED(adm_cursor_start(&cursor, transducer, 9, ADM_RULE_COMPLETE));
    REFUSED(adm_cursor_start_at(&cursor, transducer, 0, 9, ADM_RULE_PUBLISHED));
    OK(adm_cursor_start(&cursor, transducer, 9, ADM_RULE_COMMITTED));
    expect_no_action(&cursor, 2);
    expect_no_action(&cursor, ADM_NONE);
    adm_transducer_destroy(transducer);
    adm_values_destroy(values);
}

static void expect_unjudged(const adm_report *report)
{
    ENDLESS(adm_report_regret(report));
    ENDLESS(adm_report_least_regret(report));
    assert_null(adm_report_hindsight(report));
    ZERO(adm_report_mistake(report, ADM_OBJECTIVE_LEAST_REGRET));
    ZERO(adm_report_mistake(report, PAST_OBJECTIVE));
}

static void checking_regret_refuses_bad_arguments(void **state)
{
    (void)state;
    const adm_values *values = parts[VALUES].values;
    const adm_strategy *table = parts[TABLE_STRATEGY].strategy;
    NEEDS_BOTH_ENDS(adm_report, adm_check_regret, values, table, 9);
    UNMADE_BY(adm_report, adm_check_regret, context, NULL, table, 9);
    UNMADE_BY(adm_report, adm_check_regret, context, values, NULL, 9);
    UNMADE_BY(adm_report, adm_check_regret, context, values, table, PAST_BUDGET);

    expect_unjudged(NULL);
    expect_unjudged(parts[TABLE_REPORT].report);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SCENE_TEST(solving_with_a_risk_refuses_bad_arguments),
        SCENE_TEST(fronts_and_levels_refuse_bad_arguments),
        SCENE_TEST(a_cursor_has_regret_only_for_its_own_actions),
        SCENE_TEST(checking_regret_refuses_bad_arguments),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
