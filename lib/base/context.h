/* The context's insides, errors and progress. */
#ifndef ADM_BASE_CONTEXT_H
#define ADM_BASE_CONTEXT_H

#include <admissible/context.h>
#include <admissible/frontend.h>

#include <stdarg.h>
#include <stdatomic.h>

/* Returns from the calling function if a call fails. */
#define ADM_TRY(call)                                                                              \
    do {                                                                                           \
        adm_status tried = (call);                                                                 \
        if (tried)                                                                                 \
            return tried;                                                                          \
    } while (0)

struct adm_context {
    /* Bytes held, the context's own included until it is destroyed. It is freed when this is 0,
     * so every block keeps its context alive. */
    atomic_size_t held;
    adm_allocate_fn allocate;
    void *allocate_user;
    adm_progress_fn progress;
    void *progress_user;
    uint64_t most_states;
    uint64_t most_memory;
    uint64_t error_count;
    uint64_t error_line;
    uint64_t error_column;
    char error[2048];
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

/* As adm_context_fail, in a form whose result the compiler and the analyser can see. */
#define ADM_FAIL(context, status, ...)                                                             \
    (adm_fail_at(context, (struct adm_place){0}, __VA_ARGS__), (status))

/* Returns ADM_ERROR_ARGUMENT from the calling function, with the condition, unless it holds. */
#define ADM_REQUIRE(context, condition)                                                            \
    do {                                                                                           \
        if (!(condition))                                                                          \
            return ADM_FAIL(context, ADM_ERROR_ARGUMENT, "%s: needs %s", __func__, #condition);    \
    } while (0)

/* The start of a function that makes a handle: clears the result, then checks for a context. */
#define ADM_REQUIRE_RESULT(context, result)                                                        \
    do {                                                                                           \
        ADM_REQUIRE(context, (result) != NULL);                                                    \
        *(result) = NULL;                                                                          \
        ADM_REQUIRE(context, (context) != NULL);                                                   \
    } while (0)

/* Fails if `count` of something ("states", "positions") is past ADM_LIMIT_STATES or 2^31 - 1. */
adm_status adm_check_count(adm_context *context, uint64_t count, const char *what);

/* For each round of a long loop: reports progress when `done` is a multiple of 2^14, 0 included. */
static inline adm_status adm_tick(adm_context *context, const char *stage, uint64_t done,
                                  uint64_t total)
{
    return done % 16384 ? ADM_OK : adm_context_report(context, stage, done, total);
}

/* Counts bytes as no longer held, and frees the context with the last of them. */
void adm_context_release(adm_context *context, size_t bytes);

#endif
