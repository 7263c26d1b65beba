/* Reading the fronts of a value table. */
#include "solve/values.h"

#include <admissible/regret.h>

adm_status adm_values_regret(const adm_values *values, adm_state state, adm_total budget,
                             adm_total *regret)
{
    if (!values || state >= values->game->state_count || budget > ADM_MAX_BUDGET || !regret ||
        !(values->flags & ADM_VALUES_REGRET))
        return ADM_ERROR_ARGUMENT;
    if (values->zero_cycle != ADM_NONE)
        return ADM_ERROR_ZERO_CYCLE;
    *regret = adm_front_least(values->table.regret, state, budget, 0, ADM_INFINITY);
    return ADM_OK;
}

uint32_t adm_values_front_size(const adm_values *values, adm_state state)
{
    if (!values || state >= values->game->state_count || !values->table.regret.first)
        return 0;
    return values->table.regret.first[state + 1] - values->table.regret.first[state];
}

adm_status adm_values_front(const adm_values *values, adm_state state, uint32_t index,
                            adm_total *worst, adm_total *regret)
{
    if (index >= adm_values_front_size(values, state))
        return ADM_ERROR_ARGUMENT;
    struct adm_front_pair pair =
        values->table.regret.pairs[values->table.regret.first[state] + index];
    if (worst)
        *worst = pair.worst;
    if (regret)
        *regret = pair.value;
    return ADM_OK;
}
