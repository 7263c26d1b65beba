/**
 * @file
 * Solving again in mid-run: carrying a run over to the transducer of a changed game.
 * @since 1.1
 */
#ifndef ADMISSIBLE_CARRY_H
#define ADMISSIBLE_CARRY_H

#include <admissible/cursor.h>
#include <admissible/task.h>

#ifdef __cplusplus
extern "C" {
#endif

/**
 * As adm_game_product() with the task and the flags of the run's own product, but it also holds
 * @p state of @p game at the stage that the run has come to. The automaton is not made minimal.
 *
 * If the labels of the run's game could not tell two stages apart and those of @p game can, the run
 * must fulfil what is left of both. #ADM_PRODUCT_ALL_STAGES in the first product rules that out.
 * @return #ADM_ERROR_ARGUMENT if the run has no task; #ADM_ERROR_UNSUPPORTED if it runs on an
 * image, which has no formula; #ADM_ERROR_FINISHED; or the errors of adm_game_product().
 */
ADM_API adm_status adm_game_product_from(adm_context *context, const adm_game *game,
                                         adm_state state, const adm_cursor *run,
                                         adm_game **product);

/**
 * Moves a run to another transducer, in which it stands at @p state. The old one must still exist,
 * and may be destroyed afterwards. It allocates nothing. O(stages + log V).
 *
 * The budget, the rule, the cost so far and the task's stage stay; the task does not read @p state
 * again. The promise stays if the objective is the same and it can still be kept. So if the game
 * has not changed, the run goes on exactly as it would have.
 * @return #ADM_ERROR_NOT_COVERED if a product lacks the state at that stage, which one from
 * adm_game_product_from() or adm_game_look() for this run never does; #ADM_ERROR_ARGUMENT if only
 * one of the two has a task, or the rule does not suit the objective; #ADM_ERROR_UNSUPPORTED for a
 * task in an image; #ADM_ERROR_FINISHED.
 */
ADM_API adm_status adm_cursor_carry(adm_cursor *cursor, const adm_transducer *transducer,
                                    adm_state state);

#ifdef __cplusplus
}
#endif

#endif
