/*
 * The insides of adm_game_look_until. These searches take turns on one explored graph:
 *
 *   nominal play    follows a guide to a play in which Env makes only nominal moves (greedy.h)
 *   any play        the same with all of Env's moves, which bounds cVal from above
 *   A*              raises the lower bound on cVal, and makes the look exact under a budget
 *   sure win        closes one winning strategy, which bounds aVal from above (sure_win.h)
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
    uint32_t first; /* its edges, once it is expanded */
    uint32_t count;
    uint32_t pass;         /* the last pass for the worst case that left it unsolved */
    uint32_t attempt;      /* the last attempt at a sure win that had it on its path */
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
    uint32_t attempt;   /* at a sure win, counted from 1 */
    uint64_t work;      /* in units of roughly a cache miss, by which the searches share the time */
    bool interruptible; /* whether the present call may be given up, as it changes no node */
};

static inline bool adm_guided_is_env(const struct adm_guided *guided, uint32_t node)
{
    return adm_is_env(guided->look.world, guided->look.nodes[node].model_state);
}

/* Whether a strategy is known that wins from a node within `bound`, after `spent`. */
static inline bool adm_guided_wins(const struct adm_guided *guided, uint32_t node, adm_total spent,
                                   adm_total bound)
{
    adm_total high = guided->nodes[node].aval_high;
    return high != ADM_INFINITY && spent + high <= bound;
}

/* Whether the present attempt at such a win must keep out of a node. */
static inline bool adm_guided_is_barred(const struct adm_guided *guided, uint32_t node,
                                        adm_total spent, adm_total bound)
{
    const struct adm_guided_node *known = &guided->nodes[node];
    return known->aval_low == ADM_INFINITY || spent + known->aval_low > bound ||
           (known->attempt == guided->attempt && !adm_guided_wins(guided, node, spent, bound));
}

/* The guide of a kind, or else the plain one. NULL if the estimate must stand in. */
static inline adm_heuristic_fn adm_guided_guide(const struct adm_guided *guided, adm_heuristic kind)
{
    const adm_heuristic_fn *heuristics = guided->look.model->heuristics;
    return heuristics[kind] ? heuristics[kind] : heuristics[ADM_HEURISTIC_GUIDE];
}

static inline adm_total adm_more_by(adm_total total, adm_cost cost)
{
    return total == ADM_INFINITY ? total : total + cost;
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
 * Asks a heuristic about a node, or the estimate if it is NULL. `count` is 0 or the number of the
 * node's edges. So many of `after` start as `unknown`, which is 0 or ADM_INFINITY.
 */
adm_status adm_guided_ask(struct adm_guided *guided, adm_heuristic_fn heuristic, uint32_t number,
                          adm_total unknown, uint32_t count, adm_total *cost);

/* Raises the bounds of a node, or with `of_actions` of its successors, by asking at most once. */
adm_status adm_guided_bound(struct adm_guided *guided, adm_heuristic kind, uint32_t number,
                            bool of_actions);

#endif
