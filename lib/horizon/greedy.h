/*
 * Lazy greedy best-first search for some play, as in Fast Downward. A node is queued by the guess
 * for its predecessor, and guessed only when its turn comes. Two queues take turns, and that of the
 * helpful actions gets many more after each step forward.
 *
 * Its guide also says which play it is to find:
 *
 *   ADM_HEURISTIC_GUIDE           any
 *   ADM_HEURISTIC_NOMINAL_GUIDE   one in which Env makes only nominal moves
 *   ADM_HEURISTIC_SURE_GUIDE      the first play of a winning strategy (sure_win.h)
 */
#ifndef ADM_HORIZON_GREEDY_H
#define ADM_HORIZON_GREEDY_H

#include "horizon/guided.h"
#include "horizon/heap.h"

/* The cheapest way to a node that the search has found. */
struct adm_way {
    adm_total spent;
    uint32_t parent;
    uint32_t round; /* the rest holds only if this is the search's */
    bool closed;
};

struct adm_greedy {
    adm_heuristic guide;
    adm_total bound; /* plays that cost more are of no use */
    uint32_t weight; /* of the guess against the cost so far, as in weighted A*; or 0 for no cost */
    uint32_t round;  /* the caller counts it up, from 1, to forget all ways */
    uint32_t end;    /* of the play that was found, or ADM_NONE */

    struct adm_way *ways; /* by node */
    uint32_t way_count;
    struct adm_heap all;
    struct adm_heap helpful;
    int64_t helpful_turns; /* that it is owed */
    adm_total guess;       /* for the node that is being expanded */
    adm_total least_guess;
    uint32_t steps;
};

/* Empties the queues, and starts from a node. */
adm_status adm_greedy_begin(struct adm_guided *guided, struct adm_greedy *greedy, uint32_t root);

/* Expands one node. `all` is not empty. */
adm_status adm_greedy_step(struct adm_guided *guided, struct adm_greedy *greedy);

void adm_greedy_free(struct adm_greedy *greedy);

#endif
