/**
 * @file
 * A depth-first walk over all histories that a cursor allows.
 * @since 1.0
 */
#ifndef ADMISSIBLE_WALK_H
#define ADMISSIBLE_WALK_H

#include <admissible/cursor.h>

#ifdef __cplusplus
extern "C" {
#endif

/**
 * Hears of one history that ends at Sys's turn with a goal still within the budget.
 * @p cursor stands at its end, and @p history has its @p length moves. Both last for this call.
 * @return true to go on, or false to end the walk, which then gives #ADM_OK. The pilot's
 * #adm_stop_fn is the other way round.
 */
typedef bool (*adm_visit_fn)(void *user, const adm_cursor *cursor, const adm_move *history,
                             size_t length);

/**
 * Visits each history from @p start in which Sys takes only allowed actions, in the order of the
 * actions. There can be exponentially many; the memory is linear in V and in the longest.
 * Histories that repeat a position by a loop of free Env moves are left out.
 * @return #ADM_ERROR_LIMIT if 2^22 moves in a row lead to no history to visit.
 */
ADM_API adm_status adm_walk(adm_context *context, const adm_cursor *start, adm_visit_fn visit,
                            void *user);

#ifdef __cplusplus
}
#endif

#endif
