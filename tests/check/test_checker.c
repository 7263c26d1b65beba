/* The checker on games whose answers can be read off, and its errors. */
#include "reports.h"

#include <stdalign.h>

#define ALL_OBJECTIVES 7U

/* The game at hand. */
static adm_game *game;
static adm_values *values;

static void use(adm_game *next)
{
    adm_values_destroy(values);
    adm_game_destroy(game);
    game = next;
    values = game ? values_of(game) : NULL;
}

static int teardown(void **state)
{
    use(NULL);
    return context_teardown(state);
}
#define CASE(name) cmocka_unit_test_setup_teardown(name, context_setup, teardown)

static adm_report *check(const char *moves, adm_total budget)
{
    return report_on(values, table_of(game, moves), budget);
}

static void expect_report(adm_report *report, unsigned objectives, adm_total best, adm_total worst)
{
    assert_int_equal(objectives_of(report), objectives);
    assert_int_equal(adm_report_best(report), best);
    assert_int_equal(adm_report_worst(report), worst);
    adm_report_destroy(report);
}

static void expect_error(adm_strategy *strategy, adm_total budget, adm_status status,
                         const char *message)
{
    adm_report *report = NULL;
    EXPECT(status, adm_check(context, values, strategy, budget, &report));
    EXPECT_CONTAINS(adm_context_error(context), message);
    assert_null(report);
    adm_strategy_destroy(strategy);
}

static void the_papers_first_strategy_wins_but_is_dominated(void **state)
{
    (void)state;
    use(example_game("optimism.game"));
    adm_report *report = check("v0 v1, v4 v5", 10);
    assert_int_equal(classes_of(report),
                     BIT(ADM_CLASS_WINNING) | BIT(ADM_CLASS_WCO) | BIT(ADM_CLASS_VALUE_PRESERVING));
    const adm_counterexample *example = adm_report_counterexample(report, ADM_OBJECTIVE_ADMISSIBLE);
    assert_int_equal(example->length, 2);
    assert_string_equal(adm_game_state_name(game, example->history[1].state), "v1");
    assert_string_equal(adm_game_state_name(game, example->state), "v4");
    assert_string_equal(adm_game_action_name(game, example->state, example->action), "v5");
    assert_string_equal(adm_game_action_name(game, example->state, example->better), "v7");
    assert_true(example->spent == 1 && example->best == 10 && example->worst == 10);
    assert_true(example->better_best == 3 && example->better_worst == 10);
    expect_report(report, BIT(ADM_OBJECTIVE_BEST_EFFORT), 10, 10);
}

static void the_papers_second_strategy_is_admissible_winning(void **state)
{
    (void)state;
    use(example_game("optimism.game"));
    adm_report *report = check("v0 v1, v4 v7, v8 v10, v9 v10", 10);
    assert_int_equal(classes_of(report), BIT(ADM_CLASS_WINNING) | BIT(ADM_CLASS_WCO) |
                                             BIT(ADM_CLASS_WCOOP) | BIT(ADM_CLASS_SC) |
                                             BIT(ADM_CLASS_MSC) | BIT(ADM_CLASS_VALUE_PRESERVING));
    expect_report(report, ALL_OBJECTIVES, 3, 10);
}

static void the_papers_third_strategy_is_admissible_but_optimistic_at_any_budget(void **state)
{
    (void)state;
    use(example_game("optimism.game"));
    const adm_total budgets[] = {10, 1000, ADM_MAX_BUDGET};
    for (size_t i = 0; i < COUNT(budgets); i++) {
        adm_report *report = check("v0 v2, v3 v2", budgets[i]);
        assert_int_equal(classes_of(report), BIT(ADM_CLASS_COOP) | BIT(ADM_CLASS_SC) |
                                                 BIT(ADM_CLASS_SCO) | BIT(ADM_CLASS_OPTIMISTIC));
        assert_int_equal(
            adm_report_counterexample(report, ADM_OBJECTIVE_ADMISSIBLE_WINNING)->length, 0);
        expect_report(report, BIT(ADM_OBJECTIVE_ADMISSIBLE), 1, ADM_INFINITY);
    }
}

static void an_entry_for_one_cost_wins_over_the_general_one(void **state)
{
    (void)state;
    use(example_game("door.game"));
    adm_strategy *table = table_of(game, "hall corridor");
    OK(adm_strategy_set_at(table, 0, 5, 0));
    OK(adm_strategy_set_at(table, 0, 5, 1));
    OK(adm_strategy_set(table, 0, 0));
    expect_report(report_on(values, table, 15), ALL_OBJECTIVES, 1, 15);
}

static void no_move_is_needed_where_the_payoff_is_settled(void **state)
{
    (void)state;
    use(example_game("door.game"));
    expect_report(check("", 0), ALL_OBJECTIVES, ADM_INFINITY, ADM_INFINITY);
    use(game_from("sys a\n initial a\n goal a\n"));
    expect_report(check("", 0), ALL_OBJECTIVES, 0, 0);
    use(example_game("bin.game"));
    expect_report(check("v0 v3", 5), ALL_OBJECTIVES, 1, ADM_INFINITY);
}

static void a_free_loop_of_env_is_searched_once_and_may_last_for_ever(void **state)
{
    (void)state;
    use(game_from("sys s t g\n env a b c\n initial s\n goal g\n edge s a 1\n edge s g 5\n"
                  "edge a b 0\n edge a t 0\n edge b c 0\n edge b b 0\n edge c a 0\n edge c t 1\n"
                  "edge t g 1 near\n edge t g 4 far\n"));
    adm_report *report = check("s a, t near", 9);
    assert_int_equal(adm_report_position_count(report), 6);
    expect_report(report, BIT(ADM_OBJECTIVE_ADMISSIBLE), 2, ADM_INFINITY);
    expect_report(check("s a, t far", 9), 0, 5, ADM_INFINITY);
}

static void a_free_loop_has_one_best_case_wherever_it_is_entered(void **state)
{
    (void)state;
    use(game_from("sys s t g\n env e a b\n initial e\n goal g\n edge e s 0\n edge e t 0\n"
                  "edge s a 1\n edge t b 1\n edge t g 5\n edge a b 0\n edge a g 0\n edge b a 0\n"));
    expect_report(check("s a, t b", 9), BIT(ADM_OBJECTIVE_ADMISSIBLE), 1, ADM_INFINITY);
}

static void a_free_loop_of_sys_is_refused(void **state)
{
    (void)state;
    use(game_from("sys idle g\n initial idle\n goal g\n edge idle idle 0\n edge idle g 1\n"));
    expect_error(table_of(game, "idle g"), 5, ADM_ERROR_ZERO_CYCLE, "idle");
}

static void a_missing_move_is_an_error_that_names_the_history(void **state)
{
    (void)state;
    use(example_game("optimism.game"));
    expect_error(table_of(game, ""), 10, ADM_ERROR_INPUT,
                 "no move at v0 with 0 spent, at the start");
    expect_error(table_of(game, "v0 v1, v4 v7, v8 v10"), 10, ADM_ERROR_INPUT,
                 "no move at v9 with 2 spent, after the history v1, v4, v7, v9;");
}

/* Knocks, but with `*user` spent takes an action that does not exist. */
static adm_action knock_until(void *user, const void *memory, adm_state state, adm_total spent)
{
    (void)state;
    assert_int_equal((uintptr_t)memory % alignof(max_align_t), 0);
    return spent == *(const adm_total *)user ? 7 : 0;
}

static void count_moves(void *user, void *memory, adm_state state, adm_total spent,
                        adm_action action)
{
    (void)user, (void)state, (void)spent, (void)action;
    ++*(uint32_t *)memory;
}

static adm_strategy *knocking_until(adm_total *spent, size_t memory_size)
{
    static const char zeros[8];
    adm_strategy *strategy = NULL;
    OK(adm_strategy_create_with_callbacks(context, game, knock_until, count_moves, spent, zeros,
                                          memory_size, &strategy));
    return strategy;
}

static void an_illegal_move_is_an_error_that_shows_both_ends_of_a_long_history(void **state)
{
    (void)state;
    use(example_game("door.game"));
    expect_error(
        knocking_until(&(adm_total){100}, 5), 200, ADM_ERROR_INPUT,
        "takes action 7 at hall with 100 spent, after the history knock, ignore, knock, ignore, "
        "knock, ignore, ... 188 more ..., knock, ignore, knock, ignore, knock, ignore; the actions "
        "there "
        "are 0 to 2");
}

static void a_long_history_needs_no_deep_stack(void **state)
{
    (void)state;
    use(example_game("door.game"));
    adm_report *report = check("hall knock", 200000);
    assert_int_equal(adm_report_counterexample(report, ADM_OBJECTIVE_BEST_EFFORT)->length,
                     2 * (200000 - 10));
    expect_report(report, BIT(ADM_OBJECTIVE_ADMISSIBLE), 1, ADM_INFINITY);
}

static void a_search_past_a_limit_is_refused_with_the_limit_named(void **state)
{
    (void)state;
    use(example_game("door.game"));
    adm_total never = ADM_INFINITY;
    OK(adm_context_set_limit(context, ADM_LIMIT_STATES, 100));
    expect_report(report_on(values, knocking_until(&never, 0), 50), 1, 1, ADM_INFINITY);
    expect_error(knocking_until(&never, 0), 51, ADM_ERROR_LIMIT,
                 "more positions than the state limit of 100");
    OK(adm_context_set_limit(context, ADM_LIMIT_STATES, ADM_INFINITY));
    OK(adm_context_set_limit(context, ADM_LIMIT_MEMORY, 100000));
    expect_error(knocking_until(&never, 0), ADM_MAX_BUDGET, ADM_ERROR_LIMIT, "memory limit");
}

static void a_memory_that_grows_in_a_free_loop_meets_the_limit(void **state)
{
    (void)state;
    use(game_from("env e\n sys g\n initial e\n goal g\n edge e e 0\n edge e g 1\n"));
    OK(adm_context_set_limit(context, ADM_LIMIT_STATES, 1000));
    expect_error(knocking_until(NULL, 4), 5, ADM_ERROR_LIMIT, "state limit of 1000");
}

static void a_mistake_too_late_to_show_is_refused_with_a_budget_that_shows_it(void **state)
{
    (void)state;
    use(example_game("door.game"));
    expect_error(table_of(game, "hall knock"), ADM_MAX_BUDGET, ADM_ERROR_LIMIT,
                 "where no state limit is set");
    EXPECT_CONTAINS(adm_context_error(context), "a budget of 102 gives the same verdicts");
    OK(adm_context_set_limit(context, ADM_LIMIT_STATES, 2000));
    expect_report(check("hall knock", 1000), BIT(ADM_OBJECTIVE_ADMISSIBLE), 1, ADM_INFINITY);
    expect_error(table_of(game, "hall knock"), 1001, ADM_ERROR_LIMIT, "a budget of 102 gives");
    expect_report(check("hall knock", 102), BIT(ADM_OBJECTIVE_ADMISSIBLE), 1, ADM_INFINITY);
}

static void the_greatest_costs_add_up_exactly(void **state)
{
    (void)state;
    use(game_from("sys a b g\n initial a\n goal g\n edge a b 4294967295\n"
                  "edge b g 4294967295 dear\n edge b g 4294967294 cheap\n"));
    const adm_total sum = 2 * (adm_total)UINT32_MAX;
    expect_report(check("a b, b cheap", ADM_MAX_BUDGET), ALL_OBJECTIVES, sum - 1, sum - 1);
    expect_report(check("a b, b dear", sum), BIT(ADM_OBJECTIVE_BEST_EFFORT), sum, sum);
    expect_report(check("a b, b dear", sum - 1), 0, ADM_INFINITY, ADM_INFINITY);
}

static void a_strategy_and_a_report_outlive_what_they_were_made_from(void **state)
{
    (void)state;
    use(example_game("door.game"));
    adm_strategy *table = table_of(game, "hall knock");
    adm_report *report = check("hall knock", 11);
    use(NULL);
    OK(adm_strategy_set(table, 0, 1));
    adm_strategy_destroy(table);
    assert_int_equal(
        adm_report_counterexample(report, ADM_OBJECTIVE_BEST_EFFORT)->history[1].action, 1);
    adm_report_destroy(report);
}

static void a_table_refuses_moves_that_the_game_lacks(void **state)
{
    (void)state;
    use(example_game("door.game"));
    adm_strategy *table = table_of(game, "hall corridor");
    EXPECT(ADM_ERROR_ARGUMENT, adm_strategy_set(table, 3, 0));
    EXPECT_CONTAINS(adm_context_error(context), "no state 3");
    EXPECT(ADM_ERROR_ARGUMENT, adm_strategy_set(table, 2, 0));
    EXPECT_CONTAINS(adm_context_error(context), "Env moves at door");
    EXPECT(ADM_ERROR_ARGUMENT, adm_strategy_set_at(table, 0, 0, 3));
    EXPECT_CONTAINS(adm_context_error(context), "no action 3 at hall");
    EXPECT(ADM_ERROR_ARGUMENT, adm_strategy_set_at(table, 0, ADM_INFINITY, 0));
    expect_report(report_on(values, table, 10), ALL_OBJECTIVES, 10, 10);

    adm_strategy *callbacks = knocking_until(NULL, 0);
    EXPECT(ADM_ERROR_ARGUMENT, adm_strategy_set(callbacks, 0, 0));
    adm_strategy_destroy(callbacks);
}

static void values_of_another_game_or_without_acval_are_refused(void **state)
{
    (void)state;
    use(example_game("door.game"));
    adm_strategy *other = table_of(game, "hall knock");
    use(example_game("door.game"));
    expect_error(other, 10, ADM_ERROR_ARGUMENT, "different games");
    adm_values_destroy(values);
    OK(adm_values_solve(context, game, 0, &values));
    expect_error(table_of(game, "hall knock"), 10, ADM_ERROR_ARGUMENT, "ADM_VALUES_ACVAL");
}

static void null_and_out_of_range_arguments_give_a_status(void **state)
{
    (void)state;
    use(example_game("door.game"));
    adm_strategy *table = table_of(game, "hall corridor");
    adm_strategy *made = NULL;
    adm_report *report = NULL;
    const adm_status statuses[] = {
        adm_strategy_create(NULL, game, &made),
        adm_strategy_create(context, NULL, &made),
        adm_strategy_create(context, game, NULL),
        adm_strategy_create_with_callbacks(NULL, game, knock_until, NULL, NULL, NULL, 0, &made),
        adm_strategy_create_with_callbacks(context, NULL, knock_until, NULL, NULL, NULL, 0, &made),
        adm_strategy_create_with_callbacks(context, game, NULL, NULL, NULL, NULL, 0, &made),
        adm_strategy_create_with_callbacks(context, game, knock_until, NULL, NULL, "memory", 4,
                                           &made),
        adm_strategy_create_with_callbacks(context, game, knock_until, count_moves, NULL, NULL, 4,
                                           &made),
        adm_strategy_create_with_callbacks(context, game, knock_until, NULL, NULL, NULL, 0, NULL),
        adm_strategy_set(NULL, 0, 0),
        adm_strategy_set_at(NULL, 0, 0, 0),
        adm_check(NULL, values, table, 10, &report),
        adm_check(context, NULL, table, 10, &report),
        adm_check(context, values, NULL, 10, &report),
        adm_check(context, values, table, ADM_MAX_BUDGET + 1, &report),
        adm_check(context, values, table, 10, NULL),
    };
    for (size_t i = 0; i < COUNT(statuses); i++)
        EXPECT(ADM_ERROR_ARGUMENT, statuses[i]);
    EXPECT(ADM_ERROR_LIMIT,
           adm_strategy_create_with_callbacks(context, game, knock_until, count_moves, NULL,
                                              "memory", SIZE_MAX, &made));
    assert_true(!made && !report);

    report = report_on(values, table, 10);
    assert_false(adm_report_meets(report, (adm_objective)3));
    assert_false(adm_report_in_class(report, (adm_class)CLASSES));
    assert_null(adm_report_counterexample(report, (adm_objective)3));
    adm_report_destroy(report);
    assert_int_equal(classes_of(NULL), 0);
    assert_int_equal(adm_report_position_count(NULL), 0);
    assert_null(adm_report_counterexample(NULL, ADM_OBJECTIVE_ADMISSIBLE));
    expect_report(NULL, 0, ADM_INFINITY, ADM_INFINITY);
    adm_strategy_destroy(NULL);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        CASE(the_papers_first_strategy_wins_but_is_dominated),
        CASE(the_papers_second_strategy_is_admissible_winning),
        CASE(the_papers_third_strategy_is_admissible_but_optimistic_at_any_budget),
        CASE(an_entry_for_one_cost_wins_over_the_general_one),
        CASE(no_move_is_needed_where_the_payoff_is_settled),
        CASE(a_free_loop_of_env_is_searched_once_and_may_last_for_ever),
        CASE(a_free_loop_has_one_best_case_wherever_it_is_entered),
        CASE(a_free_loop_of_sys_is_refused),
        CASE(a_missing_move_is_an_error_that_names_the_history),
        CASE(an_illegal_move_is_an_error_that_shows_both_ends_of_a_long_history),
        CASE(a_long_history_needs_no_deep_stack),
        CASE(a_search_past_a_limit_is_refused_with_the_limit_named),
        CASE(a_memory_that_grows_in_a_free_loop_meets_the_limit),
        CASE(a_mistake_too_late_to_show_is_refused_with_a_budget_that_shows_it),
        CASE(the_greatest_costs_add_up_exactly),
        CASE(a_strategy_and_a_report_outlive_what_they_were_made_from),
        CASE(a_table_refuses_moves_that_the_game_lacks),
        CASE(values_of_another_game_or_without_acval_are_refused),
        CASE(null_and_out_of_range_arguments_give_a_status),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
