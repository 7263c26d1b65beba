/* The two searches of a guided look that bound cVal: greedy search from above, and A* from below.
 */
#ifndef ADM_HORIZON_BEST_CASE_H
#define ADM_HORIZON_BEST_CASE_H

#include "horizon/guided.h"
#include "horizon/heap.h"

/*
 * A node is queued by the guess for its predecessor, and guessed only when its turn comes. The two
 * queues take turns, and the helpful one gets many more after each step forward.
 */
struct adm_greedy {
    struct adm_heap all;
    struct adm_heap helpful;
    int64_t helpful_turns; /* that it is owed */
    adm_total least_guess;
    uint32_t steps;
};

adm_status adm_best_case_begin(struct adm_guided *guided, struct adm_greedy *greedy,
                               struct adm_heap *open);

/* Expands one node. `all` is not empty. Plays that cost more than `budget` are of no use. */
adm_status adm_greedy_step(struct adm_guided *guided, struct adm_greedy *greedy, adm_total budget);

/* Estimates one node of A*, or expands it. `open` is not empty. */
adm_status adm_astar_step(struct adm_guided *guided, struct adm_heap *open);

/*
 * Ends A*. Passes its estimates on to the frontier, drops the edges of nodes that are known to be
 * lost, and decides whether the look is exact for the budget.
 */
adm_status adm_astar_finish(struct adm_guided *guided, struct adm_heap *open, adm_total budget);

#endif
