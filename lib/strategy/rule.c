/* The rule, as docs/theory.md states and proves it. Needs no libc. */
#include "strategy/rule.h"

#include "strategy/regret.h"

ADM_STEP adm_total hope(const struct adm_run *run, struct adm_edge to)
{
    const struct adm_value_table *table = &run->transducer->table;
    adm_total spent = run->spent + to.cost;
    if (!table->safe_first || run->rule == ADM_RULE_PUBLISHED ||
        adm_run_worst(run, to) == ADM_INFINITY)
        return adm_run_cheapest(run, to);
    return adm_run_payoff(run, to, adm_safe(table, to.state, run->budget - spent));
}

adm_total adm_rule_worst(const struct adm_run *run)
{
    return adm_run_worst(run, adm_run_stay(run));
}

adm_total adm_rule_hope(const struct adm_run *run)
{
    return hope(run, adm_run_stay(run));
}

/* What judging needs to know of the state that the edges leave. */
struct criteria {
    bool in_reach;
    bool must_win;    /* whether Sys is to stay in the winning region */
    adm_total calm;   /* the worst case of an edge that passes nothing up; else infinity */
    adm_total gamble; /* the promise after any other edge */
};

/* The published rule's acVal, which looks one step ahead. */
static adm_total one_step_acval(const struct adm_run *run, adm_total here)
{
    adm_total least = ADM_INFINITY;
    for (struct adm_span span = adm_run_edges(run); span.first < span.end; span.first++) {
        struct adm_edge to = run->transducer->edges[span.first];
        if (!adm_run_strikes(run, to) && adm_run_worst(run, to) <= here && hope(run, to) < least)
            least = hope(run, to);
    }
    return least;
}

ADM_STEP struct criteria find_criteria(const struct adm_run *run)
{
    adm_objective objective = run->transducer->objective;
    adm_total here = adm_run_worst(run, adm_run_stay(run));
    struct criteria criteria = {
        .in_reach = adm_run_cheapest(run, adm_run_stay(run)) != ADM_INFINITY,
        .must_win = objective != ADM_OBJECTIVE_ADMISSIBLE && here != ADM_INFINITY,
        .calm = ADM_INFINITY,
        .gamble = ADM_INFINITY,
    };
    if (criteria.in_reach && objective != ADM_OBJECTIVE_BEST_EFFORT) {
        bool published = run->rule == ADM_RULE_PUBLISHED;
        if (here == (published ? one_step_acval(run, here) : adm_run_tight(run, adm_run_stay(run))))
            criteria.calm = here;
        criteria.gamble = here < run->promise ? here : run->promise;
    }
    return criteria;
}

ADM_STEP adm_explanation judge(const struct adm_run *run, struct criteria criteria,
                               struct adm_edge to)
{
    adm_explanation verdict = {adm_run_worst(run, to), hope(run, to), criteria.gamble,
                               ADM_REASON_ALLOWED};
    if (adm_run_strikes(run, to))
        verdict.reason = ADM_REASON_STRUCK;
    if (verdict.reason == ADM_REASON_STRUCK || !criteria.in_reach)
        return verdict;
    bool calm = verdict.worst == criteria.calm && criteria.calm != ADM_INFINITY;
    if (calm && run->rule != ADM_RULE_PUBLISHED)
        verdict.promise = run->promise;
    else if (calm && verdict.hope == criteria.calm)
        return verdict; /* the second clause of the published test */

    if (verdict.hope == ADM_INFINITY)
        verdict.reason = ADM_REASON_OUT_OF_REACH;
    else if (criteria.must_win && verdict.worst == ADM_INFINITY)
        verdict.reason = ADM_REASON_LEAVES_WINNING;
    else if (verdict.hope >= verdict.promise)
        verdict.reason = ADM_REASON_CANNOT_BEAT;
    return verdict;
}

adm_explanation adm_rule_judge(const struct adm_run *run, uint32_t edge)
{
    if (adm_run_has_rival(run))
        return adm_regret_judge(run, edge);
    return judge(run, find_criteria(run), run->transducer->edges[edge]);
}

adm_total adm_rule_follow(const struct adm_run *run, uint32_t edge)
{
    const struct adm_edge *edges = run->transducer->edges;
    adm_total promise = run->promise;
    if (promise == ADM_INFINITY || adm_run_strikes(run, edges[edge]))
        return ADM_INFINITY;
    if (run->rule == ADM_RULE_PUBLISHED || adm_run_has_rival(run))
        return promise;
    struct adm_span span = adm_run_edges(run);
    if (run->rule == ADM_RULE_COMPLETE) {
        for (uint32_t e = span.first; e < span.end; e++)
            if (e != edge && hope(run, edges[e]) < promise)
                return ADM_INFINITY;
        return promise;
    }
    if (hope(run, edges[edge]) >= promise)
        return ADM_INFINITY;
    if (adm_run_tight(run, edges[edge]) < promise)
        return promise;
    for (uint32_t e = span.first; e < span.end; e++)
        if (adm_run_tight(run, edges[e]) < promise)
            return ADM_INFINITY;
    return promise;
}

void adm_rule_review(struct adm_run *run)
{
    /* Admissible winning made its promise inside the winning region, and keeps it only there. */
    bool win_lost = run->transducer->objective != ADM_OBJECTIVE_ADMISSIBLE &&
                    adm_rule_worst(run) == ADM_INFINITY;
    /* A rival need not be beaten: regret counts by how much it is missed. */
    if (win_lost || (!adm_run_has_rival(run) && adm_rule_hope(run) >= run->promise))
        run->promise = ADM_INFINITY;
}

/* The search of a successor's list would keep the next one's cache misses from overlapping. */
ADM_STEP void prefetch(const adm_transducer *transducer, struct adm_span span)
{
    const struct adm_value_table *table = &transducer->table;
    for (uint32_t e = span.first; table->safe_first && e < span.end; e++) {
        __builtin_prefetch(&table->forced[transducer->edges[e].state]);
        __builtin_prefetch(&table->safe_first[transducer->edges[e].state]);
    }
}

adm_action adm_rule_choose(const struct adm_run *run, adm_choice choice)
{
    if (adm_run_has_rival(run))
        return adm_regret_choose(run, choice);
    struct criteria criteria = find_criteria(run);
    struct adm_span span = adm_run_edges(run);
    prefetch(run->transducer, span);
    adm_action chosen = ADM_NONE;
    adm_total least[2] = {ADM_INFINITY, ADM_INFINITY};
    for (uint32_t e = span.first; e < span.end; e++) {
        struct adm_edge to = run->transducer->edges[e];
        if (choice == ADM_CHOICE_CAUTIOUS && adm_run_worst(run, to) > least[0])
            continue;
        adm_explanation verdict = judge(run, criteria, to);
        if (verdict.reason != ADM_REASON_ALLOWED)
            continue;
        adm_total rank[2] = {verdict.hope, verdict.worst};
        if (choice == ADM_CHOICE_CAUTIOUS) {
            rank[0] = verdict.worst;
            rank[1] = verdict.worst == ADM_INFINITY ? verdict.hope : adm_run_tight(run, to);
        }
        if (chosen == ADM_NONE || rank[0] < least[0] ||
            (rank[0] == least[0] && rank[1] < least[1])) {
            chosen = e - span.first;
            least[0] = rank[0];
            least[1] = rank[1];
        }
    }
    return chosen;
}
