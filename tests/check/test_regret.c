/* Least regret: the solver against brute force, and the checker against the solver and by hand. */
#include "games.h"
#include "reports.h"
#include "view.h"

#include <string.h>

static const adm_objective objective = ADM_OBJECTIVE_LEAST_REGRET;

/* Whether one move's node ranks before that of another. */
static bool ranks_before(const struct node *parent, const struct node *a, const struct node *b)
{
    if (parent->aval == ADM_INFINITY)
        return a->cval < b->cval;
    if (a->regret != b->regret)
        return a->regret < b->regret;
    return a->aval != b->aval ? a->aval < b->aval : a->tight < b->tight;
}

static adm_total regret_if_won(const struct node *node)
{
    return node->aval == ADM_INFINITY ? ADM_INFINITY : node->regret;
}

/* How often a move was allowed although another had a better worst case. */
static uint32_t bolder;

static void compare_turn(const struct brute *brute, const struct view *view, uint32_t n)
{
    const struct node *node = &brute->nodes[n];
    const struct node *first = &brute->nodes[node->first];
    for (adm_action a = 0; a < node->count; a++) {
        bool is_best = true;
        for (adm_action b = 0; b < node->count; b++)
            is_best &= !ranks_before(node, &first[b], &first[a]);
        AGREE(brute, view->allows[node->first + a], is_best);
        AGREE(brute,
              adm_cursor_regret_after(&view->cursors[n], action_into(brute, node->first + a)),
              regret_if_won(&first[a]));
        bolder += is_best && first[a].aval > node->aval;
    }
}

static void compare_with_solver(const struct brute *brute)
{
    struct view view;
    open_view(brute, objective, ADM_RULE_COMMITTED, &view);
    for (uint32_t n = 0; n < brute->node_count; n++) {
        if (!view.allows[n])
            continue;
        AGREE(brute, adm_cursor_regret(&view.cursors[n]), regret_if_won(&brute->nodes[n]));
        if (is_sys_turn(&brute->nodes[n]))
            compare_turn(brute, &view, n);
    }
    for (const struct plan *plan = brute->sys; plan < brute->sys + brute->sys_count; plan++) {
        if (!is_inside(brute, &view, plan))
            continue;
        AGREE(brute, plan->meets[objective], true);
        for (uint32_t n = 0; n < brute->node_count; n++)
            if (plan->reaches[n])
                AGREE(brute, plan->regret[n], brute->nodes[n].regret);
    }
    adm_transducer_destroy(view.transducer);
}

static void any_allowed_choice_is_admissible_winning_with_least_regret_throughout(void **state)
{
    (void)state;
    for_tiny_games(rounds(2000), false, compare_with_solver);
    for (adm_risk risk = 0; risk < RISKS; risk++) {
        bolder = 0;
        for_gambles(800, risk, compare_with_solver);
        assert_true(bolder > 10);
    }
}

/* The number of games whose start had a front of several pairs. */
static uint32_t trades;

/* Each strategy that wins gives a pair, and the front is the best of those within the budget. */
static void compare_front(const struct brute *brute)
{
    adm_values *values = NULL;
    adm_state start = brute->nodes[0].state;
    OK(adm_values_solve_with_risk(context, brute->whole, ADM_VALUES_REGRET, brute->risk, &values));
    adm_total so_far = ADM_INFINITY;
    uint32_t pairs = 0;
    for (adm_total budget = 0; budget <= brute->budget; budget++) {
        adm_total want = ADM_INFINITY;
        adm_total worst = 0;
        adm_total regret = 0;
        for (uint32_t s = 0; s < brute->sys_count; s++)
            if (brute->sys[s].worst[0] <= budget)
                want = least(want, brute->sys[s].regret[0]);
        OK(adm_values_regret(values, start, budget, &regret));
        AGREE(brute, regret, want);
        if (want == so_far)
            continue;
        OK(adm_values_front(values, start, pairs++, &worst, &regret));
        AGREE(brute, worst == budget && regret == want, true);
        so_far = want;
    }
    trades += pairs > 1;
    adm_values_destroy(values);
}

static void a_front_has_the_best_trades_of_all_winning_strategies(void **state)
{
    (void)state;
    for (adm_risk risk = 0; risk < RISKS; risk++) {
        trades = 0;
        for_gambles(400, risk, compare_front);
        assert_true(trades > 2);
    }
}

/* A cursor is the memory of this strategy, which takes the last action that is allowed. */
static adm_action last_allowed(void *user, const void *cursor, adm_state state, adm_total spent)
{
    (void)user, (void)state, (void)spent;
    adm_action action = adm_cursor_action_count(cursor) - 1;
    while (action != ADM_NONE && !adm_cursor_allows(cursor, action))
        action--;
    return action;
}

static void follow(void *user, void *cursor, adm_state state, adm_total spent, adm_action action)
{
    (void)user, (void)state, (void)spent;
    OK(adm_cursor_take(cursor, action));
}

static void check_transducer(const adm_game *game, adm_objective which, adm_risk risk,
                             adm_total budget)
{
    adm_transducer *transducer = NULL;
    adm_strategy *strategy = NULL;
    adm_cursor cursor;
    OK(adm_transducer_solve_with_risk(context, game, which, risk, &transducer));
    OK(adm_cursor_start(&cursor, transducer, budget, ADM_RULE_COMMITTED));
    OK(adm_strategy_create_with_callbacks(context, game, last_allowed, follow, NULL, &cursor,
                                          sizeof cursor, &strategy));
    adm_values *values = values_under(game, risk);
    adm_report *report = regret_report_on(values, strategy, budget);
    assert_true(adm_report_meets(report, which));
    expect_sound_hindsight(game, values, report, budget);
    if (adm_cursor_regret(&cursor) != ADM_INFINITY)
        assert_int_equal(adm_report_least_regret(report), adm_cursor_regret(&cursor));
    adm_report_destroy(report);
    adm_values_destroy(values);
    adm_transducer_destroy(transducer);
}

static void each_transducer_passes_the_check_on_larger_games(void **state)
{
    (void)state;
    uint64_t seed = 7;
    for (uint32_t i = 0; i < rounds(600); i++) {
        adm_game *game = gambling_game(&seed, 10 + random_below(&seed, 70), 2 + i % 10);
        for (adm_objective which = 0; which <= objective; which++)
            check_transducer(game, which, (adm_risk)(i % RISKS), 5 + random_below(&seed, 40));
        adm_game_destroy(game);
    }
}

static const char ferry[] = "sys home stranded town\n env quay\n initial home\n goal town\n"
                            "label town there\n label stranded stuck\n"
                            "edge home town 10 road\n edge home quay 1 ferry\n"
                            "edge quay town 2 sails\n edge quay stranded 0 cancelled\n"
                            "edge stranded town 11 road\n";

static void expect_regrets(const adm_game *base, const adm_game *game, const char *moves,
                           adm_total budget, adm_total regret, adm_total least_regret)
{
    adm_values *values = values_of(game);
    adm_report *report = regret_report_on(values, table_of(base, moves), budget);
    assert_int_equal(adm_report_regret(report), regret);
    assert_int_equal(adm_report_least_regret(report), least_regret);
    assert_int_equal(adm_report_meets(report, objective), regret == least_regret);
    expect_sound_hindsight(game, values, report, budget);
    adm_report_destroy(report);
    adm_values_destroy(values);
}

static void the_ferry_has_the_least_regret_if_the_budget_covers_its_detour(void **state)
{
    (void)state;
    adm_game *game = game_from(ferry);
    expect_regrets(game, game, "home ferry, stranded road", 12, 2, 2);
    expect_regrets(game, game, "home road", 12, 7, 2);
    expect_regrets(game, game, "home road", ADM_MAX_BUDGET, 7, 2);
    expect_regrets(game, game, "home road", 11, 7, 7);
    expect_regrets(game, game, "home ferry", 11, 2 * 11 + 1 - 10, 7);
    adm_game_destroy(game);
}

static void a_task_changes_which_strategy_has_the_least_regret(void **state)
{
    (void)state;
    const char *formula = "!stuck U there";
    adm_game *game = game_from(ferry);
    adm_task *task = NULL;
    adm_game *product = NULL;
    OK(adm_task_read(context, formula, strlen(formula), NULL, ADM_DIALECT_DEFAULT, &task));
    OK(adm_game_product(context, game, task, 0, &product));
    expect_regrets(game, product, "home road", 12, 7, 7);
    expect_regrets(game, product, "home ferry", 12, 2 * 12 + 1 - 10, 7);
    for (adm_risk risk = 0; risk < RISKS; risk++)
        check_transducer(product, objective, risk, 12);
    adm_game_destroy(product);
    adm_task_destroy(task);
    adm_game_destroy(game);
}

static void an_env_that_blocks_for_ever_is_shown_as_a_loop_at_any_budget(void **state)
{
    (void)state;
    adm_game *game = game_from("sys hall lab\n env near far\n initial hall\n goal lab\n"
                               "edge hall near 1 near\n edge hall far 3 far\n edge near lab 0\n"
                               "edge near hall 0\n edge far lab 0\n edge far hall 0\n");
    const adm_total budget = ADM_MAX_BUDGET;
    expect_regrets(game, game, "hall near", budget, 2 * budget + 1 - 3, 2 * budget + 1 - 3);
    adm_game_destroy(game);

    /* The cheap door can be tried only once. */
    game = game_from("sys hall yard lab\n env near far\n initial hall\n goal lab\n"
                     "edge hall near 1 near\n edge hall yard 2 out\n edge yard far 1 far\n"
                     "edge near lab 0\n edge near yard 0\n edge far lab 0\n edge far yard 0\n");
    adm_values *values = values_of(game);
    adm_report *report = regret_report_on(values, table_of(game, "hall out, yard far"), budget);
    expect_sound_hindsight(game, values, report, budget);
    assert_int_equal(adm_report_hindsight(report)->repeated, 2);
    assert_int_equal(adm_report_hindsight(report)->play_length, 3);
    assert_int_equal(adm_report_hindsight(report)->reply_paid, 1);
    adm_report_destroy(report);
    adm_values_destroy(values);
    adm_game_destroy(game);
}

static void a_plain_check_does_not_judge_regret(void **state)
{
    (void)state;
    adm_game *game = game_from(ferry);
    adm_values *values = values_of(game);
    adm_report *report = report_on(values, table_of(game, "home road"), 11);
    assert_int_equal(objectives_of(report), BIT(OBJECTIVES) - 1);
    assert_null(adm_report_counterexample(report, objective));
    assert_null(adm_report_hindsight(report));
    assert_int_equal(adm_report_regret(report), ADM_INFINITY);
    assert_int_equal(adm_report_least_regret(report), ADM_INFINITY);
    adm_report_destroy(report);
    adm_values_destroy(values);
    adm_game_destroy(game);
}

/* The strategy gives up at once, but the least regret takes a search of the cheapest way. */
static void the_search_for_the_least_regret_keeps_to_the_state_limit(void **state)
{
    (void)state;
    adm_game *game = game_from("sys hall lab out\n env door\n initial hall\n goal lab\n"
                               "edge hall door 1 knock\n edge hall out 1 leave\n"
                               "edge door lab 0\n edge door hall 0\n");
    adm_values *values = values_of(game);
    adm_strategy *strategy = table_of(game, "hall leave");
    adm_report *report = NULL;
    OK(adm_context_set_limit(context, ADM_LIMIT_STATES, 5));
    EXPECT(ADM_ERROR_LIMIT, adm_check_regret(context, values, strategy, 10, &report));
    EXPECT_CONTAINS(adm_context_error(context), "positions");
    assert_null(report);
    adm_report_destroy(report_on(values, strategy, 10));
    adm_values_destroy(values);
    adm_game_destroy(game);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(any_allowed_choice_is_admissible_winning_with_least_regret_throughout),
        TEST(a_front_has_the_best_trades_of_all_winning_strategies),
        TEST(each_transducer_passes_the_check_on_larger_games),
        TEST(the_ferry_has_the_least_regret_if_the_budget_covers_its_detour),
        TEST(a_task_changes_which_strategy_has_the_least_regret),
        TEST(an_env_that_blocks_for_ever_is_shown_as_a_loop_at_any_budget),
        TEST(a_plain_check_does_not_judge_regret),
        TEST(the_search_for_the_least_regret_keeps_to_the_state_limit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
