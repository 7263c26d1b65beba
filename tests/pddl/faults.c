/* Failed allocations, cancellation, limits and bad arguments. */
#include "fixture.h"

#include "support/fault.h"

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

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(each_failed_allocation_gives_a_status_and_leaks_nothing),
        TEST(an_allocation_may_fail_while_an_error_or_a_warning_is_worded),
        TEST(each_progress_call_can_cancel),
        TEST(long_grounding_and_many_outcomes_can_be_cancelled),
        TEST(the_contexts_limits_hold),

    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
