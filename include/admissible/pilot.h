/**
 * @file
 * The pilot: a control loop on a model of any size.
 *
 * Each tick it looks 1, 2, ... moves of Sys ahead, with Env's replies, and solves that game. A
 * play that is cut there pays the estimate. It ends at its number of moves, at a game that is not
 * won, at a limit, or when told to stop. The last depth that was won is the *sure moves*, and the
 * tick's answers are those of that game; if none was won, of the game of one move.
 *
 * **Guaranteed:** with n sure moves, Sys has a strategy on which, whatever Env does, it reaches a
 * goal or makes n more moves with no dead end, no failed task, and cost so far plus estimate within
 * the budget. Admissible winning, best effort and least regret allow only first moves of such
 * strategies. **Not guaranteed:** anything past those moves, that the next tick is as sure, that
 * Sys arrives, or that the whole run is admissible, since each tick begins with no promise.
 *
 * Where the model marks nominal edges, #ADM_CHOICE_NOMINAL is that of the tick's game.
 *
 * Messages go to the model's context. A callback may ask the model, but must not use the pilot.
 * @since 1.1
 */
#ifndef ADMISSIBLE_PILOT_H
#define ADMISSIBLE_PILOT_H

#include <admissible/context.h>
#include <admissible/cursor.h>
#include <admissible/model.h>

#ifdef __cplusplus
extern "C" {
#endif

/** One run on a model, with the memory for its ticks. */
typedef struct adm_pilot adm_pilot;

/**
 * Is asked many times a tick, so it should be as quick as reading a clock.
 * @return true to **stop**, unlike #adm_progress_fn and #adm_look_fn, which return true to go on.
 */
typedef bool (*adm_stop_fn)(void *user);

/** The most moves that a pilot can look ahead. */
#define ADM_MAX_MOVES 65535U

/** The cap on the states of one depth, until adm_pilot_set_limit() sets another. */
#define ADM_PILOT_STATES 1000000U

/** Makes a pilot that looks up to @p moves ahead, at least 1. It keeps the model alive. */
ADM_API adm_status adm_pilot_create(adm_model *model, adm_objective objective, adm_total budget,
                                    uint32_t moves, adm_pilot **pilot);

/** Frees the pilot. */
ADM_API void adm_pilot_destroy(adm_pilot *pilot);

/** Sets the risk, which is #ADM_RISK_TAKE at first. It guards against no ruin that lies
 * beyond the moves of a tick. */
ADM_API adm_status adm_pilot_set_risk(adm_pilot *pilot, adm_risk risk);

/**
 * Caps the states of one depth, or the bytes of a tick's games. A depth that does not fit is left
 * out. Without a cap on bytes, a tick allocates only if it needs more than all before it. With one,
 * they are taken now, and a tick allocates only for a step of the task that it has never made.
 * Setting that cap ends the last tick's answers.
 */
ADM_API adm_status adm_pilot_set_limit(adm_pilot *pilot, adm_limit limit, uint64_t most);

/**
 * Sets a callback that ends a tick early, as at a deadline, or removes it with NULL. The tick then
 * answers from the last depth that it finished. The first is always finished, and so is solving a
 * game once it is explored, which takes about as long again.
 */
ADM_API adm_status adm_pilot_set_stop(adm_pilot *pilot, adm_stop_fn stop, void *user);

/** Sets the budget to the cost so far plus @p remaining, from the next tick on. */
ADM_API adm_status adm_pilot_set_remaining(adm_pilot *pilot, adm_total remaining);

/**
 * Goes on in another model, as when a map or a goal has changed. The task's stage, the cost so far
 * and all settings stay, and the last tick's answers end. Without a task, a run that has reached
 * its goal goes on to those of the new model. The pilot keeps @p model alive, and lets the old one
 * go. O(size of the states and of the task's stages).
 *
 * @p state is where the run stands in the new model, if the task has read that place already; a
 * tick there will not read it again. After adm_pilot_take() it is usually NULL, and the next tick's
 * state is then read. The stage may get another number, as each model numbers its own.
 * @return #ADM_ERROR_ARGUMENT if the model has another context or another task. After an error the
 * pilot is as it was. @since 1.2
 */
ADM_API adm_status adm_pilot_set_model(adm_pilot *pilot, adm_model *model, const void *state);

/**
 * Says where the run stands, and solves from there. The task reads @p state, unless that is where
 * it last was. The time is that of the games of each depth, whatever the size of the model. With
 * an estimate that is not declared consistent, or a stop callback, every depth is tried, so the
 * time grows at least as the square of the moves.
 * After an error the run is as it was, but there are no answers.
 *
 * The context gets a warning, once a pilot, if Sys had a move at the last tick, the bytes of
 * @p state differ from that tick's, and neither adm_pilot_take() nor adm_pilot_observe() has been
 * called since.
 * @return #ADM_ERROR_LIMIT if not even one move fits; or the errors of adm_game_explore().
 */
ADM_API adm_status adm_pilot_tick(adm_pilot *pilot, const void *state);

/**
 * The last tick's answers: ask it how the run stands, what is allowed and why, and what to choose.
 * Its payoffs include the estimate, and it serves for this one move. It is borrowed until the
 * next tick, move or observation; after a move or an observation there is none, and this is NULL.
 * Its state numbers mean nothing to the model: adm_model_follow() tells where an action leads.
 */
ADM_API const adm_cursor *adm_pilot_cursor(const adm_pilot *pilot);

/** For how many moves the last tick is sure. Where a goal can be forced sooner, all count. */
ADM_API uint32_t adm_pilot_sure_moves(const adm_pilot *pilot);

/** The number of states in the game that the last tick answers from. */
ADM_API uint32_t adm_pilot_state_count(const adm_pilot *pilot);

/** The number of edges in that game. */
ADM_API uint64_t adm_pilot_edge_count(const adm_pilot *pilot);

/**
 * Reports the move that was made from the last tick's state, allowed or not. Its cost is spent, and
 * the task reads the state that it leads to.
 * @return #ADM_ERROR_FINISHED; #ADM_ERROR_ARGUMENT if there was no tick since the last move.
 */
ADM_API adm_status adm_pilot_take(adm_pilot *pilot, adm_action action);

/**
 * Reports, without solving, that Env has brought the run to @p state at a cost. It is needed only
 * where Env pays, or where the task must read a state between Sys's move and the next tick.
 * @return #ADM_ERROR_FINISHED.
 */
ADM_API adm_status adm_pilot_observe(adm_pilot *pilot, const void *state, adm_cost cost);

/** The cost so far. */
ADM_API adm_total adm_pilot_spent(const adm_pilot *pilot);

/** The task's stage. Without a task it is #ADM_STAGE_START, and #ADM_STAGE_DONE from a goal on. */
ADM_API adm_stage adm_pilot_stage(const adm_pilot *pilot);

#ifdef __cplusplus
}
#endif

#endif
