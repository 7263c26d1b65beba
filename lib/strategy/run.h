/*
 * A cursor's insides, and the payoffs that its rules compare. Needs no libc.
 * An image may hold any values at all, so every sum goes through adm_cut.
 */
#ifndef ADM_STRATEGY_RUN_H
#define ADM_STRATEGY_RUN_H

#include "strategy/transducer.h"

#include <admissible/cursor.h>

/* The functions of a step are small, and a call would cost as much as they do. */
#ifdef __OPTIMIZE_SIZE__
#define ADM_STEP static inline
#else
#define ADM_STEP __attribute__((always_inline)) static inline
#endif

/* Firmware may leave out regret.c and nominal.c, and then refuses what needs them. */
#if __STDC_HOSTED__
#define ADM_OPTIONAL
#define ADM_IS_LINKED(function) true
#else
#define ADM_OPTIONAL __attribute__((weak))
#define ADM_IS_LINKED(function) ((function) != NULL)
#endif

/* It lives in the bytes of an adm_cursor. */
struct __attribute__((may_alias)) adm_run {
    const adm_transducer *transducer;
    adm_total budget;
    adm_total spent;
    adm_total promise; /* for least regret, the rival */
    adm_state state;
    adm_state sensed;
    adm_rule rule;
};

/* A cleared cursor, like a null one, has no run. */
static inline struct adm_run *adm_run_of(const adm_cursor *cursor)
{
    struct adm_run *run = (struct adm_run *)cursor;
    return run && run->transducer ? run : NULL;
}

/* The cost so far after a move. It stays at 2^63, which is past every budget. */
static inline adm_total adm_spend(adm_total spent, adm_cost cost)
{
    const adm_total most = UINT64_C(1) << 63;
    return spent + cost < most ? spent + cost : most;
}

/* The edges out of the run's state, as numbers from `first` up to `end`. */
struct adm_span {
    uint32_t first;
    uint32_t end;
};

static inline struct adm_span adm_run_edges(const struct adm_run *run)
{
    const uint32_t *first = run->transducer->first + run->state;
    return (struct adm_span){first[0], first[1]};
}

static inline bool adm_run_has(const struct adm_run *run, uint8_t flag)
{
    return run->transducer->flags[run->state] & flag;
}

/* 0 at a goal, and if there is no run. */
static inline uint32_t adm_run_actions(const struct adm_run *run)
{
    if (!run || adm_run_has(run, ADM_FLAG_GOAL))
        return 0;
    struct adm_span span = adm_run_edges(run);
    return span.end - span.first;
}

static inline bool adm_run_has_rival(const struct adm_run *run)
{
    return run->transducer->objective == ADM_OBJECTIVE_LEAST_REGRET;
}

ADM_STEP bool adm_run_strikes(const struct adm_run *run, struct adm_edge to)
{
    return adm_is_struck(&run->transducer->table, run->state, to.state);
}

/* The run's own state, as the end of an edge. */
ADM_STEP struct adm_edge adm_run_stay(const struct adm_run *run)
{
    return (struct adm_edge){run->state, 0};
}

/* The payoff of an edge and then `value`. It is the one copy of that sum in a small build. */
adm_total adm_run_payoff_call(const struct adm_run *run, adm_cost cost, adm_total value);

/* adm_front_least after an edge. */
adm_total adm_run_front(const struct adm_run *run, const struct adm_fronts *fronts,
                        struct adm_edge to, adm_total rival);

ADM_STEP adm_total adm_run_payoff(const struct adm_run *run, struct adm_edge to, adm_total value)
{
#ifdef __OPTIMIZE_SIZE__
    return adm_run_payoff_call(run, to.cost, value);
#else
    return adm_cut(run->budget, run->spent + to.cost, value);
#endif
}

ADM_STEP adm_total adm_run_worst(const struct adm_run *run, struct adm_edge to)
{
    return adm_run_payoff(run, to, adm_aval(&run->transducer->table, to.state));
}

ADM_STEP adm_total adm_run_cheapest(const struct adm_run *run, struct adm_edge to)
{
    return adm_run_payoff(run, to, adm_cval(&run->transducer->table, to.state));
}

/* The best case of play that keeps the best worst case. */
ADM_STEP adm_total adm_run_tight(const struct adm_run *run, struct adm_edge to)
{
    if (adm_run_worst(run, to) == ADM_INFINITY)
        return ADM_INFINITY;
    return adm_run_payoff(run, to, adm_tight(&run->transducer->table, to.state));
}

#endif
