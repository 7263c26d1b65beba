/**
 * @file
 * The checker: whether a strategy of your own is a provable mistake, and why.
 *
 * It judges by the strategy's own best and worst case, and shares no code with the cursor's rule.
 *
 * With a task, solve the values on the product. Make the strategy on the product if it depends on
 * the task's stage, and otherwise on the base game: it deals in the states of the game that it was
 * made on. A report's states are always the product's.
 *
 * With values that were solved under a risk, it judges on the game that is left. Env takes no
 * struck edge, and a strategy that takes one meets no objective and is in no class.
 * @since 1.0
 */
#ifndef ADMISSIBLE_CHECK_H
#define ADMISSIBLE_CHECK_H

#include <admissible/types.h>

#ifdef __cplusplus
extern "C" {
#endif

/** A strategy of Sys for one game: a table, or callbacks. */
typedef struct adm_strategy adm_strategy;
/** The immutable result of a check. */
typedef struct adm_report adm_report;

/**
 * Sys's move at a state. It must depend on its arguments alone.
 * @return the action, or #ADM_NONE if the strategy has none.
 */
typedef adm_action (*adm_decide_fn)(void *user, const void *memory, adm_state state,
                                    adm_total spent);

/**
 * Updates the memory, in place, for a move of either player; @p spent is the cost before it.
 * It must depend on its arguments alone. Equal memories must have equal bytes.
 */
typedef void (*adm_update_fn)(void *user, void *memory, adm_state state, adm_total spent,
                              adm_action action);

/**
 * The paper's classes of strategies, judged under the budget at each history of the strategy.
 * Where no win can be forced, WCoop asks for an action that starts a cheapest path to a goal.
 */
typedef enum adm_class {
    ADM_CLASS_WINNING = 0,          /**< Every play reaches a goal. */
    ADM_CLASS_WCO = 1,              /**< Its worst case is the best possible. */
    ADM_CLASS_COOP = 2,             /**< Its best case is the best possible. */
    ADM_CLASS_WCOOP = 3,            /**< WCO, with the best case of all WCO strategies. */
    ADM_CLASS_SC = 4,               /**< Can beat aVal if any strategy can, and else achieves it. */
    ADM_CLASS_SCO = 5,              /**< Strongly cooperative optimal: SC and Co-Op. */
    ADM_CLASS_MSC = 6,              /**< SC and value-preserving. */
    ADM_CLASS_VALUE_PRESERVING = 7, /**< No move of Sys leads to a worse region. */
    ADM_CLASS_OPTIMISTIC = 8        /**< Admissible, but not value-preserving. */
} adm_class;

/**
 * Where a strategy misses an objective. Payoffs count from the start of the play.
 * The better strategy takes another action here and achieves aVal and acVal. It dominates the
 * strategy or, for admissible winning, may instead keep a win that the action gives up.
 */
typedef struct adm_counterexample {
    const adm_move *history; /**< The moves from the initial state; owned by the report. */
    size_t length;           /**< Their number. */
    adm_total spent;         /**< Their cost. */
    adm_total best;          /**< The strategy's best case from here. */
    adm_total worst;         /**< The strategy's worst case from here. */
    adm_total better_best;   /**< The best case of a better strategy. */
    adm_total better_worst;  /**< The worst case of that strategy. */
    adm_state state;         /**< Where the history ends. */
    adm_action action;       /**< What the strategy does here. */
    adm_action better;       /**< What the better strategy does here. */
} adm_counterexample;

/** What a counterexample shows. Later releases may add kinds. @since 1.1 */
typedef enum adm_mistake {
    ADM_MISTAKE_NONE = 0,         /**< There is no counterexample. */
    ADM_MISTAKE_DOMINATED = 1,    /**< The better strategy dominates this one. */
    ADM_MISTAKE_GIVES_UP_WIN = 2, /**< The action leaves the winning region. */
    /** The risk strikes the action. It counts as a failure, and the better action is one that is
     * left, whose payoffs may be infinite too. */
    ADM_MISTAKE_STRUCK = 3,
    /** The strategy is admissible winning, but another has less regret. The better action is where
     * the best reply of adm_report_hindsight() parts from it. */
    ADM_MISTAKE_REGRET = 4
} adm_mistake;

/**
 * An Env against which a strategy has its greatest regret, as two plays from the initial state.
 * That Env makes its moves of both, and any others elsewhere. The report owns the moves.
 * @since 1.1
 */
typedef struct adm_hindsight {
    const adm_move *play;  /**< The strategy's play, to a goal or until it has failed. */
    size_t play_length;    /**< Its number of moves. */
    size_t repeated;       /**< If not 0, so many of its last moves repeat until it has failed. */
    const adm_move *reply; /**< The play of the best reply to that Env, to a goal. */
    size_t reply_length;   /**< Its number of moves. */
    size_t shared;         /**< The moves that both begin with. Then Sys's actions differ. */
    adm_total paid;        /**< The strategy's payoff; #ADM_INFINITY if it fails. */
    adm_total reply_paid;  /**< The reply's payoff. */
} adm_hindsight;

/** Makes an empty table. Later messages about it go to @p context. */
ADM_API adm_status adm_strategy_create(adm_context *context, const adm_game *game,
                                       adm_strategy **strategy);

/**
 * Makes a strategy from callbacks, which with @p user must stay valid while it is checked.
 * Its memory starts as a copy of the @p memory_size bytes at @p memory, and reaches the callbacks
 * aligned as malloc() aligns. If @p memory_size is 0, @p memory and @p update may be NULL.
 * @return #ADM_ERROR_LIMIT for a memory of more than 1 MiB.
 */
ADM_API adm_status adm_strategy_create_with_callbacks(adm_context *context, const adm_game *game,
                                                      adm_decide_fn decide, adm_update_fn update,
                                                      void *user, const void *memory,
                                                      size_t memory_size, adm_strategy **strategy);

/** Frees the strategy. Reports on it stay valid. */
ADM_API void adm_strategy_destroy(adm_strategy *strategy);

/**
 * Sets or replaces a table's action at a state of Sys, whatever has been spent. Amortised O(1).
 * @return #ADM_ERROR_ARGUMENT for a state of Env, an action that the state lacks, or a strategy
 * made from callbacks.
 */
ADM_API adm_status adm_strategy_set(adm_strategy *strategy, adm_state state, adm_action action);

/** As adm_strategy_set(), for one cost so far. It wins over an entry without one. */
ADM_API adm_status adm_strategy_set_at(adm_strategy *strategy, adm_state state, adm_total spent,
                                       adm_action action);

/**
 * Judges a strategy from the initial state, for all classes and all objectives but least regret.
 *
 * @p values must be of the strategy's game or a product of it, and solved with #ADM_VALUES_ACVAL.
 * The search visits each position (state, spent, memory) that the strategy reaches once, in time
 * linear in those and their edges. It does not ask for a move where the goal is out of reach. Where
 * a table's positions repeat, a few searches under smaller budgets stand for a large one, with the
 * same result.
 *
 * Under a risk it also asks for moves with the goal out of reach, until the budget is spent, since
 * a struck action is a mistake there too. The strategy may have none there.
 * @return #ADM_ERROR_INPUT, naming the history, for a missing or illegal move; #ADM_ERROR_LIMIT
 * for more positions than #ADM_LIMIT_STATES or, where that is not set, than
 * (2^23 + 8 V) / (1 + memory size / 128); #ADM_ERROR_ZERO_CYCLE as for adm_transducer_solve().
 */
ADM_API adm_status adm_check(adm_context *context, const adm_values *values,
                             const adm_strategy *strategy, adm_total budget, adm_report **report);

/**
 * As adm_check(), with its arguments and errors, and also judges #ADM_OBJECTIVE_LEAST_REGRET: the
 * strategy is admissible winning, and none has less regret from the initial state.
 *
 * It uses no fronts, so @p values need none. It adds one O(E log V) pass for each bit of the
 * strategy's regret and, where no win can be forced, a search of the positions on cheapest paths.
 * @since 1.1
 */
ADM_API adm_status adm_check_regret(adm_context *context, const adm_values *values,
                                    const adm_strategy *strategy, adm_total budget,
                                    adm_report **report);

/** Frees the report. */
ADM_API void adm_report_destroy(adm_report *report);

/** Whether the strategy meets an objective. False for one that was not judged. */
ADM_API bool adm_report_meets(const adm_report *report, adm_objective objective);

/** Whether the strategy is in a class. */
ADM_API bool adm_report_in_class(const adm_report *report, adm_class which);

/** Why the strategy misses an objective, owned by the report; NULL if met or not judged. */
ADM_API const adm_counterexample *adm_report_counterexample(const adm_report *report,
                                                            adm_objective objective);

/** What kind of mistake adm_report_counterexample() shows. @since 1.1 */
ADM_API adm_mistake adm_report_mistake(const adm_report *report, adm_objective objective);

/**
 * The strategy's regret, in which a failed play counts as 2 B + 1. #ADM_INFINITY if it takes a
 * struck action, and unless the report is from adm_check_regret().
 * @since 1.1
 */
ADM_API adm_total adm_report_regret(const adm_report *report);

/**
 * The least regret of any strategy, also where no win can be forced. #ADM_INFINITY unless the
 * report is from adm_check_regret().
 * @since 1.1
 */
ADM_API adm_total adm_report_least_regret(const adm_report *report);

/**
 * The Env and the better reply, owned by the report. NULL unless the mistake for least regret is
 * #ADM_MISTAKE_REGRET.
 * @since 1.1
 */
ADM_API const adm_hindsight *adm_report_hindsight(const adm_report *report);

/** The strategy's best payoff. #ADM_INFINITY for a null report. */
ADM_API adm_total adm_report_best(const adm_report *report);

/** The strategy's worst payoff. #ADM_INFINITY for a null report. */
ADM_API adm_total adm_report_worst(const adm_report *report);

/** The number of the strategy's positions that the last search visited. */
ADM_API uint64_t adm_report_position_count(const adm_report *report);

#ifdef __cplusplus
}
#endif

#endif
