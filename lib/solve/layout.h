/* The arrays that a value table shares with its transducer and its image. Needs no libc. */
#ifndef ADM_SOLVE_LAYOUT_H
#define ADM_SOLVE_LAYOUT_H

#include <admissible/risk.h>

/* Both are infinite outside the winning region. */
struct adm_forced {
    adm_total aval;
    adm_total tight; /* cVal, if Sys takes only the edges that are best for aVal */
};

/* A path to a goal: its cost, and the least r that its cost so far + aVal never exceeds. */
struct adm_safe_path {
    adm_total cost;
    adm_total need;
};

/* A point of a front: the worst case of a strategy, and its regret or its nominal case. */
struct adm_front_pair {
    adm_total worst;
    adm_total value;
};

/* State v has the pairs first[v] to first[v + 1], by rising worst case and falling value. `first`
 * is NULL if they were not asked for. */
struct adm_fronts {
    uint32_t *first;
    struct adm_front_pair *pairs;
};

/*
 * A state's *rank* is its level, or ADM_RANK_LOSING, which is below exposed. Its *floor* is the
 * lowest rank to which the risk lets it move. Both are packed in one byte.
 */
enum {
    ADM_RANK_LOSING = 0,
    ADM_RANK_MASK = 3,
    ADM_FLOOR_SHIFT = 2
};

/* All values are those of the game without its struck edges. */
struct adm_value_table {
    struct adm_forced *forced;
    adm_total *cval;
    /* State v has the paths safe_first[v] to safe_first[v + 1], by rising cost and falling need.
     * Every winning state also has the path (tight, aVal), so only cheaper ones are listed.
     * safe_first is NULL if they were not asked for. */
    uint32_t *safe_first;
    struct adm_safe_path *safe;
    struct adm_fronts regret;
    /* These are NULL if no edge is marked: nVal and sure are then aVal, and ncVal is cVal. */
    adm_total *nval;
    adm_total *ncval;
    struct adm_fronts sure;
    /* By state: its rank, and above that its floor. An edge is struck if it leads to a rank below
     * the floor of the state that it leaves. NULL if levels were not asked for. */
    uint8_t *ranks;
};

static inline adm_total adm_aval(const struct adm_value_table *table, adm_state state)
{
    return table->forced[state].aval;
}

static inline adm_total adm_tight(const struct adm_value_table *table, adm_state state)
{
    return table->forced[state].tight;
}

static inline adm_total adm_cval(const struct adm_value_table *table, adm_state state)
{
    return table->cval[state];
}

/* safe(state, r), for an r of at least aVal. */
static inline adm_total adm_safe(const struct adm_value_table *table, adm_state state, adm_total r)
{
    uint32_t low = table->safe_first[state];
    uint32_t end = table->safe_first[state + 1];
    for (uint32_t high = end; low < high;) {
        uint32_t middle = low + (high - low) / 2;
        if (table->safe[middle].need <= r)
            high = middle;
        else
            low = middle + 1;
    }
    return low < end ? table->safe[low].cost : adm_tight(table, state);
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

/* A sum that is infinite if either part is. */
static inline adm_total adm_add(adm_total one, adm_total other)
{
    return one + other < one ? ADM_INFINITY : one + other;
}

/* A pair's regret when Sys has passed up a play that may pay `rival`. */
static inline adm_total adm_regret_against(struct adm_front_pair pair, adm_total rival)
{
    return pair.worst > rival && pair.worst - rival > pair.value ? pair.worst - rival : pair.value;
}

/*
 * regret(state, spent, rival). Along a front, the pair's own regret falls and what it pays over the
 * rival rises, so a binary search for where they cross meets the least. With an infinite rival,
 * this is the least value of the pairs that fit the budget, as `sure` needs it.
 */
static inline adm_total adm_front_least(struct adm_fronts fronts, adm_state state, adm_total budget,
                                        adm_total spent, adm_total rival)
{
    adm_total least = ADM_INFINITY;
    for (uint32_t low = fronts.first[state], high = fronts.first[state + 1]; low < high;) {
        uint32_t middle = low + (high - low) / 2;
        struct adm_front_pair pair = fronts.pairs[middle];
        pair.worst = adm_cut(budget, spent, pair.worst);
        adm_total regret =
            pair.worst == ADM_INFINITY ? pair.worst : adm_regret_against(pair, rival);
        least = regret < least ? regret : least;
        if (regret == pair.value)
            low = middle + 1;
        else
            high = middle;
    }
    return least;
}

static inline unsigned adm_rank(const struct adm_value_table *table, adm_state state)
{
    return table->ranks[state] & ADM_RANK_MASK;
}

static inline adm_level adm_level_of(const struct adm_value_table *table, adm_state state)
{
    if (!table->ranks)
        return ADM_LEVEL_NONE;
    unsigned rank = adm_rank(table, state);
    return rank == ADM_RANK_LOSING ? ADM_LEVEL_EXPOSED : (adm_level)rank;
}

/* Whether the edges from one state to another are struck. */
static inline bool adm_is_struck(const struct adm_value_table *table, adm_state from, adm_state to)
{
    return table->ranks && adm_rank(table, to) < (unsigned)table->ranks[from] >> ADM_FLOOR_SHIFT;
}

#endif
