/* The graph of the positions that a strategy reaches, with its own best and worst case at each. */
#ifndef ADM_CHECK_CHECKER_H
#define ADM_CHECK_CHECKER_H

#include "check/strategy.h"
#include "solve/values.h"

#define ADM_CHECK_STAGE "checking the strategy"

/* What identifies a position. It has no padding, so equal positions have equal bytes. */
struct adm_position_key {
    adm_total spent;
    uint64_t state;
};

/* Only where a goal is still ahead and within the budget is there a position. */
struct adm_position {
    adm_total best;
    adm_total worst;
    size_t first;      /* its successors start here: one for Sys, and one an edge for Env */
    adm_action action; /* the strategy's; ADM_NONE at Env's turn */
    uint32_t low;      /* the earliest open position that it can reach; ADM_NONE once closed */
};

struct adm_search {
    adm_context *context;
    const adm_values *values;
    const adm_strategy *strategy;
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

/* checker.c */

/* Builds the graph for a budget, in place of any earlier one. */
adm_status adm_search_run(struct adm_search *search, adm_total budget);
void adm_search_clear(struct adm_search *search);

/* Fails if so many positions are past the limit. */
adm_status adm_search_allow(const struct adm_search *search, uint64_t count);

/* history.c */

adm_status adm_search_order(struct adm_search *search);

/* A shortest history to a position, as a new block. Needs the order. */
adm_status adm_search_history(const struct adm_search *search, uint32_t position,
                              adm_move **history, size_t *length);

/* Fails, naming the history, for the missing or illegal move at a position. */
adm_status adm_search_fail_move(struct adm_search *search, uint32_t position);

/* period.c */

/* The graph of a budget that stands for a larger one, whose graph repeats one stretch. */
struct adm_fold {
    uint64_t left_out;    /* the positions of the further repeats, of at most 2^32 - 1 of them */
    adm_total same_below; /* positions with less spent are as they are under the true budget */
};

/* As adm_search_run, but for a smaller budget if that provably gives the same verdicts. */
adm_status adm_search_run_folded(struct adm_search *search, adm_total budget,
                                 struct adm_fold *fold);

#endif
