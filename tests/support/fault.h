/* Allocations that fail on cue, and work that is cancelled on cue. */
#ifndef TESTS_FAULT_H
#define TESTS_FAULT_H

#include "support/support.h"

/* Counts calls from 1, and refuses those from `first` to `last`. A cleared one refuses none. */
struct fault {
    uint64_t calls;
    uint64_t first;
    uint64_t last;
    uint64_t refused; /* calls that had to end the work; a block that cannot shrink need not */
    size_t held;      /* bytes */
    size_t peak;
};

/* A new context whose allocations the fault counts and refuses. */
adm_context *context_with(struct fault *fault);

/* An allocator and a progress callback, whose user pointer is a fault. */
void *fault_allocate(void *fault, void *block, size_t old_size, size_t new_size);
bool fault_progress(void *fault, const char *stage, uint64_t done, uint64_t total);

/* Some work that stops at its first error, and destroys all that it made. */
typedef adm_status (*fault_job)(adm_context *faulty, const void *input);

/*
 * Runs a job with its first allocation refused, then with its second, and so on; and again with all
 * later ones refused too. Each time the job must give ADM_ERROR_MEMORY with a message and leak
 * nothing. A second try in the same context must then give `usual`, as the job does with no fault.
 * Returns the number of allocations. If they are many, a quick run refuses only some.
 */
uint64_t fail_each_allocation(fault_job job, const void *input, adm_status usual);

/* The same for progress calls and ADM_ERROR_CANCELLED. None may follow the one that cancels. */
uint64_t cancel_each_report(fault_job job, const void *input, adm_status usual);

/* Within a job: if a call meets the fault, checks its status, lifts the fault and calls again. */
#define RETRY(call) (fault_met(call) ? (call) : fault_status())
bool fault_met(adm_status status);
adm_status fault_status(void);

#endif
