/* One run: where it stands and how it moves. Needs no libc. */
#include "strategy/nominal.h"
#include "strategy/rule.h"

_Static_assert(sizeof(struct adm_run) <= sizeof(adm_cursor), "a run fits in a cursor");

/* The base's edge that one of the present state's stands for, if the product borrows its edges. */
static uint32_t base_edge(const struct adm_run *run, uint32_t edge)
{
    const adm_transducer *transducer = run->transducer;
    if (!transducer->world_first)
        return edge;
    return transducer->world_first[run->sensed] + edge - transducer->first[run->state];
}

static inline adm_state sensed_after(const struct adm_run *run, uint32_t edge)
{
    const adm_transducer *transducer = run->transducer;
    if (!transducer->shape.stages)
        return transducer->edges[edge].state;
    return transducer->world_first ? transducer->world_edges[base_edge(run, edge)].state
                                   : transducer->product.sensed[edge];
}

/* The state that is entered when a task at `stage` reads a sensed one, or ADM_NONE. */
static adm_state enter(const adm_transducer *transducer, uint32_t stage, adm_state sensed)
{
    const struct adm_product_map *map = &transducer->product;
    if (!transducer->shape.stages)
        return sensed;
    if (stage != ADM_NONE && map->letter[sensed] != ADM_NONE) {
        const struct adm_entry *step =
            adm_look_up(map->step_first + stage, map->steps, map->letter[sensed]);
        if (!step)
            return ADM_NONE;
        stage = step->value;
    }
    return adm_transducer_pair(transducer, sensed, stage);
}

adm_status adm_cursor_start_at(adm_cursor *cursor, const adm_transducer *transducer,
                               adm_state state, adm_total budget, adm_rule rule)
{
    if (!cursor || state >= adm_transducer_state_count(transducer) || budget > ADM_MAX_BUDGET ||
        !adm_rule_suits(transducer, rule))
        return ADM_ERROR_ARGUMENT;
    const struct adm_shape *shape = &transducer->shape;
    adm_state start = state == shape->world_initial ? shape->initial : enter(transducer, 0, state);
    if (start == ADM_NONE)
        return ADM_ERROR_NOT_COVERED;
    /* Field by field, so that the padding stays clear. */
    *cursor = (adm_cursor){{0}};
    struct adm_run *run = (struct adm_run *)cursor;
    run->transducer = transducer;
    run->budget = budget;
    run->promise = ADM_INFINITY;
    run->state = start;
    run->sensed = state;
    run->rule = rule;
    return ADM_OK;
}

adm_status adm_cursor_start(adm_cursor *cursor, const adm_transducer *transducer, adm_total budget,
                            adm_rule rule)
{
    if (!transducer)
        return ADM_ERROR_ARGUMENT;
    return adm_cursor_start_at(cursor, transducer, transducer->shape.world_initial, budget, rule);
}

adm_outcome adm_cursor_outcome(const adm_cursor *cursor)
{
    const struct adm_run *run = adm_run_of(cursor);
    if (!run || adm_run_cheapest(run, adm_run_stay(run)) == ADM_INFINITY)
        return ADM_OUTCOME_OUT_OF_REACH;
    return adm_run_has(run, ADM_FLAG_GOAL) ? ADM_OUTCOME_REACHED : ADM_OUTCOME_RUNNING;
}

bool adm_cursor_done(const adm_cursor *cursor)
{
    return adm_cursor_outcome(cursor) != ADM_OUTCOME_RUNNING;
}

adm_player adm_cursor_turn(const adm_cursor *cursor)
{
    const struct adm_run *run = adm_run_of(cursor);
    if (!adm_run_actions(run))
        return ADM_PLAYER_NONE;
    return adm_run_has(run, ADM_FLAG_ENV) ? ADM_PLAYER_ENV : ADM_PLAYER_SYS;
}

adm_state adm_cursor_state(const adm_cursor *cursor)
{
    return adm_run_of(cursor) ? adm_run_of(cursor)->sensed : ADM_NONE;
}

adm_state adm_cursor_product_state(const adm_cursor *cursor)
{
    return adm_run_of(cursor) ? adm_run_of(cursor)->state : ADM_NONE;
}

adm_total adm_cursor_spent(const adm_cursor *cursor)
{
    return adm_run_of(cursor) ? adm_run_of(cursor)->spent : 0;
}

adm_total adm_cursor_budget(const adm_cursor *cursor)
{
    return adm_run_of(cursor) ? adm_run_of(cursor)->budget : 0;
}

adm_region adm_cursor_region(const adm_cursor *cursor)
{
    const struct adm_run *run = adm_run_of(cursor);
    return run ? adm_region_of(adm_rule_worst(run), adm_rule_hope(run)) : ADM_REGION_NONE;
}

adm_total adm_cursor_worst(const adm_cursor *cursor)
{
    return adm_run_of(cursor) ? adm_rule_worst(adm_run_of(cursor)) : ADM_INFINITY;
}

adm_total adm_cursor_hope(const adm_cursor *cursor)
{
    return adm_run_of(cursor) ? adm_rule_hope(adm_run_of(cursor)) : ADM_INFINITY;
}

adm_total adm_cursor_promise(const adm_cursor *cursor)
{
    return adm_run_of(cursor) ? adm_run_of(cursor)->promise : ADM_INFINITY;
}

uint32_t adm_cursor_action_count(const adm_cursor *cursor)
{
    return adm_run_actions(adm_run_of(cursor));
}

const char *adm_cursor_action_name(const adm_cursor *cursor, adm_action action)
{
    const struct adm_run *run = adm_run_of(cursor);
    if (action >= adm_run_actions(run))
        return NULL;
    return adm_transducer_edge_name(run->transducer,
                                    base_edge(run, adm_run_edges(run).first + action));
}

adm_action adm_cursor_find_action(const adm_cursor *cursor, const char *name)
{
    for (adm_action a = 0; a < adm_cursor_action_count(cursor); a++)
        if (adm_name_is(adm_cursor_action_name(cursor, a), name))
            return a;
    return ADM_NONE;
}

adm_status adm_cursor_edge(const adm_cursor *cursor, adm_action action, adm_state *target,
                           adm_cost *cost)
{
    const struct adm_run *run = adm_run_of(cursor);
    if (action >= adm_run_actions(run))
        return ADM_ERROR_ARGUMENT;
    uint32_t edge = adm_run_edges(run).first + action;
    if (target)
        *target = sensed_after(run, edge);
    if (cost)
        *cost = run->transducer->edges[edge].cost;
    return ADM_OK;
}

bool adm_cursor_allows(const adm_cursor *cursor, adm_action action)
{
    const struct adm_run *run = adm_run_of(cursor);
    return action < adm_run_actions(run) &&
           (adm_run_has(run, ADM_FLAG_ENV) ||
            adm_rule_judge(run, adm_run_edges(run).first + action).reason == ADM_REASON_ALLOWED);
}

static adm_status require_unfinished(const struct adm_run *run)
{
    if (!run)
        return ADM_ERROR_ARGUMENT;
    return adm_run_has(run, ADM_FLAG_GOAL) ? ADM_ERROR_FINISHED : ADM_OK;
}

static adm_status require_sys(const struct adm_run *run)
{
    adm_status status = require_unfinished(run);
    return !status && adm_run_has(run, ADM_FLAG_ENV) ? ADM_ERROR_WRONG_TURN : status;
}

adm_status adm_cursor_explain(const adm_cursor *cursor, adm_action action,
                              adm_explanation *explanation)
{
    const struct adm_run *run = adm_run_of(cursor);
    adm_status status = require_sys(run);
    if (status)
        return status;
    if (!explanation || action >= adm_run_actions(run))
        return ADM_ERROR_ARGUMENT;
    *explanation = adm_rule_judge(run, adm_run_edges(run).first + action);
    return ADM_OK;
}

adm_status adm_cursor_choose(const adm_cursor *cursor, adm_choice choice, adm_action *action)
{
    const struct adm_run *run = adm_run_of(cursor);
    if (!action || (unsigned)choice > ADM_CHOICE_NOMINAL)
        return ADM_ERROR_ARGUMENT;
    adm_status status = require_sys(run);
    *action = ADM_NONE;
    if (status)
        return status;
    if (choice != ADM_CHOICE_NOMINAL)
        *action = adm_rule_choose(run, choice);
    else if (ADM_IS_LINKED(adm_nominal_choose))
        *action = adm_nominal_choose(run);
    else
        return ADM_ERROR_UNSUPPORTED;
    return *action == ADM_NONE ? ADM_ERROR_NO_ACTION : ADM_OK;
}

static adm_status move(struct adm_run *run, uint32_t edge, bool force)
{
    if (adm_run_has(run, ADM_FLAG_ENV)) {
        run->promise = adm_rule_follow(run, edge);
    } else {
        adm_explanation verdict = adm_rule_judge(run, edge);
        if (verdict.reason != ADM_REASON_ALLOWED && !force)
            return ADM_ERROR_NOT_ALLOWED;
        run->promise = verdict.reason == ADM_REASON_ALLOWED ? verdict.promise : ADM_INFINITY;
    }
    struct adm_edge to = run->transducer->edges[edge];
    run->spent = adm_spend(run->spent, to.cost);
    run->sensed = sensed_after(run, edge);
    run->state = to.state;
    return ADM_OK;
}

static adm_status move_by_action(struct adm_run *run, adm_action action, bool force)
{
    adm_status status = require_unfinished(run);
    if (status)
        return status;
    if (action >= adm_run_actions(run))
        return ADM_ERROR_ARGUMENT;
    return move(run, adm_run_edges(run).first + action, force);
}

adm_status adm_cursor_take(adm_cursor *cursor, adm_action action)
{
    return move_by_action(adm_run_of(cursor), action, false);
}

adm_status adm_cursor_force(adm_cursor *cursor, adm_action action)
{
    return move_by_action(adm_run_of(cursor), action, true);
}

static adm_status require_world_state(const struct adm_run *run, adm_state state)
{
    adm_status status = require_unfinished(run);
    return !status && state >= run->transducer->shape.world_states ? ADM_ERROR_ARGUMENT : status;
}

static inline adm_status find_edge(const struct adm_run *run, adm_state state, uint32_t *edge)
{
    adm_status status = require_world_state(run, state);
    if (status)
        return status;
    /* Parallel edges of one cost leave the run in the same position, so the first will do. */
    const struct adm_edge *edges = run->transducer->edges;
    uint32_t found = ADM_NONE;
    for (struct adm_span span = adm_run_edges(run); span.first < span.end; span.first++) {
        if (sensed_after(run, span.first) != state)
            continue;
        if (found == ADM_NONE)
            found = span.first;
        else if (edges[span.first].cost != edges[found].cost)
            return ADM_ERROR_AMBIGUOUS;
    }
    *edge = found;
    return found == ADM_NONE ? ADM_ERROR_NOT_SUCCESSOR : ADM_OK;
}

adm_status adm_cursor_action_to(const adm_cursor *cursor, adm_state state, adm_action *action)
{
    const struct adm_run *run = adm_run_of(cursor);
    if (!action)
        return ADM_ERROR_ARGUMENT;
    uint32_t edge = 0;
    adm_status status = find_edge(run, state, &edge);
    *action = status ? ADM_NONE : edge - adm_run_edges(run).first;
    return status;
}

adm_status adm_cursor_observe(adm_cursor *cursor, adm_state state)
{
    struct adm_run *run = adm_run_of(cursor);
    uint32_t edge = 0;
    adm_status status = find_edge(run, state, &edge);
    return status ? status : move(run, edge, false);
}

adm_status adm_cursor_restart(adm_cursor *cursor, adm_state state)
{
    struct adm_run *run = adm_run_of(cursor);
    adm_status status = require_world_state(run, state);
    if (status || state == run->sensed)
        return status;
    const adm_transducer *transducer = run->transducer;
    uint32_t stage = transducer->shape.stages ? transducer->product.stage[run->state] : 0;
    adm_state next = enter(transducer, stage, state);
    if (next == ADM_NONE)
        return ADM_ERROR_NOT_COVERED;
    run->state = next;
    run->sensed = state;
    run->promise = ADM_INFINITY;
    return ADM_OK;
}

adm_status adm_cursor_set_remaining(adm_cursor *cursor, adm_total remaining)
{
    struct adm_run *run = adm_run_of(cursor);
    adm_status status = require_unfinished(run);
    if (status)
        return status;
    if (adm_cut(ADM_MAX_BUDGET, run->spent, remaining) == ADM_INFINITY)
        return ADM_ERROR_ARGUMENT;
    adm_total budget = run->spent + remaining;
    if (budget == run->budget)
        return ADM_OK;
    /* A rival goes only with a win that is lost, and so outlasts a reading where there is none. */
    bool keep = adm_run_has_rival(run) && adm_rule_worst(run) == ADM_INFINITY;
    run->budget = budget;
    if (!keep)
        adm_rule_review(run);
    return ADM_OK;
}
