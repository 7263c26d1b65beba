/* The checker when memory runs out, and when it is cancelled. */
#include "reports.h"

#include <stdlib.h>

/* Calls of the allocator or of the progress callback fail from the `first` to the `last`. */
struct fault {
    uint64_t first;
    uint64_t last;
    uint64_t calls;
    size_t held;
};

static bool strikes(struct fault *fault)
{
    fault->calls++;
    return fault->calls >= fault->first && fault->calls <= fault->last;
}

static void *allocate(void *user, void *block, size_t old_size, size_t new_size)
{
    struct fault *fault = user;
    void *moved = NULL;
    if (!new_size)
        free(block);
    else if (strikes(fault) || !(moved = realloc(block, new_size)))
        return NULL;
    fault->held += new_size - old_size;
    return moved;
}

static bool progress(void *user, const char *stage, uint64_t done, uint64_t total)
{
    assert_string_equal(stage, "checking the strategy");
    assert_true(!total || done <= total);
    return !strikes(user);
}

static adm_action always_knock(void *user, const void *memory, adm_state state, adm_total spent)
{
    (void)user, (void)memory, (void)state, (void)spent;
    return 0;
}

enum kind {
    TABLE,
    TABLE_WITH_A_GAP,
    CALLBACKS,
    KINDS
};

/* Repeats a call that fails for the fault, which it must survive. */
#define INSIST(fault, failure, status, call)                                                       \
    do {                                                                                           \
        (status) = (call);                                                                         \
        if ((status) == (failure)) {                                                               \
            assert_true((fault)->calls >= (fault)->first);                                         \
            (fault)->last = 0;                                                                     \
            (status) = (call);                                                                     \
        }                                                                                          \
    } while (0)

static adm_strategy *make(adm_context *faulty, struct fault *fault, const adm_game *game,
                          enum kind kind)
{
    adm_strategy *strategy = NULL;
    adm_status status = ADM_OK;
    INSIST(fault, ADM_ERROR_MEMORY, status,
           kind == CALLBACKS ? adm_strategy_create_with_callbacks(faulty, game, always_knock, NULL,
                                                                  NULL, NULL, 0, &strategy)
                             : adm_strategy_create(faulty, game, &strategy));
    for (adm_total spent = 0; !status && kind != CALLBACKS && spent < 40; spent++)
        INSIST(fault, ADM_ERROR_MEMORY, status, adm_strategy_set_at(strategy, 0, spent, 0));
    if (!status && kind == TABLE)
        INSIST(fault, ADM_ERROR_MEMORY, status, adm_strategy_set(strategy, 0, 0));
    OK(status);
    return strategy;
}

static void check(adm_context *faulty, struct fault *fault, adm_status failure, enum kind kind,
                  adm_total budget)
{
    adm_game *game = example_game("door.game");
    adm_values *values = values_of(game);
    adm_strategy *strategy = make(faulty, fault, game, kind);
    adm_report *report = NULL;
    adm_status status = ADM_OK;
    INSIST(fault, failure, status, adm_check(faulty, values, strategy, budget, &report));
    EXPECT(kind == TABLE_WITH_A_GAP ? ADM_ERROR_INPUT : ADM_OK, status);
    assert_int_equal(objectives_of(report), status ? 0 : BIT(ADM_OBJECTIVE_ADMISSIBLE));
    /* No fault went unreported. */
    assert_true(fault->calls < fault->first || !fault->last);
    adm_report_destroy(report);
    adm_strategy_destroy(strategy);
    adm_values_destroy(values);
    adm_game_destroy(game);
}

/* Gives the number of calls that were made to fail. */
static uint64_t fail_each_call(adm_status failure, enum kind kind, bool for_good, adm_total budget)
{
    for (uint64_t first = 1;; first++) {
        struct fault memory = {0};
        struct fault patience = {0};
        adm_context *faulty = NULL;
        OK(adm_context_create_with_allocator(allocate, &memory, &faulty));
        OK(adm_context_set_progress(faulty, progress, &patience));
        struct fault *fault = failure == ADM_ERROR_MEMORY ? &memory : &patience;
        *fault = (struct fault){first, for_good ? UINT64_MAX : first, 0, fault->held};
        check(faulty, fault, failure, kind, budget);
        adm_context_destroy(faulty);
        assert_int_equal(memory.held, 0);
        if (fault->calls < first)
            return first - 1;
    }
}

static void each_failed_allocation_gives_a_status_and_leaks_nothing(void **state)
{
    (void)state;
    for (enum kind kind = 0; kind < KINDS; kind++) {
        assert_true(fail_each_call(ADM_ERROR_MEMORY, kind, false, 600) > 20);
        assert_true(fail_each_call(ADM_ERROR_MEMORY, kind, true, 600) > 20);
    }
}

static void each_progress_call_can_cancel(void **state)
{
    (void)state;
    assert_true(fail_each_call(ADM_ERROR_CANCELLED, TABLE, true, 10000) > 8);
    assert_true(fail_each_call(ADM_ERROR_CANCELLED, CALLBACKS, true, 10000) > 4);
    assert_true(fail_each_call(ADM_ERROR_CANCELLED, TABLE_WITH_A_GAP, true, 10000) > 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(each_failed_allocation_gives_a_status_and_leaks_nothing),
        TEST(each_progress_call_can_cancel),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
