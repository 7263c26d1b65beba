/* What was probably meant by words that are read as atoms. */
#ifndef ADM_TASK_HINTS_H
#define ADM_TASK_HINTS_H

#include <admissible/frontend.h>

/* The warnings about a formula, of which each is given once. */
enum {
    ADM_WARNED_ARROWS = 1,
    ADM_WARNED_WEAK_DEADLINE = 2,
    ADM_WARNED_RUN_ON = 4,
    ADM_WARNED_SPELLED_OUT = 8,
    ADM_WARNED_PAST = 16
};

static inline bool adm_first_time(unsigned *warned, unsigned warning)
{
    bool first = !(*warned & warning);
    *warned |= warning;
    return first;
}

/* What to tell of a word, such as `not` or `O`, that is an operator elsewhere; or else NULL. */
const char *adm_foreign_operator(const char *word, size_t length);

/* Warns if an atom that has no quotes looks like a constant, or an operator with its operand. */
void adm_warn_of_atom(adm_text *text, size_t offset, const char *name, adm_dialect dialect,
                      unsigned *warned);

#endif
