/* The cost scale, costs that are missing, and the metric. */
#include "fixture.h"

#include <string.h>

#define PAY(amount) "(increase (total-cost) " amount ")"
#define METRIC "(:metric minimize (total-cost))"

/* Two steps, with these effects. */
#define STEPS(first, second, rest)                                                                 \
    ((struct input){.domain = DOMAIN_OF(                                                           \
                        "(:predicates (half) (done)) (:functions (f) (g) (fuel))"                  \
                        "(:action one :effect (and (half)" first                                   \
                        "))(:action two :precondition (half) :effect (and (done)" second "))"),    \
                    .problem = PROBLEM_OF("(:goal (done))" rest)})

static struct input scaled(struct input input, uint32_t scale)
{
    input.cost_scale = scale;
    return input;
}

static void decimals_are_scaled_exactly(void **state)
{
    (void)state;
    EXPECT_VALUES(29 + 115, 29 + 115,
                  scaled(STEPS(PAY("0.29"), PAY("(f)"), "(:init (= (f) 1.15))"), 100));
    EXPECT_VALUES(3 + 1, 3 + 1,
                  scaled(STEPS(PAY("(* 0.1 (f))"), PAY("1/3"), "(:init (= (f) 1e1))"), 3));
    EXPECT_VALUES(UINT32_MAX, UINT32_MAX, scaled(STEPS(PAY("429496729.5"), "", ""), 10));
    EXPECT_CONTAINS(refusal(ADM_ERROR_INPUT, scaled(STEPS(PAY("429496729.6"), "", ""), 10)),
                    "too large");
}

static void the_scale_multiplies_unstated_costs_too(void **state)
{
    (void)state;
    EXPECT_VALUES(20, 20, scaled(STEPS("", "", ""), 10));
    struct input input = scaled(STEPS(PAY("0.5"), "", ""), 10);
    input.default_cost = 3;
    EXPECT_VALUES(35, 35, input);
    input.default_cost = UINT32_MAX / 10 + 1;
    EXPECT_CONTAINS(refusal(ADM_ERROR_INPUT, input), "give at most 429496729");
}

static void the_scale_that_is_named_suits_the_whole_input(void **state)
{
    (void)state;
    struct input input = STEPS(PAY("1.5"), PAY("(f)"), "(:init (= (f) 0.125))");
    EXPECT_CONTAINS(refusal(ADM_ERROR_INPUT, input), "--cost-scale 1000,");
    EXPECT_VALUES(1625, 1625, scaled(input, 1000));
    input = STEPS(PAY("1.5"), PAY("(/ 2 (f))"), "(:init (= (f) 7))");
    EXPECT_CONTAINS(refusal(ADM_ERROR_INPUT, input), "--cost-scale 14,");
    EXPECT_VALUES(21 + 4, 21 + 4, scaled(input, 14));
    EXPECT_CONTAINS(refusal(ADM_ERROR_INPUT, STEPS(PAY("1/99991"), PAY("1/99989"), "")),
                    "--cost-scale 100000000, which rounds them up,");
    input = STEPS(PAY("(/ 2.236068 (f))"), "", "(:init (= (f) 0.26))");
    EXPECT_CONTAINS(refusal(ADM_ERROR_INPUT, input), "--cost-scale 1000, which rounds them up,");
}

static void a_fraction_that_the_scale_leaves_is_rounded_up_with_one_warning(void **state)
{
    (void)state;
    struct input input = scaled(STEPS(PAY("1/3"), PAY("(f)"), "(:init (= (f) 0.001))" METRIC), 10);
    EXPECT_VALUES(4 + 1, 4 + 1, input);
    const char *warnings = warnings_of(input);
    EXPECT_CONTAINS(warnings, "at a cost scale of 10, \"1/3\" is rounded up to 4");
    assert_string_equal(strchr(warnings, '\n'), "\n");
    assert_string_equal(warnings_of(scaled(input, 3000)), "");
    EXPECT_CONTAINS(refusal(ADM_ERROR_INPUT, scaled(STEPS(PAY("429496729.51"), "", ""), 10)),
                    "too large");
}

static void a_cost_may_have_more_digits_than_can_be_exact(void **state)
{
    (void)state;
    struct input input = STEPS(PAY("(/ (* (f) (f)) (g))"), PAY("1.2345678901234567e-05"),
                               "(:init (= (f) 2.2360679774997898) (= (g) 0.30000000000000004))");
    EXPECT_VALUES(16667 + 1, 16667 + 1, scaled(input, 1000));
    EXPECT_CONTAINS(refusal(ADM_ERROR_INPUT, input), "\"(/ ...)\" has a fraction");
}

static void a_value_that_is_no_cost_may_be_any_number(void **state)
{
    (void)state;
    EXPECT_VALUES(2, 2, STEPS(PAY("(+ (f) 3.5)"), "", "(:init (= (f) -1.5) (= (g) -0.001))"));
    EXPECT_CONTAINS(refusal(ADM_ERROR_INPUT, STEPS(PAY("(f)"), "", "(:init (= (f) -1))")),
                    "negative");
}

static void an_action_does_not_apply_where_its_cost_is_missing(void **state)
{
    (void)state;
    EXPECT_VALUES(ADM_INFINITY, ADM_INFINITY, STEPS("", PAY("(+ 1 (f))"), ""));
    EXPECT_VALUES(ADM_INFINITY, ADM_INFINITY, STEPS("", "(oneof ()" PAY("(f)") ")", ""));
    struct input input = STEPS(PAY("1"), "(when (not (half))" PAY("(f)") ")", METRIC);
    EXPECT_VALUES(1, 1, input);
    assert_string_equal(warnings_of(input), "");
}

static void increases_count_without_a_metric_and_with_a_warning(void **state)
{
    (void)state;
    struct input input = STEPS(PAY("3"), PAY("4"), "");
    EXPECT_VALUES(7, 7, input);
    const char *warnings = warnings_of(input);
    EXPECT_CONTAINS(warnings, "some planners ignore them without (:metric minimize (total-cost))");
    assert_string_equal(strchr(warnings, '\n'), "\n");
    assert_string_equal(warnings_of(STEPS(PAY("3"), PAY("4"), METRIC)), "");
    assert_string_equal(warnings_of(STEPS("", "", METRIC)), "");
}

static void total_time_counts_plain_actions(void **state)
{
    (void)state;
    struct input input = STEPS(PAY("3"), PAY("4.5"), "(:metric minimize total-time)");
    EXPECT_VALUES(2, 2, input);
    EXPECT_CONTAINS(warnings_of(input), "counts the actions, and ignores increases");
}

static void the_metric_may_name_another_function(void **state)
{
    (void)state;
    struct input input = STEPS("(increase (fuel) 3)", "(increase (fuel) (f))",
                               "(:init (= (fuel) 0) (= (f) 2)) (:metric minimize (fuel))");
    EXPECT_VALUES(5, 5, input);
    input.domain = STEPS(PAY("1"), "", "").domain;
    EXPECT_CONTAINS(refusal(ADM_ERROR_INPUT, input), "only fuel changes");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(decimals_are_scaled_exactly),
        TEST(the_scale_multiplies_unstated_costs_too),
        TEST(the_scale_that_is_named_suits_the_whole_input),
        TEST(a_fraction_that_the_scale_leaves_is_rounded_up_with_one_warning),
        TEST(a_cost_may_have_more_digits_than_can_be_exact),
        TEST(a_value_that_is_no_cost_may_be_any_number),
        TEST(an_action_does_not_apply_where_its_cost_is_missing),
        TEST(increases_count_without_a_metric_and_with_a_warning),
        TEST(total_time_counts_plain_actions),
        TEST(the_metric_may_name_another_function),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
