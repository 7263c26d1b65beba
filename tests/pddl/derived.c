/* Derived predicates. */
#include "fixture.h"

/* Power flows from the source along closed switches. The rules are in the least helpful order. */
#define GRID                                                                                       \
    DOMAIN_OF("(:types node) (:constants source - node)"                                           \
              "(:predicates (wire ?a ?b - node) (closed ?a ?b - node) (fed ?n - node) (mended))"   \
              "(:derived (all-fed) (not (exists (?n - node) (dark ?n))))"                          \
              "(:derived (dark ?n - node) (not (fed ?n)))"                                         \
              "(:derived (fed ?n - node) (exists (?m - node) (and (fed ?m) (closed ?m ?n))))"      \
              "(:derived (fed ?n - node) (= ?n source))"                                           \
              "(:action close :parameters (?a ?b - node) :precondition (and (wire ?a ?b) (not "    \
              "(closed ?a ?b))) :effect (closed ?a ?b))"                                           \
              "(:action open :parameters (?a ?b - node) :precondition (and (closed ?a ?b) (fed "   \
              "?b)) :effect (not (closed ?a ?b)))"                                                 \
              "(:action mend :effect (when (dark source) (mended)))")
#define RING(goal)                                                                                 \
    ((struct input){                                                                               \
        .domain = GRID,                                                                            \
        .problem = PROBLEM_OF(                                                                     \
            "(:objects c b a - node) (:init (wire source a) (wire a b) (wire b c) (wire c a)"      \
            "(closed a b) (closed b c) (closed c a)) (:goal " goal ")")})

static void a_circle_of_rules_does_not_hold_itself_up(void **state)
{
    (void)state;
    EXPECT_VALUES(1, 1, RING("(fed c)"));
    EXPECT_VALUES(0, 0, RING("(dark c)"));
}

static void a_stratum_is_complete_before_another_denies_it(void **state)
{
    (void)state;
    EXPECT_VALUES(1, 1, RING("(all-fed)"));
    EXPECT_VALUES(2, 2, RING("(and (fed b) (dark c))"));
    EXPECT_VALUES(ADM_INFINITY, ADM_INFINITY, RING("(and (fed c) (dark b))"));
    EXPECT_VALUES(ADM_INFINITY, ADM_INFINITY, RING("(mended)"));
}

static void actions_read_derived_facts_and_names_leave_them_out(void **state)
{
    (void)state;
    adm_game *game = game_of(RING("(mended)"));
    assert_string_equal(edges_after(game, ""), "close(source,a)=1 mend=1");
    assert_string_equal(edges_after(game, "close(source,a) open(a,b)"),
                        "close(a,b)=1 open(source,a)=1 open(c,a)=1 mend=1");
    assert_string_equal(name_after(game, ""), "{closed(c,a),closed(b,c),closed(a,b)}");
    adm_game_destroy(game);
}

static void a_task_reads_derived_facts(void **state)
{
    (void)state;
    struct input input = RING("(mended)");
    input.task = "F(all-fed & F dark(a))";
    EXPECT_VALUES(2, 2, input);
    input.task = "dark(c) U fed(b) & F(fed(a) & !fed(c))";
    EXPECT_VALUES(2, 2, input);
}

static void a_rule_may_quantify_over_its_own_predicate(void **state)
{
    (void)state;
    struct input input = {
        .domain = DOMAIN_OF(
            "(:predicates (part ?a ?b) (bought ?a))"
            "(:derived (ready ?a) (and (bought ?a) (forall (?b) (imply (part ?b ?a) (ready ?b)))))"
            "(:action buy :parameters (?a) :effect (bought ?a))"),
        .problem = PROBLEM_OF("(:objects cart wheel spoke hat) (:init (part wheel cart) (part "
                              "spoke wheel)) (:goal (ready cart))")};
    EXPECT_VALUES(3, 3, input);
}

static void what_follows_from_static_facts_alone_is_constant(void **state)
{
    (void)state;
    struct input input = {
        .domain = DOMAIN_OF(
            "(:predicates (road ?a ?b) (at ?a))"
            "(:derived (way ?a ?b) (or (road ?a ?b) (exists (?c) (and (road ?a ?c) (way ?c ?b)))))"
            "(:derived (stuck) (exists (?a) (and (at ?a) (not (way ?a ?a)))))"
            "(:action fly :parameters (?a ?b) :precondition (and (at ?a) (way ?a ?b)) :effect (and "
            "(not (at ?a)) (at ?b)))"),
        .problem = PROBLEM_OF("(:objects a b c d) (:init (at a) (road a b) (road b a) (road b c) "
                              "(road d a)) (:goal (stuck))")};
    adm_game *game = game_of(input);
    assert_string_equal(edges_after(game, ""), "fly(a,a)=1 fly(a,b)=1 fly(a,c)=1");
    adm_game_destroy(game);
    input.task = "way(d,c) & !way(a,d) & F stuck";
    EXPECT_VALUES(1, 1, input);
}

static void expect_refusal(const char *domain, const char *problem, const char *message)
{
    EXPECT_CONTAINS(refusal(ADM_ERROR_INPUT, (struct input){.domain = domain, .problem = problem}),
                    message);
}

static void rules_that_mean_nothing_are_refused(void **state)
{
    (void)state;
    const char *plain = PROBLEM_OF("(:goal (and))");
    expect_refusal(DOMAIN_OF("(:derived (p) (not (p)))"), plain,
                   "\"p\" is derived from its own negation");
    expect_refusal(
        DOMAIN_OF("(:derived (p) (q)) (:derived (q) (imply\n(p) (or))) (:derived (r) (not (q)))"),
        plain, "d.pddl:2:1: \"p\" is derived from its own negation");
    expect_refusal(DOMAIN_OF("(:derived (p) (and)) (:action go :effect (not (p)))"), plain,
                   "no effect can change it");
    expect_refusal(DOMAIN_OF("(:derived (p) (and))"), PROBLEM_OF("(:init (p))"),
                   ":init cannot state it");
    expect_refusal(DOMAIN_OF("(:derived (p))"), plain, "too few parts");
    expect_refusal(DOMAIN_OF("(:derived (p ?x ?x) (and))"), plain, "twice");
    expect_refusal(DOMAIN_OF("(:predicates (p)) (:derived (p ?x) (and))"), plain, "another number");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(a_circle_of_rules_does_not_hold_itself_up),
        TEST(a_stratum_is_complete_before_another_denies_it),
        TEST(actions_read_derived_facts_and_names_leave_them_out),
        TEST(a_task_reads_derived_facts),
        TEST(a_rule_may_quantify_over_its_own_predicate),
        TEST(what_follows_from_static_facts_alone_is_constant),
        TEST(rules_that_mean_nothing_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
