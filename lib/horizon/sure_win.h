/*
 * The search of a guided look that closes one winning strategy, whatever it costs. That gives the
 * first upper bound on aVal, which worst_case.h then lowers.
 *
 * It is depth first. From a node that is to be won, greedy search finds a play to a goal or to a
 * node that is won already, and all of that play goes on the path. Then the path is closed from its
 * end: a node of Env is won once all its successors are, and one of Sys once any is. A node of Sys
 * whose play has failed gets another.
 *
 * A node that was put on the path and is not won is *barred*: it has failed, or it is still on the
 * path, so that to enter it would close a cycle. A node may thus fail only because of another that
 * is won later. So if the start fails, the search tries again with no bars, for as long as each
 * attempt wins some node.
 */
#ifndef ADM_HORIZON_SURE_WIN_H
#define ADM_HORIZON_SURE_WIN_H

#include "horizon/greedy.h"

struct adm_sure_win {
    struct adm_greedy greedy; /* from the last node of the path, while its queue is not empty */
    struct adm_path_step {
        uint32_t node;
        uint32_t won; /* for Env: how many of its first edges are known to lead to won nodes */
    } * path;
    size_t depth;
    bool has_won; /* some node, in this attempt */
    bool gave_up;
};

/* Expands one node, or closes one. The start is not won, and the search has not given up. */
adm_status adm_sure_win_step(struct adm_guided *guided, struct adm_sure_win *search);

#endif
