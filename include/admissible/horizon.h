/**
 * @file
 * Looking only so far: the part of a model that a start and a budget need, as an ordinary game.
 *
 * Each state that was not expanded is on the *frontier*. Its one action, `beyond`, costs its
 * estimate and leads to a goal of that name. A state known to be lost has no action.
 * @since 1.1
 */
#ifndef ADMISSIBLE_HORIZON_H
#define ADMISSIBLE_HORIZON_H

#include <admissible/cursor.h>
#include <admissible/model.h>

#ifdef __cplusplus
extern "C" {
#endif

/** What is known of the whole model's values at the start. Each may be #ADM_INFINITY. */
typedef struct adm_bounds {
    adm_total aval_low;  /**< Sys cannot force a cost below this. */
    adm_total aval_high; /**< Sys can force this cost. */
    adm_total cval_low;  /**< No play costs less than this. */
    adm_total cval_high; /**< Some play costs this. */
} adm_bounds;

/**
 * Expands states in order of cost so far plus estimate, while that is within @p budget and fewer
 * than @p most_states are expanded. The start always is. Use #ADM_INFINITY for no cap.
 *
 * With a task, the result is a product that was made on the way, and its adm_game_base() has the
 * model's states. @p run is NULL, or a run to be carried over by adm_cursor_carry(): the look then
 * begins at its stage and cost so far. The time is O(E log V) in the result, plus that of expanding
 * again the states that an inconsistent estimate lets be reached more cheaply.
 * @return the errors of adm_game_explore(), and for @p run those of adm_game_product_from().
 */
ADM_API adm_status adm_game_look(adm_context *context, adm_model *model, const void *start,
                                 adm_total budget, uint64_t most_states, const adm_cursor *run,
                                 adm_game **game);

/**
 * Whether the game allows what the whole model would, from its initial state and for every budget
 * up to that of the look; if the look had a run, after that run's cost so far. It does unless the
 * cap on states cut the look short, or an estimate is too high, which cannot be noticed. Levels,
 * and so any risk but #ADM_RISK_TAKE, hold only as far as it looked. True for a game that does not
 * come from a look.
 */
ADM_API bool adm_game_is_exact(const adm_game *game);

/** Whether a state is on the frontier. */
ADM_API bool adm_game_is_frontier(const adm_game *game, adm_state state);

/**
 * Bounds the whole model's values at the game's initial state: from below by the game's own, and
 * from above by those with the frontier as dead ends. O(E log V).
 * @return #ADM_ERROR_ARGUMENT if it was unrolled, or made a product, from a game with a frontier.
 */
ADM_API adm_status adm_game_bounds(adm_context *context, const adm_game *game, adm_bounds *bounds);

#ifdef __cplusplus
}
#endif

#endif
