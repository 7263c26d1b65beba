/* What a look's game says of the whole model, and how a run follows it. */
#include "solve/values.h"
#include "strategy/rule.h"

#include <admissible/horizon.h>

bool adm_game_is_exact(const adm_game *game)
{
    return game && !game->cut_short;
}

bool adm_game_is_frontier(const adm_game *game, adm_state state)
{
    return adm_game_action_count(game, state) == 1 && game->beyond &&
           game->edges[game->first[state]].state == game->beyond;
}

static bool is_closed(const adm_game *game)
{
    return game->beyond && !adm_is_goal(game, game->beyond);
}

static adm_status initial_values(adm_context *context, const adm_game *game, adm_total *aval,
                                 adm_total *cval)
{
    adm_values *values = NULL;
    ADM_TRY(adm_values_solve_ignoring_marks(context, game, 0, &values));
    adm_values_get(values, game->initial, ADM_VALUE_AVAL, aval);
    adm_values_get(values, game->initial, ADM_VALUE_CVAL, cval);
    adm_values_destroy(values);
    return ADM_OK;
}

/* Whether it was unrolled, or multiplied by a task, from a game that has a frontier. */
static bool has_lost_frontier(const adm_game *game)
{
    /* Only a look's own product lists the sensed states. It has its own frontier, or needs none. */
    for (; game->base && !game->product.sensed; game = game->base)
        if (game->base->beyond)
            return true;
    return false;
}

adm_status adm_game_close_frontier(adm_context *context, const adm_game *game, adm_game **closed)
{
    ADM_REQUIRE_RESULT(context, closed);
    ADM_REQUIRE(context, game != NULL);
    if (has_lost_frontier(game))
        return ADM_FAIL(context, ADM_ERROR_ARGUMENT,
                        "this game was made from a look, and has lost its frontier; bound the look "
                        "itself, and give a task to its model");
    if (!game->beyond || is_closed(game)) {
        *closed = adm_game_retain(game);
        return ADM_OK;
    }
    uint8_t *flags = NULL;
    adm_game *made = NULL;
    ADM_TRY(ADM_NEW(context, flags, game->state_count));
    adm_status status = adm_game_borrow(context, game, &made);
    if (status) {
        adm_block_free(flags);
        return status;
    }
    made->flags = memcpy(flags, game->flags, game->state_count);
    made->flags[game->beyond] = 0;
    made->goal_count--;
    *closed = made;
    return ADM_OK;
}

adm_status adm_game_bounds(adm_context *context, const adm_game *game, adm_bounds *bounds)
{
    ADM_REQUIRE(context, context != NULL && game != NULL && bounds != NULL);
    while (game->lender)
        game = game->lender;
    adm_bounds found = {0};
    adm_game *closed = NULL;
    ADM_TRY(adm_game_close_frontier(context, game, &closed));
    adm_status status = initial_values(context, closed, &found.aval_high, &found.cval_high);
    adm_game_destroy(closed);
    ADM_TRY(status);
    found.aval_low = found.aval_high;
    found.cval_low = found.cval_high;
    if (game->beyond)
        ADM_TRY(initial_values(context, game, &found.aval_low, &found.cval_low));
    if (found.aval_low < game->least_aval)
        found.aval_low = game->least_aval;
    *bounds = found;
    return ADM_OK;
}

adm_status adm_game_close_for_run(adm_context *context, const adm_game *game, adm_total remaining,
                                  adm_risk risk, adm_game **followed)
{
    ADM_REQUIRE_RESULT(context, followed);
    ADM_REQUIRE(context, game != NULL && (unsigned)risk <= ADM_RISK_TRUST);
    adm_game *closed = NULL;
    adm_total aval = ADM_INFINITY;
    adm_total cval = ADM_INFINITY;
    adm_status status = ADM_OK;
    if (game->cut_short) {
        ADM_TRY(adm_game_close_frontier(context, game, &closed));
        status = initial_values(context, closed, &aval, &cval);
    }
    /* A risk would take the dead ends for ruin, which only a sure win never comes near. */
    adm_total known = risk == ADM_RISK_TAKE ? cval : aval;
    if (!status)
        *followed = adm_game_retain(known != ADM_INFINITY && known <= remaining ? closed : game);
    adm_game_destroy(closed);
    return status;
}

bool adm_cursor_needs_look(const adm_cursor *cursor, adm_choice choice)
{
    const struct adm_run *run = adm_run_of(cursor);
    const adm_values *values = run ? run->transducer->values : NULL;
    if (!values || !adm_game_action_count(values->game, run->state))
        return false;
    const adm_game *game = values->game;
    if (adm_game_is_frontier(game, run->state))
        return true;
    if (!is_closed(game) || adm_is_goal(game, run->state))
        return false;
    if (adm_rule_hope(run) == ADM_INFINITY)
        return true;
    if (choice != ADM_CHOICE_NOMINAL || adm_is_env(game, run->state) || run->state == game->initial)
        return false;
    adm_total ncval = 0;
    adm_values_get(values, run->state, ADM_VALUE_NCVAL, &ncval);
    return adm_cut(run->budget, run->spent, ncval) == ADM_INFINITY;
}
