/* Values by plain sweeps to a fixed point. This uses nothing of the library but a game's edges. */
#ifndef TESTS_CHECK_SWEEP_H
#define TESTS_CHECK_SWEEP_H

#include "support/support.h"

#define MOST_STATES 128
#define OBJECTIVES 3

struct step {
    adm_state target;
    adm_cost cost;
};
struct step step_of(const adm_game *game, adm_state state, adm_action action);

adm_total plus(adm_total a, adm_total b);
adm_total least(adm_total a, adm_total b);
adm_total greatest(adm_total a, adm_total b);
bool is_sys(const adm_game *game, adm_state state);

/*
 * Each state's value when Env picks its successor's by `env`, which is least or greatest.
 * Unless it is NULL, `permitted` has for each state a bit for each action that Sys may take.
 */
void sweep(const adm_game *game, adm_total (*env)(adm_total, adm_total), const uint32_t *permitted,
           adm_total *values);

/* The cheapest path to a goal on which cost so far + aVal never exceeds aVal at its start. */
adm_total sweep_acval(const adm_game *game, const adm_total *aval, adm_state start);

#endif
