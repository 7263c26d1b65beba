/* Suggestions for mistyped names. */
#ifndef PDDL_NEAREST_H
#define PDDL_NEAREST_H

#include "pddl/table.h"

/* The end of a message: what to do about it. */
struct pddl_mend {
    char text[200];
};

/* The first name with the fewest edits from `name`, or ADM_NONE. `among` is a set, or NULL. */
uint32_t pddl_nearest(const struct pddl_table *names, const uint32_t *among, const char *name);

/* Asks whether a close name was meant, or says `otherwise` if none is close. */
struct pddl_mend pddl_suggest(const struct pddl_table *names, const char *name,
                              const char *otherwise);

#endif
