/**
 * @file
 * The executive: from the facts that a robot senses to its next action, for a PDDL problem. Link
 * `admissible-worlds`.
 *
 * It works out what happened between two sensings, keeps the cost so far and the task's progress,
 * and solves again when it must. It sends its messages to the problem's context, allocates from it,
 * and belongs to the problem's thread. A call that fails changes nothing.
 * @since 1.3
 */
#ifndef ADMISSIBLE_EXECUTIVE_H
#define ADMISSIBLE_EXECUTIVE_H

#include <admissible/horizon.h>
#include <admissible/pddl.h>

#ifdef __cplusplus
extern "C" {
#endif

/** One run of one robot. @since 1.3 */
typedef struct adm_executive adm_executive;

/** How an executive decides. Start from #ADM_EXECUTIVE_DEFAULTS. @since 1.3 */
typedef struct adm_executive_settings {
    size_t size; /**< `sizeof(adm_executive_settings)`. */
    /**
     * NULL to solve the whole game. Otherwise the executive looks, as adm_game_look_until() does,
     * whenever it knows no way on. This ends each look, and a call makes at most one.
     */
    adm_look_fn watch;
    void *user;              /**< For `watch`. */
    adm_total budget;        /**< At most #ADM_MAX_BUDGET; or #ADM_INFINITY for none. */
    adm_objective objective; /**< Which actions are allowed. */
    adm_choice choice;       /**< Which of them it answers with. */
    adm_risk risk;           /**< See risk.h. */
    uint32_t task_flags;     /**< 0 or #ADM_PRODUCT_SYS_LETTERS. */
} adm_executive_settings;

/** An initializer for #adm_executive_settings, in the order of its fields. @since 1.3 */
#define ADM_EXECUTIVE_DEFAULTS                                                                     \
    {                                                                                              \
        sizeof(adm_executive_settings), NULL, NULL, ADM_INFINITY,                                  \
            ADM_OBJECTIVE_ADMISSIBLE_WINNING, ADM_CHOICE_NOMINAL, ADM_RISK_TAKE, 0                 \
    }

/**
 * What to do next. Payoffs count from the start of the run, and are #ADM_INFINITY past the budget.
 * Later releases may add fields at the end.
 * @since 1.3
 */
typedef struct adm_answer {
    const char *action;         /**< As `grasp(cup,tray)`; NULL unless the run is under way. */
    const char *const *allowed; /**< The actions that meet the objective; none without `action`. */
    size_t allowed_count;       /**< How many those are. */
    adm_total worst;            /**< What can be guaranteed, while there is no surprise. */
    adm_total hope;             /**< What it costs if Env helps. */
    adm_total spent;            /**< The cost so far. */
    adm_outcome outcome;        /**< How the run stands. Only the end of a task is final. */
    bool surprise;              /**< No moves of the model explain the facts. */
    /**
     * False if a look was cut short. Then `worst` still holds, but a better one may exist, `hope`
     * is a guess, and an allowed action may be a mistake.
     */
    bool exact;
} adm_answer;

/**
 * Makes an executive for a problem that is set up, with its task if it has one. @p settings may be
 * NULL for the defaults. Unless it is to look, it solves the whole game from `:init` now.
 *
 * It keeps the problem alive, and the problem cannot change meanwhile. For #ADM_CHOICE_NOMINAL, a
 * problem that marks nothing first gets the usual marks of adm_pddl_set_nominal().
 * @return the errors of adm_pddl_game() and adm_transducer_solve(); #ADM_ERROR_ARGUMENT for a
 * setting that is out of range, or that this release does not know and is not 0.
 * @since 1.3
 */
ADM_API adm_status adm_executive_create(adm_pddl *pddl, const adm_executive_settings *settings,
                                        adm_executive **executive);

/** Frees the executive and its answer. @since 1.3 */
ADM_API void adm_executive_destroy(adm_executive *executive);

/**
 * Takes all facts that hold now, in any order, and gives the next action. The robot has carried out
 * the last answer's action, if that had one. The @p answer lasts until this call next succeeds.
 * Facts of `:init` that never change hold even if left out, and derived ones are ignored.
 *
 * It charges the dearest outcome and move of Env that explain the facts, and the task reads the
 * states on that way. If none do, it charges the action's dearest outcome and goes on from the
 * facts. The run and its task begin at the first facts, whatever `:init` says.
 *
 * On the whole game, a round with no surprise takes time linear in the facts and in the outcomes
 * times Env's actions, and allocates nothing while no action has more than 64 outcomes. Facts that
 * the game does not have make it solve again, and ones that grounding ruled out, ground again.
 * @return #ADM_ERROR_INPUT, with the nearest fact, for an unknown one; or the errors of
 * adm_executive_create(). @p answer is then NULL, and the last action is still to be charged.
 * @since 1.3
 */
ADM_API adm_status adm_executive_sense(adm_executive *executive, const char *const *facts,
                                       size_t count, const adm_answer **answer);

/**
 * Says that the robot carried out this @p action in place of the last answer's, allowed or not; or
 * with NULL, none. If it did not apply, the next facts are a surprise. O(ground actions).
 * @return #ADM_ERROR_INPUT if Sys has no such action, or no facts have been sensed yet.
 * @since 1.3
 */
ADM_API adm_status adm_executive_took(adm_executive *executive, const char *action);

/**
 * Gives a battery reading that goes with the next facts: once they are charged for, the budget is
 * the cost so far plus @p remaining, which is at most #ADM_MAX_BUDGET. O(1).
 * @since 1.3
 */
ADM_API adm_status adm_executive_set_remaining(adm_executive *executive, adm_total remaining);

#ifdef __cplusplus
}
#endif

#endif
