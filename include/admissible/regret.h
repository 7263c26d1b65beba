/**
 * @file
 * Regret: the most, over all Envs, by which a strategy pays more than the best reply to that Env.
 *
 * Solve for #ADM_OBJECTIVE_LEAST_REGRET and run the cursor under #ADM_RULE_COMMITTED. Where a win
 * can be forced it allows the actions with the least regret, then the best worst case, then the
 * best #ADM_VALUE_TIGHT. Elsewhere it allows those with the best best case. Any choice among them
 * is admissible winning.
 *
 * The run remembers its *rival*: the least best case of all actions that Sys has passed up. It
 * takes the promise's place, so adm_cursor_promise() and adm_explanation::promise give it. A forced
 * action that was not allowed, a restart, a struck move of Env, and a new budget or game in which
 * the win is lost all drop it.
 *
 * A state's *front* is its best trades of worst case against regret, for all budgets at once. It
 * seldom has more than three pairs, and at most one more than the game has states of Sys. Fronts
 * count against #ADM_LIMIT_MEMORY.
 * @since 1.1
 */
#ifndef ADMISSIBLE_REGRET_H
#define ADMISSIBLE_REGRET_H

#include <admissible/cursor.h>
#include <admissible/values.h>

#ifdef __cplusplus
extern "C" {
#endif

/**
 * The least regret of a run that starts at @p state, or #ADM_INFINITY if no win can be forced
 * within @p budget, which is at most #ADM_MAX_BUDGET. O(log pairs).
 * @return #ADM_ERROR_ARGUMENT if the table was solved without #ADM_VALUES_REGRET, or
 * #ADM_ERROR_ZERO_CYCLE as for adm_transducer_solve().
 */
ADM_API adm_status adm_values_regret(const adm_values *values, adm_state state, adm_total budget,
                                     adm_total *regret);

/** The number of pairs in a state's front; 0 if no win can be forced or the table has no fronts. */
ADM_API uint32_t adm_values_front_size(const adm_values *values, adm_state state);

/**
 * One pair of a state's front: a worst case, and the least regret that it permits. The first rises
 * with @p index, from aVal, and the second falls. Either result pointer may be NULL.
 */
ADM_API adm_status adm_values_front(const adm_values *values, adm_state state, uint32_t index,
                                    adm_total *worst, adm_total *regret);

/**
 * The least regret that the run can still keep to, against the Envs that play as this one has.
 * At a goal it is the regret of the play. #ADM_INFINITY if no win can be forced, for another
 * objective, and for a null cursor. O(log pairs).
 */
ADM_API adm_total adm_cursor_regret(const adm_cursor *cursor);

/**
 * As adm_cursor_regret(), after an action of either player, allowed or not, and with the rival
 * kept. #ADM_INFINITY also for a struck action or one out of range. O(D) for all actions
 * together, times log pairs.
 */
ADM_API adm_total adm_cursor_regret_after(const adm_cursor *cursor, adm_action action);

#ifdef __cplusplus
}
#endif

#endif
