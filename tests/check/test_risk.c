/* Levels and struck edges against their definitions, and the checker on actions that are struck. */
#include "games.h"
#include "reports.h"
#include "shield.h"

#include <string.h>

static adm_game *small_game(uint64_t *seed)
{
    uint32_t size = 5 + random_below(seed, 8);
    uint32_t kind = random_below(seed, 4);
    return kind < 2 ? random_game(seed, size, kind) : gambling_game(seed, size, kind - 1);
}

/* Calls `test` on seeded games, under each risk. */
static void for_shields(uint32_t count, void (*test)(const adm_game *game, adm_risk risk,
                                                     const struct shield *shield, uint64_t *seed))
{
    for (uint64_t seed = 3; count; count--) {
        struct shield shield;
        adm_game *game = small_game(&seed);
        for (adm_risk risk = 0; risk < RISKS && find_shield(game, risk, &shield); risk++)
            test(game, risk, &shield, &seed);
        adm_game_destroy(game);
    }
}

static uint32_t at_level[ADM_LEVEL_RECOVERABLE + 1];
static uint32_t struck[RISKS][ADM_PLAYER_ENV + 1];

static void compare_edges(const adm_game *game, const adm_values *values,
                          const adm_transducer *transducer, const struct shield *shield,
                          adm_state v)
{
    adm_cursor spent; /* with no budget, so that mostly the goal is out of reach */
    OK(adm_cursor_start_at(&spent, transducer, v, 0, ADM_RULE_COMMITTED));
    for (adm_action a = 0; a < adm_cursor_action_count(&spent); a++) {
        bool is_struck = !(shield->kept[v] >> a & 1);
        assert_int_equal(adm_values_strikes(values, v, a), is_struck);
        assert_int_equal(adm_cursor_strikes(&spent, a), is_struck);
        if (adm_cursor_done(&spent) || is_struck)
            assert_int_equal(adm_cursor_allows(&spent, a), !is_struck || !is_sys(game, v));
        struck[adm_values_risk(values)][adm_game_owner(game, v)] += is_struck;
    }
}

static void compare_shield(const adm_game *game, adm_risk risk, const struct shield *shield,
                           uint64_t *seed)
{
    adm_values *values = NULL;
    adm_transducer *transducer = NULL;
    OK(adm_values_solve_with_risk(context, game, ADM_VALUES_LEVELS | ADM_VALUES_ACVAL, risk,
                                  &values));
    OK(adm_transducer_from_values(context, values, random_below(seed, OBJECTIVES), &transducer));
    adm_game *left = shielded_game(game, shield);
    adm_values *left_values = values_of(left);
    for (adm_state v = 0; v < adm_game_state_count(game); v++) {
        assert_int_equal(adm_values_level(values, v), shield->levels[v]);
        at_level[shield->levels[v]]++;
        compare_edges(game, values, transducer, shield, v);
        for (adm_value value = 0; value <= ADM_VALUE_TIGHT; value++) {
            adm_total got = 0;
            adm_total want = 0;
            OK(adm_values_get(values, v, value, &got));
            OK(adm_values_get(left_values, v, value, &want));
            assert_int_equal(got, want);
        }
    }
    adm_values_destroy(left_values);
    adm_game_destroy(left);
    adm_transducer_destroy(transducer);
    adm_values_destroy(values);
}

static void levels_struck_edges_and_values_are_those_of_the_definitions(void **state)
{
    (void)state;
    for_shields(3000, compare_shield);
    for (adm_level level = ADM_LEVEL_EXPOSED; level <= ADM_LEVEL_RECOVERABLE; level++)
        assert_true(at_level[level] > 100);
    assert_true(struck[ADM_RISK_AVOID][ADM_PLAYER_SYS] && !struck[ADM_RISK_AVOID][ADM_PLAYER_ENV]);
    assert_true(struck[ADM_RISK_TRUST][ADM_PLAYER_SYS] && struck[ADM_RISK_TRUST][ADM_PLAYER_ENV]);
}

/* Whether some play of a table comes to a struck action of it within the budget. */
static bool comes_to_struck(const adm_game *game, const struct shield *shield,
                            const adm_action *actions, adm_total budget)
{
    uint32_t count = adm_game_state_count(game);
    adm_total spent[MOST_STATES];
    memset(spent, 0xFF, sizeof spent);
    spent[adm_game_initial(game)] = 0;
    for (uint32_t i = 0; i < count * count; i++) {
        adm_state v = i % count;
        if (spent[v] > budget || adm_game_is_goal(game, v))
            continue;
        for (adm_action a = 0; a < adm_game_action_count(game, v); a++) {
            struct step step = step_of(game, v, a);
            if (is_sys(game, v) && a != actions[v])
                continue;
            if (shield->kept[v] >> a & 1)
                spent[step.target] = least(spent[step.target], spent[v] + step.cost);
            else if (is_sys(game, v))
                return true;
        }
    }
    return false;
}

static void expect_struck(const adm_values *values, const adm_report *report)
{
    assert_true(!objectives_of(report) && !classes_of(report));
    assert_int_equal(adm_report_regret(report), ADM_INFINITY);
    for (adm_objective objective = 0; objective <= ADM_OBJECTIVE_LEAST_REGRET; objective++) {
        const adm_counterexample *at = adm_report_counterexample(report, objective);
        assert_int_equal(adm_report_mistake(report, objective), ADM_MISTAKE_STRUCK);
        assert_true(adm_values_strikes(values, at->state, at->action));
        assert_false(adm_values_strikes(values, at->state, at->better));
    }
}

/* How many tables took a struck action with a goal in reach, and how many with none. */
static uint32_t caught[2];

static void check_random_table(const adm_game *game, adm_risk risk, const struct shield *shield,
                               uint64_t *seed)
{
    adm_action actions[MOST_STATES] = {0};
    adm_strategy *table = table_of(game, "");
    for (adm_state v = 0; v < adm_game_state_count(game); v++) {
        if (!is_sys(game, v) || !adm_game_action_count(game, v))
            continue;
        actions[v] = random_below(seed, adm_game_action_count(game, v));
        OK(adm_strategy_set(table, v, actions[v]));
    }
    adm_total budget = random_below(seed, 8) ? random_below(seed, 12) : 600;
    adm_values *values = values_under(game, risk);
    adm_report *report = regret_report_on(values, table, budget);
    const adm_counterexample *at = adm_report_counterexample(report, ADM_OBJECTIVE_ADMISSIBLE);
    if (comes_to_struck(game, shield, actions, budget)) {
        expect_struck(values, report);
        caught[at->better_best == ADM_INFINITY]++;
    } else {
        assert_int_not_equal(adm_report_mistake(report, ADM_OBJECTIVE_ADMISSIBLE),
                             ADM_MISTAKE_STRUCK);
    }
    adm_report_destroy(report);
    adm_values_destroy(values);
}

static void a_struck_action_fails_every_objective_even_with_the_goal_out_of_reach(void **state)
{
    (void)state;
    for_shields(3000, check_random_table);
    assert_true(caught[0] > 50 && caught[1] > 50);
}

static adm_mistake mistake_of(const adm_game *base, const adm_game *game, adm_risk risk,
                              const char *moves, adm_total budget)
{
    adm_values *values = values_under(game, risk);
    adm_report *report = report_on(values, table_of(base, moves), budget);
    adm_mistake mistake = adm_report_mistake(report, ADM_OBJECTIVE_ADMISSIBLE);
    adm_report_destroy(report);
    adm_values_destroy(values);
    return mistake;
}

static void avoid_would_rather_wait_for_ever_and_trust_climbs(void **state)
{
    (void)state;
    adm_game *game = game_from("sys hall lab fallen\n env ledge\n initial hall\n goal lab\n"
                               "edge hall hall 1 wait\n edge hall ledge 1 climb\n"
                               "edge ledge lab 0\n edge ledge fallen 0\n");
    const adm_total budget = ADM_MAX_BUDGET;
    assert_int_equal(mistake_of(game, game, ADM_RISK_AVOID, "hall climb", budget),
                     ADM_MISTAKE_STRUCK);
    assert_int_equal(mistake_of(game, game, ADM_RISK_AVOID, "hall wait", budget), ADM_MISTAKE_NONE);
    assert_int_equal(mistake_of(game, game, ADM_RISK_AVOID, "", budget), ADM_MISTAKE_NONE);
    assert_int_equal(mistake_of(game, game, ADM_RISK_TRUST, "hall climb", budget),
                     ADM_MISTAKE_NONE);
    assert_int_equal(mistake_of(game, game, ADM_RISK_TRUST, "hall wait", budget),
                     ADM_MISTAKE_DOMINATED);
    adm_game_destroy(game);
}

static void a_failed_task_is_a_ruin(void **state)
{
    (void)state;
    const char *formula = "!wet U there";
    adm_game *game = game_from("sys hall lab pond\n env door ledge\n initial hall\n goal lab\n"
                               "label lab there\n label pond wet\n edge pond hall 1 swim\n"
                               "edge hall door 3 knock\n edge door lab 0\n edge door hall 0\n"
                               "edge hall ledge 1 climb\n edge ledge lab 0\n edge ledge pond 0\n");
    adm_task *task = NULL;
    adm_game *product = NULL;
    OK(adm_task_read(context, formula, strlen(formula), NULL, ADM_DIALECT_DEFAULT, &task));
    OK(adm_game_product(context, game, task, 0, &product));
    for (adm_risk risk = ADM_RISK_AVOID; risk < RISKS; risk++) {
        assert_int_equal(mistake_of(game, game, risk, "hall climb, pond swim", 9),
                         ADM_MISTAKE_NONE);
        assert_int_equal(mistake_of(game, product, risk, "hall climb", 9), ADM_MISTAKE_STRUCK);
        assert_int_equal(mistake_of(game, product, risk, "hall knock", 9), ADM_MISTAKE_NONE);
    }
    adm_game_destroy(product);
    adm_task_destroy(task);
    adm_game_destroy(game);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(levels_struck_edges_and_values_are_those_of_the_definitions),
        TEST(a_struck_action_fails_every_objective_even_with_the_goal_out_of_reach),
        TEST(avoid_would_rather_wait_for_ever_and_trust_climbs),
        TEST(a_failed_task_is_a_ruin),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
