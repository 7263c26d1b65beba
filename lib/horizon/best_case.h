/* The search of a guided look that bounds cVal from below: A*. */
#ifndef ADM_HORIZON_BEST_CASE_H
#define ADM_HORIZON_BEST_CASE_H

#include "horizon/guided.h"
#include "horizon/heap.h"

adm_status adm_astar_begin(struct adm_guided *guided, struct adm_heap *open);

/* Estimates one node of A*, or expands it. `open` is not empty. */
adm_status adm_astar_step(struct adm_guided *guided, struct adm_heap *open);

/*
 * Ends A*. Passes its estimates on to the frontier, drops the edges of nodes that are known to be
 * lost, and decides whether the look is exact for the budget.
 */
adm_status adm_astar_finish(struct adm_guided *guided, struct adm_heap *open, adm_total budget);

#endif
