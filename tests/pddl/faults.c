/* Failed allocations, cancellation, and limits. */
#include "fixture.h"

#include "support/fault.h"

#include <stdlib.h>
#include <string.h>

static adm_status read_game(adm_context *faulty, const void *input)
{
    adm_game *game = NULL;
    adm_status status = read_input(faulty, *(const struct input *)input, &game);
    assert_int_equal(game != NULL, status == ADM_OK);
    adm_game_destroy(game);
    return status;
}

static void each_failed_allocation_gives_a_status_and_leaks_nothing(void **state)
{
    (void)state;
    struct input input = rover;
    input.task = "F(seen(crag) & F goal)";
    assert_true(fail_each_allocation(read_game, &input, ADM_OK) > 50);
}

static void an_allocation_may_fail_while_an_error_or_a_warning_is_worded(void **state)
{
    (void)state;
    struct input input = rover;
    input.task = "F sen(crag)";
    assert_true(fail_each_allocation(read_game, &input, ADM_ERROR_INPUT) > 50);
    input.task = "true";
    input.problem = PROBLEM_OF("(:init (at base) (path base base))");
    assert_true(fail_each_allocation(read_game, &input, ADM_OK) > 50);
}

static const struct input everything = {
    .domain = DOMAIN_OF(
        "(:predicates (at ?x) (way ?x ?y) (lit)) (:functions (far ?x))"
        "(:derived (near ?x) (or (at ?x) (exists (?y) (and (way ?y ?x) (near ?y)))))"
        "(:durative-action go :parameters (?x ?y) :duration (= ?duration (* 0.5 (far ?y)))"
        " :condition (and (at start (at ?x)) (over all (way ?x ?y)))"
        " :effect (and (at start (not (at ?x))) (at end (at ?y)) (when (at start (near moon)) (at "
        "end (lit)))"
        "  (at end (probabilistic 1/2 (lit)))))"),
    .problem = PROBLEM_OF("(:objects a b c) (:init (at a) (way a b) (way b c) (way a c) (= (far b) "
                          "2) (= (far c) 4)) (:goal (at c))"),
    .task = "F(lit & F(goal & !near(b)))",
    .default_cost = 1};

/* Each call is tried again after a fault, so each must have left the handle as it was. */
static adm_status use_handle(adm_context *faulty, const void *input)
{
    const char *const here[] = {"at(b)", "at(c)", "near(a)"};
    const char *const *facts = NULL;
    size_t count = 0;
    adm_pddl *pddl = NULL;
    adm_model *model = NULL;
    adm_game *games[3] = {NULL};
    adm_state found = 0;
    adm_status status = read_problem(faulty, *(const struct input *)input, &pddl);
    if (!status) {
        OK(RETRY(adm_pddl_game(pddl, 0, &games[0])));
        OK(RETRY(adm_pddl_facts_to_state(pddl, games[0], here, COUNT(here), &found)));
        OK(RETRY(adm_pddl_state_to_facts(pddl, games[0], 0, &facts, &count)));
        OK(RETRY(adm_pddl_model(pddl, 0, &model)));
        OK(RETRY(adm_game_look(faulty, model, adm_pddl_start(pddl), 9, 99, NULL, &games[1])));
        assert_string_equal(edges_after(games[1], ""), "go(a,b)=1 go(a,c)=2");
        OK(RETRY(adm_game_look_until(faulty, model, adm_pddl_start(pddl), ADM_INFINITY, NULL, NULL,
                                     NULL, &games[2])));
    }
    adm_game_destroy(games[2]);
    adm_game_destroy(games[0]);
    adm_game_destroy(games[1]);
    adm_model_destroy(model);
    adm_pddl_destroy(pddl);
    return status;
}

static void a_failed_call_leaves_the_handle_and_its_model_usable(void **state)
{
    (void)state;
    assert_true(fail_each_allocation(use_handle, &everything, ADM_OK) > 200);
    assert_true(cancel_each_report(use_handle, &everything, ADM_OK) >= 5);
}

static void each_progress_call_can_cancel(void **state)
{
    (void)state;
    assert_true(cancel_each_report(read_game, &rover, ADM_OK) >= 5);
}

static void long_grounding_and_many_outcomes_can_be_cancelled(void **state)
{
    (void)state;
    struct input input = {
        .domain = DOMAIN_OF("(:predicates (p)) (:action go :effect (p))"),
        .problem = PROBLEM_OF("(:objects a b c d e f g h i j k l m n o p q) (:goal (p))")};
    uint64_t few = cancel_each_report(read_game, &input, ADM_OK);
    input.domain = DOMAIN_OF("(:predicates (p)) (:action go :effect (forall (?a ?b ?c ?d) (p)))");
    assert_true(cancel_each_report(read_game, &input, ADM_OK) > few);
    input.domain = DOMAIN_OF("(:predicates (p)) (:action go :effect (forall (?a) (oneof (p) ())))");
    assert_true(cancel_each_report(read_game, &input, ADM_OK) > few);
}

static void the_contexts_limits_hold(void **state)
{
    (void)state;
    OK(adm_context_set_limit(context, ADM_LIMIT_STATES, 10));
    EXPECT_CONTAINS(refusal(ADM_ERROR_LIMIT, rover), "states");
    OK(adm_context_set_limit(context, ADM_LIMIT_STATES, ADM_INFINITY));
    OK(adm_context_set_limit(context, ADM_LIMIT_MEMORY, adm_context_memory(context) + 8000));
    EXPECT_CONTAINS(refusal(ADM_ERROR_LIMIT, rover), "memory");
}

static const char *many_lamps(const char *action, const char *goal)
{
    struct buffer domain = {0};
    struct buffer problem = {0};
    print(&domain,
          DOMAIN_OF("(:predicates (lit ?l) (done) (used)) %s "
                    "(:action end :effect (done))"),
          action);
    print(&problem, "(define (problem p) (:domain d) (:objects");
    for (unsigned i = 0; i < 32; i++)
        print(&problem, " l%u", i);
    print(&problem, ") (:goal %s))", goal);
    adm_game *game = NULL;
    adm_status status = read_input(
        context, (struct input){.domain = domain.bytes, .problem = problem.bytes}, &game);
    adm_game_destroy(game);
    free(domain.bytes);
    free(problem.bytes);
    return status ? adm_context_error(context) : "fits";
}

static void only_a_game_that_cannot_fit_is_refused_at_once(void **state)
{
    (void)state;
    const char *light = "(:action light :parameters (?l) :effect (lit ?l))";
    EXPECT_CONTAINS(many_lamps(light, "(done)"), "32 of its actions can be taken in any order");
    EXPECT_CONTAINS(many_lamps(light, "(exists (?l) (lit ?l))"), "fits");
    EXPECT_CONTAINS(many_lamps(light, "(not (done))"), "fits");
    EXPECT_CONTAINS(many_lamps("(:action light :parameters (?l) :precondition (not (used)) "
                               ":effect (and (lit ?l) (used)))",
                               "(done)"),
                    "fits");
    EXPECT_CONTAINS(many_lamps("(:action light :parameters (?l) "
                               ":effect (and (forall (?m) (not (lit ?m))) (lit ?l)))",
                               "(done)"),
                    "fits");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(each_failed_allocation_gives_a_status_and_leaks_nothing),
        TEST(an_allocation_may_fail_while_an_error_or_a_warning_is_worded),
        TEST(a_failed_call_leaves_the_handle_and_its_model_usable),
        TEST(each_progress_call_can_cancel),
        TEST(long_grounding_and_many_outcomes_can_be_cancelled),
        TEST(the_contexts_limits_hold),
        TEST(only_a_game_that_cannot_fit_is_refused_at_once),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
