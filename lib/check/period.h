/*
 * Checks a strategy under a large budget by a search under a small one. Where the graph of
 * positions repeats as more is spent, one repeat stands for all: the graph is *folded*.
 */
#ifndef ADM_CHECK_PERIOD_H
#define ADM_CHECK_PERIOD_H

#include "check/graph.h"

/* The graph of a budget that stands for a larger one, whose graph repeats one stretch. */
struct adm_fold {
    adm_total budget;     /* the true one */
    uint64_t left_out;    /* the positions of the further repeats, of at most 2^32 - 1 of them */
    adm_total same_below; /* positions with less spent are as they are under the true budget */
    adm_total period;     /* the length of the stretch, which ends there; 0 if nothing repeats */
};

/* As adm_search_run, but for a smaller budget if that provably gives the same verdicts. */
adm_status adm_search_run_folded(struct adm_search *search, adm_total budget,
                                 struct adm_fold *fold);

/* The least cost so far, under the true budget, of the positions that one in the graph stands for.
 */
static inline adm_total adm_fold_earliest(const struct adm_search *search,
                                          const struct adm_fold *fold, adm_total spent)
{
    return spent < fold->same_below ? spent : spent + (fold->budget - search->budget);
}

/* The greatest. */
static inline adm_total adm_fold_latest(const struct adm_search *search,
                                        const struct adm_fold *fold, adm_total spent)
{
    return spent < fold->same_below - fold->period ? spent
                                                   : spent + (fold->budget - search->budget);
}

#endif
