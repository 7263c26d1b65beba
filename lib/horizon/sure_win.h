/*
 * The search of a guided look that closes a winning strategy: first any, and then in each further
 * attempt one whose worst case is lower. Such an attempt goes only where the last strategy is too
 * dear. It follows a guide and may miss a win, so the proofs are left to worst_case.h.
 *
 * It is depth first. From a node that is to be won, greedy search finds a play to a goal or to a
 * node that is won already, and all of that play goes on the path. Then the path is closed from its
 * end: a node of Env is won once all its successors are, and one of Sys once any is. A node of Sys
 * whose play has failed gets another.
 *
 * A node that was put on the path and is not won is *barred*: it has failed, or it is still on the
 * path, so that to enter it would close a cycle. A node may thus fail only because of another that
 * is won later. So the search gives up only after an attempt that wins no node at all.
 */
#ifndef ADM_HORIZON_SURE_WIN_H
#define ADM_HORIZON_SURE_WIN_H

#include "horizon/greedy.h"

struct adm_sure_win {
    struct adm_greedy greedy; /* from the last node of the path, while its queue is not empty */
    struct adm_path_step {
        adm_total bound; /* what Sys is to force from the node */
        uint32_t node;
        uint32_t won; /* for Env: how many of its first edges are known to lead to won nodes */
    } * path;
    size_t depth;
    int64_t balance; /* the nodes that this attempt has won, less those that it has given up */
    bool has_won;    /* some node, in this attempt */
    bool gave_up;
};

/* Expands one node, or closes one. The bounds on aVal have not met. */
adm_status adm_sure_win_step(struct adm_guided *guided, struct adm_sure_win *search);

#endif
