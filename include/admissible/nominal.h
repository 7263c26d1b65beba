/**
 * @file
 * Nominal edges: what Env is expected to do, and the choice that counts on no more help than that.
 *
 * Some of Env's edges may be *marked*. Those are nominal, and at a state with no mark all are. A
 * mark on an edge of Sys is dropped. Marks change no other value, no region and no allowed action.
 * Products, unrolled games, looks, `.game` text and images keep them.
 *
 * A strategy's *nominal case* is the most that it pays against an Env who makes only nominal moves.
 * #ADM_CHOICE_NOMINAL meets the objective whatever Env does, and if Env keeps to nominal moves it
 * arrives whenever any strategy can be sure to. Under least regret it only breaks ties.
 *
 * Solving a game with marks also finds #ADM_VALUE_NVAL and #ADM_VALUE_NCVAL, and for each winning
 * state a front of worst case against nominal case, which is mostly short and counts against
 * #ADM_LIMIT_MEMORY. That takes two to four times as long, and twice the memory. Under a risk these
 * are of the game that is left, with the marks that are left. Without marks nothing is added.
 * @since 1.3
 */
#ifndef ADMISSIBLE_NOMINAL_H
#define ADMISSIBLE_NOMINAL_H

#include <admissible/builder.h>
#include <admissible/cursor.h>
#include <admissible/explore.h>

#ifdef __cplusplus
extern "C" {
#endif

/** Marks the edge that was added last. @return #ADM_ERROR_ARGUMENT if there is none. @since 1.3 */
ADM_API adm_status adm_builder_mark_nominal(adm_builder *builder);

/**
 * Marks the edge that was added last at this state.
 * @return #ADM_ERROR_ARGUMENT if there is none.
 * @since 1.3
 */
ADM_API adm_status adm_expansion_mark_nominal(adm_expansion *expansion);

/** Tells whether Env's actions of this name, which is never NULL, are to be marked. @since 1.3 */
typedef bool (*adm_nominal_fn)(void *user, const char *action);

/**
 * Makes a game like @p game, with the marks that @p is_nominal gives in place of its own. O(V + E)
 * time; it shares all but a bit an edge with @p game. @p is_nominal is asked once about each name
 * that Env has at some state. If it is NULL, the game has no marks.
 * @since 1.3
 */
ADM_API adm_status adm_game_mark_nominal(adm_context *context, const adm_game *game,
                                         adm_nominal_fn is_nominal, void *user, adm_game **marked);

/**
 * Whether an action is Env's and nominal: it is marked, or none of the state's is.
 * O(actions of the state).
 * @since 1.3
 */
ADM_API bool adm_game_is_nominal(const adm_game *game, adm_state state, adm_action action);

/** The same for an action at the run's state. O(D). @since 1.3 */
ADM_API bool adm_cursor_is_nominal(const adm_cursor *cursor, adm_action action);

/**
 * The least nominal case from here, as a payoff: that of the strategies which keep the win, if one
 * can be forced and the objective keeps it, and else that of any strategy. #ADM_INFINITY if
 * arriving needs more than nominal moves, and for a null cursor. O(log pairs).
 * From the start, the nominal choice pays no more against nominal moves; except under least regret,
 * or if it comes upon a win that the objective must then keep.
 * @since 1.3
 */
ADM_API adm_total adm_cursor_nominal_case(const adm_cursor *cursor);

#ifdef __cplusplus
}
#endif

#endif
