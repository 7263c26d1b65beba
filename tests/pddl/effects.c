/* What actions do and cost, whose turn follows, and how all that is named. */
#include "fixture.h"

#include <stdlib.h>

/* A game whose one action, `go`, has this effect. At first only p holds. */
static adm_game *game_with(const char *effect)
{
    struct buffer domain = {0};
    print(&domain,
          DOMAIN_OF("(:constants a b) (:predicates (p) (q) (r) (f ?x)) (:functions (price ?x))"
                    "(:action go :effect %s)"),
          effect);
    adm_game *game = game_of((struct input){
        .domain = domain.bytes,
        .problem = PROBLEM_OF("(:init (p) (= (price a) 4) (= (price b) 30.0)) (:goal (or))")});
    free(domain.bytes);
    return game;
}

static void expect_state(const char *effect, const char *moves, const char *name)
{
    adm_game *game = game_with(effect);
    assert_string_equal(name_after(game, moves), name);
    adm_game_destroy(game);
}

static void expect_edges(const char *effect, const char *moves, const char *edges)
{
    adm_game *game = game_with(effect);
    assert_string_equal(edges_after(game, moves), edges);
    adm_game_destroy(game);
}

static void an_addition_beats_a_deletion(void **state)
{
    (void)state;
    expect_state("(and (p) (not (p)) (not (q)) (q))", "go", "{p,q}");
}

static void conditions_read_the_state_before_the_action(void **state)
{
    (void)state;
    const char *swap = "(and (when (p) (and (not (p)) (q))) (when (q) (and (not (q)) (r))))";
    expect_state(swap, "go", "{q}");
    expect_state(swap, "go go", "{r}");
}

static void a_universal_effect_covers_each_object(void **state)
{
    (void)state;
    expect_state("(forall (?x) (f ?x))", "go", "{f(a),f(b)}");
    expect_state("(forall (?x) (when (not (= ?x a)) (f ?x)))", "go", "{f(b)}");
}

static void env_picks_the_outcome(void **state)
{
    (void)state;
    adm_game *game = game_with("(and (not (p)) (oneof (q) (r)))");
    assert_int_equal(adm_game_owner(game, state_after(game, "go")), ADM_PLAYER_ENV);
    assert_string_equal(name_after(game, "go"), "{p}:go");
    assert_string_equal(edges_after(game, "go"), "q,!r=0 !q,r=0");
    assert_string_equal(name_after(game, "go !q,r"), "{r}");
    assert_int_equal(adm_game_owner(game, state_after(game, "go !q,r")), ADM_PLAYER_SYS);
    adm_game_destroy(game);
}

static void several_oneofs_multiply(void **state)
{
    (void)state;
    expect_edges("(and (oneof (q) ()) (oneof (r) (and)))", "go", "q,r=0 q,!r=0 !q,r=0 !q,!r=0");
    expect_edges("(forall (?x) (oneof (f ?x) ()))", "go",
                 "f(a),f(b)=0 f(a),!f(b)=0 !f(a),f(b)=0 !f(a),!f(b)=0");
}

static void oneof_nests_in_oneof_and_when(void **state)
{
    (void)state;
    expect_edges("(oneof (and (q) (oneof (r) ())) (not (p)))", "go", "p,q,r=0 p,q,!r=0 !p,!q,!r=0");
    const char *once = "(and (not (p)) (when (p) (oneof (q) (r))))";
    expect_edges(once, "go", "q,!r=0 !q,r=0");
    expect_state(once, "go q,!r go", "{q}");
}

static void identical_outcomes_are_merged(void **state)
{
    (void)state;
    expect_edges("(oneof (q) (r) (q) (and (q) (p)))", "go", "q,!r=0 !q,r=0");
    expect_state("(oneof (q) (and (q) (not (r))))", "go", "{q}");
}

static void costs_add_up_from_numbers_and_functions(void **state)
{
    (void)state;
    expect_edges("(q)", "", "go=1");
    expect_edges("(increase (total-cost) 3.0)", "", "go=3");
    expect_edges("(increase (total-cost) 4294967295)", "", "go=4294967295");
    expect_edges("(and (increase (total-cost) 1) (forall (?x) (increase (total-cost) (price ?x))))",
                 "", "go=35");
}

static void a_cost_may_depend_on_the_state(void **state)
{
    (void)state;
    const char *dear_at_first = "(and (not (p)) (when (p) (increase (total-cost) 7)))";
    expect_edges(dear_at_first, "", "go=7");
    expect_edges(dear_at_first, "go", "go=0");
}

static void an_outcome_pays_what_it_costs_above_the_cheapest(void **state)
{
    (void)state;
    const char *toll = "(oneof (increase (total-cost) 5) (increase (total-cost) 2))";
    expect_edges(toll, "", "go=2");
    expect_edges(toll, "go", "cost=5=3 cost=2=0");
}

static void a_missing_cost_matters_only_if_its_action_applies(void **state)
{
    (void)state;
    adm_game *game = game_of((struct input){
        .domain = DOMAIN_OF("(:predicates (at ?x)) (:functions (far ?x ?y))"
                            "(:action go :parameters (?x ?y)"
                            " :precondition (and (at ?x) (not (at ?y)))"
                            " :effect (and (not (at ?x)) (at ?y)"
                            "              (increase (total-cost) (far ?x ?y))))"),
        .problem = PROBLEM_OF("(:objects a b) (:init (at a) (= (far a b) 6)) (:goal (at b))")});
    assert_int_equal(initial_value(game, ADM_VALUE_AVAL), 6);
    adm_game_destroy(game);
}

#define DOOR                                                                                       \
    DOMAIN_OF("(:predicates (open) (stuck) (out))"                                                 \
              "(:action push :precondition (not (stuck)) :effect (oneof (open) ()))"               \
              "(:action leave :precondition (open) :effect (out))"                                 \
              "(:action slam :precondition (open) :effect (and (not (open)) (oneof () (stuck))))"  \
              "(:action pass :precondition (stuck) :effect (not (stuck)))")

static void env_acts_or_passes_after_each_outcome(void **state)
{
    (void)state;
    adm_game *game = game_of((struct input){
        .domain = DOOR, .problem = PROBLEM_OF("(:goal (out))"), .env_actions = "SLAM, pass"});
    assert_string_equal(edges_after(game, ""), "push=1");
    assert_string_equal(edges_after(game, "push !open"), "pass=0");
    assert_string_equal(name_after(game, "push open"), "{open}/env");
    assert_string_equal(edges_after(game, "push open"), "pass=0 slam=0");
    assert_string_equal(edges_after(game, "push open pass"), "push=1 leave=1");
    assert_string_equal(name_after(game, "push open slam stuck"), "{stuck}");
    assert_true(adm_game_is_goal(game, state_after(game, "push open pass leave")));
    assert_string_equal(edges_after(game, "push open pass leave"), "");
    adm_game_destroy(game);
}

static void actions_of_the_same_name_stay_apart(void **state)
{
    (void)state;
    adm_game *game = game_of((struct input){
        .domain = DOMAIN_OF("(:predicates (p)) (:action go) (:action go :parameters (?x))"
                            "(:action go :parameters (?x) :effect (p)) (:action pass)"),
        .problem = PROBLEM_OF("(:objects a) (:goal (p))"),
        .env_actions = "pass"});
    assert_string_equal(edges_after(game, ""), "go=1 go(a)=1 go/2(a)=1");
    assert_string_equal(edges_after(game, "go"), "pass=0 pass/2=0");
    adm_game_destroy(game);
}

static void a_start_at_the_goal_is_the_whole_game(void **state)
{
    (void)state;
    adm_game *game = game_of(
        (struct input){.domain = DOOR, .problem = PROBLEM_OF("(:init (out)) (:goal (out))")});
    assert_int_equal(adm_game_state_count(game), 1);
    assert_int_equal(initial_value(game, ADM_VALUE_AVAL), 0);
    adm_game_destroy(game);
}

static void states_past_32_mib_of_names_are_numbered(void **state)
{
    (void)state;
    struct buffer problem = {0};
    print(&problem, "(define (problem p) (:goal (or)) (:objects");
    for (int i = 0; i < 13; i++)
        print(&problem, " o%0900d", i);
    print(&problem, "))");
    adm_game *game = game_of(
        (struct input){.domain = DOMAIN_OF("(:predicates (f ?x)) (:action set :parameters (?x)"
                                           " :precondition (not (f ?x)) :effect (f ?x))"),
                       .problem = problem.bytes});
    assert_int_equal(adm_game_find_state(game, "{}"), 0);
    assert_int_equal(adm_game_state_name(game, 4096)[0], '{');
    assert_int_equal(adm_game_find_state(game, "s8191"), 8191);
    adm_game_destroy(game);
    free(problem.bytes);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(an_addition_beats_a_deletion),
        TEST(conditions_read_the_state_before_the_action),
        TEST(a_universal_effect_covers_each_object),
        TEST(env_picks_the_outcome),
        TEST(several_oneofs_multiply),
        TEST(oneof_nests_in_oneof_and_when),
        TEST(identical_outcomes_are_merged),
        TEST(costs_add_up_from_numbers_and_functions),
        TEST(a_cost_may_depend_on_the_state),
        TEST(an_outcome_pays_what_it_costs_above_the_cheapest),
        TEST(a_missing_cost_matters_only_if_its_action_applies),
        TEST(env_acts_or_passes_after_each_outcome),
        TEST(actions_of_the_same_name_stay_apart),
        TEST(a_start_at_the_goal_is_the_whole_game),
        TEST(states_past_32_mib_of_names_are_numbered),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
