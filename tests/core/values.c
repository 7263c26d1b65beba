/* The value table at its edges. tests/check holds it against the definitions. */
#include "core/gambles.h"
#include "core/shorthand.h"

#include "support/fault.h"

/* The same game with every cost multiplied. */
static adm_game *scaled(const adm_game *game, adm_cost factor)
{
    adm_builder *builder = NULL;
    OK(adm_builder_create(context, &builder));
    for (adm_state v = 0; v < adm_game_state_count(game); v++)
        OK(adm_builder_add_state(builder, adm_game_owner(game, v), NULL, NULL));
    for (adm_state v = 0; v < adm_game_state_count(game); v++) {
        if (adm_game_is_goal(game, v))
            OK(adm_builder_set_goal(builder, v));
        adm_state to = 0;
        adm_cost cost = 0;
        for (adm_action a = 0; !adm_game_edge(game, v, a, &to, &cost); a++)
            OK(adm_builder_add_edge(builder, v, to, cost * factor, NULL));
    }
    OK(adm_builder_set_initial(builder, 0));
    adm_game *made = NULL;
    OK(adm_builder_finish(builder, &made));
    adm_builder_destroy(builder);
    return made;
}

static void values_scale_with_costs_far_past_32_bits(void **state)
{
    (void)state;
    static const adm_cost factors[] = {61, 257, 70001, UINT32_MAX / 5};
    uint64_t seed = 6;
    unsigned large = 0;
    for (unsigned round = 0; round < 200; round++) {
        adm_cost factor = factors[round / 2 % COUNT(factors)];
        adm_game *games[2] = {random_game(&seed, 10 + round * 3, round % 2), NULL};
        games[1] = scaled(games[0], factor);
        adm_values *values[2] = {NULL, NULL};
        for (size_t i = 0; i < 2; i++)
            OK(adm_values_solve(context, games[i], ADM_VALUES_ACVAL, &values[i]));
        for (adm_state v = 0; v < adm_game_state_count(games[0]); v++)
            for (adm_value value = ADM_VALUE_AVAL; value <= ADM_VALUE_TIGHT; value++) {
                adm_total small = value_of(values[0], v, value);
                adm_total want = small == ADM_INFINITY ? small : small * factor;
                assert_int_equal(value_of(values[1], v, value), want);
                large += want != ADM_INFINITY && want > UINT32_MAX;
            }
        for (size_t i = 0; i < 2; i++) {
            adm_values_destroy(values[i]);
            adm_game_destroy(games[i]);
        }
    }
    assert_true(large > 1000);
}

static void the_search_from_one_state_finds_the_acval_of_the_lists(void **state)
{
    (void)state;
    uint64_t seed = 8;
    unsigned above_cval = 0;
    unsigned below_tight = 0;
    for (uint32_t round = 0; round < 600; round++) {
        adm_game *game = NULL;
        adm_values *listed = NULL;
        adm_values *plain = NULL;
        adm_risk risk = (adm_risk)(round % 3);
        if (round % 2)
            OK(make_gambles(context, &seed, 6 + round % 40, &game));
        else
            game = random_game(&seed, 6 + round % 100, round % 4);
        OK(adm_values_solve_with_risk(context, game, ADM_VALUES_ACVAL, risk, &listed));
        OK(adm_values_solve_with_risk(context, game, 0, risk, &plain));
        for (adm_state v = 0; v < adm_game_state_count(game); v++) {
            adm_total acval = 0;
            OK(adm_values_find_acval(context, round % 10 ? plain : listed, v, &acval));
            assert_int_equal(acval, value_of(listed, v, ADM_VALUE_ACVAL));
            /* With the lists, cVal starts from their cheapest paths. */
            assert_int_equal(value_of(listed, v, ADM_VALUE_CVAL),
                             value_of(plain, v, ADM_VALUE_CVAL));
            above_cval += acval > value_of(plain, v, ADM_VALUE_CVAL);
            below_tight += acval < value_of(plain, v, ADM_VALUE_TIGHT);
        }
        adm_values_destroy(plain);
        adm_values_destroy(listed);
        adm_game_destroy(game);
    }
    assert_in_range(above_cval, 100, 10000);
    assert_in_range(below_tight, 10, 10000);
}

static adm_status find_acval_job(adm_context *faulty, const void *values)
{
    adm_total acval = 0;
    return adm_values_find_acval(faulty, values, 0, &acval);
}

static void the_search_from_one_state_may_fail_or_be_stopped(void **state)
{
    (void)state;
    adm_game *game = game_from("sys s g\nenv e\ninitial s\ngoal g\nedge s g 5\nedge s e 1\n"
                               "edge e g 1 low\nedge e g 9 high\n");
    adm_values *values = NULL;
    OK(adm_values_solve(context, game, 0, &values));
    assert_true(fail_each_allocation(find_acval_job, values, ADM_OK) > 1);
    assert_true(cancel_each_report(find_acval_job, values, ADM_OK) > 0);
    adm_values_destroy(values);
    adm_game_destroy(game);
}

static void a_free_cycle_through_sys_bars_strategies_but_not_values(void **state)
{
    (void)state;
    adm_game *game = game_from("sys a g\nenv b\ninitial a\ngoal g\n"
                               "edge a b 0\nedge b a 0\nedge a g 4\n");
    adm_values *values = NULL;
    OK(adm_values_solve(context, game, 0, &values));
    assert_int_equal(value_of(values, 0, ADM_VALUE_AVAL), 4);
    adm_action action = 0;
    EXPECT(ADM_ERROR_ZERO_CYCLE, adm_values_action(values, 0, ADM_MEMORYLESS_WCO, &action));
    adm_transducer *transducer = NULL;
    EXPECT(ADM_ERROR_ZERO_CYCLE,
           adm_transducer_from_values(context, values, ADM_OBJECTIVE_ADMISSIBLE, &transducer));
    EXPECT_CONTAINS(adm_context_error(context), "a -> b -> a");
    adm_values_destroy(values);
    adm_game_destroy(game);
}

static void free_cycles_of_env_or_of_no_consequence_are_accepted(void **state)
{
    (void)state;
    adm_transducer *transducer =
        solved(game_from("sys a g trap\nenv b c\ninitial a\ngoal g\nedge a b 0\nedge b c 0\n"
                         "edge c b 0\nedge c g 0\nedge g a 0\nedge a trap 0\nedge trap trap 0\n"),
               ADM_OBJECTIVE_ADMISSIBLE);
    adm_cursor cursor = cursor_after(transducer, 0, ADM_RULE_COMMITTED, "");
    assert_string_equal(allowed_actions(&cursor), "b");
    adm_transducer_destroy(transducer);
}

static void the_memoryless_strategies_differ_as_they_should(void **state)
{
    (void)state;
    adm_game *game = example_game("optimism.game");
    adm_values *values = NULL;
    OK(adm_values_solve(context, game, 0, &values));
    static const char *const want[][2] = {{"v1", "v5"}, {"v2", "v7"}, {"v1", "v7"}};
    const adm_state at[] = {adm_game_find_state(game, "v0"), adm_game_find_state(game, "v4")};
    for (adm_memoryless strategy = 0; strategy < COUNT(want); strategy++)
        for (size_t i = 0; i < COUNT(at); i++) {
            adm_action action = ADM_NONE;
            OK(adm_values_action(values, at[i], strategy, &action));
            assert_string_equal(adm_game_action_name(game, at[i], action), want[strategy][i]);
        }
    adm_values_destroy(values);
    adm_game_destroy(game);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(values_scale_with_costs_far_past_32_bits),
        TEST(the_search_from_one_state_finds_the_acval_of_the_lists),
        TEST(the_search_from_one_state_may_fail_or_be_stopped),
        TEST(a_free_cycle_through_sys_bars_strategies_but_not_values),
        TEST(free_cycles_of_env_or_of_no_consequence_are_accepted),
        TEST(the_memoryless_strategies_differ_as_they_should),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
