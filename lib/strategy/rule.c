/*
 * The rule, as docs/theory.md states and proves it. Needs no libc.
 * An image may hold any values at all, so every sum goes through adm_cut.
 */
#include "strategy/rule.h"

/* The functions of a step are small, and a call would cost as much as they do. */
#ifdef __OPTIMIZE_SIZE__
#define STEP static
#else
#define STEP __attribute__((always_inline)) static inline
#endif

/* The run's own state, as the end of an edge. */
STEP struct adm_edge stay(const struct adm_run *run)
{
    return (struct adm_edge){run->state, 0};
}

STEP adm_total worst(const struct adm_run *run, struct adm_edge to)
{
    return adm_cut(run->budget, run->spent + to.cost, adm_aval(&run->transducer->worth, to.state));
}

STEP adm_total cheapest(const struct adm_run *run, struct adm_edge to)
{
    return adm_cut(run->budget, run->spent + to.cost, adm_cval(&run->transducer->worth, to.state));
}

STEP adm_total hope(const struct adm_run *run, struct adm_edge to)
{
    const struct adm_worth *worth = &run->transducer->worth;
    adm_total spent = run->spent + to.cost;
    if (!worth->safe_first || run->rule == ADM_RULE_PUBLISHED || worst(run, to) == ADM_INFINITY)
        return cheapest(run, to);
    return adm_cut(run->budget, spent, adm_safe(worth, to.state, run->budget - spent));
}

/* The best case of play that keeps the best worst case. */
STEP adm_total tight(const struct adm_run *run, struct adm_edge to)
{
    if (worst(run, to) == ADM_INFINITY)
        return ADM_INFINITY;
    return adm_cut(run->budget, run->spent + to.cost, adm_tight(&run->transducer->worth, to.state));
}

adm_total adm_rule_worst(const struct adm_run *run)
{
    return worst(run, stay(run));
}

adm_total adm_rule_hope(const struct adm_run *run)
{
    return hope(run, stay(run));
}

/* What judging needs to know of the state that the edges leave. */
struct stance {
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
        if (worst(run, to) <= here && hope(run, to) < least)
            least = hope(run, to);
    }
    return least;
}

STEP struct stance take_stance(const struct adm_run *run)
{
    adm_objective objective = run->transducer->objective;
    adm_total here = worst(run, stay(run));
    struct stance stance = {
        .in_reach = cheapest(run, stay(run)) != ADM_INFINITY,
        .must_win = objective != ADM_OBJECTIVE_ADMISSIBLE && here != ADM_INFINITY,
        .calm = ADM_INFINITY,
        .gamble = ADM_INFINITY,
    };
    if (stance.in_reach && objective != ADM_OBJECTIVE_BEST_EFFORT) {
        bool published = run->rule == ADM_RULE_PUBLISHED;
        if (here == (published ? one_step_acval(run, here) : tight(run, stay(run))))
            stance.calm = here;
        stance.gamble = here < run->promise ? here : run->promise;
    }
    return stance;
}

STEP adm_explanation judge(const struct adm_run *run, struct stance stance, struct adm_edge to)
{
    adm_explanation verdict = {worst(run, to), hope(run, to), stance.gamble, ADM_REASON_ALLOWED};
    if (!stance.in_reach)
        return verdict;
    bool calm = verdict.worst == stance.calm && stance.calm != ADM_INFINITY;
    if (calm && run->rule != ADM_RULE_PUBLISHED)
        verdict.promise = run->promise;
    else if (calm && verdict.hope == stance.calm)
        return verdict; /* the second clause of the published test */

    if (verdict.hope == ADM_INFINITY)
        verdict.reason = ADM_REASON_OUT_OF_REACH;
    else if (stance.must_win && verdict.worst == ADM_INFINITY)
        verdict.reason = ADM_REASON_LEAVES_WINNING;
    else if (verdict.hope >= verdict.promise)
        verdict.reason = ADM_REASON_CANNOT_BEAT;
    return verdict;
}

adm_explanation adm_rule_judge(const struct adm_run *run, uint32_t edge)
{
    return judge(run, take_stance(run), run->transducer->edges[edge]);
}

adm_total adm_rule_follow(const struct adm_run *run, uint32_t edge)
{
    const struct adm_edge *edges = run->transducer->edges;
    adm_total promise = run->promise;
    if (run->rule == ADM_RULE_PUBLISHED || promise == ADM_INFINITY)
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
    if (tight(run, edges[edge]) < promise)
        return promise;
    for (uint32_t e = span.first; e < span.end; e++)
        if (tight(run, edges[e]) < promise)
            return ADM_INFINITY;
    return promise;
}

void adm_rule_review(struct adm_run *run)
{
    /* Admissible winning made its promise inside the winning region, and keeps it only there. */
    bool win_lost = run->transducer->objective == ADM_OBJECTIVE_ADMISSIBLE_WINNING &&
                    adm_rule_worst(run) == ADM_INFINITY;
    if (win_lost || adm_rule_hope(run) >= run->promise)
        run->promise = ADM_INFINITY;
}

/* The search of a successor's list would keep the next one's cache misses from overlapping. */
STEP void foresee(const adm_transducer *transducer, struct adm_span span)
{
    const struct adm_worth *worth = &transducer->worth;
    for (uint32_t e = span.first; worth->safe_first && e < span.end; e++) {
        __builtin_prefetch(&worth->forced[transducer->edges[e].state]);
        __builtin_prefetch(&worth->safe_first[transducer->edges[e].state]);
    }
}

adm_action adm_rule_choose(const struct adm_run *run, adm_choice choice)
{
    struct stance stance = take_stance(run);
    struct adm_span span = adm_run_edges(run);
    foresee(run->transducer, span);
    adm_action chosen = ADM_NONE;
    adm_total least[2] = {ADM_INFINITY, ADM_INFINITY};
    for (uint32_t e = span.first; e < span.end; e++) {
        struct adm_edge to = run->transducer->edges[e];
        if (choice == ADM_CHOICE_CAUTIOUS && worst(run, to) > least[0])
            continue;
        adm_explanation verdict = judge(run, stance, to);
        if (verdict.reason != ADM_REASON_ALLOWED)
            continue;
        adm_total rank[2] = {verdict.hope, verdict.worst};
        if (choice == ADM_CHOICE_CAUTIOUS) {
            rank[0] = verdict.worst;
            rank[1] = verdict.worst == ADM_INFINITY ? verdict.hope : tight(run, to);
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
