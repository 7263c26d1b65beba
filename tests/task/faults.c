/* Failed allocations and cancellation. */
#include "fixture.h"

#include "support/fault.h"

static adm_status try_product(adm_context *faulty, const adm_game *world, const adm_task *task,
                              uint32_t flags, uint64_t most_states)
{
    adm_game *product = NULL;
    OK(adm_context_set_limit(faulty, ADM_LIMIT_STATES, most_states));
    adm_status status = adm_game_product(faulty, world, task, flags, &product);
    assert_int_equal(product == NULL, status != ADM_OK);
    assert_true(status || initial_value(product, ADM_VALUE_CVAL) == 3);
    adm_game_destroy(product);
    return status;
}

/* The first product has a minimal automaton, and the state limit keeps the second's lazy. */
static adm_status use_task(adm_context *faulty, const void *world)
{
    static const char formula[] =
        ERRAND " & G(\"shop\" -> NNNNNN(home R !shop <-> true)) & (pit xor G[0..1] 1 M 1)";
    static const bool trace[] = {true, false, false, false, true, false};
    adm_task *task = NULL;
    bool accepted = false;
    adm_status status =
        adm_task_read(faulty, formula, strlen(formula), "t", ADM_DIALECT_DEFAULT, &task);
    if (!status)
        status = adm_task_accepts(faulty, task, trace, 2, &accepted);
    assert_int_equal(accepted, !status);
    if (!status)
        status = try_product(faulty, world, task, ADM_PRODUCT_RESTARTS, ADM_INFINITY);
    if (!status)
        status = try_product(faulty, world, task, 0, 20);
    adm_task_destroy(task);
    return status;
}

static void every_failed_allocation_gives_a_status_and_no_leak(void **state)
{
    (void)state;
    adm_game *world = errand_world();
    assert_true(fail_each_allocation(use_task, world, ADM_OK) > 10);
    adm_game_destroy(world);
}

static void every_progress_call_can_cancel(void **state)
{
    (void)state;
    adm_game *world = errand_world();
    assert_true(cancel_each_report(use_task, world, ADM_OK) > 10);
    adm_game_destroy(world);
}

static void automaton_with_no_end_in_sight_can_be_cancelled(void **state)
{
    (void)state;
    struct buffer formula = {0};
    append(&formula, "F(pit & ");
    repeat(&formula, "X ", 60);
    append(&formula, "home)");
    adm_task *task = task_from(formula.bytes);
    adm_game *world = errand_world();
    adm_game *product = NULL;
    struct fault fault = {.first = 11, .last = 11};
    OK(adm_context_set_progress(context, fault_progress, &fault));
    EXPECT(ADM_ERROR_CANCELLED,
           adm_game_product(context, world, task, ADM_PRODUCT_RESTARTS, &product));
    EXPECT_CONTAINS(adm_context_error(context), "building the automaton");
    adm_game_destroy(world);
    adm_task_destroy(task);
    free(formula.bytes);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(every_failed_allocation_gives_a_status_and_no_leak),
        TEST(every_progress_call_can_cancel),
        TEST(automaton_with_no_end_in_sight_can_be_cancelled),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
