/* Which stages of a complete automaton accept the same traces. */
#ifndef ADM_TASK_MINIMISE_H
#define ADM_TASK_MINIMISE_H

#include "base/context.h"

struct adm_step_matrix {
    uint32_t stage_count;
    uint32_t letter_count;
    uint32_t accepted;    /* the one accepting stage, or ADM_NONE */
    const uint32_t *next; /* at stage * letter_count + letter; ADM_NONE has failed */
};

/*
 * Makes a block with each stage's class, or ADM_NONE if it accepts nothing. Classes are numbered
 * in the order of their first stages. O(letters * stages * log stages).
 */
adm_status adm_minimise(adm_context *context, const struct adm_step_matrix *matrix,
                        uint32_t **classes);

#endif
