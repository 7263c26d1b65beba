/* The arrays that a value table shares with its transducer and its image. Needs no libc. */
#ifndef ADM_SOLVE_LAYOUT_H
#define ADM_SOLVE_LAYOUT_H

#include <admissible/types.h>

/* Both are infinite outside the winning region. */
struct adm_forced {
    adm_total aval;
    adm_total tight;
};

/* A path to a goal: its cost, and the least r that its cost so far + aVal never exceeds. */
struct adm_safe_path {
    adm_total cost;
    adm_total need;
};

struct adm_worth {
    struct adm_forced *forced;
    adm_total *cval;
    /* State v has the paths safe_first[v] to safe_first[v + 1], by rising cost and falling need.
     * Every winning state also has the path (tight, aVal), so only cheaper ones are listed.
     * safe_first is NULL if they were not asked for. */
    uint32_t *safe_first;
    struct adm_safe_path *safe;
};

static inline adm_total adm_aval(const struct adm_worth *worth, adm_state state)
{
    return worth->forced[state].aval;
}

static inline adm_total adm_tight(const struct adm_worth *worth, adm_state state)
{
    return worth->forced[state].tight;
}

static inline adm_total adm_cval(const struct adm_worth *worth, adm_state state)
{
    return worth->cval[state];
}

/* safe(state, r), for an r of at least aVal. */
static inline adm_total adm_safe(const struct adm_worth *worth, adm_state state, adm_total r)
{
    uint32_t low = worth->safe_first[state];
    uint32_t end = worth->safe_first[state + 1];
    for (uint32_t high = end; low < high;) {
        uint32_t middle = low + (high - low) / 2;
        if (worth->safe[middle].need <= r)
            high = middle;
        else
            low = middle + 1;
    }
    return low < end ? worth->safe[low].cost : adm_tight(worth, state);
}

static inline adm_region adm_region_of(adm_total worst, adm_total best)
{
    if (worst != ADM_INFINITY)
        return ADM_REGION_WINNING;
    return best != ADM_INFINITY ? ADM_REGION_PENDING : ADM_REGION_LOSING;
}

/* The payoff `spent + value`, or infinity if that is past the budget. Never overflows. */
static inline adm_total adm_cut(adm_total budget, adm_total spent, adm_total value)
{
    return spent <= budget && value <= budget - spent ? spent + value : ADM_INFINITY;
}

#endif
