/* The model's estimate and its forgetting, held against the whole game. */
#include "fixture.h"
#include "generate.h"

#include <stdlib.h>
#include <string.h>

#define PROBLEMS rounds(600)

/* A whole game and a look at it, walked side by side. */
struct pairing {
    adm_game *whole;
    adm_values *values;
    adm_game *near;
    struct pair {
        adm_state whole;
        adm_state near;
    } * pairs;
    size_t count;
    bool *met; /* by pair */
    /* What all walks saw, to show that they tried something. */
    unsigned merged;
    unsigned sharp;
    unsigned lost;
};

static adm_game *look(struct input input, uint32_t flags, adm_total budget, uint64_t most)
{
    adm_pddl *pddl = problem_of(input);
    adm_model *model = NULL;
    adm_game *game = NULL;
    const void *start = adm_pddl_start(pddl);
    OK(adm_pddl_model(pddl, flags, &model));
    adm_pddl_destroy(pddl);
    OK(adm_game_look(context, model, start, budget, most, NULL, &game));
    adm_model_destroy(model);
    return game;
}

static void meet(struct pairing *pairing, struct pair pair)
{
    bool *met = &pairing->met[(size_t)pair.whole * adm_game_state_count(pairing->near) + pair.near];
    if (*met)
        return;
    *met = true;
    for (size_t i = 0; i < pairing->count && adm_game_action_count(pairing->near, pair.near); i++)
        pairing->merged += pairing->pairs[i].near == pair.near;
    OK(adm_block_reserve(context, &pairing->pairs, pairing->count + 1, sizeof pair));
    pairing->pairs[pairing->count++] = pair;
}

static void compare(struct pairing *pairing, struct pair pair)
{
    const adm_game *whole = pairing->whole;
    const adm_game *near = pairing->near;
    adm_total best = 0;
    uint32_t actions = adm_game_action_count(near, pair.near);
    adm_cost costs[2] = {0};
    OK(adm_values_get(pairing->values, pair.whole, ADM_VALUE_CVAL, &best));
    assert_int_equal(adm_game_is_goal(near, pair.near), adm_game_is_goal(whole, pair.whole));
    if (adm_game_is_goal(near, pair.near))
        return;
    if (!actions) {
        assert_int_equal(best, ADM_INFINITY);
        pairing->lost += adm_game_action_count(whole, pair.whole) > 0;
        return;
    }
    if (adm_game_is_frontier(near, pair.near)) {
        OK(adm_game_edge(near, pair.near, 0, NULL, &costs[0]));
        assert_true(costs[0] <= best);
        pairing->sharp += best > 0 && costs[0] == best;
        return;
    }
    if (adm_game_origin(whole, pair.whole) == ADM_NONE) /* the task has failed */
        return;
    assert_int_equal(adm_game_owner(near, pair.near), adm_game_owner(whole, pair.whole));
    assert_int_equal(actions, adm_game_action_count(whole, pair.whole));
    for (adm_action action = 0; action < actions; action++) {
        struct pair next;
        OK(adm_game_edge(whole, pair.whole, action, &next.whole, &costs[0]));
        OK(adm_game_edge(near, pair.near, action, &next.near, &costs[1]));
        assert_int_equal(costs[0], costs[1]);
        assert_string_equal(adm_game_action_name(near, pair.near, action),
                            adm_game_action_name(whole, pair.whole, action));
        meet(pairing, next);
    }
}

static void walk(struct pairing *pairing, adm_game *near)
{
    pairing->near = near;
    pairing->count = 0;
    pairing->met = calloc(adm_game_state_count(pairing->whole), adm_game_state_count(near));
    assert_non_null(pairing->met);
    meet(pairing, (struct pair){adm_game_initial(pairing->whole), adm_game_initial(near)});
    for (size_t i = 0; i < pairing->count; i++)
        compare(pairing, pairing->pairs[i]);

    free(pairing->met);
    adm_game_destroy(near);
}

static void hold_against_whole_games(bool with_tasks)
{
    static const uint64_t caps[] = {1, 4, 16, ADM_INFINITY};
    struct pairing pairing = {0};
    uint64_t seed = 11 + with_tasks;
    for (unsigned i = 0; i < PROBLEMS; i++) {
        struct generated generated = generate(&seed, with_tasks);
        struct input input = generated.input;
        uint32_t flags = with_tasks && i % 3 == 0 ? ADM_PRODUCT_SYS_LETTERS : 0;
        pairing.whole = with_tasks ? product_of(input, flags) : game_of(input);
        OK(adm_values_solve(context, pairing.whole, 0, &pairing.values));
        for (size_t cap = 0; cap < COUNT(caps); cap++)
            walk(&pairing, look(input, flags, ADM_INFINITY, caps[cap]));
        adm_values_destroy(pairing.values);
        adm_game_destroy(pairing.whole);
        generated_free(&generated);
    }
    adm_block_free(pairing.pairs);
    assert_true(pairing.merged > PROBLEMS / 4);
    assert_true(pairing.sharp > PROBLEMS / 8);
    assert_true(pairing.lost > PROBLEMS / 4);
}

static void a_look_has_the_whole_games_moves_and_never_estimates_too_high(void **state)
{
    (void)state;
    hold_against_whole_games(false);
}

static void so_does_a_look_with_a_task(void **state)
{
    (void)state;
    hold_against_whole_games(true);
}

static adm_bounds bounds_of(adm_game *game)
{
    adm_bounds bounds;
    OK(adm_game_bounds(context, game, &bounds));
    adm_game_destroy(game);
    return bounds;
}

static void the_estimate_reads_the_stage(void **state)
{
    (void)state;
    struct input input = rover;
    input.task = "F seen(dune)";
    assert_int_equal(bounds_of(look(input, 0, ADM_INFINITY, 2)).cval_low, 2 + 5 + 3);
    input.task = "F seen(dune) | F seen(crag)";
    assert_int_equal(bounds_of(look(input, 0, ADM_INFINITY, 2)).cval_low, 2 + 3);
    input.task = "F(at(base) & F goal) & G !dusty";
    assert_int_equal(bounds_of(look(input, 0, ADM_INFINITY, 2)).cval_low, 2 + 5 + 3);
    input.task = "F(at(dune) & seen(base))";
    assert_int_equal(bounds_of(look(input, 0, ADM_INFINITY, 1)).cval_low, ADM_INFINITY);
}

/* Each of 60 stops has a spare, and each leg may burst a tyre: 2^60 ways to have used them. */
static void spares_left_behind_are_forgotten(void **state)
{
    (void)state;
    struct buffer problem = {0};
    print(&problem, "(define (problem p) (:goal (at s60)) (:objects");
    for (int i = 0; i <= 60; i++)
        print(&problem, " s%d", i);
    print(&problem, ") (:init (at s0)");
    for (int i = 0; i < 60; i++)
        print(&problem, "(leg s%d s%d) (spare s%d)", i, i + 1, i);
    print(&problem, "))");
    struct input input = {
        .domain = DOMAIN_OF("(:predicates (at ?s) (leg ?a ?b) (spare ?s) (burst))"
                            "(:action drive :parameters (?a ?b) :precondition (and (at ?a) (leg ?a "
                            "?b) (not (burst)))"
                            " :effect (and (not (at ?a)) (at ?b) (oneof () (burst))))"
                            "(:action fit :parameters (?s) :precondition (and (at ?s) (spare ?s)) "
                            ":effect (and (not (spare ?s)) (not (burst))))"),
        .problem = problem.bytes};
    adm_game *game = look(input, 0, 119, 1000);
    assert_true(adm_game_is_exact(game));
    const char *name = adm_game_state_name(game, adm_game_initial(game));
    EXPECT_CONTAINS(name, "{at(s0),spare(s0),");
    assert_true(strlen(name) <= 500);
    adm_bounds bounds = bounds_of(game);
    assert_true(bounds.aval_low == 119 && bounds.aval_high == 119 && bounds.cval_low == 60 &&
                bounds.cval_high == 60);
    free(problem.bytes);
}

static void a_fact_stays_while_it_bars_an_action_that_could_otherwise_apply(void **state)
{
    (void)state;
    struct input input = {
        .domain =
            DOMAIN_OF("(:predicates (key) (barred) (seen) (done))"
                      "(:action bar :precondition (not (barred)) :effect (and (barred) (seen)))"
                      "(:action cheat :precondition (and (key) (not (barred))) :effect (not (key)))"
                      "(:action end :precondition (barred) :effect (done))"
                      "(:action latch :precondition (not (seen)) :effect (seen))"),
        .problem = PROBLEM_OF("(:init (key)) (:goal (done))")};
    adm_game *game = look(input, 0, ADM_INFINITY, ADM_INFINITY);
    assert_string_equal(name_after(game, "bar"), "{barred,seen}");
    adm_game_destroy(game);
}

static void a_near_goal_in_a_huge_model_is_found_at_once(void **state)
{
    (void)state;
    adm_pddl *pddl = NULL;
    adm_model *model = NULL;
    adm_game *game = NULL;
    OK(adm_pddl_read_files(context, "tests/pddl/habits/near-goal/domain.pddl",
                           "tests/pddl/habits/near-goal/problem.pddl", &pddl));
    OK(adm_pddl_model(pddl, 0, &model));
    OK(adm_game_look(context, model, adm_pddl_start(pddl), 1, 1000, NULL, &game));
    assert_true(adm_game_is_exact(game));
    adm_bounds bounds = bounds_of(game);
    assert_true(bounds.aval_low == 1 && bounds.aval_high == 1 && bounds.cval_low == 1 &&
                bounds.cval_high == 1);
    adm_model_destroy(model);
    adm_pddl_destroy(pddl);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(a_look_has_the_whole_games_moves_and_never_estimates_too_high),
        TEST(so_does_a_look_with_a_task),
        TEST(the_estimate_reads_the_stage),
        TEST(spares_left_behind_are_forgotten),
        TEST(a_fact_stays_while_it_bars_an_action_that_could_otherwise_apply),
        TEST(a_near_goal_in_a_huge_model_is_found_at_once),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
