/* Failed allocations, cancellation, limits and bad arguments. */
#include "fixture.h"

#include <stdlib.h>
#include <string.h>

/* Counts calls, and refuses the one numbered `fatal`; with `for_good`, all later ones too. */
struct fault {
    size_t calls;
    size_t fatal;
    bool for_good;
    size_t held;
};

static bool strikes(struct fault *fault)
{
    fault->calls++;
    return fault->calls == fault->fatal || (fault->for_good && fault->calls > fault->fatal);
}

static void *allocate(void *user, void *block, size_t old_size, size_t new_size)
{
    struct fault *fault = user;
    if (new_size && strikes(fault))
        return NULL;
    fault->held += new_size - old_size;
    if (new_size)
        return realloc(block, new_size);
    free(block);
    return NULL;
}

static bool go_on(void *user, const char *stage, uint64_t done, uint64_t total)
{
    (void)stage, (void)done, (void)total;
    return !strikes(user);
}

static void fail_each_allocation(struct input input, adm_status healthy, bool for_good)
{
    for (size_t fatal = 2;; fatal++) {
        struct fault fault = {.fatal = fatal, .for_good = for_good};
        adm_context *frail = NULL;
        adm_game *game = NULL;
        OK(adm_context_create_with_allocator(allocate, &fault, &frail));
        adm_status status = read_input(frail, input, &game);
        assert_int_equal(game != NULL, status == ADM_OK);
        adm_game_destroy(game);
        adm_context_destroy(frail);
        assert_int_equal(fault.held, 0);
        assert_int_equal(status, fault.calls < fatal ? healthy : ADM_ERROR_MEMORY);
        if (fault.calls < fatal) {
            assert_true(fatal > 50);
            return;
        }
    }
}

static void each_failed_allocation_gives_a_status_and_leaks_nothing(void **state)
{
    (void)state;
    struct input input = rover;
    input.task = "F(seen(crag) & F goal)";
    fail_each_allocation(input, ADM_OK, false);
    fail_each_allocation(input, ADM_OK, true);
}

static void an_allocation_may_fail_while_an_error_is_worded(void **state)
{
    (void)state;
    struct input input = rover;
    input.task = "F sen(crag)";
    fail_each_allocation(input, ADM_ERROR_INPUT, false);
    input.task = "true";
    input.problem = PROBLEM_OF("(:init (at base) (path base base))");
    fail_each_allocation(input, ADM_ERROR_INPUT, false);
}

static size_t cancel_each_report(struct input input)
{
    for (size_t fatal = 1;; fatal++) {
        struct fault fault = {.fatal = fatal};
        adm_game *game = NULL;
        OK(adm_context_set_progress(context, go_on, &fault));
        adm_status status = read_input(context, input, &game);
        OK(adm_context_set_progress(context, NULL, NULL));
        adm_game_destroy(game);
        EXPECT(fault.calls < fatal ? ADM_OK : ADM_ERROR_CANCELLED, status);
        if (!status)
            return fault.calls;
        assert_int_equal(fault.calls, fatal);
    }
}

static void each_progress_call_can_cancel(void **state)
{
    (void)state;
    assert_true(cancel_each_report(rover) >= 5);
}

static void long_grounding_and_many_outcomes_can_be_cancelled(void **state)
{
    (void)state;
    struct input input = {
        .domain = DOMAIN_OF("(:predicates (p)) (:action go :effect (p))"),
        .problem = PROBLEM_OF("(:objects a b c d e f g h i j k l m n o p q) (:goal (p))")};
    size_t few = cancel_each_report(input);
    input.domain = DOMAIN_OF("(:predicates (p)) (:action go :effect (forall (?a ?b ?c ?d) (p)))");
    assert_true(cancel_each_report(input) > few);
    input.domain = DOMAIN_OF("(:predicates (p)) (:action go :effect (forall (?a) (oneof (p) ())))");
    assert_true(cancel_each_report(input) > few);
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

static void null_arguments_give_a_status(void **state)
{
    (void)state;
    const char *both = DOMAIN_OF("") PROBLEM_OF("(:goal (and))");
    adm_text *text = NULL;
    adm_game *game = NULL;
    OK(adm_text_read(context, both, strlen(both), NULL, PDDL_COMMENT, &text));
    EXPECT(ADM_ERROR_ARGUMENT, pddl_read(NULL, text, text, NULL, &game));
    EXPECT(ADM_ERROR_ARGUMENT, pddl_read(context, NULL, text, NULL, &game));
    EXPECT(ADM_ERROR_ARGUMENT, pddl_read(context, text, NULL, NULL, &game));
    EXPECT(ADM_ERROR_ARGUMENT, pddl_read(context, text, text, NULL, NULL));
    OK(pddl_read(context, text, text, NULL, &game));
    adm_game_destroy(game);
    adm_text_destroy(text);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(each_failed_allocation_gives_a_status_and_leaks_nothing),
        TEST(an_allocation_may_fail_while_an_error_is_worded),
        TEST(each_progress_call_can_cancel),
        TEST(long_grounding_and_many_outcomes_can_be_cancelled),
        TEST(the_contexts_limits_hold),
        TEST(null_arguments_give_a_status),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
