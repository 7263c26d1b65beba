/*
 * The insides of adm_game_look_until. Three searches take turns on one explored graph:
 *
 *   greedy search   follows the guide to some play, which bounds cVal from above
 *   A*              raises the lower bound on cVal, and makes the look exact under a budget
 *   worst case      narrows both bounds on aVal (worst_case.h)
 *
 * Each sees the nodes that the others have expanded, but keeps its own queue and its own costs.
 * Costs count from the start, without what a run has spent before.
 */
#ifndef ADM_HORIZON_GUIDED_H
#define ADM_HORIZON_GUIDED_H

#include "horizon/explored.h"

#include <admissible/horizon.h>

/* What is known of a node, besides its adm_look_node, whose `spent` is that of A*. */
struct adm_guided_node {
    adm_total aval_low;
    adm_total aval_high;
    adm_total greedy_spent;
    uint32_t first; /* its edges, once it is expanded */
    uint32_t count;
    uint32_t pass;         /* the last pass for the worst case that left it unsolved */
    uint8_t asked;         /* a bit for each adm_heuristic that was asked about it */
    uint8_t asked_actions; /* and about its actions */
    bool closed;           /* A* has passed its present `spent` on to its successors */
};

struct adm_guided {
    struct adm_look look;
    struct adm_guided_node *nodes;
    struct adm_edge *edges; /* between nodes */
    adm_total *after;       /* by action: a heuristic's last answers */
    adm_look_progress progress;
    uint64_t work;      /* in units of roughly a cache miss, by which the searches share the time */
    bool interruptible; /* whether the present call may be given up, as it changes no node */
};

static inline bool adm_guided_is_env(const struct adm_guided *guided, uint32_t node)
{
    return adm_is_env(guided->look.world, guided->look.nodes[node].model_state);
}

/* What is left of a bound after an edge of this cost. */
static inline adm_total adm_less_by(adm_total total, adm_cost cost)
{
    if (total == ADM_INFINITY)
        return total;
    return total > cost ? total - cost : 0;
}

/* Expands the start. The look has its context and its model, and the rest are zeros. */
adm_status adm_guided_begin(struct adm_guided *guided, const void *start, const adm_cursor *run);

/* Frees all but the look. */
void adm_guided_free(struct adm_guided *guided);

/* Gives a node its edges, unless it has them. That may move all arrays. */
adm_status adm_guided_expand(struct adm_guided *guided, uint32_t number);

/* Raises a node's lower bound on cVal, and with it that on aVal. */
void adm_guided_raise(struct adm_guided *guided, uint32_t number, adm_total estimate);

/*
 * Asks a heuristic about a node, or the estimate if the model has none of that kind. With
 * `of_actions`, the node is expanded, and `after` is filled as adm_heuristic_fn says.
 */
adm_status adm_guided_ask(struct adm_guided *guided, adm_heuristic kind, uint32_t number,
                          bool of_actions, adm_total *cost);

/* Raises the bounds of a node, or with `of_actions` of its successors, by asking at most once. */
adm_status adm_guided_bound(struct adm_guided *guided, adm_heuristic kind, uint32_t number,
                            bool of_actions);

#endif
