#include "sweep.h"

struct step step_of(const adm_game *game, adm_state state, adm_action action)
{
    struct step step = {0};
    OK(adm_game_edge(game, state, action, &step.target, &step.cost));
    return step;
}

adm_total plus(adm_total a, adm_total b)
{
    return a == ADM_INFINITY || b == ADM_INFINITY ? ADM_INFINITY : a + b;
}

adm_total least(adm_total a, adm_total b)
{
    return a < b ? a : b;
}

adm_total greatest(adm_total a, adm_total b)
{
    return a > b ? a : b;
}

bool is_sys(const adm_game *game, adm_state state)
{
    return adm_game_owner(game, state) == ADM_PLAYER_SYS;
}

static adm_total look_ahead(const adm_game *game, adm_state state,
                            adm_total (*pick)(adm_total, adm_total), uint32_t permitted,
                            const adm_total *values)
{
    adm_total value = ADM_INFINITY;
    for (adm_action a = 0; a < adm_game_action_count(game, state); a++) {
        struct step step = step_of(game, state, a);
        adm_total offer = permitted >> a & 1 ? plus(step.cost, values[step.target]) : ADM_INFINITY;
        value = a ? pick(value, offer) : offer;
    }
    return value;
}

void sweep(const adm_game *game, adm_total (*env)(adm_total, adm_total), const uint32_t *permitted,
           adm_total *values)
{
    uint32_t count = adm_game_state_count(game);
    assert_true(count <= MOST_STATES);
    for (adm_state v = 0; v < count; v++)
        values[v] = adm_game_is_goal(game, v) ? 0 : ADM_INFINITY;
    for (bool changed = true; changed;) {
        changed = false;
        for (adm_state v = count; v--;) {
            if (adm_game_is_goal(game, v))
                continue;
            bool sys = is_sys(game, v);
            adm_total value = look_ahead(game, v, sys ? least : env,
                                         sys && permitted ? permitted[v] : UINT32_MAX, values);
            changed |= value != values[v];
            values[v] = value;
        }
    }
}

adm_total sweep_acval(const adm_game *game, const adm_total *aval, adm_state start)
{
    uint32_t count = adm_game_state_count(game);
    adm_total cost[MOST_STATES];
    adm_total best = ADM_INFINITY;
    for (adm_state v = 0; v < count; v++)
        cost[v] = v == start ? 0 : ADM_INFINITY;
    for (bool changed = true; changed;) {
        changed = false;
        for (adm_state v = 0; v < count; v++) {
            if (cost[v] == ADM_INFINITY)
                continue;
            if (adm_game_is_goal(game, v)) {
                best = least(best, cost[v]);
                continue;
            }
            for (adm_action a = 0; a < adm_game_action_count(game, v); a++) {
                struct step step = step_of(game, v, a);
                adm_total there = cost[v] + step.cost;
                if (there < cost[step.target] && plus(there, aval[step.target]) <= aval[start]) {
                    cost[step.target] = there;
                    changed = true;
                }
            }
        }
    }
    return best;
}
