/* The value table and the memoryless strategies, against sweeps and against the definitions. */
#include "brute.h"
#include "games.h"
#include "reports.h"

static adm_total value_of(const adm_values *values, adm_state state, adm_value which)
{
    adm_total total = 0;
    OK(adm_values_get(values, state, which, &total));
    return total;
}

static void for_random_games(void (*test)(const adm_game *game, const adm_values *values))
{
    uint64_t seed = 2;
    for (int i = 0; i < 900; i++) {
        adm_game *game = random_game(&seed, 5 + random_below(&seed, 90), i % 3 != 0);
        if (i % 3 == 1)
            game = with_free_env_edges(game, &seed);
        adm_values *values = values_of(game);
        test(game, values);
        adm_values_destroy(values);
        adm_game_destroy(game);
    }
}

static void sweep_tight(const adm_game *game, const adm_total *aval, adm_total *tight)
{
    uint32_t permitted[MOST_STATES] = {0};
    for (adm_state v = 0; v < adm_game_state_count(game); v++)
        for (adm_action a = 0; a < adm_game_action_count(game, v); a++) {
            struct step step = step_of(game, v, a);
            permitted[v] |= plus(step.cost, aval[step.target]) == aval[v] ? BIT(a) : 0;
        }
    sweep(game, least, permitted, tight);
}

static void compare_with_sweeps(const adm_game *game, const adm_values *values)
{
    adm_total aval[MOST_STATES];
    adm_total cval[MOST_STATES];
    adm_total tight[MOST_STATES];
    sweep(game, greatest, NULL, aval);
    sweep(game, least, NULL, cval);
    sweep_tight(game, aval, tight);
    for (adm_state v = 0; v < adm_game_state_count(game); v++) {
        bool wins = aval[v] != ADM_INFINITY;
        adm_region otherwise = cval[v] != ADM_INFINITY ? ADM_REGION_PENDING : ADM_REGION_LOSING;
        assert_int_equal(value_of(values, v, ADM_VALUE_AVAL), aval[v]);
        assert_int_equal(value_of(values, v, ADM_VALUE_CVAL), cval[v]);
        assert_int_equal(value_of(values, v, ADM_VALUE_TIGHT), wins ? tight[v] : cval[v]);
        assert_int_equal(value_of(values, v, ADM_VALUE_ACVAL), sweep_acval(game, aval, v));
        assert_int_equal(adm_values_region(values, v), wins ? ADM_REGION_WINNING : otherwise);
    }
}

static void values_equal_those_of_plain_sweeps(void **state)
{
    (void)state;
    for_random_games(compare_with_sweeps);
}

static void compare_with_definitions(const struct brute *brute)
{
    adm_values *values = values_of(brute->game);
    for (const struct node *node = brute->nodes; node < brute->nodes + brute->node_count; node++) {
        adm_total cut[ADM_VALUE_TIGHT + 1];
        for (adm_value which = 0; which < COUNT(cut); which++) {
            adm_total payoff = plus(node->spent, value_of(values, node->state, which));
            cut[which] = payoff <= brute->budget ? payoff : ADM_INFINITY;
        }
        AGREE(brute, cut[ADM_VALUE_AVAL], node->aval);
        AGREE(brute, cut[ADM_VALUE_CVAL], node->cval);
        if (node->aval != ADM_INFINITY) {
            AGREE(brute, cut[ADM_VALUE_ACVAL], node->acval);
            AGREE(brute, cut[ADM_VALUE_TIGHT], node->tight);
        }
    }
    adm_values_destroy(values);
}

static void values_are_the_least_over_all_strategies_at_each_history(void **state)
{
    (void)state;
    for_tiny_games(3000, false, compare_with_definitions);
    for_example("slack.game", 20, compare_with_definitions);
    for_example("memory.game", 8, compare_with_definitions);
}

/* At each state, the best or worst case of a memoryless strategy is one of the values. */
static void expect_case(const adm_game *game, const adm_values *values, adm_memoryless strategy,
                        adm_total (*env)(adm_total, adm_total), adm_value which)
{
    uint32_t permitted[MOST_STATES] = {0};
    adm_total got[MOST_STATES];
    for (adm_state v = 0; v < adm_game_state_count(game); v++) {
        adm_action action = 0;
        if (is_sys(game, v) && !adm_game_is_goal(game, v) && adm_game_action_count(game, v))
            OK(adm_values_action(values, v, strategy, &action));
        permitted[v] = BIT(action);
    }
    sweep(game, env, permitted, got);
    for (adm_state v = 0; v < adm_game_state_count(game); v++) {
        adm_total want = value_of(values, v, which);
        if (which == ADM_VALUE_TIGHT && adm_values_region(values, v) == ADM_REGION_PENDING)
            assert_in_range(got[v], want, ADM_INFINITY - 1);
        else
            assert_int_equal(got[v], want);
    }
}

static void expect_cases(const adm_game *game, const adm_values *values)
{
    expect_case(game, values, ADM_MEMORYLESS_WCO, greatest, ADM_VALUE_AVAL);
    expect_case(game, values, ADM_MEMORYLESS_COOP, least, ADM_VALUE_CVAL);
    expect_case(game, values, ADM_MEMORYLESS_WCOOP, greatest, ADM_VALUE_AVAL);
    expect_case(game, values, ADM_MEMORYLESS_WCOOP, least, ADM_VALUE_TIGHT);
}

static void memoryless_strategies_achieve_their_values(void **state)
{
    (void)state;
    for_random_games(expect_cases);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(values_equal_those_of_plain_sweeps),
        TEST(values_are_the_least_over_all_strategies_at_each_history),
        TEST(memoryless_strategies_achieve_their_values),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
