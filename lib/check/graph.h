/* The graph of the positions that a strategy reaches, with its own best and worst case at each. */
#ifndef ADM_CHECK_GRAPH_H
#define ADM_CHECK_GRAPH_H

#include "check/strategy.h"
#include "solve/values.h"

#define ADM_CHECK_STAGE "checking the strategy"
#define ADM_CHECK_REGRET_STAGE "checking the regret"

/* What identifies a position. It has no padding, so equal positions have equal bytes. */
struct adm_position_key {
    adm_total spent;
    uint64_t state;
};

/* Only where a goal is still ahead and within the budget is there a position. Under a risk there is
 * one wherever the play goes on within the budget. */
struct adm_position {
    adm_total best;
    adm_total worst;
    size_t first;      /* its successors start here: one for Sys, and one an edge for Env */
    adm_action action; /* the strategy's; ADM_NONE at Env's turn, or if it has none */
    uint32_t low;      /* the earliest open position that it can reach; ADM_NONE once closed */
};

struct adm_search {
    adm_context *context;
    const adm_values *values;
    const adm_strategy *strategy;
    bool stops_at_wins; /* a play ends where a win can be forced, and pays that */
    adm_total budget;

    struct adm_table keys; /* a key and then the strategy's memory; position 0 is the start */
    struct adm_position *positions;
    uint32_t *successors; /* ADM_NONE where the payoff is settled */
    size_t successor_count;
    adm_total best;
    adm_total worst;

    /* From adm_search_order. */
    uint32_t *order;  /* the positions, by the length of their shortest history */
    uint32_t *parent; /* by position: the one before it on that history */
};

static inline struct adm_position_key adm_search_key(const struct adm_search *search,
                                                     uint32_t position)
{
    struct adm_position_key key;
    memcpy(&key, adm_table_key(&search->keys, position), sizeof key);
    return key;
}

static inline uint32_t adm_search_degree(const struct adm_search *search, uint32_t position)
{
    size_t end = position + 1 < search->keys.count ? search->positions[position + 1].first
                                                   : search->successor_count;
    return (uint32_t)(end - search->positions[position].first);
}

static inline struct adm_edge adm_search_edge(const struct adm_search *search, adm_state state,
                                              adm_action action)
{
    const adm_game *game = search->values->game;
    return game->edges[game->first[state] + action];
}

/* Whether the risk strikes the edges from one state to another. */
static inline bool adm_search_strikes(const struct adm_search *search, adm_state from, adm_state to)
{
    return adm_is_struck(&search->values->table, from, to);
}

/* An edge's cost + cVal, whatever the budget. */
static inline adm_total adm_search_value(const struct adm_search *search, struct adm_edge edge)
{
    return adm_add(edge.cost, adm_cval(&search->values->table, edge.state));
}

/* The game's best case on arriving at a state. */
static inline adm_total adm_search_hope(const struct adm_search *search, adm_state state,
                                        adm_total spent)
{
    return adm_cut(search->budget, spent, adm_cval(&search->values->table, state));
}

/* The game's worst case on arriving at a state. */
static inline adm_total adm_search_worst(const struct adm_search *search, adm_state state,
                                         adm_total spent)
{
    return adm_cut(search->budget, spent, adm_aval(&search->values->table, state));
}

#endif
