#include "solve/values.h"

#include "solve/passes.h"

static adm_status run_passes(struct adm_queue *queue, const adm_game *game, adm_values *values)
{
    uint32_t winning = 0;
    ADM_TRY(adm_find_worst_cases(queue, game, &values->table, &winning));
    if (values->flags & ADM_VALUES_ACVAL)
        ADM_TRY(adm_find_safe_paths(queue, game, &values->table));
    ADM_TRY(adm_find_best_cases(queue, game, &values->table, winning));
    /* A loop that leads only to the frontier of a look may be hopeless, and so harmless. */
    adm_state no_goal = values->game->beyond ? values->game->beyond : ADM_NONE;
    ADM_TRY(
        adm_find_zero_cycle(queue->context, game, &values->table, no_goal, &values->zero_cycle));
    if (values->flags & ADM_VALUES_REGRET && values->zero_cycle == ADM_NONE)
        ADM_TRY(adm_find_fronts(queue, game, &values->table, &values->table.regret));
    if (!values->game->marks.size || values->flags & ADM_VALUES_NO_NOMINAL)
        return ADM_OK;
    return adm_find_nominal(queue, values->game, &values->table,
                            values->zero_cycle == ADM_NONE &&
                                !(values->flags & ADM_VALUES_NO_SURE));
}

static adm_status solve(adm_context *context, adm_values *values)
{
    if (values->risk != ADM_RISK_TAKE || values->flags & ADM_VALUES_LEVELS)
        ADM_TRY(adm_find_levels(context, values->game, &values->table));
    adm_game *left = NULL;
    struct adm_queue *queue = NULL;
    adm_status status = ADM_OK;
    if (values->risk != ADM_RISK_TAKE)
        status = adm_strike(context, values->game, values->risk, &values->table, &left);
    if (!status)
        status = adm_queue_create(context, &queue);
    if (!status)
        status = run_passes(queue, left ? left : values->game, values);
    adm_queue_destroy(queue);
    adm_block_free(left);
    return status;
}

adm_status adm_values_solve_with_risk(adm_context *context, const adm_game *game, uint32_t flags,
                                      adm_risk risk, adm_values **values)
{
    ADM_REQUIRE_RESULT(context, values);
    ADM_REQUIRE(context, game != NULL);
    ADM_REQUIRE(context, flags <= (ADM_VALUES_ACVAL | ADM_VALUES_REGRET | ADM_VALUES_LEVELS));
    ADM_REQUIRE(context, (unsigned)risk <= ADM_RISK_TRUST);
    return adm_values_make(context, game, flags, risk, values);
}

adm_status adm_values_make(adm_context *context, const adm_game *game, uint32_t flags,
                           adm_risk risk, adm_values **values)
{
    ADM_TRY(adm_game_require_goal(context, game));
    ADM_TRY(adm_context_report(context, "solving", 0, 0));
    adm_values *made = NULL;
    ADM_TRY(ADM_NEW(context, made, 1));
    atomic_init(&made->references, 1);
    made->game = adm_game_retain(game);
    made->flags = flags;
    made->risk = risk;
    adm_status status = solve(context, made);
    if (status)
        adm_values_destroy(made);
    else
        *values = made;
    return status;
}

adm_status adm_values_solve(adm_context *context, const adm_game *game, uint32_t flags,
                            adm_values **values)
{
    ADM_REQUIRE_RESULT(context, values);
    ADM_REQUIRE(context, game != NULL);
    ADM_REQUIRE(context, flags <= (ADM_VALUES_ACVAL | ADM_VALUES_REGRET | ADM_VALUES_LEVELS));
    return adm_values_solve_with_risk(context, game, flags, ADM_RISK_TAKE, values);
}

adm_values *adm_values_retain(const adm_values *values)
{
    adm_values *shared = (adm_values *)values;
    atomic_fetch_add(&shared->references, 1);
    return shared;
}

void adm_values_destroy(adm_values *values)
{
    if (!values || atomic_fetch_sub(&values->references, 1) > 1)
        return;
    adm_game_destroy(values->game);
    const struct adm_value_table *table = &values->table;
    void *blocks[] = {table->forced,       table->cval,         table->safe_first, table->safe,
                      table->regret.first, table->regret.pairs, table->nval,       table->ncval,
                      table->sure.first,   table->sure.pairs,   table->ranks,      values};
    for (size_t i = 0; i < sizeof blocks / sizeof *blocks; i++)
        adm_block_free(blocks[i]);
}

adm_status adm_values_require_no_zero_cycle(adm_context *context, const adm_values *values)
{
    if (values->zero_cycle == ADM_NONE)
        return ADM_OK;
    return adm_fail_zero_cycle(context, values->game, &values->table, values->zero_cycle);
}

adm_status adm_values_require_acval(adm_context *context, const adm_values *values)
{
    if (values->table.safe_first)
        return ADM_OK;
    return ADM_FAIL(context, ADM_ERROR_ARGUMENT,
                    "the value table lacks acVal; solve it with ADM_VALUES_ACVAL");
}

adm_status adm_values_require_fronts(adm_context *context, const adm_values *values)
{
    if (values->flags & ADM_VALUES_REGRET)
        return ADM_OK;
    return ADM_FAIL(context, ADM_ERROR_ARGUMENT,
                    "the value table lacks the fronts of regret; solve it with ADM_VALUES_REGRET");
}

adm_region adm_values_region(const adm_values *values, adm_state state)
{
    if (!values || state >= values->game->state_count)
        return ADM_REGION_NONE;
    return adm_region_of(adm_aval(&values->table, state), adm_cval(&values->table, state));
}

adm_status adm_values_get(const adm_values *values, adm_state state, adm_value value,
                          adm_total *total)
{
    adm_region region = adm_values_region(values, state);
    if (region == ADM_REGION_NONE || !total || (unsigned)value > ADM_VALUE_NCVAL)
        return ADM_ERROR_ARGUMENT;
    const struct adm_value_table *table = &values->table;
    if (value == ADM_VALUE_ACVAL && !table->safe_first)
        return ADM_ERROR_ARGUMENT;
    if (value >= ADM_VALUE_NVAL && table->nval)
        *total = (value == ADM_VALUE_NVAL ? table->nval : table->ncval)[state];
    else if (value == ADM_VALUE_AVAL || value == ADM_VALUE_NVAL)
        *total = adm_aval(table, state);
    else if (value == ADM_VALUE_CVAL || value == ADM_VALUE_NCVAL || region != ADM_REGION_WINNING)
        *total = adm_cval(table, state);
    else if (value == ADM_VALUE_ACVAL)
        *total = adm_safe(table, state, adm_aval(table, state));
    else
        *total = adm_tight(table, state);
    return ADM_OK;
}

static bool achieves(const struct adm_value_table *table, adm_state state, struct adm_edge edge,
                     adm_memoryless strategy)
{
    const adm_total most = ADM_INFINITY - 1;
    if (adm_is_struck(table, state, edge.state))
        return false;
    if (strategy == ADM_MEMORYLESS_COOP || adm_aval(table, state) == ADM_INFINITY)
        return adm_cut(most, edge.cost, adm_cval(table, edge.state)) == adm_cval(table, state);
    return adm_cut(most, edge.cost, adm_aval(table, edge.state)) == adm_aval(table, state) &&
           (strategy == ADM_MEMORYLESS_WCO ||
            edge.cost + adm_tight(table, edge.state) == adm_tight(table, state));
}

adm_status adm_values_action(const adm_values *values, adm_state state, adm_memoryless strategy,
                             adm_action *action)
{
    if (!values || state >= values->game->state_count || !action ||
        (unsigned)strategy > ADM_MEMORYLESS_WCOOP)
        return ADM_ERROR_ARGUMENT;
    const adm_game *game = values->game;
    if (values->zero_cycle != ADM_NONE)
        return ADM_ERROR_ZERO_CYCLE;
    if (adm_is_goal(game, state))
        return ADM_ERROR_FINISHED;
    if (adm_is_env(game, state))
        return ADM_ERROR_WRONG_TURN;
    for (adm_action a = 0; a < adm_degree(game, state); a++)
        if (achieves(&values->table, state, game->edges[game->first[state] + a], strategy)) {
            *action = a;
            return ADM_OK;
        }
    return ADM_ERROR_NO_ACTION;
}
