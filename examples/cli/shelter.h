/* Whether Sys can stay out of the losing region from one state. */
#ifndef CLI_SHELTER_H
#define CLI_SHELTER_H

#include "common.h"

/* The levels tell this for all states, at about the cost of solving again. This search goes only
 * as far as one strategy leads, and is linear at worst. */
adm_status shelter_find(adm_context *context, const adm_game *game, const adm_values *values,
                        adm_state start, bool *found);

#endif
