#include "support/fault.h"

#include <inttypes.h>
#include <stdlib.h>

/* One run of a job. */
static struct trial {
    adm_context *context;
    struct fault *fault;
    adm_status failure; /* what the fault must turn into */
    adm_status status;  /* of the last call through RETRY */
} trial;

static bool strikes(struct fault *fault)
{
    fault->calls++;
    return fault->calls >= fault->first && fault->calls <= fault->last;
}

void *fault_allocate(void *fault, void *block, size_t old_size, size_t new_size)
{
    struct fault *memory = fault;
    void *moved = NULL;
    if (!new_size) {
        free(block);
    } else if (strikes(memory)) {
        memory->refused += new_size > old_size;
        return NULL;
    } else if (!(moved = realloc(block, new_size))) {
        return NULL;
    }
    memory->held += new_size - old_size;
    memory->peak = memory->held > memory->peak ? memory->held : memory->peak;
    return moved;
}

bool fault_progress(void *fault, const char *stage, uint64_t done, uint64_t total)
{
    struct fault *patience = fault;
    assert_true(*stage && (done <= total || total == 0));
    assert_int_equal(patience->refused, 0);
    patience->refused = strikes(patience);
    return !patience->refused;
}

adm_context *context_with(struct fault *fault)
{
    adm_context *made = NULL;
    OK(adm_context_create_with_allocator(fault_allocate, fault, &made));
    return made;
}

static void expect_in_trial(adm_status want, adm_status got)
{
    if (got != want)
        fail_msg("with call %" PRIu64 " refused, got \"%s\", not \"%s\"; the context says: %s",
                 trial.fault->first, adm_status_text(got), adm_status_text(want),
                 adm_context_error(trial.context));
}

bool fault_met(adm_status status)
{
    trial.status = status;
    if (!trial.fault || !trial.fault->refused)
        return false;
    expect_in_trial(trial.failure, status);
    EXPECT_CONTAINS(adm_context_error(trial.context),
                    status == ADM_ERROR_MEMORY ? "out of memory" : "cancelled while");
    trial.fault->refused = trial.fault->last = 0;
    return true;
}

adm_status fault_status(void)
{
    return trial.status;
}

/* Returns the number of calls that the job made. */
static uint64_t try_job(fault_job job, const void *input, adm_status usual, adm_status failure,
                        uint64_t first, uint64_t last)
{
    /* Static, because a failed assertion leaves this function with the trial still set. */
    static struct fault memory, patience;
    memory = patience = (struct fault){0};
    adm_context *faulty = context_with(&memory);
    OK(adm_context_set_progress(faulty, fault_progress, &patience));
    size_t held = memory.held;

    struct fault *fault = failure == ADM_ERROR_MEMORY ? &memory : &patience;
    *fault = (struct fault){.first = first, .last = last, .held = fault->held};
    trial = (struct trial){.context = faulty, .fault = fault, .failure = failure};
    adm_status status = job(faulty, input);
    assert_true(fault->calls >= first);
    if (fault_met(status)) {
        assert_int_equal(memory.held, held);
        status = job(faulty, input);
    }
    expect_in_trial(usual, status);
    trial = (struct trial){0};
    assert_int_equal(adm_context_memory(faulty), held);
    adm_context_destroy(faulty);
    assert_int_equal(memory.held, 0);
    return fault->calls;
}

/* A quick run samples the calls of a long job. An odd step does not keep time with pairs of calls.
 */
static uint64_t step_for(uint64_t calls)
{
    return quick_run() && calls > 20 ? 5 : 1;
}

uint64_t fail_each_allocation(fault_job job, const void *input, adm_status usual)
{
    uint64_t calls = try_job(job, input, usual, ADM_ERROR_MEMORY, 0, 0);
    for (uint64_t call = 1; call <= calls; call += step_for(calls)) {
        try_job(job, input, usual, ADM_ERROR_MEMORY, call, call);
        try_job(job, input, usual, ADM_ERROR_MEMORY, call, UINT64_MAX);
    }
    return calls;
}

uint64_t cancel_each_report(fault_job job, const void *input, adm_status usual)
{
    uint64_t calls = try_job(job, input, usual, ADM_ERROR_CANCELLED, 0, 0);
    for (uint64_t call = 1; call <= calls; call += step_for(calls))
        try_job(job, input, usual, ADM_ERROR_CANCELLED, call, call);
    return calls;
}
