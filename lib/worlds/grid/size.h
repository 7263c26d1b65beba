/* Refusing a whole game that cannot fit, before exploring it. */
#ifndef ADM_WORLDS_GRID_SIZE_H
#define ADM_WORLDS_GRID_SIZE_H

#include "worlds/grid/rules.h"

/* Fails if the game is sure to pass a limit. Else gives a number of states that it has at least. */
adm_status adm_check_grid_size(adm_context *context, const adm_grid *grid,
                               const struct adm_rules *rules, bool has_names, uint64_t *states);

#endif
