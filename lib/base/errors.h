/* Passing errors on, and checking arguments. It needs only the public API, so both libraries use
 * it. */
#ifndef ADM_BASE_ERRORS_H
#define ADM_BASE_ERRORS_H

#include <admissible/context.h>
#include <admissible/frontend.h>

#include <string.h>

/* Returns from the calling function if a call fails. */
#define ADM_TRY(call)                                                                              \
    do {                                                                                           \
        adm_status tried = (call);                                                                 \
        if (tried)                                                                                 \
            return tried;                                                                          \
    } while (0)

/* As adm_context_fail, in a form whose result the compiler and the analyser can see. */
#define ADM_FAIL(context, status, ...) (adm_context_fail(context, ADM_OK, __VA_ARGS__), (status))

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

/* For each round of a long loop: reports progress when `done` is a multiple of 2^14, 0 included. */
static inline adm_status adm_progress_step(adm_context *context, const char *stage, uint64_t done,
                                           uint64_t total)
{
    return done % 16384 ? ADM_OK : adm_context_report(context, stage, done, total);
}

static inline const char *adm_posix_cause(int failed, const char *buffer)
{
    return failed ? "unknown error" : buffer;
}

static inline const char *adm_gnu_cause(const char *cause, const char *buffer)
{
    (void)buffer;
    return cause;
}

/* The words for an errno. Under _GNU_SOURCE, strerror_r may leave the buffer alone. */
static inline const char *adm_cause(int error, char *buffer, size_t size)
{
    return _Generic(strerror_r(error, buffer, size), int
                    : adm_posix_cause, default
                    : adm_gnu_cause)(strerror_r(error, buffer, size), buffer);
}

#endif
