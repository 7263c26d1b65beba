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
    uint32_t round;  /* in which it was found; `spent` and `parent` hold for that one only */
    uint32_t closed; /* the last round that expanded the node */
};

struct adm_greedy {
    adm_heuristic guide;
    adm_total bound; /* plays that cost more are of no use */
    uint32_t weight; /* of the guess against the cost so far, as in weighted A*; or 0 for no cost */
    uint32_t end;    /* of the play that was found, or ADM_NONE */

    uint32_t round;       /* counts the starts */
    uint32_t first_round; /* since which no node is expanded twice */
    struct adm_way *ways; /* by node */
    uint32_t way_count;
    struct adm_heap all;
    struct adm_heap helpful;
    int64_t helpful_turns; /* that it is owed */
    adm_total guess;       /* for the node that is being expanded */
    adm_total least_guess;
    uint32_t steps;
};

/* Starts from a node. Unless it does so `afresh`, it keeps out of what it has expanded before. */
adm_status adm_greedy_begin(struct adm_guided *guided, struct adm_greedy *greedy, uint32_t root,
                            bool afresh);

/* Expands one node. `all` is not empty. */
adm_status adm_greedy_step(struct adm_guided *guided, struct adm_greedy *greedy);

void adm_greedy_free(struct adm_greedy *greedy);

#endif
