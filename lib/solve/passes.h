/* The passes that fill a value table, in the order that they run. */
#ifndef ADM_SOLVE_PASSES_H
#define ADM_SOLVE_PASSES_H

#include "base/queue.h"
#include "game/game.h"
#include "solve/layout.h"

/* Makes `ranks`, with ranks and no floors. */
adm_status adm_find_levels(adm_context *context, const adm_game *game,
                           struct adm_value_table *table);

/*
 * Sets the floors for a risk other than ADM_RISK_TAKE. If they strike an edge, `left` becomes the
 * game for the later passes. It has only flags and edges, and is one block, to be freed even if
 * this fails.
 */
adm_status adm_strike(adm_context *context, const adm_game *game, adm_risk risk,
                      struct adm_value_table *table, adm_game **left);

/* Makes `forced` and room for `cval`, and counts the winning states. The passes share one queue,
 * and each leaves it empty. */
adm_status adm_find_worst_cases(struct adm_queue *queue, const adm_game *game,
                                struct adm_value_table *table, uint32_t *winning);

/* Makes `safe_first` and `safe`. */
adm_status adm_find_safe_paths(struct adm_queue *queue, const adm_game *game,
                               struct adm_value_table *table);

/* Fills `cval`, with the help of the safe paths if there are any. */
adm_status adm_find_best_cases(struct adm_queue *queue, const adm_game *game,
                               struct adm_value_table *table, uint32_t winning);

/* The first Sys state on a cycle of cost 0 that is no goal and can reach one, or ADM_NONE.
 * The goal `no_goal`, unless that is ADM_NONE, does not count as one. */
adm_status adm_find_zero_cycle(adm_context *context, const adm_game *game,
                               const struct adm_value_table *table, adm_state no_goal,
                               adm_state *state);

/* Fails with a message that names a shortest such cycle through the state, in the whole game. */
adm_status adm_fail_zero_cycle(adm_context *context, const adm_game *game,
                               const struct adm_value_table *table, adm_state state);

/* Makes `fronts`, for a game in which that found no cycle. They are the table's `regret`; or its
 * `sure`, and then `game` has only the nominal edges. */
adm_status adm_find_fronts(struct adm_queue *queue, const adm_game *game,
                           const struct adm_value_table *table, struct adm_fronts *fronts);

/* Makes `nval` and `ncval`, and `sure` if asked, from `forced` and the floors. `game` is the whole
 * one, and needs only flags, edges and marks. */
adm_status adm_find_nominal(struct adm_queue *queue, const adm_game *game,
                            struct adm_value_table *table, bool with_fronts);

#endif
