/* The answers that are known for the example games. */
#include "core/shorthand.h"

#define INF ADM_INFINITY

static void expect_values(const char *file, const char *name, adm_total aval, adm_total cval,
                          adm_total acval)
{
    adm_game *game = example_game(file);
    adm_values *values = NULL;
    OK(adm_values_solve(context, game, ADM_VALUES_ACVAL, &values));
    adm_state state = adm_game_find_state(game, name);
    assert_int_equal(value_of(values, state, ADM_VALUE_AVAL), aval);
    assert_int_equal(value_of(values, state, ADM_VALUE_CVAL), cval);
    assert_int_equal(value_of(values, state, ADM_VALUE_ACVAL), acval);
    adm_values_destroy(values);
    adm_game_destroy(game);
}

static void expect_allowed(const char *file, adm_objective objective, adm_rule rule,
                           adm_total budget, const char *history, const char *want)
{
    adm_transducer *transducer = solved(example_game(file), objective);
    adm_cursor cursor = cursor_after(transducer, budget, rule, history);
    assert_string_equal(allowed_actions(&cursor), want);
    adm_transducer_destroy(transducer);
}

#define ADMISSIBLE ADM_OBJECTIVE_ADMISSIBLE, ADM_RULE_COMMITTED
#define WINNING ADM_OBJECTIVE_ADMISSIBLE_WINNING, ADM_RULE_COMMITTED
#define PUBLISHED ADM_OBJECTIVE_ADMISSIBLE, ADM_RULE_PUBLISHED

static void bin_cannot_be_won_and_both_tries_are_allowed(void **state)
{
    (void)state;
    expect_values("bin.game", "v0", INF, 1, 1);
    expect_allowed("bin.game", ADMISSIBLE, 10, "", "v1 v3");
}

static void optimism_gambles_unless_it_must_win(void **state)
{
    (void)state;
    expect_values("optimism.game", "v0", 10, 1, 3);
    expect_allowed("optimism.game", ADMISSIBLE, 10, "", "v1 v2");
    expect_allowed("optimism.game", WINNING, 10, "", "v1");
    expect_allowed("optimism.game", ADMISSIBLE, 10, "v1 v4", "v7");
    expect_allowed("optimism.game", WINNING, 10, "v1 v4", "v7");
}

static void the_same_state_and_cost_allow_more_after_another_history(void **state)
{
    (void)state;
    expect_values("memory.game", "v0", INF, 5, 5);
    expect_values("memory.game", "v3", 6, 4, 5);
    expect_values("memory.game", "v4", 11, 4, 4);
    expect_values("memory.game", "v7", 10, 3, 3);
    expect_allowed("memory.game", ADMISSIBLE, 20, "v1 v3 v6 v7", "v8");
    expect_allowed("memory.game", ADMISSIBLE, 20, "v2 v4 v6 v7", "v8 v9");
}

static void the_published_rule_leaves_no_action_after_a_lost_gamble(void **state)
{
    (void)state;
    expect_allowed("lost-gamble.game", ADMISSIBLE, 20, "gamble unlucky", "retry");
    expect_allowed("lost-gamble.game", PUBLISHED, 20, "gamble unlucky", "");
}

static void the_published_rule_lets_a_promise_be_broken(void **state)
{
    (void)state;
    expect_allowed("broken-promise.game", ADMISSIBLE, 20, "detour fork", "gamble");
    expect_allowed("broken-promise.game", PUBLISHED, 20, "detour fork", "slow gamble");
    expect_allowed("broken-promise.game", WINNING, 20, "", "walk");
    expect_allowed("broken-promise.game", ADM_OBJECTIVE_ADMISSIBLE_WINNING, ADM_RULE_PUBLISHED, 20,
                   "", "walk detour");
}

static void acval_uses_slack_that_tight_does_not(void **state)
{
    (void)state;
    expect_values("slack.game", "start", 11, 3, 3);
    adm_game *game = example_game("slack.game");
    adm_values *values = NULL;
    OK(adm_values_solve(context, game, 0, &values));
    assert_int_equal(value_of(values, adm_game_initial(game), ADM_VALUE_TIGHT), 6);
    adm_values_destroy(values);
    adm_game_destroy(game);
}

static void best_effort_ignores_cost_but_keeps_a_win(void **state)
{
    (void)state;
    expect_allowed("optimism.game", ADM_OBJECTIVE_BEST_EFFORT, ADM_RULE_COMMITTED, 10, "", "v1");
    expect_allowed("optimism.game", ADM_OBJECTIVE_BEST_EFFORT, ADM_RULE_COMMITTED, 10, "v1 v4",
                   "v5 v7");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(bin_cannot_be_won_and_both_tries_are_allowed),
        TEST(optimism_gambles_unless_it_must_win),
        TEST(the_same_state_and_cost_allow_more_after_another_history),
        TEST(the_published_rule_leaves_no_action_after_a_lost_gamble),
        TEST(the_published_rule_lets_a_promise_be_broken),
        TEST(acval_uses_slack_that_tight_does_not),
        TEST(best_effort_ignores_cost_but_keeps_a_win),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
