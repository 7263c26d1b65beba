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
#include <admissible/risk.h>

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
 * again the states that an inconsistent estimate lets be reached more cheaply. An exact look that
 * meets no goal may ask the model about some 16,384 more states, to learn if its task is
 * impossible.
 * @return the errors of adm_game_explore(), and for @p run those of adm_game_product_from().
 */
ADM_API adm_status adm_game_look(adm_context *context, adm_model *model, const void *start,
                                 adm_total budget, uint64_t most_states, const adm_cursor *run,
                                 adm_game **game);

/** How far a look has come. Later releases may add fields at the end. @since 1.2 */
typedef struct adm_look_progress {
    adm_bounds bounds; /**< They are true, and only ever narrow. */
    uint64_t expanded; /**< The states that it has expanded. */
    uint64_t states;   /**< Those that it has met. */
    uint64_t edges;    /**< The edges between them. */
} adm_look_progress;

/**
 * Is asked before each step of a look, so it should be as quick as reading a clock. It hears once
 * more at the end. It must not use the model.
 * @return true to go on, as #adm_progress_fn does; the pilot's #adm_stop_fn is the other way round.
 * @since 1.2
 */
typedef bool (*adm_look_fn)(void *user, const adm_look_progress *progress);

/**
 * As adm_game_look(), but goes on until @p watch returns false, and expands in the order that
 * narrows the bounds soonest. It follows the model's guides to a nominal play, if edges are marked;
 * to any play; and to some sure win. Then it works on the best case and the worst case; see
 * adm_model_set_heuristic(). @p watch may be NULL.
 *
 * It ends by itself once it is exact, or with a @p budget of #ADM_INFINITY once both pairs of
 * bounds meet and the search for a nominal play is over. It also ends when it has used a third of
 * the memory that the limit left it. Being stopped is no error. Making the game then takes
 * O(E log V), so leave time for that.
 * @return the errors of adm_game_look().
 * @since 1.2
 */
ADM_API adm_status adm_game_look_until(adm_context *context, adm_model *model, const void *start,
                                       adm_total budget, adm_look_fn watch, void *user,
                                       const adm_cursor *run, adm_game **game);

/**
 * Makes the same game, with the same numbers, in which `beyond` is no goal. Its values are the
 * upper bounds, and its strategies achieve them in the whole model. It keeps @p game alive. O(V).
 * @return the errors of adm_game_bounds().
 * @since 1.2
 */
ADM_API adm_status adm_game_close_frontier(adm_context *context, const adm_game *game,
                                           adm_game **closed);

/**
 * Gives the game that a run with @p remaining to spend should follow after a look. That is the one
 * of adm_game_close_frontier(), if the look is not exact and has found a play within @p remaining;
 * under a @p risk other than #ADM_RISK_TAKE, a sure win. Otherwise it is @p game itself, at the
 * same address. Destroy the result in either case. O(E log V).
 *
 * So once a look has found a sure win, an objective that keeps a win allows only strategies that
 * win within the explored part, and the run needs no further look.
 * @return the errors of adm_game_bounds().
 * @since 1.3
 */
ADM_API adm_status adm_game_close_for_run(adm_context *context, const adm_game *game,
                                          adm_total remaining, adm_risk risk, adm_game **followed);

/**
 * Whether a run on a look's game knows no way on, so that it should look again. That is so on the
 * frontier. With the frontier closed, it is also so where no play that arrives is known; and for
 * #ADM_CHOICE_NOMINAL, at Sys's turn past the look's start, where no nominal one is. O(1).
 * @since 1.3
 */
ADM_API bool adm_cursor_needs_look(const adm_cursor *cursor, adm_choice choice);

/**
 * Whether the game allows what the whole model would, from its initial state and for every budget
 * up to that of the look; if the look had a run, after that run's cost so far. It does unless the
 * look was cut short, or an estimate is too high, which cannot be noticed. True for a game that
 * does not come from a look.
 *
 * Even an exact look knows nothing of ruin among the states that it did not explore. So a level may
 * seem better than it is, and no #adm_risk guards against that ruin. In any look, a free cycle is
 * refused only if an explored way leads from it to a goal other than `beyond`.
 */
ADM_API bool adm_game_is_exact(const adm_game *game);

/** Whether a state is on the frontier. */
ADM_API bool adm_game_is_frontier(const adm_game *game, adm_state state);

/**
 * Bounds the whole model's values at the game's initial state: from below by the game's own, and
 * from above by those with the frontier as dead ends. A heuristic for the worst case may have
 * raised that lower bound further. O(E log V).
 * @return #ADM_ERROR_ARGUMENT if it was unrolled, or made a product, from a game with a frontier.
 */
ADM_API adm_status adm_game_bounds(adm_context *context, const adm_game *game, adm_bounds *bounds);

#ifdef __cplusplus
}
#endif

#endif
