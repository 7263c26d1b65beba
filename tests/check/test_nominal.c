/* The nominal choice: its claims against brute force, and its order against plain sweeps. */
#include "games.h"
#include "view.h"

/* By state, a bit for each action that is marked. Some fall on Sys's, or on none. */
static uint32_t marks[MOST_STATES];
static uint64_t mark_seed = 11;

/* A copy with random marks, and one time in eight with none. Its edges come out of order. */
static adm_game *with_marks(const adm_game *game)
{
    adm_builder *builder = NULL;
    uint32_t count = adm_game_state_count(game);
    bool any = random_below(&mark_seed, 8);
    OK(adm_builder_create(context, &builder));
    for (adm_state v = 0; v < count; v++)
        OK(adm_builder_add_state(builder, adm_game_owner(game, v), NULL, NULL));
    for (adm_state v = count; v--;) {
        marks[v] = any ? random_below(&mark_seed, 7) : 0;
        if (adm_game_is_goal(game, v))
            OK(adm_builder_set_goal(builder, v));
        for (adm_action a = 0; a < adm_game_action_count(game, v); a++) {
            struct step step = step_of(game, v, a);
            OK(adm_builder_add_edge(builder, v, step.target, step.cost, NULL));
            if (marks[v] >> a & 1)
                OK(adm_builder_mark_nominal(builder));
        }
    }
    adm_game *marked = NULL;
    OK(adm_builder_set_initial(builder, adm_game_initial(game)));
    OK(adm_builder_finish(builder, &marked));
    adm_builder_destroy(builder);
    return marked;
}

/* A bit for each nominal action, among those that are kept. */
static uint32_t nominal_actions(const adm_game *game, adm_state v, uint32_t kept)
{
    kept &= (1U << adm_game_action_count(game, v)) - 1;
    return !is_sys(game, v) && (marks[v] & kept) ? marks[v] & kept : kept;
}

/* The most that a strategy pays against the Envs that make only nominal moves. */
static adm_total nominal_case(const struct brute *brute, const struct plan *sys)
{
    adm_total most = 0;
    bool met[MOST_NODES] = {true};
    for (uint32_t n = 0; n < brute->node_count; n++) {
        const struct node *node = &brute->nodes[n];
        adm_state from = brute->nodes[node->parent].state;
        uint32_t nominal = nominal_actions(brute->whole, from, brute->shield.kept[from]);
        if (n)
            met[n] = met[node->parent] && sys->reaches[n] && nominal >> action_into(brute, n) & 1;
        if (met[n] && !node->count)
            most = greatest(most, node->payoff);
    }
    return most;
}

/* The strategy that takes the nominal choice at each of its histories. */
static const struct plan *chosen_plan(const struct brute *brute, const struct view *view)
{
    struct view chosen = *view;
    for (uint32_t n = 1; n < brute->node_count; n++) {
        uint32_t up = brute->nodes[n].parent;
        adm_action action = action_into(brute, n);
        if (view->allows[up] && brute->nodes[up].is_sys)
            OK(adm_cursor_choose(&view->cursors[up], ADM_CHOICE_NOMINAL, &action));
        chosen.allows[n] &= action == action_into(brute, n);
    }
    for (const struct plan *plan = brute->sys; plan < brute->sys + brute->sys_count; plan++)
        if (is_inside(brute, &chosen, plan))
            return plan;
    AGREE(brute, brute->sys_count, 0);
    return brute->sys;
}

/* How often keeping the win raised the nominal case, and how often arriving needed the marks. */
static uint32_t dearer, rescued;

static void hold_to_claims(const struct brute *brute, adm_objective objective)
{
    struct view view;
    open_view(brute, objective, ADM_RULE_COMMITTED, &view);
    const struct plan *ours = chosen_plan(brute, &view);
    adm_total paid = nominal_case(brute, ours);
    adm_total of_all = ADM_INFINITY;
    adm_total of_objective = ADM_INFINITY;
    for (const struct plan *plan = brute->sys; plan < brute->sys + brute->sys_count; plan++) {
        of_all = least(of_all, nominal_case(brute, plan));
        if (plan->meets[objective])
            of_objective = least(of_objective, nominal_case(brute, plan));
    }
    bool wins = brute->nodes[0].aval != ADM_INFINITY;
    AGREE(brute, ours->meets[objective], true);
    if (objective != ADM_OBJECTIVE_LEAST_REGRET) {
        AGREE(brute, paid == ADM_INFINITY, of_all == ADM_INFINITY);
        AGREE(brute, adm_cursor_nominal_case(&view.cursors[0]), wins ? of_objective : of_all);
        if (wins || objective == ADM_OBJECTIVE_ADMISSIBLE)
            AGREE(brute, paid, of_objective);
        dearer += of_objective > of_all;
        rescued += !wins && paid != ADM_INFINITY;
    }
    adm_transducer_destroy(view.transducer);
}

static void mark_and_hold_to_claims(const struct brute *brute)
{
    static struct brute marked; /* too large for the stack */
    marked = *brute;
    marked.whole = with_marks(brute->whole);
    for (adm_objective objective = 0; objective <= ADM_OBJECTIVE_LEAST_REGRET; objective++)
        hold_to_claims(&marked, objective);
    adm_game_destroy(marked.whole);
}

static void it_meets_the_objective_and_no_such_strategy_has_a_better_nominal_case(void **state)
{
    (void)state;
    for_tiny_games(500, false, mark_and_hold_to_claims);
    for_tiny_games(100, true, mark_and_hold_to_claims);
    for (adm_risk risk = 0; risk < RISKS; risk++)
        for_gambles(300, risk, mark_and_hold_to_claims);
    assert_true(dearer > 50 && rescued > 50);
}

#define MOST_BUDGET 30

static struct {
    adm_total aval[MOST_STATES];
    adm_total nval[MOST_STATES];
    adm_total ncval[MOST_STATES];
    adm_total sure[MOST_BUDGET + 1][MOST_STATES];
} swept;

static adm_total sure_after(struct step step, adm_total left)
{
    return step.cost > left ? ADM_INFINITY
                            : plus(step.cost, swept.sure[left - step.cost][step.target]);
}

static void sweep_sure(const adm_game *game, const adm_game *nominal, adm_total left)
{
    adm_total *sure = swept.sure[left];
    for (adm_state v = 0; v < adm_game_state_count(game); v++)
        sure[v] = adm_game_is_goal(game, v) ? 0 : ADM_INFINITY;
    for (bool changed = true; changed;) {
        changed = false;
        for (adm_state v = adm_game_state_count(game); v--;) {
            if (adm_game_is_goal(game, v) || swept.aval[v] > left)
                continue;
            adm_total value = sure_after(step_of(nominal, v, 0), left);
            for (adm_action a = 1; a < adm_game_action_count(nominal, v); a++)
                value = (is_sys(game, v) ? least : greatest)(
                    value, sure_after(step_of(nominal, v, a), left));
            changed |= value != sure[v];
            sure[v] = value;
        }
    }
}

static void sweep_all(const adm_game *game)
{
    struct shield shield;
    for (adm_state v = 0; v < adm_game_state_count(game); v++)
        shield.kept[v] = nominal_actions(game, v, UINT32_MAX);
    adm_game *nominal = shielded_game(game, &shield);
    sweep(game, greatest, NULL, swept.aval);
    sweep(nominal, greatest, NULL, swept.nval);
    sweep(nominal, least, NULL, swept.ncval);
    for (adm_total left = 0; left <= MOST_BUDGET; left++)
        sweep_sure(game, nominal, left);
    adm_game_destroy(nominal);
}

/* A total as one digit of a rank in base 64. */
static uint64_t digit(adm_total total, adm_total budget)
{
    return total <= budget ? total : 63;
}

static uint64_t rank_of(const adm_values *values, struct step step, adm_total left, bool keeps_win)
{
    adm_total tight = 0;
    adm_total cval = 0;
    OK(adm_values_get(values, step.target, ADM_VALUE_TIGHT, &tight));
    OK(adm_values_get(values, step.target, ADM_VALUE_CVAL, &cval));
    uint64_t first =
        digit(keeps_win ? sure_after(step, left) : plus(step.cost, swept.nval[step.target]), left);
    uint64_t second = first == 63 ? digit(plus(step.cost, swept.ncval[step.target]), left) : 0;
    uint64_t worst = digit(plus(step.cost, swept.aval[step.target]), left);
    uint64_t best = digit(plus(step.cost, worst == 63 ? cval : tight), left);
    return ((first * 64 + second) * 64 + worst) * 64 + best;
}

static void expect_least_rank(const adm_game *game, const adm_values *values,
                              const adm_cursor *cursor, bool keeps_wins)
{
    adm_state v = adm_cursor_state(cursor);
    adm_total left = adm_cursor_budget(cursor);
    bool keeps_win = keeps_wins && swept.aval[v] <= left;
    assert_int_equal(digit(adm_cursor_nominal_case(cursor), left),
                     digit(keeps_win ? swept.sure[left][v] : swept.nval[v], left));
    adm_action want = ADM_NONE;
    adm_action got = ADM_NONE;
    uint64_t lowest = UINT64_MAX;
    for (adm_action a = 0; is_sys(game, v) && a < adm_cursor_action_count(cursor); a++) {
        uint64_t rank = rank_of(values, step_of(game, v, a), left, keeps_win);
        if (adm_cursor_allows(cursor, a) && rank < lowest) {
            lowest = rank;
            want = a;
        }
    }
    adm_cursor_choose(cursor, ADM_CHOICE_NOMINAL, &got);
    assert_int_equal(got, want);
}

static void compare_states(const adm_game *game, const adm_values *values, adm_objective objective)
{
    adm_transducer *transducer = NULL;
    OK(adm_transducer_from_values(context, values, objective, &transducer));
    for (adm_state v = 0; v < adm_game_state_count(game); v++) {
        adm_total value = 0;
        OK(adm_values_get(values, v, ADM_VALUE_NVAL, &value));
        assert_int_equal(value, swept.nval[v]);
        OK(adm_values_get(values, v, ADM_VALUE_NCVAL, &value));
        assert_int_equal(value, swept.ncval[v]);
        for (adm_total budget = 0; budget <= MOST_BUDGET; budget++) {
            adm_cursor cursor;
            OK(adm_cursor_start_at(&cursor, transducer, v, budget, ADM_RULE_COMMITTED));
            expect_least_rank(game, values, &cursor, objective != ADM_OBJECTIVE_ADMISSIBLE);
        }
    }
    adm_transducer_destroy(transducer);
}

static void on_larger_games_it_takes_the_allowed_action_of_least_rank(void **state)
{
    (void)state;
    uint64_t seed = 3;
    uint32_t trades = 0;
    for (uint32_t i = 0; i < 400; i++) {
        uint32_t size = 10 + random_below(&seed, 100);
        adm_game *plain =
            i % 5 ? gambling_game(&seed, size, 4 + i % 11) : random_game(&seed, size, false);
        adm_game *game = with_marks(plain);
        adm_values *values = NULL;
        OK(adm_values_solve(context, game, ADM_VALUES_ACVAL | ADM_VALUES_REGRET, &values));
        sweep_all(game);
        compare_states(game, values, (adm_objective)(i % 4));
        for (adm_state v = 0; v < size; v++)
            trades += swept.aval[v] <= MOST_BUDGET &&
                      swept.sure[swept.aval[v]][v] > swept.sure[MOST_BUDGET][v];
        adm_values_destroy(values);
        adm_game_destroy(game);
        adm_game_destroy(plain);
    }
    assert_true(trades > 500);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(it_meets_the_objective_and_no_such_strategy_has_a_better_nominal_case),
        TEST(on_larger_games_it_takes_the_allowed_action_of_least_rank),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
