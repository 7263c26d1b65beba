#include "core/shorthand.h"

static adm_total cut(adm_total budget, adm_total spent, adm_total value)
{
    return value != ADM_INFINITY && spent + value <= budget ? value : ADM_INFINITY;
}

/* A value of the unrolled game is that of the original, if it fits in what is left. */
static unsigned expect_closed_form(const adm_game *game, adm_total budget)
{
    adm_game *unrolled = NULL;
    adm_values *plain = NULL;
    adm_values *deep = NULL;
    OK(adm_game_unroll(context, game, budget, &unrolled));
    OK(adm_values_solve(context, game, ADM_VALUES_ACVAL, &plain));
    OK(adm_values_solve(context, unrolled, ADM_VALUES_ACVAL, &deep));
    unsigned winning = 0;
    for (adm_state v = 0; v < adm_game_state_count(unrolled); v++) {
        adm_state origin = adm_game_origin(unrolled, v);
        adm_total spent = 0;
        OK(adm_game_spent(unrolled, v, &spent));
        if (origin == ADM_NONE) {
            assert_int_equal(adm_values_region(deep, v), ADM_REGION_LOSING);
            continue;
        }
        adm_total aval = cut(budget, spent, value_of(plain, origin, ADM_VALUE_AVAL));
        adm_total cval = cut(budget, spent, value_of(plain, origin, ADM_VALUE_CVAL));
        assert_int_equal(value_of(deep, v, ADM_VALUE_AVAL), aval);
        assert_int_equal(value_of(deep, v, ADM_VALUE_CVAL), cval);
        for (adm_value value = ADM_VALUE_ACVAL; value <= ADM_VALUE_TIGHT; value++)
            assert_int_equal(value_of(deep, v, value),
                             aval == ADM_INFINITY ? cval : value_of(plain, origin, value));
        winning += aval != ADM_INFINITY;
    }
    adm_values_destroy(deep);
    adm_values_destroy(plain);
    adm_game_destroy(unrolled);
    return winning;
}

static void the_unrolled_game_has_the_values_of_the_closed_form(void **state)
{
    (void)state;
    uint64_t seed = 5;
    unsigned winning = 0;
    for (unsigned round = 0; round < 600; round++) {
        adm_game *game = random_game(&seed, 6 + round % 50, round % 2);
        winning += expect_closed_form(game, random_below(&seed, 40));
        adm_game_destroy(game);
    }
    assert_true(winning > 5000);
}

static void pairs_keep_owners_labels_and_actions_and_share_one_sink(void **state)
{
    (void)state;
    adm_game *game = game_from("sys a\nenv g\ninitial a\ngoal g\nlabel a wet\n"
                               "edge a a 2 wait\nedge a g 1\nedge g a 0\n");
    adm_game *unrolled = NULL;
    OK(adm_game_unroll(context, game, 2, &unrolled));
    assert_ptr_equal(adm_game_base(unrolled), game);
    adm_game_destroy(game);
    assert_string_equal(text_of(unrolled),
                        "format 1\nsys a@0 a@2\nenv g@1\nsys over-budget\ninitial a@0\ngoal g@1\n"
                        "label a@0 wet\nlabel a@2 wet\nedge a@0 a@2 2 wait\nedge a@0 g@1 1 g\n"
                        "edge a@2 over-budget 2 wait\nedge a@2 over-budget 1 g\n");
    adm_game_destroy(unrolled);
}

static void unrolling_stops_at_the_limit(void **state)
{
    (void)state;
    adm_game *game = example_game("bin.game");
    adm_game *unrolled = NULL;
    OK(adm_context_set_limit(context, ADM_LIMIT_STATES, 1000));
    EXPECT(ADM_ERROR_LIMIT, adm_game_unroll(context, game, ADM_MAX_BUDGET, &unrolled));
    EXPECT_CONTAINS(adm_context_error(context), "state limit of 1000");
    adm_game_destroy(game);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(the_unrolled_game_has_the_values_of_the_closed_form),
        TEST(pairs_keep_owners_labels_and_actions_and_share_one_sink),
        TEST(unrolling_stops_at_the_limit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
