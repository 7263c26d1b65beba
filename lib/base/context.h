/* The context's insides, errors and progress. */
#ifndef ADM_BASE_CONTEXT_H
#define ADM_BASE_CONTEXT_H

#include "base/errors.h"

#include <stdarg.h>
#include <stdatomic.h>

#define ADM_MESSAGE_SIZE 2048

struct adm_context {
    /* Bytes held, the context's own included until it is destroyed. It is freed when this is 0,
     * so every block keeps its context alive. */
    atomic_size_t held;
    adm_allocate_fn allocate;
    void *allocate_user;
    adm_progress_fn progress;
    void *progress_user;
    adm_warn_fn warn;
    void *warn_user;
    uint32_t cost_scale;
    bool rounds_costs;
    uint64_t most_states;
    uint64_t most_memory;
    uint64_t error_count;
    uint64_t error_line;
    uint64_t error_column;
    char error[ADM_MESSAGE_SIZE];
};

/* A place in a text. The source may be NULL, and line 0 means no place. */
struct adm_place {
    const char *source;
    uint64_t line;
    uint64_t column;
};

/* Sets the error message. The context may be NULL, and the arguments may point into its message. */
void adm_vfail_at(adm_context *context, struct adm_place place, const char *format,
                  va_list arguments) ADM_PRINTF(3, 0);
void adm_fail_at(adm_context *context, struct adm_place place, const char *format, ...)
    ADM_PRINTF(3, 4);

/* Passes a warning to the context's callback, if it has one. */
void adm_vwarn_at(adm_context *context, struct adm_place place, const char *format,
                  va_list arguments) ADM_PRINTF(3, 0);

/* Fails if `count` of something ("states", "positions") is past ADM_LIMIT_STATES or 2^31 - 1. */
adm_status adm_check_count(adm_context *context, uint64_t count, const char *what);

/* Counts bytes as no longer held, and frees the context with the last of them. */
void adm_context_release(adm_context *context, size_t bytes);

#endif
