/* Conditions that compare functions which never change. */
#include "fixture.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define DECLARATIONS                                                                               \
    "(:constants a b c 7) (:predicates (done)) (:functions (f) (none) (reward) (size ?x))"
#define VALUES                                                                                     \
    "(= (f) 0.3) (= (reward) 0) (= (size a) 1) (= (size b) 2) (= (size c) 3) (= (size 7) 0)"
#define WITH(actions)                                                                              \
    ((struct input){.domain = DOMAIN_OF(DECLARATIONS actions),                                     \
                    .problem = PROBLEM_OF("(:init " VALUES ") (:goal (done))")})
#define IF(condition) WITH("(:action go :precondition " condition " :effect (done))")

/* Tries a condition as a precondition, in a conditional effect, in a rule and in the goal. */
static void expect_truth(const char *condition, bool holds)
{
    static const char *const around[][2] = {
        {"(:action go :precondition", ":effect (done))"},
        {"(:action go :effect (when", "(done)))"},
        {"(:derived (fits)", ") (:action go :precondition (fits) :effect (done))"},
        {"(:action go :effect (done))", ""},
    };
    for (size_t i = 0; i < COUNT(around); i++) {
        bool in_goal = i + 1 == COUNT(around);
        struct buffer domain = {0};
        struct buffer problem = {0};
        print(&domain, DOMAIN_OF(DECLARATIONS "%s %s %s"), around[i][0], in_goal ? "" : condition,
              around[i][1]);
        print(&problem, PROBLEM_OF("(:init " VALUES ") (:goal (and (done) %s))"),
              in_goal ? condition : "");
        adm_game *game = game_of((struct input){.domain = domain.bytes, .problem = problem.bytes});
        if (initial_value(game, ADM_VALUE_AVAL) != (holds ? 1 : ADM_INFINITY))
            fail_msg("%s is misread in %s", condition, domain.bytes);
        adm_game_destroy(game);
        free(domain.bytes);
        free(problem.bytes);
    }
}

static void each_operator_and_its_negation_hold_where_they_should(void **state)
{
    (void)state;
    static const char *const operators[] = {"<", "<=", "=", ">=", ">"};
    for (int right = 1; right <= 3; right++) {
        const bool truths[] = {2 < right, 2 <= right, 2 == right, 2 >= right, 2 > right};
        for (size_t i = 0; i < COUNT(operators); i++) {
            char condition[64];
            snprintf(condition, sizeof condition, "(%s (size b) %d)", operators[i], right);
            expect_truth(condition, truths[i]);
            snprintf(condition, sizeof condition, "(not (%s (size b) %d))", operators[i], right);
            expect_truth(condition, !truths[i]);
        }
    }
}

static void arithmetic_is_exact_on_both_sides(void **state)
{
    (void)state;
    expect_truth("(= (+ 0.1 0.2) (f))", true);
    expect_truth("(> (+ 0.1 0.2) f)", false);
    expect_truth("(= (/ (size a) (size c)) (- 1 (* 2 1/3)))", true);
    expect_truth("(< (- (size c)) (- (size a) (size b)))", true);
    expect_truth("(< 1 1.000000000000000001)", true);
    expect_truth("(< 1e-30 2e-30)", true);
}

static void comparisons_go_under_quantifiers_and_bind_parameters(void **state)
{
    (void)state;
    expect_truth("(forall (?x) (<= (size ?x) 3))", true);
    expect_truth("(forall (?x) (imply (> (size ?x) 1) (= ?x c)))", false);
    expect_truth("(exists (?x ?y) (= (size ?x) (* 3 (size ?y)) ))", true);
    expect_truth("(not (exists (?x) (> (size ?x) 2)))", false);
    adm_game *game = game_of(WITH("(:action put :parameters (?x ?y) :effect (done)"
                                  " :precondition (= (+ (size ?x) 2) (size ?y)))"));
    assert_string_equal(edges_after(game, ""), "put(a,c)=1 put(7,b)=1");
    adm_game_destroy(game);
}

static void equality_still_compares_objects(void **state)
{
    (void)state;
    expect_truth("(exists (?x) (and (= ?x 7) (= (size ?x) 0)))", true);
    expect_truth("(= 7 a)", false);
    expect_truth("(= f 0.3)", true);
    expect_truth("(= 2 2.0)", true);
}

static void without_a_value_neither_a_comparison_nor_its_negation_holds(void **state)
{
    (void)state;
    expect_truth("(< (none) 1)", false);
    expect_truth("(not (< (none) 1))", false);
    expect_truth("(or (= 1 (none)) (> (f) 0))", true);
    expect_truth("(> (/ 1 (size 7)) 0)", false);
    expect_truth("(not (> (* 0 (/ 1 (- (+ 0.1 0.2) (f)))) 0))", false);
    const char *warnings = warnings_of(IF("(forall (?x) (or (< (none) 1) (> (f) 0)))"));
    EXPECT_CONTAINS(warnings, "none has no value in :init");
    assert_string_equal(strchr(warnings, '\n'), "\n");
    EXPECT_CONTAINS(warnings_of(IF("(> (/ 1 (size 7)) 0)")), "can divide by 0");
    assert_string_equal(warnings_of(IF("(> (f) 0)")), "");
}

#define CHANGING(function, effect)                                                                 \
    refusal(ADM_ERROR_INPUT, WITH("(:action go :precondition (< " function " 5) :effect (done))"   \
                                  "(:action change :effect " effect ")"))

static void a_function_that_changes_is_refused(void **state)
{
    (void)state;
    EXPECT_CONTAINS(CHANGING("(f)", "(increase (f) 1)"), "an increase of \"f\" is not supported");
    EXPECT_CONTAINS(CHANGING("(f)", "(decrease (f) 1)"), "\"f\" cannot fall");
    EXPECT_CONTAINS(CHANGING("(f)", "(assign (f) 1)"), "\"assign\" is not supported");
    EXPECT_CONTAINS(CHANGING("(reward)", "(increase (reward) 1)"), "reward is not static");
    expect_truth("(= (reward) 0)", true);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(each_operator_and_its_negation_hold_where_they_should),
        TEST(arithmetic_is_exact_on_both_sides),
        TEST(comparisons_go_under_quantifiers_and_bind_parameters),
        TEST(equality_still_compares_objects),
        TEST(without_a_value_neither_a_comparison_nor_its_negation_holds),
        TEST(a_function_that_changes_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
