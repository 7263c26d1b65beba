/* What every file of the command uses. */
#ifndef CLI_COMMON_H
#define CLI_COMMON_H

#include <admissible/admissible.h>

#include <inttypes.h>

#define LENGTH(array) (sizeof(array) / sizeof *(array))

/* Returns at once if a call fails. Its message is then in the context. */
#define TRY(call)                                                                                  \
    do {                                                                                           \
        adm_status tried = (call);                                                                 \
        if (tried != ADM_OK)                                                                       \
            return tried;                                                                          \
    } while (0)

static inline uint64_t minimum(uint64_t a, uint64_t b)
{
    return a < b ? a : b;
}

static inline const char *plural(uint64_t count)
{
    return count == 1 ? "" : "s";
}

/* Starts a comment in .strategy files and recorded runs, as in .game files. */
#define COMMENT '#'

#endif
