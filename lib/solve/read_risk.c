/* Reading the levels of a value table, and what its risk strikes. */
#include "solve/values.h"

adm_risk adm_values_risk(const adm_values *values)
{
    return values ? values->risk : ADM_RISK_TAKE;
}

adm_level adm_values_level(const adm_values *values, adm_state state)
{
    if (!values || state >= values->game->state_count)
        return ADM_LEVEL_NONE;
    return adm_level_of(&values->table, state);
}

bool adm_values_strikes(const adm_values *values, adm_state state, adm_action action)
{
    if (!values || state >= values->game->state_count || action >= adm_degree(values->game, state))
        return false;
    const adm_game *game = values->game;
    return adm_is_struck(&values->table, state, game->edges[game->first[state] + action].state);
}
