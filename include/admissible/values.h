/**
 * @file
 * The value table: what each state is worth, whatever the budget.
 *
 * Its states are those of the game that was solved. A product numbers its own;
 * adm_cursor_product_state() tells the one at which a run stands.
 * @since 1.0
 */
#ifndef ADMISSIBLE_VALUES_H
#define ADMISSIBLE_VALUES_H

#include <admissible/types.h>

#ifdef __cplusplus
extern "C" {
#endif

/** Options of adm_values_solve(), to be joined with `|`. */
enum adm_values_flag {
    /** Also computes what acVal, admissible winning and adm_check() need. */
    ADM_VALUES_ACVAL = 1,
    /** Also computes the fronts that least regret needs; see regret.h. @since 1.1 */
    ADM_VALUES_REGRET = 2,
    /** Also computes each state's level; see risk.h. @since 1.1 */
    ADM_VALUES_LEVELS = 4
};

/** The values of a state. Each is #ADM_INFINITY if there is no such play. */
typedef enum adm_value {
    ADM_VALUE_AVAL = 0,  /**< The least cost that Sys can force. */
    ADM_VALUE_CVAL = 1,  /**< The least cost if Env helps. */
    ADM_VALUE_ACVAL = 2, /**< The best case among the strategies with the best worst case. */
    ADM_VALUE_TIGHT = 3, /**< The best case of WCoop; cVal where aVal is infinite. */
    ADM_VALUE_NVAL = 4,  /**< aVal if Env makes only nominal moves; see nominal.h. @since 1.3 */
    ADM_VALUE_NCVAL = 5  /**< cVal if Env makes only nominal moves. @since 1.3 */
} adm_value;

/** Strategies that need neither memory nor a budget. */
typedef enum adm_memoryless {
    ADM_MEMORYLESS_WCO = 0,  /**< Achieves aVal; plays as Co-Op where that is infinite. */
    ADM_MEMORYLESS_COOP = 1, /**< Achieves cVal. */
    ADM_MEMORYLESS_WCOOP = 2 /**< The best case among those that achieve aVal at every state. */
} adm_memoryless;

/**
 * Computes the values of all states. O(E log V); with #ADM_VALUES_ACVAL, that times the number of
 * trade-offs between cost and safety that a state has, which is seldom above 3 and at most V.
 * @p flags is 0 or a set of #adm_values_flag.
 * @return #ADM_ERROR_INPUT if the game's text had no `goal` statement.
 */
ADM_API adm_status adm_values_solve(adm_context *context, const adm_game *game, uint32_t flags,
                                    adm_values **values);

/** Gives up the table. Transducers made from it stay valid. */
ADM_API void adm_values_destroy(adm_values *values);

/**
 * One value of a state.
 * @return #ADM_ERROR_ARGUMENT for acVal if the table was solved without #ADM_VALUES_ACVAL.
 */
ADM_API adm_status adm_values_get(const adm_values *values, adm_state state, adm_value value,
                                  adm_total *total);

/**
 * One state's acVal, from any table. Without #ADM_VALUES_ACVAL it searches from that state alone,
 * in O(E log V) time and O(V + E) memory however many trade-offs the game has.
 * @since 1.1
 */
ADM_API adm_status adm_values_find_acval(adm_context *context, const adm_values *values,
                                         adm_state state, adm_total *acval);

/** A state's region when there is no budget. */
ADM_API adm_region adm_values_region(const adm_values *values, adm_state state);

/**
 * What a memoryless strategy does at a state. Ties go to the first action. O(actions of the state).
 * @return #ADM_ERROR_FINISHED at a goal, #ADM_ERROR_WRONG_TURN at Env's state,
 * #ADM_ERROR_NO_ACTION at a dead end, or #ADM_ERROR_ZERO_CYCLE as for adm_transducer_solve().
 */
ADM_API adm_status adm_values_action(const adm_values *values, adm_state state,
                                     adm_memoryless strategy, adm_action *action);

#ifdef __cplusplus
}
#endif

#endif
