/* Failed allocations, cancellation and bad arguments. */
#include "fixture.h"

/* Calls are counted from 0, and those from `first` to `last` fail. */
struct fault {
    uint64_t calls;
    uint64_t first;
    uint64_t last;
};

static bool strikes(struct fault *fault)
{
    uint64_t call = fault->calls++;
    return call >= fault->first && call <= fault->last;
}

static void *allocate(void *fault, void *block, size_t old_size, size_t new_size)
{
    if (!new_size) {
        free(block);
        return NULL;
    }
    return new_size > old_size && strikes(fault) ? NULL : realloc(block, new_size);
}

static bool go_on(void *fault, const char *stage, uint64_t done, uint64_t total)
{
    assert_true(*stage && (done <= total || total == 0));
    return !strikes(fault);
}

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
static adm_status use_task(adm_context *faulty, const adm_game *world)
{
    static const char formula[] = ERRAND " & G(\"shop\" -> NNNNNN(home R !shop <-> true))";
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

/* Lets the fault strike at each call in turn, once and then for good. */
static void strike_everywhere(adm_context *faulty, struct fault *fault, adm_status expected)
{
    adm_game *world = errand_world();
    uint64_t memory = adm_context_memory(faulty);
    fault->calls = 0;
    OK(use_task(faulty, world));
    uint64_t calls = fault->calls;
    assert_true(calls > 10);
    for (uint64_t i = 0; i < 2 * calls; i++) {
        *fault = (struct fault){0, i / 2, i % 2 ? UINT64_MAX : i / 2};
        EXPECT(expected, use_task(faulty, world));
        assert_int_equal(adm_context_memory(faulty), memory);
    }
    fault->first = UINT64_MAX;
    OK(use_task(faulty, world));
    adm_game_destroy(world);
    adm_context_destroy(faulty);
}

static void every_failed_allocation_gives_a_status_and_no_leak(void **state)
{
    (void)state;
    struct fault fault = {.first = UINT64_MAX};
    adm_context *faulty = NULL;
    OK(adm_context_create_with_allocator(allocate, &fault, &faulty));
    strike_everywhere(faulty, &fault, ADM_ERROR_MEMORY);
}

static void every_progress_call_can_cancel(void **state)
{
    (void)state;
    struct fault fault = {.first = UINT64_MAX};
    adm_context *faulty = NULL;
    OK(adm_context_create(&faulty));
    OK(adm_context_set_progress(faulty, go_on, &fault));
    strike_everywhere(faulty, &fault, ADM_ERROR_CANCELLED);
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
    struct fault fault = {0, 10, 10};
    OK(adm_context_set_progress(context, go_on, &fault));
    EXPECT(ADM_ERROR_CANCELLED,
           adm_game_product(context, world, task, ADM_PRODUCT_RESTARTS, &product));
    EXPECT_CONTAINS(adm_context_error(context), "building the automaton");
    adm_game_destroy(world);
    adm_task_destroy(task);
    free(formula.bytes);
}

static void bad_arguments_give_a_status(void **state)
{
    (void)state;
    adm_task *task = task_from("home");
    adm_game *world = errand_world();
    adm_task *none = NULL;
    adm_game *product = NULL;
    bool truth = true;
    const adm_status statuses[] = {
        adm_task_read(NULL, "a", 1, NULL, ADM_DIALECT_DEFAULT, &none),
        adm_task_read(context, NULL, 1, NULL, ADM_DIALECT_DEFAULT, &none),
        adm_task_read(context, "a", 1, NULL, (adm_dialect)3, &none),
        adm_task_read(context, "a", 1, NULL, ADM_DIALECT_DEFAULT, NULL),
        adm_task_read_file(context, NULL, ADM_DIALECT_DEFAULT, &none),
        adm_task_read_file(context, "tests/task/errand.ltlf", (adm_dialect)3, &none),
        adm_task_accepts(NULL, task, &truth, 1, &truth),
        adm_task_accepts(context, NULL, &truth, 1, &truth),
        adm_task_accepts(context, task, NULL, 1, &truth),
        adm_task_accepts(context, task, &truth, 0, &truth),
        adm_task_accepts(context, task, &truth, 1, NULL),
        adm_game_product(NULL, world, task, 0, &product),
        adm_game_product(context, NULL, task, 0, &product),
        adm_game_product(context, world, NULL, 0, &product),
        adm_game_product(context, world, task, 4, &product),
        adm_game_product(context, world, task, 0, NULL),
    };
    for (size_t i = 0; i < COUNT(statuses); i++)
        EXPECT(ADM_ERROR_ARGUMENT, statuses[i]);
    assert_null(adm_task_text(NULL));
    assert_null(adm_task_atom_name(NULL, 0));
    assert_int_equal(adm_task_atom_count(NULL), 0);
    adm_game_destroy(world);
    adm_task_destroy(task);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(every_failed_allocation_gives_a_status_and_no_leak),
        TEST(every_progress_call_can_cancel),
        TEST(automaton_with_no_end_in_sight_can_be_cancelled),
        TEST(bad_arguments_give_a_status),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
