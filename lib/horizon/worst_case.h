/*
 * The search of a guided look that bounds aVal, a relative of AO* that is known as learning
 * depth-first search (Bonet and Geffner). A pass tries to show that Sys can force a cost near the
 * start's lower bound. It follows the strategy that looks best, and expands the frontier where that
 * meets it. On the way back it raises the lower bounds that proved too low, or lowers the upper
 * ones.
 *
 * Passes alone would only count upward where Env can keep the play in a cycle. So now and then the
 * whole explored graph is solved as a game, as in LAO*.
 */
#ifndef ADM_HORIZON_WORST_CASE_H
#define ADM_HORIZON_WORST_CASE_H

#include "horizon/guided.h"

struct adm_worst_case {
    struct adm_visit {
        adm_total bound; /* what Sys is to force from the node */
        uint32_t node;
    } * stack;
    size_t depth;
    uint32_t pass;
    adm_total slack;          /* of this pass's bound above the lower bound */
    int64_t idle_visits;      /* of this pass, beyond what its expansions warrant */
    bool pass_helped;         /* whether this pass has changed anything */
    uint64_t work;            /* of the passes since the graph was last solved */
    uint64_t solved_expanded; /* how many nodes were expanded then */
    adm_total solved_cval;    /* and the cheapest play that was known */
};

/* Moves one edge up or down. `stuck` tells that only more expanded nodes can help. */
adm_status adm_worst_case_step(struct adm_guided *guided, struct adm_worst_case *search,
                               bool *stuck);

#endif
