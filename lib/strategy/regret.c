/* The rule of least regret, as docs/theory.md states and proves it. Needs no libc. */
#include "strategy/regret.h"

#include <admissible/regret.h>

/* What judging needs to know of the state that the edges leave. */
struct stance {
    bool can_win;
    uint32_t favourite;  /* the first edge with the least best case */
    adm_total rivals[2]; /* the rival after any other edge, and after that one */
};

static adm_total least(adm_total one, adm_total other)
{
    return one < other ? one : other;
}

static struct stance take_stance(const struct adm_run *run)
{
    bool can_win = adm_run_worst(run, adm_run_stay(run)) != ADM_INFINITY;
    struct stance stance = {can_win, ADM_NONE, {run->promise, run->promise}};
    if (adm_run_has(run, ADM_FLAG_ENV))
        return stance;
    for (struct adm_span span = adm_run_edges(run); span.first < span.end; span.first++) {
        struct adm_edge to = run->transducer->edges[span.first];
        if (adm_run_strikes(run, to))
            continue;
        adm_total hope = adm_cut(ADM_MAX_BUDGET, run->spent + to.cost,
                                 adm_cval(&run->transducer->worth, to.state));
        if (hope < stance.rivals[0]) {
            stance.favourite = span.first;
            stance.rivals[1] = stance.rivals[0];
            stance.rivals[0] = hope;
        } else {
            stance.rivals[1] = least(stance.rivals[1], hope);
        }
    }
    return stance;
}

static adm_total rival_after(const struct stance *stance, uint32_t edge)
{
    return stance->rivals[edge == stance->favourite];
}

static adm_total regret_at(const struct adm_run *run, struct adm_edge to, adm_total rival)
{
    return adm_least_regret(&run->transducer->worth, to.state, run->budget, run->spent + to.cost,
                            rival);
}

/* The allowed edges are those of the least rank, which is compared from the left. */
enum {
    RANK_PARTS = 4
};
struct rank {
    adm_total parts[RANK_PARTS];
};

/* The rule compares all parts but the last, which breaks the ties of the bold choice. */
static struct rank rank_of(const struct adm_run *run, const struct stance *stance, uint32_t edge)
{
    struct adm_edge to = run->transducer->edges[edge];
    adm_total hope = adm_run_cheapest(run, to);
    if (!stance->can_win)
        return (struct rank){{hope}};
    return (struct rank){{regret_at(run, to, rival_after(stance, edge)), adm_run_worst(run, to),
                          adm_run_tight(run, to), hope}};
}

static bool is_less(const struct rank *one, const struct rank *other, unsigned parts)
{
    for (unsigned i = 0; i < parts; i++)
        if (one->parts[i] != other->parts[i])
            return one->parts[i] < other->parts[i];
    return false;
}

/* The first edge of the least rank that is not struck, or ADM_NONE. */
static uint32_t find_best(const struct adm_run *run, const struct stance *stance, unsigned parts,
                          struct rank *best)
{
    uint32_t chosen = ADM_NONE;
    for (struct adm_span span = adm_run_edges(run); span.first < span.end; span.first++) {
        if (adm_run_strikes(run, run->transducer->edges[span.first]))
            continue;
        struct rank rank = rank_of(run, stance, span.first);
        if (chosen == ADM_NONE || is_less(&rank, best, parts)) {
            chosen = span.first;
            *best = rank;
        }
    }
    return chosen;
}

static adm_reason find_reason(const struct adm_run *run, const struct stance *stance, uint32_t edge)
{
    struct adm_edge to = run->transducer->edges[edge];
    if (adm_run_strikes(run, to))
        return ADM_REASON_STRUCK;
    struct rank own = rank_of(run, stance, edge);
    struct rank best = own;
    find_best(run, stance, RANK_PARTS - 1, &best);
    if (!is_less(&best, &own, RANK_PARTS - 1))
        return ADM_REASON_ALLOWED;
    if (adm_run_cheapest(run, to) == ADM_INFINITY)
        return ADM_REASON_OUT_OF_REACH;
    if (!stance->can_win)
        return ADM_REASON_LESS_HOPE;
    if (adm_run_worst(run, to) == ADM_INFINITY)
        return ADM_REASON_LEAVES_WINNING;
    return is_less(&best, &own, 1) ? ADM_REASON_MORE_REGRET : ADM_REASON_LOSES_TIE;
}

adm_explanation adm_regret_judge(const struct adm_run *run, uint32_t edge)
{
    struct stance stance = take_stance(run);
    struct adm_edge to = run->transducer->edges[edge];
    return (adm_explanation){adm_run_worst(run, to), adm_run_cheapest(run, to),
                             rival_after(&stance, edge), find_reason(run, &stance, edge)};
}

adm_action adm_regret_choose(const struct adm_run *run, adm_choice choice)
{
    struct stance stance = take_stance(run);
    struct rank best = {{0}};
    uint32_t edge =
        find_best(run, &stance, choice == ADM_CHOICE_BOLD ? RANK_PARTS : RANK_PARTS - 1, &best);
    return edge == ADM_NONE ? ADM_NONE : edge - adm_run_edges(run).first;
}

bool adm_regret_are_fronts(const struct adm_worth *worth, uint32_t states)
{
    for (adm_state v = 0; v < states; v++) {
        uint32_t first = worth->front_first[v];
        uint32_t end = worth->front_first[v + 1];
        if (adm_aval(worth, v) != (first < end ? worth->fronts[first].worst : ADM_INFINITY))
            return false;
        for (uint32_t i = first; i < end && end - i > 1; i++)
            if (worth->fronts[i].worst >= worth->fronts[i + 1].worst ||
                worth->fronts[i].regret <= worth->fronts[i + 1].regret)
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
    struct stance stance = take_stance(run);
    return adm_run_strikes(run, to) ? ADM_INFINITY : regret_at(run, to, rival_after(&stance, edge));
}
