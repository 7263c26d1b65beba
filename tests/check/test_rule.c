/* The cursor's rules and ready choices, against brute force. */
#include "reports.h"
#include "view.h"

/* How a rule departs from the strategies that meet an objective. */
enum {
    DROPS_HISTORY = 1, /* one of them has a history that the rule forbids */
    ADDS_HISTORY = 2,  /* the rule allows a history that none of them has */
    ADDS_STRATEGY = 4, /* a strategy inside the rule is not one of them */
    HAS_NO_ACTION = 8
};

static unsigned departures_at(const struct brute *brute, const struct view *view,
                              adm_objective objective, uint32_t n)
{
    const struct node *node = &brute->nodes[n];
    bool occurs = false;
    for (uint32_t s = 0; s < brute->sys_count; s++)
        occurs |= brute->sys[s].meets[objective] && brute->sys[s].reaches[n];
    bool stuck = view->allows[n] && node->count;
    for (adm_action a = 0; a < node->count; a++)
        stuck &= !view->allows[node->first + a];
    return (occurs && !view->allows[n] ? DROPS_HISTORY : 0U) |
           (!occurs && view->allows[n] ? ADDS_HISTORY : 0U) | (stuck ? HAS_NO_ACTION : 0U);
}

static unsigned departures(const struct brute *brute, adm_objective objective, adm_rule rule)
{
    struct view view;
    open_view(brute, objective, rule, &view);
    unsigned found = 0;
    for (uint32_t n = 0; n < brute->node_count; n++)
        found |= departures_at(brute, &view, objective, n);
    for (uint32_t s = 0; s < brute->sys_count; s++)
        if (!brute->sys[s].meets[objective] && is_inside(brute, &view, &brute->sys[s]))
            found |= ADDS_STRATEGY;
    adm_transducer_destroy(view.transducer);
    return found;
}

/* The departures that each rule has shown so far. */
static unsigned seen[ADM_RULE_PUBLISHED + 1];

static void compare_rules(const struct brute *brute)
{
    for (adm_objective objective = 0; objective < OBJECTIVES; objective++) {
        for (adm_rule rule = 0; rule < COUNT(seen); rule++)
            seen[rule] |= departures(brute, objective, rule);
        AGREE(brute, seen[ADM_RULE_COMPLETE] & ~(unsigned)ADDS_STRATEGY, 0);
        AGREE(brute, seen[ADM_RULE_COMMITTED] & ~(unsigned)DROPS_HISTORY, 0);
    }
}

static void complete_is_exact_and_all_inside_committed_meet_the_objective(void **state)
{
    (void)state;
    for_tiny_games(rounds(10000), false, compare_rules);
    /* The games are rich enough to tell the rules apart, and to show each kind of departure. */
    assert_int_equal(seen[ADM_RULE_COMPLETE], ADDS_STRATEGY);
    assert_int_equal(seen[ADM_RULE_COMMITTED], DROPS_HISTORY);
    assert_int_equal(seen[ADM_RULE_PUBLISHED],
                     DROPS_HISTORY | ADDS_HISTORY | ADDS_STRATEGY | HAS_NO_ACTION);
    for_example("slack.game", 11, compare_rules);
    for_example("optimism.game", 10, compare_rules);
    for_example("broken-promise.game", 20, compare_rules);
}

static void so_it_is_on_the_game_that_a_risk_leaves(void **state)
{
    (void)state;
    for_gambles(rounds(500), ADM_RISK_AVOID, compare_rules);
    for_gambles(rounds(500), ADM_RISK_TRUST, compare_rules);
}

static void expect_no_action(const struct brute *brute)
{
    assert_int_equal(departures(brute, ADM_OBJECTIVE_ADMISSIBLE, ADM_RULE_PUBLISHED),
                     DROPS_HISTORY | HAS_NO_ACTION);
}

static void expect_dominated_strategy(const struct brute *brute)
{
    assert_int_equal(departures(brute, ADM_OBJECTIVE_ADMISSIBLE, ADM_RULE_PUBLISHED),
                     ADDS_HISTORY | ADDS_STRATEGY);
    assert_int_equal(departures(brute, ADM_OBJECTIVE_ADMISSIBLE_WINNING, ADM_RULE_PUBLISHED),
                     ADDS_HISTORY | ADDS_STRATEGY);
}

static void published_departs_from_the_definitions_on_the_example_games(void **state)
{
    (void)state;
    for_example("lost-gamble.game", 20, expect_no_action);
    for_example("optimism.game", 10, expect_no_action);
    for_example("broken-promise.game", 20, expect_dominated_strategy);
}

/* The one strategy that always takes a ready choice. */
static const struct plan *plan_of(const struct brute *brute, adm_objective objective,
                                  adm_choice choice)
{
    struct view view;
    open_view(brute, objective, ADM_RULE_COMMITTED, &view);
    for (uint32_t n = 0; n < brute->node_count; n++) {
        const struct node *node = &brute->nodes[n];
        adm_action chosen = 0;
        if (!view.allows[n] || !is_sys_turn(node))
            continue;
        OK(adm_cursor_choose(&view.cursors[n], choice, &chosen));
        for (adm_action a = 0; a < node->count; a++)
            view.allows[node->first + a] &= a == chosen;
    }
    adm_transducer_destroy(view.transducer);
    uint32_t s = 0;
    while (s + 1 < brute->sys_count && !is_inside(brute, &view, &brute->sys[s]))
        s++;
    AGREE(brute, is_inside(brute, &view, &brute->sys[s]), true);
    return &brute->sys[s];
}

static void expect_cautious_is_wcoop(const struct brute *brute)
{
    for (adm_objective objective = 0; objective < OBJECTIVES; objective++) {
        const struct plan *plan = plan_of(brute, objective, ADM_CHOICE_CAUTIOUS);
        AGREE(brute, plan->meets[ADM_OBJECTIVE_ADMISSIBLE_WINNING], true);
        AGREE(brute, plan->meets[ADM_OBJECTIVE_BEST_EFFORT], true);
        for (uint32_t n = 0; n < brute->node_count; n++) {
            const struct node *node = &brute->nodes[n];
            if (!plan->reaches[n])
                continue;
            AGREE(brute, plan->worst[n], node->aval);
            if (node->aval != ADM_INFINITY)
                AGREE(brute, plan->best[n], node->tight);
            else if (is_sys_turn(node))
                AGREE(brute, brute->nodes[node->first + plan->choice[n]].cval, node->cval);
        }
    }
}

static void cautious_is_wcoop_and_meets_every_objective(void **state)
{
    (void)state;
    for_tiny_games(rounds(3000), false, expect_cautious_is_wcoop);
    for_example("slack.game", 20, expect_cautious_is_wcoop);
}

static void expect_bold_is_sco(const struct brute *brute)
{
    const struct plan *plan = plan_of(brute, ADM_OBJECTIVE_ADMISSIBLE, ADM_CHOICE_BOLD);
    for (uint32_t n = 0; n < brute->node_count; n++) {
        const struct node *node = &brute->nodes[n];
        if (!plan->reaches[n])
            continue;
        AGREE(brute, node->cval < node->aval ? plan->best[n] : plan->worst[n], node->cval);
        const struct node *next = &brute->nodes[node->first];
        for (adm_action a = 0; node->is_sys && a < node->count; a++)
            if (next[a].cval == node->cval)
                AGREE(brute, next[plan->choice[n]].aval <= next[a].aval, true);
    }
}

static void bold_is_sco_and_breaks_ties_by_the_worst_case(void **state)
{
    (void)state;
    for_tiny_games(rounds(3000), false, expect_bold_is_sco);
}

static void expect_bold_has_the_best_winning_case(const struct brute *brute)
{
    const adm_objective winning = ADM_OBJECTIVE_ADMISSIBLE_WINNING;
    const struct plan *plan = plan_of(brute, winning, ADM_CHOICE_BOLD);
    adm_total best = ADM_INFINITY;
    for (uint32_t s = 0; s < brute->sys_count; s++)
        if (brute->sys[s].meets[winning])
            best = least(best, brute->sys[s].best[0]);
    AGREE(brute, plan->meets[winning], true);
    if (brute->nodes[0].aval != ADM_INFINITY)
        AGREE(brute, plan->best[0], best);
}

static void bold_has_the_best_case_of_all_admissible_winning_strategies(void **state)
{
    (void)state;
    for_tiny_games(rounds(3000), false, expect_bold_has_the_best_winning_case);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(complete_is_exact_and_all_inside_committed_meet_the_objective),
        TEST(so_it_is_on_the_game_that_a_risk_leaves),
        TEST(published_departs_from_the_definitions_on_the_example_games),
        TEST(cautious_is_wcoop_and_meets_every_objective),
        TEST(bold_is_sco_and_breaks_ties_by_the_worst_case),
        TEST(bold_has_the_best_case_of_all_admissible_winning_strategies),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
