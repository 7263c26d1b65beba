/*
 * Solving a game that has no cycle, as most of a pilot's are: each state once, after its
 * successors. It needs no queue and no reverse index, and gives what lib/solve would.
 */
#ifndef ADM_HORIZON_SWEEP_H
#define ADM_HORIZON_SWEEP_H

#include "solve/values.h"

struct adm_sweep {
    adm_values *values; /* NULL if the game has a cycle */
    adm_state *order;   /* each state comes after its successors */
};

/* Makes aVal, tight and cVal of a draft whose goals have no edges. Free the sweep even if this
 * fails. */
adm_status adm_sweep_values(adm_context *context, const adm_game *game, struct adm_sweep *sweep);

/* Adds what ADM_VALUES_ACVAL does. */
adm_status adm_sweep_safe_paths(adm_context *context, const struct adm_sweep *sweep);

void adm_sweep_free(struct adm_sweep *sweep);

#endif
