/**
 * @file
 * The cursor: one run of a transducer.
 *
 * No call here allocates, locks or makes a system call. A step reads only the current state's
 * edges and their targets' values; D stands for the number of those edges. For admissible winning,
 * each value read adds a binary search in a list that seldom has more than two entries. There is no
 * context here, so adm_status_text() gives the words for an error.
 *
 * The states in this header are those that a robot senses: for a product, the states of the game
 * that it was made from. Payoffs count from the start of the run, and are #ADM_INFINITY past the
 * budget.
 * @since 1.0
 */
#ifndef ADMISSIBLE_CURSOR_H
#define ADMISSIBLE_CURSOR_H

#include <admissible/types.h>

#ifdef __cplusplus
extern "C" {
#endif

/**
 * One run. Its contents are private. Copy it by assignment to look ahead; there is nothing to
 * destroy. Cursors with equal bytes behave alike, and those at the same state, cost so far and
 * promise of one transducer, budget and rule have equal bytes.
 */
typedef union adm_cursor {
    unsigned char opaque[64]; /**< Private. */
    uint64_t alignment;       /**< Private. */
} adm_cursor;

/** Which view of the set of strategies a cursor gives. */
typedef enum adm_rule {
    /** Any way of choosing among the allowed actions meets the objective. For controllers. */
    ADM_RULE_COMMITTED = 0,
    /** An action is allowed if some strategy that meets the objective takes it. For analysis. */
    ADM_RULE_COMPLETE = 1,
    /** The test printed in the paper. It is not exact, and may allow no action. */
    ADM_RULE_PUBLISHED = 2
} adm_rule;

/** A ready choice among the allowed actions. Remaining ties go to the first action. */
typedef enum adm_choice {
    /**
     * The best worst case, then the best best case. It gambles only if the objective allows nothing
     * else, as least regret may.
     */
    ADM_CHOICE_CAUTIOUS = 0,
    /** The best best case, then the best worst case. */
    ADM_CHOICE_BOLD = 1,
    /**
     * The best nominal case; if that is infinite, the best best case by nominal moves; then as the
     * cautious one. It counts on no help but Env's nominal moves; see nominal.h. @since 1.3
     */
    ADM_CHOICE_NOMINAL = 2
} adm_choice;

/** How a run stands. */
typedef enum adm_outcome {
    /** No goal is within the budget. The run may go on, and all but struck actions are allowed. */
    ADM_OUTCOME_OUT_OF_REACH = 0,
    ADM_OUTCOME_RUNNING = 1, /**< A goal can still be reached within the budget. */
    ADM_OUTCOME_REACHED = 2  /**< A goal was reached within the budget. */
} adm_outcome;

/**
 * Why an action is allowed or not. Where several reasons hold, #ADM_REASON_STRUCK is given, or else
 * the first here.
 */
typedef enum adm_reason {
    ADM_REASON_ALLOWED = 0,        /**< Nothing rules it out. */
    ADM_REASON_OUT_OF_REACH = 1,   /**< It puts every goal out of reach. */
    ADM_REASON_LEAVES_WINNING = 2, /**< It gives up a win that can be forced. */
    ADM_REASON_CANNOT_BEAT = 3,    /**< Its best case is not below the payoff passed up. */
    ADM_REASON_STRUCK = 4,         /**< It risks ruin needlessly; see risk.h. @since 1.1 */
    ADM_REASON_MORE_REGRET = 5,    /**< Another action has less regret. @since 1.1 */
    /** Another has the same regret and a better worst case, or the same and a better
     * #ADM_VALUE_TIGHT. @since 1.1 */
    ADM_REASON_LOSES_TIE = 6,
    /** Least regret, where no win can be forced: another has a better best case. @since 1.1 */
    ADM_REASON_LESS_HOPE = 7
} adm_reason;

/** The judgement of one action, with its numbers. */
typedef struct adm_explanation {
    adm_total worst;   /**< The payoff that can be guaranteed after it. */
    adm_total hope;    /**< The best payoff after it that the objective permits. */
    adm_total promise; /**< The payoff that it must beat; #ADM_INFINITY if none was passed up. */
    adm_reason reason; /**< The verdict. */
} adm_explanation;

/**
 * Starts a run at the initial state, with a budget of at most #ADM_MAX_BUDGET.
 * Least regret takes only #ADM_RULE_COMMITTED.
 */
ADM_API adm_status adm_cursor_start(adm_cursor *cursor, const adm_transducer *transducer,
                                    adm_total budget, adm_rule rule);

/**
 * As adm_cursor_start(), at any state. A task begins afresh there, in O(log V).
 * @return #ADM_ERROR_NOT_COVERED; see #ADM_PRODUCT_RESTARTS.
 */
ADM_API adm_status adm_cursor_start_at(adm_cursor *cursor, const adm_transducer *transducer,
                                       adm_state state, adm_total budget, adm_rule rule);

/** Whether the goal is reached, out of reach, or neither. */
ADM_API adm_outcome adm_cursor_outcome(const adm_cursor *cursor);

/** Whether the goal is reached or out of reach. True for a null cursor. */
ADM_API bool adm_cursor_done(const adm_cursor *cursor);

/** Who moves next; #ADM_PLAYER_NONE at a goal or a dead end. */
ADM_API adm_player adm_cursor_turn(const adm_cursor *cursor);

/** The current state. */
ADM_API adm_state adm_cursor_state(const adm_cursor *cursor);

/** The current state in the game that was solved. It differs only for a product. */
ADM_API adm_state adm_cursor_product_state(const adm_cursor *cursor);

/** The cost so far. It stops growing at 2^63. */
ADM_API adm_total adm_cursor_spent(const adm_cursor *cursor);

/** The budget of the whole run. */
ADM_API adm_total adm_cursor_budget(const adm_cursor *cursor);

/** The region, under what remains of the budget. */
ADM_API adm_region adm_cursor_region(const adm_cursor *cursor);

/** The payoff that can still be guaranteed. #ADM_INFINITY for a null cursor. */
ADM_API adm_total adm_cursor_worst(const adm_cursor *cursor);

/**
 * The best payoff that the objective still permits; for least regret, that any play can reach.
 * #ADM_INFINITY for a null cursor.
 */
ADM_API adm_total adm_cursor_hope(const adm_cursor *cursor);

/**
 * The guaranteed payoff that Sys passed up, which a play must now beat; else #ADM_INFINITY.
 * For least regret it is the rival; see regret.h.
 */
ADM_API adm_total adm_cursor_promise(const adm_cursor *cursor);

/** The number of actions here, allowed or not; 0 at a goal. */
ADM_API uint32_t adm_cursor_action_count(const adm_cursor *cursor);

/** An action's name, or NULL if it has none. It lives as long as the transducer. */
ADM_API const char *adm_cursor_action_name(const adm_cursor *cursor, adm_action action);

/** The action of that name here, or #ADM_NONE. O(D). */
ADM_API adm_action adm_cursor_find_action(const adm_cursor *cursor, const char *name);

/**
 * The action that leads to a sensed state, allowed or not, as for adm_cursor_force(). O(D).
 * @return #ADM_ERROR_NOT_SUCCESSOR, #ADM_ERROR_AMBIGUOUS or #ADM_ERROR_FINISHED.
 */
ADM_API adm_status adm_cursor_action_to(const adm_cursor *cursor, adm_state state,
                                        adm_action *action);

/** Where an action leads and what it costs. Either result pointer may be NULL. */
ADM_API adm_status adm_cursor_edge(const adm_cursor *cursor, adm_action action, adm_state *target,
                                   adm_cost *cost);

/**
 * Whether an action may be taken. All of Env's may, even struck ones. O(1), or O(D) under the
 * published rule. For least regret, all the actions of a state together take O(D).
 */
ADM_API bool adm_cursor_allows(const adm_cursor *cursor, adm_action action);

/**
 * Says why an action of Sys is allowed or not. Its complexity is that of adm_cursor_allows().
 * @return #ADM_ERROR_FINISHED or #ADM_ERROR_WRONG_TURN.
 */
ADM_API adm_status adm_cursor_explain(const adm_cursor *cursor, adm_action action,
                                      adm_explanation *explanation);

/**
 * Picks an allowed action of Sys, without taking it. O(D), or O(D^2) for the nominal choice under
 * the published rule.
 * @return #ADM_ERROR_FINISHED, #ADM_ERROR_WRONG_TURN, or #ADM_ERROR_NO_ACTION at a dead end or
 * where the published rule allows none; #ADM_ERROR_UNSUPPORTED for the nominal choice in firmware
 * that lacks `nominal.c`.
 */
ADM_API adm_status adm_cursor_choose(const adm_cursor *cursor, adm_choice choice,
                                     adm_action *action);

/**
 * Reports a move of either player by its action. O(D).
 * @return #ADM_ERROR_NOT_ALLOWED or #ADM_ERROR_FINISHED.
 */
ADM_API adm_status adm_cursor_take(adm_cursor *cursor, adm_action action);

/**
 * Reports a move of either player by the state that it led to. O(D).
 * @return #ADM_ERROR_NOT_SUCCESSOR for a surprise, which adm_cursor_restart() can follow;
 * #ADM_ERROR_AMBIGUOUS if edges of different costs lead there, so that only adm_cursor_take() can
 * tell which; or the errors of that function.
 * @see adm_cursor_observe_env(), which follows several moves and charges the dearest.
 */
ADM_API adm_status adm_cursor_observe(adm_cursor *cursor, adm_state state);

#define ADM_MAX_ENV_MOVES 32U /**< The most that adm_cursor_observe_env() follows. @since 1.3 */

/**
 * Reports from 1 to @p most_moves moves of Env by the state that they led to, as when an action's
 * outcome and a person's move both come before the next sensing. O(D to the power @p most_moves),
 * though no way is tried past a turn of Sys.
 *
 * Of all ways that end when they first enter @p state, it takes the dearest; among those, the first
 * that leaves the greatest cVal. A task and the promise follow each move. If it is not Env's turn
 * and the run is at @p state, it does nothing.
 *
 * If the play ends on the way, the run stops there and pays no more. A product from an image or a
 * look does not know the moves that come after its task has ended, and finds no such way.
 * @return #ADM_ERROR_NOT_SUCCESSOR for a surprise, which adm_cursor_restart() can follow; or
 * #ADM_ERROR_FINISHED.
 * @since 1.3
 */
ADM_API adm_status adm_cursor_observe_env(adm_cursor *cursor, adm_state state, uint32_t most_moves);

/**
 * As adm_cursor_take(), but also takes an action that is not allowed, for a safety override.
 * That drops the promise: the rest of the run meets the objective as if it began there.
 * @return #ADM_ERROR_FINISHED.
 */
ADM_API adm_status adm_cursor_force(adm_cursor *cursor, adm_action action);

/**
 * Goes on from any state, after a surprise. O(1), or O(log V) for a product.
 * The cost so far and the task's progress stay, and the task reads the new state's labels. The
 * promise is dropped, and the guarantee is that of the new state. At the current state it does
 * nothing, so sensing one state twice is harmless.
 * @return #ADM_ERROR_FINISHED, or #ADM_ERROR_NOT_COVERED; see #ADM_PRODUCT_RESTARTS.
 */
ADM_API adm_status adm_cursor_restart(adm_cursor *cursor, adm_state state);

/**
 * Sets the budget to the cost so far plus @p remaining, for a battery reading.
 * The guarantee is that of the new budget. The promise stays if it can still be kept, and is
 * dropped otherwise. The sum must not exceed #ADM_MAX_BUDGET.
 * @return #ADM_ERROR_FINISHED.
 */
ADM_API adm_status adm_cursor_set_remaining(adm_cursor *cursor, adm_total remaining);

#ifdef __cplusplus
}
#endif

#endif
