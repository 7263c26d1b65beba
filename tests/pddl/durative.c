/* Durative actions, each of which runs from its start to its end before anything else happens. */
#include "fixture.h"

#define GO(duration, condition, effect)                                                            \
    "(:durative-action go :duration " duration " :condition " condition " :effect " effect ")"
#define WITH(actions)                                                                              \
    ((struct input){                                                                               \
        .domain = DOMAIN_OF(                                                                       \
            "(:predicates (a) (b) (c) (done)) (:functions (f)) (:derived (d) (b))" actions         \
            "(:action spoil :precondition (done) :effect (and (not (a)) (b) (c)))"),               \
        .problem = PROBLEM_OF("(:init (a) (= (f) 6)) (:goal (done))")})
#define DO(condition, effect)                                                                      \
    WITH(GO("(= ?duration 5)", condition, "(and (at end (done))" effect ")"))

/* The state after `go`, or NULL if it does not apply. */
static void expect_result(struct input input, const char *name)
{
    adm_game *game = game_of(input);
    assert_string_equal(edges_after(game, ""), name ? "go=5" : "");
    if (name)
        assert_string_equal(name_after(game, "go"), name);
    adm_game_destroy(game);
}

static void the_end_follows_the_start(void **state)
{
    (void)state;
    expect_result(DO("()", "(at end (not (b))) (at start (b))"), "{a,done}");
    expect_result(DO("()", "(at end (a)) (at start (not (a)))"), "{a,done}");
    expect_result(DO("(and)", "(at start (and (not (a)) (b)))"), "{b,done}");
}

static void later_conditions_see_the_effects_at_the_start(void **state)
{
    (void)state;
    expect_result(DO("(at start (a))", "(at start (not (a)))"), "{done}");
    expect_result(DO("(over all (a))", "(at start (not (a)))"), NULL);
    expect_result(DO("(at end (a))", "(at start (not (a)))"), NULL);
    expect_result(DO("(and (over all (a)) (at end (a)))", "(at end (not (a)))"), "{done}");
    expect_result(DO("(at start (b))", "(at start (b))"), NULL);
    expect_result(DO("(over all (b))", "(at start (b))"), "{a,b,done}");
    expect_result(DO("(at end (d))", "(at start (b))"), "{a,b,done}");
    expect_result(DO("(at end (b))", "(at end (b))"), NULL);
    expect_result(DO("(or (at end (b)) (not (over all (a))))", "(at start (not (a)))"), "{done}");
}

static void a_conditional_effect_reads_each_part_at_its_time(void **state)
{
    (void)state;
    expect_result(DO("()", "(at start (not (a))) (when (at start (a)) (at end (c)))"), "{c,done}");
    expect_result(DO("()", "(at start (not (a))) (at end (when (a) (c)))"), "{done}");
    expect_result(
        DO("()",
           "(at start (not (a))) (when (and (at start (a)) (at end (not (a)))) (at end (c)))"),
        "{c,done}");
    expect_result(DO("()", "(when (at start (a)) (and (at start (b)) (at end (c))))"),
                  "{a,b,c,done}");
    expect_result(DO("()", "(when (and (at start (a)) (over all (b))) (at end (c)))"), "{a,done}");
}

static void env_picks_the_outcomes_of_both_times_at_once(void **state)
{
    (void)state;
    adm_game *game =
        game_of(DO("()", "(at start (oneof (b) ())) (at end (when (b) (probabilistic 0.5 (c))))"));
    assert_string_equal(edges_after(game, "go"), "b,c=0 b,!c=0 !b,!c=0");
    adm_game_destroy(game);
    expect_result(DO("(over all (a))", "(at start (oneof () (not (a))))"), NULL);
}

static void a_duration_may_be_worked_out_from_static_functions(void **state)
{
    (void)state;
    struct input input =
        WITH(GO("(and (= ?duration (+ 1 (/ (f) 4) (- 0.25))))", "()", "(at end (done))"));
    EXPECT_CONTAINS(refusal(ADM_ERROR_INPUT, input),
                    "\"9/4\" has a fraction; scale all costs with --cost-scale 100,");
    input.cost_scale = 4;
    EXPECT_VALUES(9, 9, input);
}

#define LASTING(duration) WITH(GO(duration, "()", "(at end (done))"))

static void a_duration_may_have_a_time_and_be_turned_around(void **state)
{
    (void)state;
    EXPECT_VALUES(6, 6, LASTING("(at start (= ?duration (f)))"));
    EXPECT_VALUES(6, 6, LASTING("(and (at end (and (= ?duration 6))))"));
    EXPECT_VALUES(3, 3, LASTING("(= (/ (f) 2) ?duration)"));
    EXPECT_CONTAINS(refusal(ADM_ERROR_INPUT, LASTING("(at end (>= ?duration 6))")),
                    "only a fixed duration is supported, not one with \">=\"");
    EXPECT_CONTAINS(refusal(ADM_ERROR_INPUT, LASTING("(= (f) 6)")), "only a fixed duration");
}

static void a_condition_may_compare_at_any_time_and_read_the_duration(void **state)
{
    (void)state;
    expect_result(DO("(and (at start (> (f) 5)) (over all (= ?duration 5)))", ""), "{a,done}");
    expect_result(DO("(over all (< (f) ?duration))", ""), NULL);
    expect_result(DO("(at end (not (>= (f) 6)))", ""), NULL);
    expect_result(DO("()", "(when (at start (<= ?duration (f))) (at end (c)))"), "{a,c,done}");
    expect_result(DO("()", "(when (at end (> ?duration (f))) (at end (c)))"), "{a,done}");
}

static void the_metric_chooses_between_durations_and_increases(void **state)
{
    (void)state;
    struct input input = DO("()", "(at start (increase (total-cost) (* 2 ?duration)))");
    EXPECT_VALUES(5, 5, input);
    EXPECT_CONTAINS(warnings_of(input), "increases are ignored");
    input.problem = PROBLEM_OF("(:goal (done)) (:metric minimize (total-time))");
    EXPECT_VALUES(5, 5, input);
    input.problem = PROBLEM_OF("(:goal (done)) (:metric minimize (total-cost))");
    EXPECT_VALUES(10, 10, input);
    EXPECT_CONTAINS(warnings_of(input), "durations are ignored");
    input.domain = DO("()", "").domain;
    EXPECT_VALUES(5, 5, input);
}

static void beside_durative_actions_a_plain_one_takes_no_time(void **state)
{
    (void)state;
    struct input input = DO("()", "");
    input.problem = PROBLEM_OF("(:goal (c))");
    EXPECT_VALUES(5, 5, input);
    input.default_cost = 2;
    EXPECT_VALUES(7, 7, input);
}

/* Trying every binding would pass the limit on grounding. */
static void conditions_over_all_narrow_the_grounding(void **state)
{
    (void)state;
    struct input input = {
        .domain = DOMAIN_OF("(:predicates (row ?a ?b ?c ?d ?e) (done))"
                            "(:durative-action go :parameters (?a ?b ?c ?d ?e ?f ?g ?h ?i ?j) "
                            ":duration (= ?duration 1)"
                            " :condition (and (over all (row ?a ?b ?c ?d ?e)) (at end (row ?f ?g "
                            "?h ?i ?j))) :effect (at end (done)))"),
        .problem =
            PROBLEM_OF("(:objects a b c d e f g h i j) (:init (row a b c d e)) (:goal (done))")};
    EXPECT_VALUES(1, 1, input);
}

#define EXPECT_REFUSAL(input, message) EXPECT_CONTAINS(refusal(ADM_ERROR_INPUT, input), message)

static void what_has_no_meaning_one_at_a_time_is_named(void **state)
{
    (void)state;
    EXPECT_REFUSAL(WITH("(:durative-action go)"), "has no duration");
    EXPECT_REFUSAL(WITH("(:durative-action go :precondition ())"),
                   "\":precondition\" is not supported in a durative action");
    EXPECT_REFUSAL(WITH(GO("(<= ?duration 5)", "()", "()")),
                   "only a fixed duration is supported, not one with \"<=\"");
    EXPECT_REFUSAL(WITH(GO("(= ?duration ?duration)", "()", "()")), "not a number");
    EXPECT_REFUSAL(DO("(a)", ""), "this has no time");
    EXPECT_REFUSAL(DO("(or (at start (a)) (at end (b)))", ""),
                   "\"or\" over both the start and a later time");
    EXPECT_REFUSAL(DO("(at start (at end (a)))", ""), "over both the start and a later time");
    EXPECT_REFUSAL(DO("()", "(over all (a))"), "an effect \"over all\" is not supported");
    EXPECT_REFUSAL(DO("()", "(increase (f) (* #t 2))"),
                   "a continuous \"increase\" is not supported");
    EXPECT_REFUSAL(DO("()", "(when (at end (a)) (at start (b)))"),
                   "cannot depend on a later condition");
    EXPECT_REFUSAL(WITH("(:action go :effect (at end (a)))"), "\"at end\" is not supported here");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(the_end_follows_the_start),
        TEST(later_conditions_see_the_effects_at_the_start),
        TEST(a_conditional_effect_reads_each_part_at_its_time),
        TEST(env_picks_the_outcomes_of_both_times_at_once),
        TEST(a_duration_may_be_worked_out_from_static_functions),
        TEST(a_duration_may_have_a_time_and_be_turned_around),
        TEST(a_condition_may_compare_at_any_time_and_read_the_duration),
        TEST(the_metric_chooses_between_durations_and_increases),
        TEST(beside_durative_actions_a_plain_one_takes_no_time),
        TEST(conditions_over_all_narrow_the_grounding),
        TEST(what_has_no_meaning_one_at_a_time_is_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
