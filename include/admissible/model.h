/**
 * @file
 * The model: a world that is too large to enumerate, with its estimate and its task.
 *
 * adm_game_look() and the pilot explore as much of it as they need. It learns its task's stages as
 * they are met, so it and its pilots belong to one thread at a time. Messages go to its context.
 * @since 1.1
 */
#ifndef ADMISSIBLE_MODEL_H
#define ADMISSIBLE_MODEL_H

#include <admissible/explore.h>
#include <admissible/nominal.h>
#include <admissible/task.h>

#ifdef __cplusplus
extern "C" {
#endif

/** A world, described by callbacks. */
typedef struct adm_model adm_model;

/**
 * How far a model's task has come. The numbers hold for as long as the model does: they are
 * #ADM_STAGE_DONE, #ADM_STAGE_FAILED, or small and counted from #ADM_STAGE_START.
 */
typedef uint32_t adm_stage;

#define ADM_STAGE_START 0U /**< Nothing has been read. Without a task, it is the only stage. */
#define ADM_STAGE_DONE (UINT32_MAX - 1) /**< The task is fulfilled. */
#define ADM_STAGE_FAILED UINT32_MAX     /**< The task can no longer be fulfilled. */

/**
 * Gives a lower bound on the least cost from a state to a goal, if Env helps; or #ADM_INFINITY if
 * the state is known to be lost. It need not be consistent, and counts as at most 2^32 - 1.
 * @p stage is the task's after it has read the state, and is neither done nor failed. The callback
 * may call adm_model_next_stage().
 * @return #ADM_OK, or the status to end with.
 */
typedef adm_status (*adm_estimate_fn)(void *user, const void *state, adm_stage stage,
                                      adm_total *estimate);

/** What a heuristic tells adm_game_look_until(). @since 1.2 */
typedef enum adm_heuristic {
    /** A guess at the distance to a goal, in any unit. It may be wrong in any way. */
    ADM_HEURISTIC_GUIDE = 0,
    /** A lower bound on the best case, which is asked in place of the estimate. */
    ADM_HEURISTIC_CVAL = 1,
    /** A lower bound on the worst case. */
    ADM_HEURISTIC_AVAL = 2,
    /**
     * A guide to a play in which Env makes only nominal moves. It finds the cheapest plays if its
     * unit is that of the costs. @since 1.3
     */
    ADM_HEURISTIC_NOMINAL_GUIDE = 3,
    /** A guide to a sure win, which counts on no help from Env. @since 1.3 */
    ADM_HEURISTIC_SURE_GUIDE = 4
} adm_heuristic;

/**
 * Tells the @p cost from a state, and may tell in `after[a]` that from where its action `a` leads.
 * It may leave any of them as it finds them. A slow one should call adm_context_report() about once
 * a millisecond, and return an error of that call: the look then stops in time, and shares its time
 * fairly.
 *
 * A guide's @p cost starts as the guess that led there. An action with an `after` of at most
 * @p cost is *helpful*, and is tried before the others. The searches for a nominal play and a sure
 * win ask only about states of Sys, and may ask again.
 *
 * A bound is asked just before a state would be expanded, with an @p action_count of 0. If it then
 * is, the bound is asked again for `after` alone. The rest is as for #adm_estimate_fn.
 * @since 1.2
 */
typedef adm_status (*adm_heuristic_fn)(void *user, const void *state, adm_stage stage,
                                       adm_total *cost, adm_total *after, uint32_t action_count);

/** Frees what a model's user pointer holds. */
typedef void (*adm_release_fn)(void *user);

/**
 * Makes a model whose states have @p state_size bytes. Its estimate is 0, and it has no task.
 * @p release, unless NULL, is called when the model is gone, and also if this call fails.
 */
ADM_API adm_status adm_model_create(adm_context *context, size_t state_size, adm_expand_fn expand,
                                    void *user, adm_release_fn release, adm_model **model);

/**
 * Makes the model of a game, which it keeps alive. A state's bytes are its #adm_state.
 * @return #ADM_ERROR_ARGUMENT if the game is a product, or unrolled.
 */
ADM_API adm_status adm_model_from_game(adm_context *context, const adm_game *game,
                                       adm_model **model);

/** Gives up the model. Its pilots, and the games made from it, stay valid. */
ADM_API void adm_model_destroy(adm_model *model);

/**
 * Sets the estimate, or makes it 0 again with NULL. It gets the model's user pointer, which for the
 * model of a game, a grid or a PDDL problem is the library's own.
 */
ADM_API adm_status adm_model_set_estimate(adm_model *model, adm_estimate_fn estimate);

/**
 * Sets a heuristic for adm_game_look_until(), or removes it with NULL. It gets the model's user
 * pointer. #ADM_HEURISTIC_GUIDE stands in for another guide that is missing, and the estimate for
 * all else. @since 1.2
 */
ADM_API adm_status adm_model_set_heuristic(adm_model *model, adm_heuristic kind,
                                           adm_heuristic_fn heuristic);

/**
 * Marks Env's edges by their names, in place of the callback's own marks. NULL brings those back.
 * @p is_nominal may be asked many times about a name, and about Sys's names too if the callback
 * gives edges before the owner. @p user must last as long as the model and its pilots.
 * @return #ADM_ERROR_ARGUMENT if the model has a pilot. @since 1.3
 */
ADM_API adm_status adm_model_set_nominal(adm_model *model, adm_nominal_fn is_nominal, void *user);

/**
 * Says that the present estimate is consistent, as a distance is: along no edge does it fall by
 * more than the edge costs. A pilot then gives the same answers from far fewer states. It asks the
 * estimate about every state that Sys can move to, goals and dead ends included.
 */
ADM_API adm_status adm_model_set_consistent(adm_model *model, bool consistent);

/** Makes an atom known. If a model knows any, adm_model_set_task() refuses all others. */
ADM_API adm_status adm_model_add_atom(adm_model *model, const char *atom);

/**
 * Replaces the goals by a task, as adm_game_product() does. The model keeps the task alive.
 * @p flags is 0 or #ADM_PRODUCT_SYS_LETTERS. O(size of the formula).
 * @return #ADM_ERROR_INPUT, with the nearest name, for an unknown atom; #ADM_ERROR_ARGUMENT if the
 * model has a task already, or a pilot.
 */
ADM_API adm_status adm_model_set_task(adm_model *model, const adm_task *task, uint32_t flags);

/**
 * The stage after the task reads a state at which its atom `a` holds if `atoms[a]`. An estimate can
 * find out from this what a stage leaves to do. O(atoms), once that step has been made before.
 * @return #ADM_ERROR_ARGUMENT if there is no task, or no such stage.
 */
ADM_API adm_status adm_model_next_stage(adm_model *model, adm_stage stage, const bool *atoms,
                                        adm_stage *next);

/** The values that an atom may take, to be joined with `|`. @since 1.3 */
enum adm_atom_values {
    ADM_MAY_FAIL = 1, /**< It may be false. */
    ADM_MAY_HOLD = 2  /**< It may be true. */
};

/**
 * Whether the task may be fulfilled from a stage, if from now on its atom `a` takes only the
 * #adm_atom_values in `atoms[a]`. A no is certain, so an estimate can learn from it what must still
 * come about. A yes is not: it ignores that parts of the formula may contradict each other.
 * O(size of the formula and of the stages so far), for any number of atoms.
 * @return the errors of adm_model_next_stage(). @since 1.3
 */
ADM_API adm_status adm_model_may_finish(const adm_model *model, adm_stage stage,
                                        const uint8_t *atoms, bool *may);

/** The model's task, or NULL. */
ADM_API const adm_task *adm_model_task(const adm_model *model);

/** The size of a state's bytes. */
ADM_API size_t adm_model_state_size(const adm_model *model);

/** The user pointer if @p expand is the model's callback, and else NULL. */
ADM_API void *adm_model_user(const adm_model *model, adm_expand_fn expand);

/**
 * Writes the state that an action leads to, with nothing forgotten, as a simulator needs it.
 * @p next may be @p state, and @p cost may be NULL. It calls the model once.
 * @return #ADM_ERROR_ARGUMENT if there is no such action, or what the callback returned.
 */
ADM_API adm_status adm_model_follow(adm_model *model, const void *state, adm_action action,
                                    void *next, adm_cost *cost);

/**
 * Gives a state's name, or NULL if it has none. It lasts until the model is next used.
 * @return what the callback returned.
 */
ADM_API adm_status adm_model_state_name(adm_model *model, const void *state, const char **name);

#ifdef __cplusplus
}
#endif

#endif
