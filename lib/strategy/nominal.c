/* The nominal choice, which docs/theory.md states and proves. Needs no libc. */
#include "strategy/nominal.h"

#include "strategy/rule.h"

#include <admissible/nominal.h>

/* The least nominal case after an edge, or at adm_run_stay. Without marks it is the worst case. */
static adm_total nominal_case(const struct adm_run *run, struct adm_edge to)
{
    const struct adm_value_table *table = &run->transducer->table;
    if (!table->nval)
        return adm_run_worst(run, to);
    adm_total value = table->sure.first && adm_rule_worst(run) != ADM_INFINITY
                          ? adm_run_front(run, &table->sure, to, ADM_INFINITY)
                          : table->nval[to.state];
    return adm_run_payoff(run, to, value);
}

enum {
    KEYS = 4
};

static void rank_edge(const struct adm_run *run, struct adm_edge to, adm_total rank[KEYS])
{
    const struct adm_value_table *table = &run->transducer->table;
    const adm_total *best_cases = table->ncval ? table->ncval : table->cval;
    rank[0] = nominal_case(run, to);
    rank[1] = rank[0] == ADM_INFINITY ? adm_run_payoff(run, to, best_cases[to.state]) : 0;
    rank[2] = adm_run_worst(run, to);
    rank[3] = rank[2] == ADM_INFINITY ? adm_run_cheapest(run, to) : adm_run_tight(run, to);
}

static bool comes_before(const adm_total *one, const adm_total *other)
{
    for (size_t i = 0; i < KEYS; i++)
        if (one[i] != other[i])
            return one[i] < other[i];
    return false;
}

adm_action adm_nominal_choose(const struct adm_run *run)
{
    struct adm_span span = adm_run_edges(run);
    adm_action chosen = ADM_NONE;
    adm_total least[KEYS];
    for (uint32_t e = span.first; e < span.end; e++) {
        adm_total rank[KEYS];
        rank_edge(run, run->transducer->edges[e], rank);
        if ((chosen != ADM_NONE && !comes_before(rank, least)) ||
            adm_rule_judge(run, e).reason != ADM_REASON_ALLOWED)
            continue;
        chosen = e - span.first;
        __builtin_memcpy(least, rank, sizeof least);
    }
    return chosen;
}

bool adm_cursor_is_nominal(const adm_cursor *cursor, adm_action action)
{
    const struct adm_run *run = adm_run_of(cursor);
    return action < adm_run_actions(run) && adm_run_has(run, ADM_FLAG_ENV) &&
           adm_is_nominal(run->transducer->marks, run->transducer->first + run->state,
                          adm_run_edges(run).first + action);
}

adm_total adm_cursor_nominal_case(const adm_cursor *cursor)
{
    const struct adm_run *run = adm_run_of(cursor);
    return run ? nominal_case(run, adm_run_stay(run)) : ADM_INFINITY;
}
