/* The passes that fill a value table, in the order that they run. */
#ifndef ADM_SOLVE_PASSES_H
#define ADM_SOLVE_PASSES_H

#include "game/game.h"
#include "solve/layout.h"

/* Makes `forced` and `cval`. */
adm_status adm_iterate_values(adm_context *context, const adm_game *game, struct adm_worth *worth);

/* Makes `safe_first` and `safe`. */
adm_status adm_find_safe_paths(adm_context *context, const adm_game *game, struct adm_worth *worth);

/* The first Sys state on a cycle of cost 0 that is no goal and can reach one, or ADM_NONE. */
adm_status adm_find_zero_cycle(adm_context *context, const adm_game *game,
                               const struct adm_worth *worth, adm_state *state);

/* Fails with a message that names a shortest such cycle through the state. */
adm_status adm_fail_zero_cycle(adm_context *context, const adm_game *game, adm_state state);

#endif
