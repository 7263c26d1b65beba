/*
 * Finds the safe paths (solve/layout.h) that admissible winning needs, for the game of a tick. Each
 * edge of such a game leads to an earlier state, so one sweep in order of the states is enough.
 */
#ifndef ADM_HORIZON_SAFE_PATHS_H
#define ADM_HORIZON_SAFE_PATHS_H

#include "solve/values.h"

/* Adds what ADM_VALUES_ACVAL does. It needs no queue and no reverse index. */
adm_status adm_sweep_safe_paths(adm_context *context, adm_values *values);

#endif
