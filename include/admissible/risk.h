/**
 * @file
 * Risk: striking needless gambles with ruin from a game before it is solved.
 *
 * Any objective is then exact on the game that is left, and so are all values. States and actions
 * keep their numbers. Levels are always those of the whole game, and ignore the budget.
 *
 * | risk | strikes |
 * |---|---|
 * | #ADM_RISK_TAKE | nothing |
 * | #ADM_RISK_AVOID | each edge of Sys to a lower level |
 * | #ADM_RISK_TRUST | the same at states that are not exposed and keep a goal in reach that way |
 * | | elsewhere, each edge of Env from a state with a goal in reach to one without |
 *
 * A struck action of Sys is never allowed, even with the goal out of reach, but can be forced. If
 * Env takes a struck edge, the cursor follows it, and the goal is then out of reach.
 * @since 1.1
 */
#ifndef ADMISSIBLE_RISK_H
#define ADMISSIBLE_RISK_H

#include <admissible/cursor.h>
#include <admissible/values.h>

#ifdef __cplusplus
extern "C" {
#endif

/** How far a state is from ruin, whatever Env does. A greater number is better. */
typedef enum adm_level {
    ADM_LEVEL_NONE = 0,    /**< There is no such state, or levels were not asked for. */
    ADM_LEVEL_EXPOSED = 1, /**< Env can force the losing region, or the state lies in it. */
    ADM_LEVEL_SAFE = 2,    /**< Sys can stay out of the losing region, if only by not going on. */
    /** One strategy keeps a goal in reach: Sys arrives unless Env blocks it for ever. */
    ADM_LEVEL_RECOVERABLE = 3
} adm_level;

/**
 * As adm_values_solve(), on the game that @p risk leaves. Any risk but #ADM_RISK_TAKE implies
 * #ADM_VALUES_LEVELS. Levels take O(V + E) memory, and that much time for each round in which more
 * states turn out not to be recoverable. There are seldom more than a few rounds, and at most V.
 */
ADM_API adm_status adm_values_solve_with_risk(adm_context *context, const adm_game *game,
                                              uint32_t flags, adm_risk risk, adm_values **values);

/**
 * As adm_transducer_solve(), on the game that @p risk leaves.
 * adm_transducer_from_values() takes the risk of its table.
 */
ADM_API adm_status adm_transducer_solve_with_risk(adm_context *context, const adm_game *game,
                                                  adm_objective objective, adm_risk risk,
                                                  adm_transducer **transducer);

/** The risk that the table was solved with. */
ADM_API adm_risk adm_values_risk(const adm_values *values);

/** A state's level; #ADM_LEVEL_NONE if the table has no levels. */
ADM_API adm_level adm_values_level(const adm_values *values, adm_state state);

/** Whether the table's risk strikes an action, of either player. */
ADM_API bool adm_values_strikes(const adm_values *values, adm_state state, adm_action action);

/** The risk that the transducer was solved with. */
ADM_API adm_risk adm_transducer_risk(const adm_transducer *transducer);

/** The level of the run's state; #ADM_LEVEL_NONE under #ADM_RISK_TAKE. */
ADM_API adm_level adm_cursor_level(const adm_cursor *cursor);

/** Whether an action here is struck, of either player. */
ADM_API bool adm_cursor_strikes(const adm_cursor *cursor, adm_action action);

#ifdef __cplusplus
}
#endif

#endif
