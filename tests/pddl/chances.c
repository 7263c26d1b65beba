/* Probabilistic effects, and rewards. */
#include "fixture.h"

#include <string.h>

#define DO(effect)                                                                                 \
    ((struct input){.domain = DOMAIN_OF("(:predicates (a) (b) (c) (done))"                         \
                                        "(:action go :effect (and (done)" effect "))"),            \
                    .problem = PROBLEM_OF("(:goal (done))")})

static void expect_outcomes(struct input input, const char *outcomes)
{
    adm_game *game = game_of(input);
    assert_string_equal(edges_after(game, "go"), outcomes);
    adm_game_destroy(game);
}

static void what_the_chances_leave_is_an_outcome_with_no_change(void **state)
{
    (void)state;
    expect_outcomes(DO("(probabilistic 0.8 (a))"), "a=0 !a=0");
    expect_outcomes(DO("(probabilistic 2/5 (a) .5 (b))"), "a,!b=0 !a,b=0 !a,!b=0");
    expect_outcomes(DO("(probabilistic 0.999999999999 (a))"), "a=0 !a=0");
    expect_outcomes(DO("(probabilistic 1e-30 (a))"), "a=0 !a=0");
}

static void chances_are_added_exactly(void **state)
{
    (void)state;
    const char *three = "a,!b,!c=0 !a,b,!c=0 !a,!b,c=0";
    expect_outcomes(DO("(probabilistic 0.7 (a) 0.2 (b) 0.1 (c))"), three);
    expect_outcomes(DO("(probabilistic 1/3 (a) 1/3 (b) 1/3 (c))"), three);
    expect_outcomes(DO("(probabilistic 1/4 (a) 0.7499 (b) 1E-04 (c))"), three);
    expect_outcomes(DO("(probabilistic 0.334 (a) 0.334 (b) 0.334 (c))"), three);
}

static void what_a_program_lost_in_rounding_is_no_outcome(void **state)
{
    (void)state;
    const struct input two[] = {
        DO("(probabilistic 0.9 (a) 0.09999999999999998 (b))"),
        DO("(probabilistic 0.9 (a) 0.10000000000000003 (b))"),
        DO("(probabilistic 0.9 (a) 0.1 (b) -2.7755575615628914e-17 (c))"),
        DO("(probabilistic 0.8999999761581421 (a) 0.10000000149011612 (b))"),
        DO("(probabilistic 0.333333 (a) 0.333333 (b) 0.333333 (b))"),
        DO("(probabilistic 3.33333e-01 (a) 3.33333e-01 (b) 3.33333E-01 (b))"),
        DO("(probabilistic 0.166667 (a) 0.166667 (b) 0.666667 (b))"),
        DO("(probabilistic 0.3333333333333333333333 (a) 0.6666666666666666666666 (b))"),
    };
    for (size_t i = 0; i < COUNT(two); i++) {
        expect_outcomes(two[i], "a,!b=0 !a,b=0");
        assert_string_equal(strchr(warnings_of(two[i]), '\n'), "\n");
    }
    const struct input one[] = {DO("(probabilistic 0.9999999999999999 (a))"),
                                DO("(probabilistic 1.0000000000000002 (a))")};
    for (size_t i = 0; i < COUNT(one); i++) {
        adm_game *game = game_of(one[i]);
        assert_string_equal(name_after(game, "go"), "{a,done}");
        adm_game_destroy(game);
    }
}

static void a_small_remainder_stays_an_outcome_with_a_warning(void **state)
{
    (void)state;
    const struct input inputs[] = {
        DO("(probabilistic 0.33 (a) 0.33 (b) 0.33 (b))"),
        DO("(probabilistic 0.3333 (a) 0.3333 (b) 0.3333 (b))"),
        DO("(probabilistic 0.500000 (a) 0.499999 (b))"),
        DO("(probabilistic 0.999998 (a) 0.000001 (b))"),
        DO("(probabilistic 9.000000e-01 (a) 9.999910e-02 (b))"),
        DO("(probabilistic 1/2 (a) 499999999/1000000000 (b))"),
    };
    for (size_t i = 0; i < COUNT(inputs); i++) {
        expect_outcomes(inputs[i], "a,!b=0 !a,b=0 !a,!b=0");
        EXPECT_CONTAINS(warnings_of(inputs[i]),
                        "d.pddl:1:83: these chances add up to a little less");
    }
    assert_null(strstr(warnings_of(DO("(probabilistic 0.95 (a))")), "a little less"));
}

static void an_outcome_with_no_chance_cannot_happen(void **state)
{
    (void)state;
    adm_game *game = game_of(DO("(probabilistic 0 (a) 1.0 (b) 0/3 (c)) (probabilistic 0.00 (c))"));
    assert_string_equal(name_after(game, "go"), "{b,done}");
    adm_game_destroy(game);
}

static void chances_nest_with_other_effects(void **state)
{
    (void)state;
    expect_outcomes(
        DO("(probabilistic 0.5 (oneof (a) (when (not (a)) (probabilistic 0.5 (b)))) 0.5 (c))"),
        "a,!b,!c=0 !a,b,!c=0 !a,!b,!c=0 !a,!b,c=0");
}

static void rewards_are_ignored_with_one_warning(void **state)
{
    (void)state;
    struct input input = DO("(decrease (reward) 5) (when (a) (increase reward (* 2 (bonus))))");
    input.problem = PROBLEM_OF(
        "(:init (= (reward) 0)) (:goal (done)) (:goal-reward 100)\n(:metric maximize (reward))");
    EXPECT_VALUES(1, 1, input);
    assert_string_equal(warnings_of(input), "p.pddl:2:19: rewards are ignored\n");
}

static void bad_chances_are_refused(void **state)
{
    (void)state;
    EXPECT_CONTAINS(refusal(ADM_ERROR_INPUT, DO("(probabilistic 0.7 (a) 0.4 (b))")), "more than 1");
    EXPECT_CONTAINS(refusal(ADM_ERROR_INPUT, DO("(probabilistic 80 (a))")), "from 0 to 1");
    EXPECT_CONTAINS(refusal(ADM_ERROR_INPUT, DO("(probabilistic -0.1 (a))")), "from 0 to 1");
    EXPECT_CONTAINS(refusal(ADM_ERROR_INPUT, DO("(probabilistic 1/0 (a))")), "from 0 to 1");
    EXPECT_CONTAINS(refusal(ADM_ERROR_INPUT, DO("(probabilistic (a) (b))")),
                    "\"a\" is not supported as a chance");
    EXPECT_CONTAINS(refusal(ADM_ERROR_INPUT, DO("(probabilistic 0.5 (a) 0.5)")),
                    "no outcome follows");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(what_the_chances_leave_is_an_outcome_with_no_change),
        TEST(chances_are_added_exactly),
        TEST(what_a_program_lost_in_rounding_is_no_outcome),
        TEST(a_small_remainder_stays_an_outcome_with_a_warning),
        TEST(an_outcome_with_no_chance_cannot_happen),
        TEST(chances_nest_with_other_effects),
        TEST(rewards_are_ignored_with_one_warning),
        TEST(bad_chances_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
