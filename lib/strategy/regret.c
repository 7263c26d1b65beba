/*
 * The rule of least regret, which docs/theory.md states and proves. Needs no libc.
 *
 * Any edge but the one cheapest passes that one up, and so regrets all that its worst case exceeds
 * the rival by. The least (regret, worst case, tight) is therefore had by the cheapest edge alone
 * if that regrets less than the best worst case would, and otherwise by the edges of WCoop.
 */
#include "strategy/regret.h"

#include <admissible/regret.h>

static adm_total least(adm_total one, adm_total other)
{
    return one < other ? one : other;
}

/* A best case as a rival, which no budget cuts, since the budget may rise. */
static adm_total as_rival(const struct adm_run *run, struct adm_edge to)
{
    return adm_cut(ADM_MAX_BUDGET, run->spent + to.cost,
                   adm_cval(&run->transducer->table, to.state));
}

/* Only a cheapest edge looks at the others, up to the next such. So all take O(D) together. */
static adm_total rival_after(const struct adm_run *run, uint32_t edge)
{
    const struct adm_edge *edges = run->transducer->edges;
    const adm_total cheapest = as_rival(run, adm_run_stay(run));
    if (adm_run_has(run, ADM_FLAG_ENV))
        return run->promise;
    if (adm_run_strikes(run, edges[edge]) || as_rival(run, edges[edge]) != cheapest)
        return least(run->promise, cheapest);
    struct adm_span span = adm_run_edges(run);
    adm_total rival = run->promise;
    for (uint32_t e = edge; rival > cheapest;) {
        e = e + 1 < span.end ? e + 1 : span.first;
        if (e == edge)
            break;
        if (!adm_run_strikes(run, edges[e]))
            rival = least(rival, as_rival(run, edges[e]));
    }
    return rival;
}

static adm_total regret_at(const struct adm_run *run, struct adm_edge to, adm_total rival)
{
    return adm_run_front(run, &run->transducer->table.regret, to, rival);
}

/* What an allowed edge must match. */
struct criteria {
    adm_total hope;
    adm_total worst;
    adm_total tight;
    adm_total regret;
    bool by_hope; /* and else by the worst case and tight */
};

static struct criteria find_criteria(const struct adm_run *run)
{
    struct adm_edge here = adm_run_stay(run);
    struct criteria criteria = {adm_run_cheapest(run, here), adm_run_worst(run, here),
                                adm_run_tight(run, here), regret_at(run, here, run->promise), true};
    if (criteria.worst != ADM_INFINITY)
        criteria.by_hope = criteria.regret < criteria.worst - least(run->promise, criteria.hope);
    return criteria;
}

static bool allows(const struct adm_run *run, const struct criteria *criteria, struct adm_edge to)
{
    if (adm_run_strikes(run, to))
        return false;
    if (criteria->by_hope)
        return adm_run_cheapest(run, to) == criteria->hope;
    return adm_run_worst(run, to) == criteria->worst && adm_run_tight(run, to) == criteria->tight;
}

adm_explanation adm_regret_judge(const struct adm_run *run, uint32_t edge)
{
    struct criteria criteria = find_criteria(run);
    struct adm_edge to = run->transducer->edges[edge];
    adm_explanation verdict = {adm_run_worst(run, to), adm_run_cheapest(run, to),
                               rival_after(run, edge), ADM_REASON_ALLOWED};
    if (allows(run, &criteria, to))
        return verdict;
    if (adm_run_strikes(run, to))
        verdict.reason = ADM_REASON_STRUCK;
    else if (verdict.hope == ADM_INFINITY)
        verdict.reason = ADM_REASON_OUT_OF_REACH;
    else if (criteria.worst == ADM_INFINITY)
        verdict.reason = ADM_REASON_LESS_HOPE;
    else if (verdict.worst == ADM_INFINITY)
        verdict.reason = ADM_REASON_LEAVES_WINNING;
    else if (regret_at(run, to, verdict.promise) > criteria.regret)
        verdict.reason = ADM_REASON_MORE_REGRET;
    else
        verdict.reason = ADM_REASON_LOSES_TIE;
    return verdict;
}

/* The allowed edges differ at most in their best case, which only the bold choice heeds. */
adm_action adm_regret_choose(const struct adm_run *run, adm_choice choice)
{
    struct criteria criteria = find_criteria(run);
    struct adm_span span = adm_run_edges(run);
    adm_action chosen = ADM_NONE;
    adm_total best = ADM_INFINITY;
    for (uint32_t e = span.first; e < span.end; e++) {
        struct adm_edge to = run->transducer->edges[e];
        if (!allows(run, &criteria, to) ||
            (chosen != ADM_NONE && adm_run_cheapest(run, to) >= best))
            continue;
        chosen = e - span.first;
        best = adm_run_cheapest(run, to);
        if (choice == ADM_CHOICE_CAUTIOUS)
            break;
    }
    return chosen;
}

bool adm_regret_are_fronts(const struct adm_value_table *table, uint32_t states)
{
    for (adm_state v = 0; v < states; v++) {
        uint32_t first = table->regret.first[v];
        uint32_t end = table->regret.first[v + 1];
        if (adm_aval(table, v) != (first < end ? table->regret.pairs[first].worst : ADM_INFINITY))
            return false;
        for (uint32_t i = first; i < end && end - i > 1; i++)
            if (table->regret.pairs[i].worst >= table->regret.pairs[i + 1].worst ||
                table->regret.pairs[i].value <= table->regret.pairs[i + 1].value)
                return false;
    }
    return true;
}

adm_total adm_cursor_regret(const adm_cursor *cursor)
{
    const struct adm_run *run = adm_run_of(cursor);
    if (!run || !adm_run_has_rival(run))
        return ADM_INFINITY;
    return regret_at(run, adm_run_stay(run), run->promise);
}

adm_total adm_cursor_regret_after(const adm_cursor *cursor, adm_action action)
{
    const struct adm_run *run = adm_run_of(cursor);
    if (action >= adm_run_actions(run) || !adm_run_has_rival(run))
        return ADM_INFINITY;
    uint32_t edge = adm_run_edges(run).first + action;
    struct adm_edge to = run->transducer->edges[edge];
    return adm_run_strikes(run, to) ? ADM_INFINITY : regret_at(run, to, rival_after(run, edge));
}
