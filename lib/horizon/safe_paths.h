/* The lists behind acVal in one sweep, for a game whose every edge leads to an earlier state. */
#ifndef ADM_HORIZON_SAFE_PATHS_H
#define ADM_HORIZON_SAFE_PATHS_H

#include "solve/values.h"

/* Adds what ADM_VALUES_ACVAL does. It needs no queue and no reverse index. */
adm_status adm_sweep_safe_paths(adm_context *context, adm_values *values);

#endif
