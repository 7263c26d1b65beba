/* Whether Sys can stay out of the losing region from one state. */
#ifndef CLI_SAFE_LEVEL_H
#define CLI_SAFE_LEVEL_H

#include "cli/host/common.h"

/* The levels tell this for all states, at about the cost of solving again. This search goes only
 * as far as one strategy leads, and is linear at worst. */
adm_status safe_level_holds(adm_context *context, const adm_game *game, const adm_values *values,
                            adm_state start, bool *found);

#endif
