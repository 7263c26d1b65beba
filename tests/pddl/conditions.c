/* Which actions apply: types, preconditions, and grounding. */
#include "fixture.h"

#include <stdlib.h>
#include <string.h>

#define ZOO                                                                                        \
    PROBLEM_OF("(:objects tom - cat rex fido - dog cod - fish pot)"                                \
               "(:init (likes tom rex) (likes rex rex) (likes rex pot) (likes fido cod))"          \
               "(:goal (done))")

static void expect_instances(const char *parameters, const char *precondition, const char *edges)
{
    struct buffer domain = {0};
    print(&domain,
          DOMAIN_OF("(:types cat dog - pet pet fish - animal bird)"
                    "(:predicates (likes ?a ?b) (done))"
                    "(:action a :parameters (%s) :precondition %s :effect (done))"),
          parameters, precondition);
    adm_game *game = game_of((struct input){.domain = domain.bytes, .problem = ZOO});
    assert_string_equal(edges_after(game, ""), edges);
    adm_game_destroy(game);
    free(domain.bytes);
}

static void a_parameter_ranges_over_its_type_and_subtypes(void **state)
{
    (void)state;
    expect_instances("?x - dog", "()", "a(rex)=1 a(fido)=1");
    expect_instances("?x - animal", "()", "a(tom)=1 a(rex)=1 a(fido)=1 a(cod)=1");
    expect_instances("?x - (either cat fish)", "()", "a(tom)=1 a(cod)=1");
    expect_instances("?x", "()", "a(tom)=1 a(rex)=1 a(fido)=1 a(cod)=1 a(pot)=1");
    expect_instances("?x - bird", "()", "");
}

static void a_fact_binds_only_objects_of_the_right_type(void **state)
{
    (void)state;
    expect_instances("?x - dog ?y - animal", "(likes ?x ?y)", "a(rex,rex)=1 a(fido,cod)=1");
}

static void joins_respect_repeated_variables_and_constants(void **state)
{
    (void)state;
    expect_instances("?x", "(likes ?x ?x)", "a(rex)=1");
    expect_instances("?x", "(likes ?x rex)", "a(tom)=1 a(rex)=1");
    expect_instances("?x ?y ?z", "(and (likes ?x ?y) (likes ?y ?z) (not (= ?x ?y)))",
                     "a(tom,rex,rex)=1 a(tom,rex,pot)=1");
}

static void quantifiers_range_over_their_types(void **state)
{
    (void)state;
    expect_instances("?x", "(exists (?y - fish) (likes ?x ?y))", "a(fido)=1");
    expect_instances("?x - pet", "(forall (?y - dog) (not (likes ?x ?y)))", "a(fido)=1");
    expect_instances("", "(exists (?x - dog ?y - fish) (likes ?x ?y))", "a=1");
    expect_instances("", "(forall (?x - pet) (exists (?y) (likes ?x ?y)))", "a=1");
    expect_instances("", "(exists (?y) (forall (?x - pet) (likes ?x ?y)))", "");
}

static void over_an_empty_type_forall_holds_and_exists_fails(void **state)
{
    (void)state;
    expect_instances("", "(forall (?b - bird ?x) (likes ?b ?x))", "a=1");
    expect_instances("", "(exists (?x - pet ?b - bird) (and))", "");
}

static void an_inner_variable_hides_an_outer_one(void **state)
{
    (void)state;
    expect_instances("?x - cat", "(and (exists (?x - dog) (likes ?x ?x)) (likes ?x rex))",
                     "a(tom)=1");
}

/* Trying every binding would take 3000^3 steps. */
static void grounding_follows_the_static_facts(void **state)
{
    (void)state;
    struct buffer problem = {0};
    print(&problem, "(define (problem p) (:goal (at n2998)) (:objects");
    for (int i = 0; i < 3000; i++)
        print(&problem, " n%d", i);
    print(&problem, ") (:init (at n0)");
    for (int i = 1; i < 3000; i++)
        print(&problem, " (next n%d n%d)", i - 1, i);
    print(&problem, "))");
    adm_game *game = game_of(
        (struct input){.domain = DOMAIN_OF("(:predicates (at ?a) (next ?a ?b))"
                                           "(:action hop :parameters (?c ?b ?a)"
                                           " :precondition (and (next ?a ?b) (next ?b ?c) (at ?a))"
                                           " :effect (and (not (at ?a)) (at ?c)))"),
                       .problem = problem.bytes});
    assert_int_equal(initial_value(game, ADM_VALUE_AVAL), 1499);
    adm_game_destroy(game);
    free(problem.bytes);
}

#define CHAIN "(r ?d ?e) (r ?b ?c) (r ?a ?b) (r ?c ?d)"

/* Trying every binding would take 200^5 steps. The chain starts from all but the last four. */
static void quantified_variables_are_joined_as_parameters_are(void **state)
{
    (void)state;
    static const struct {
        const char *action;
        uint32_t count;
    } cases[] = {
        {":precondition (exists (?e ?b ?d ?c) (and " CHAIN ")) :effect (g n4)", 196},
        {":precondition (exists (?e ?d) (exists (?c) (exists (?b) (and " CHAIN
         ")))) :effect (g n4)",
         196},
        {":precondition (not (exists (?b ?c ?d ?e) (and " CHAIN "))) :effect (g n4)", 4},
        {":precondition (forall (?b ?c ?d ?e) (imply (and " CHAIN ") (= ?e n4))) :effect (g n4)",
         5},
        {":effect (forall (?b ?c ?d ?e) (when (and " CHAIN ") (g ?e)))", 200},
    };
    struct buffer problem = {0};
    print(&problem, "(define (problem p) (:goal (g n4)) (:objects");
    for (int i = 0; i < 200; i++)
        print(&problem, " n%d", i);
    print(&problem, ") (:init");
    for (int i = 1; i < 200; i++)
        print(&problem, " (r n%d n%d)", i - 1, i);
    print(&problem, "))");
    for (size_t i = 0; i < 2 * COUNT(cases); i++) {
        struct buffer domain = {0};
        print(&domain,
              DOMAIN_OF("(:predicates (r ?a ?b) (g ?a) (over))"
                        "(:action a :parameters (?a) %s) (:action cut :precondition (over) :effect "
                        "(and %s))"),
              cases[i / 2].action, i % 2 ? "(not (r n0 n1))" : "");
        adm_pddl *pddl =
            problem_of((struct input){.domain = domain.bytes, .problem = problem.bytes});
        adm_model *model = NULL;
        adm_game *game = NULL;
        OK(adm_pddl_model(pddl, 0, &model));
        OK(adm_game_look(context, model, adm_pddl_start(pddl), 1, 1, NULL, &game));
        assert_int_equal(adm_game_action_count(game, adm_game_initial(game)), cases[i / 2].count);
        assert_int_equal(initial_value(game, ADM_VALUE_AVAL), 1);
        adm_game_destroy(game);
        adm_model_destroy(model);
        adm_pddl_destroy(pddl);
        free(domain.bytes);
    }
    free(problem.bytes);
}

/* A condition, and its truth in each of the 16 states over the atoms (f o0) to (f o3). */
struct condition {
    struct buffer text;
    uint16_t truth;
};

static struct condition random_leaf(uint64_t *seed)
{
    static const struct {
        const char *text;
        uint16_t truth;
    } leaves[] = {
        {"(f o0)", 0xaaaa},
        {"(f o1)", 0xcccc},
        {"(f o2)", 0xf0f0},
        {"(f o3)", 0xff00},
        {"(fixed o1)", 0xffff},
        {"(fixed o2)", 0},
        {"(or)", 0},
        {"(= o1 o1)", 0xffff},
        {"(exists (?x) (and (fixed ?x) (f ?x)))", 0xcccc | 0xff00},
        {"(exists (?x) (exists (?y) (and (f ?y) (not (fixed ?x)) (= ?x ?y))))", 0xaaaa | 0xf0f0},
        {"(exists (?x) (and (f ?x) (forall (?y) (imply (f ?y) (= ?x ?y)))))", 0x0116},
        {"(exists (?x ?y) (or (f ?x) (fixed o2)))", 0xfffe},
        {"(forall (?x) (imply (fixed ?x) (f ?x)))", 0xcccc & 0xff00},
    };
    uint32_t pick = random_below(seed, COUNT(leaves));
    struct condition leaf = {.truth = leaves[pick].truth};
    print(&leaf.text, "%s", leaves[pick].text);
    return leaf;
}

static struct condition random_join(uint64_t *seed, struct condition a, struct condition b)
{
    static const char *const words[] = {"and", "or", "imply"};
    const int truths[] = {a.truth & b.truth, a.truth | b.truth, ~a.truth | b.truth};
    uint32_t pick = random_below(seed, COUNT(words));
    bool negated = random_below(seed, 3) == 0;
    struct condition joined = {.truth = (uint16_t)(negated ? ~truths[pick] : truths[pick])};
    print(&joined.text, "%s(%s %s %s)%s", negated ? "(not " : "", words[pick], a.text.bytes,
          b.text.bytes, negated ? ")" : "");
    free(a.text.bytes);
    free(b.text.bytes);
    return joined;
}

static struct condition random_condition(uint64_t *seed)
{
    struct condition pool[8];
    uint32_t count = 1 + random_below(seed, COUNT(pool));
    for (uint32_t i = 0; i < count; i++)
        pool[i] = random_leaf(seed);
    while (--count) {
        uint32_t other = random_below(seed, count);
        pool[other] = random_join(seed, pool[other], pool[count]);
    }
    return pool[0];
}

static uint16_t states_that_allow_probe(const adm_game *game)
{
    static const char *const atoms[] = {"f(o0)", "f(o1)", "f(o2)", "f(o3)"};
    unsigned truth = 0;
    assert_int_equal(adm_game_state_count(game), 16);
    for (adm_state at = 0; at < 16; at++) {
        unsigned row = 0;
        for (unsigned i = 0; i < COUNT(atoms); i++)
            row |= strstr(adm_game_state_name(game, at), atoms[i]) ? 1U << i : 0;
        truth |= adm_game_find_action(game, at, "probe") != ADM_NONE ? 1U << row : 0;
    }
    return (uint16_t)truth;
}

static void random_conditions_match_their_truth_tables(void **state)
{
    (void)state;
    uint64_t seed = 4;
    for (int round = 0; round < 2000; round++) {
        struct condition condition = random_condition(&seed);
        struct buffer domain = {0};
        print(&domain,
              DOMAIN_OF("(:predicates (f ?x) (fixed ?x))"
                        "(:action set :parameters (?x) :effect (f ?x))"
                        "(:action probe :precondition %s)"),
              condition.text.bytes);
        adm_game *game = game_of((struct input){
            .domain = domain.bytes,
            .problem =
                PROBLEM_OF("(:objects o0 o1 o2 o3) (:init (fixed o1) (fixed o3)) (:goal (or))")});
        if (states_that_allow_probe(game) != condition.truth)
            fail_msg("wrong truth table for %s", condition.text.bytes);
        adm_game_destroy(game);
        free(domain.bytes);
        free(condition.text.bytes);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(a_parameter_ranges_over_its_type_and_subtypes),
        TEST(a_fact_binds_only_objects_of_the_right_type),
        TEST(joins_respect_repeated_variables_and_constants),
        TEST(quantifiers_range_over_their_types),
        TEST(over_an_empty_type_forall_holds_and_exists_fails),
        TEST(an_inner_variable_hides_an_outer_one),
        TEST(grounding_follows_the_static_facts),
        TEST(quantified_variables_are_joined_as_parameters_are),
        TEST(random_conditions_match_their_truth_tables),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
