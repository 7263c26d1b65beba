/*
 * Objectives and classes, from the strategy's own best and worst case. What holds at each turn of
 * Sys holds at Env's turns too, so only the former are looked at.
 */
#include "check/judge.h"

#include "check/history.h"

/* The least worst case, and the least best case that goes with it. One strategy has both. */
struct payoffs {
    adm_total worst;
    adm_total best;
};

/* A turn of Sys. All payoffs count from the start of the play and are cut at the budget. */
struct turn {
    adm_total best;      /* the strategy's */
    adm_total worst;     /* the strategy's */
    adm_total cval;      /* the game's */
    adm_total tight;     /* the game's */
    struct payoffs here; /* aVal and acVal */
    struct payoffs next; /* the same, after the strategy's action */
    adm_total next_cval;
    bool is_struck;
};

static struct payoffs payoffs_at(const struct adm_search *search, adm_state state, adm_total spent)
{
    const struct adm_value_table *table = &search->values->table;
    adm_total aval = adm_aval(table, state);
    adm_total worst = adm_cut(search->budget, spent, aval);
    adm_total best = worst == ADM_INFINITY ? adm_cval(table, state) : adm_safe(table, state, aval);
    return (struct payoffs){worst, adm_cut(search->budget, spent, best)};
}

static bool is_same(struct payoffs a, struct payoffs b)
{
    return a.worst == b.worst && a.best == b.best;
}

static struct turn turn_at(const struct adm_search *search, uint32_t number)
{
    const struct adm_value_table *table = &search->values->table;
    const struct adm_position *position = &search->positions[number];
    struct adm_position_key key = adm_search_key(search, number);
    adm_state state = (adm_state)key.state;
    struct adm_edge edge = adm_search_edge(search, state, position->action);
    return (struct turn){
        .best = position->best,
        .worst = position->worst,
        .cval = adm_search_hope(search, state, key.spent),
        .tight = adm_cut(search->budget, key.spent, adm_tight(table, state)),
        .here = payoffs_at(search, state, key.spent),
        .next = payoffs_at(search, edge.state, key.spent + edge.cost),
        .next_cval = adm_search_hope(search, edge.state, key.spent + edge.cost),
        .is_struck = adm_search_strikes(search, state, edge.state),
    };
}

/* Theorem 3 of the paper: a strategy is admissible if and only if this holds at all its turns. */
static bool is_undominated(const struct turn *turn)
{
    return turn->best < turn->here.worst ||
           (turn->worst == turn->here.worst && turn->best == turn->here.worst &&
            turn->best == turn->here.best);
}

static bool gives_up_win(const struct turn *turn)
{
    return turn->here.worst != ADM_INFINITY && turn->next.worst == ADM_INFINITY;
}

static unsigned bit_if(bool condition, unsigned bit)
{
    return (unsigned)condition << bit;
}

/* What this turn is to blame for. Where the theorem fails but the action is as good as any, it
 * fails again at a later turn, and that one shows the mistake. */
static adm_mistake mistake_at(const struct turn *turn, adm_objective objective)
{
    if (turn->is_struck)
        return ADM_MISTAKE_STRUCK;
    if (objective != ADM_OBJECTIVE_ADMISSIBLE && gives_up_win(turn))
        return ADM_MISTAKE_GIVES_UP_WIN;
    bool dominated = !is_undominated(turn) && !is_same(turn->next, turn->here);
    bool matters = objective != ADM_OBJECTIVE_BEST_EFFORT || turn->best == ADM_INFINITY;
    return dominated && matters ? ADM_MISTAKE_DOMINATED : ADM_MISTAKE_NONE;
}

static unsigned classes_missed(const struct turn *turn)
{
    adm_total aval = turn->here.worst;
    bool wco = turn->worst == aval;
    bool coop = turn->best == turn->cval;
    bool wcoop =
        aval == ADM_INFINITY ? turn->next_cval == turn->cval : wco && turn->best == turn->tight;
    bool sc = turn->cval < aval ? turn->best < aval : wco;
    bool preserving = !gives_up_win(turn) && turn->next_cval != ADM_INFINITY;
    return bit_if(!wco, ADM_CLASS_WCO) | bit_if(!coop, ADM_CLASS_COOP) |
           bit_if(!wcoop, ADM_CLASS_WCOOP) | bit_if(!sc, ADM_CLASS_SC) |
           bit_if(!sc || !coop, ADM_CLASS_SCO) | bit_if(!sc || !preserving, ADM_CLASS_MSC) |
           bit_if(!preserving, ADM_CLASS_VALUE_PRESERVING);
}

/* The first action that is not struck and achieves these payoffs. */
static adm_action action_for(const struct adm_search *search, adm_state state, adm_total spent,
                             struct payoffs payoffs)
{
    adm_action action = 0;
    for (; action + 1 < adm_degree(search->values->game, state); action++) {
        struct adm_edge edge = adm_search_edge(search, state, action);
        if (!adm_search_strikes(search, state, edge.state) &&
            is_same(payoffs_at(search, edge.state, spent + edge.cost), payoffs))
            break;
    }
    return action;
}

static adm_status make_counterexample(const struct adm_search *search, uint32_t number,
                                      const struct turn *turn, struct adm_verdict *verdict)
{
    struct adm_position_key key = adm_search_key(search, number);
    size_t length = 0;
    ADM_TRY(adm_search_history(search, number, &verdict->moves, &length));
    verdict->counterexample = (adm_counterexample){
        .history = verdict->moves,
        .length = length,
        .spent = key.spent,
        .best = turn->best,
        .worst = turn->worst,
        .better_best = turn->here.best,
        .better_worst = turn->here.worst,
        .state = (adm_state)key.state,
        .action = search->positions[number].action,
        .better = action_for(search, (adm_state)key.state, key.spent, turn->here),
    };
    return ADM_OK;
}

static adm_status record_mistakes(const struct adm_search *search, const struct adm_fold *fold,
                                  uint32_t number, const struct turn *turn, adm_report *report)
{
    for (adm_objective objective = 0; objective < ADM_TURN_OBJECTIVES; objective++) {
        struct adm_verdict *verdict = &report->verdicts[objective];
        adm_mistake mistake = mistake_at(turn, objective);
        verdict->meets &= !mistake;
        if (mistake && !verdict->mistake &&
            adm_search_key(search, number).spent < fold->same_below) {
            ADM_TRY(make_counterexample(search, number, turn, verdict));
            verdict->mistake = mistake;
        }
    }
    return ADM_OK;
}

static bool takes_struck_action(const struct adm_search *search)
{
    for (uint32_t number = 0; number < search->keys.count; number++) {
        adm_state state = (adm_state)adm_search_key(search, number).state;
        adm_action action = search->positions[number].action;
        if (action != ADM_NONE &&
            adm_search_strikes(search, state, adm_search_edge(search, state, action).state))
            return true;
    }
    return false;
}

/* A struck action would make the turns before it look wrong too, so then it alone is blamed. */
static adm_status judge_turns(const struct adm_search *search, const struct adm_fold *fold,
                              adm_report *report)
{
    report->takes_struck_action =
        search->values->risk != ADM_RISK_TAKE && takes_struck_action(search);
    for (uint32_t i = 0; i < search->keys.count; i++) {
        ADM_TRY(adm_progress_step(search->context, ADM_CHECK_STAGE, i, search->keys.count));
        uint32_t number = search->order[i];
        if (search->positions[number].action == ADM_NONE)
            continue;
        struct turn turn = turn_at(search, number);
        if (report->takes_struck_action ? !turn.is_struck : turn.cval == ADM_INFINITY)
            continue;
        report->outside |= turn.is_struck ? ~0U : classes_missed(&turn);
        ADM_TRY(record_mistakes(search, fold, number, &turn, report));
    }
    return ADM_OK;
}

adm_status adm_judge(struct adm_search *search, const struct adm_fold *fold, adm_report *report)
{
    struct adm_verdict *verdicts = report->verdicts;
    for (unsigned objective = 0; objective < ADM_TURN_OBJECTIVES; objective++)
        verdicts[objective].meets = true;
    ADM_TRY(adm_search_order(search));
    ADM_TRY(judge_turns(search, fold, report));
    for (unsigned objective = 0; objective < ADM_TURN_OBJECTIVES; objective++)
        report->lacks_a_mistake |= !verdicts[objective].meets && !verdicts[objective].mistake;

    bool optimistic = adm_report_meets(report, ADM_OBJECTIVE_ADMISSIBLE) &&
                      !adm_report_in_class(report, ADM_CLASS_VALUE_PRESERVING);
    report->outside |= bit_if(search->worst == ADM_INFINITY, ADM_CLASS_WINNING) |
                       bit_if(!optimistic, ADM_CLASS_OPTIMISTIC);
    report->best = search->best;
    report->worst = search->worst;
    report->position_count = search->keys.count;
    return ADM_OK;
}
