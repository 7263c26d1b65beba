/**
 * @file
 * Numbers, statuses and handles that all other headers share.
 * @since 1.0
 */
#ifndef ADMISSIBLE_TYPES_H
#define ADMISSIBLE_TYPES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/** Marks a function that the shared object exports. */
#if defined(__GNUC__)
#define ADM_API __attribute__((visibility("default")))
#else
#define ADM_API
#endif

#define ADM_VERSION_MAJOR 1 /**< Of these headers; adm_version() tells the library's. */
#define ADM_VERSION_MINOR 3 /**< Grows when functions are added. */
#define ADM_VERSION_PATCH 0 /**< Grows with corrections. */

/** A state of a game, counted from 0. */
typedef uint32_t adm_state;
/** An edge out of one state, counted from 0 in the order that they were given. */
typedef uint32_t adm_action;
/** The cost of one edge. */
typedef uint32_t adm_cost;
/** A sum of costs: a budget, a value, a payoff, or what has been spent. */
typedef uint64_t adm_total;

#define ADM_NONE UINT32_MAX                /**< No state, no action or no atom. */
#define ADM_INFINITY UINT64_MAX            /**< The payoff of a play that fails. */
#define ADM_MAX_BUDGET (UINT64_C(1) << 62) /**< The greatest budget; use it for none. */

/** How a call went. A lost game is a result and gives #ADM_OK. Later releases may add errors. */
typedef enum adm_status {
    ADM_OK = 0,                   /**< Success. */
    ADM_ERROR_ARGUMENT = 1,       /**< A null, out-of-range or mismatched argument. */
    ADM_ERROR_MEMORY = 2,         /**< The allocator had no more. */
    ADM_ERROR_LIMIT = 3,          /**< A limit was reached; the message names it. */
    ADM_ERROR_CANCELLED = 4,      /**< The progress callback asked to stop. */
    ADM_ERROR_IO = 5,             /**< Reading or writing failed. */
    ADM_ERROR_INPUT = 6,          /**< A text, model, formula or strategy is malformed. */
    ADM_ERROR_ZERO_CYCLE = 7,     /**< Sys can loop at no cost, so strategies are refused. */
    ADM_ERROR_TRUNCATED = 8,      /**< An image is shorter than it says. */
    ADM_ERROR_DAMAGED = 9,        /**< An image fails its checksum or contradicts itself. */
    ADM_ERROR_UNSUPPORTED = 10,   /**< An image is of a newer format, or the host is big-endian. */
    ADM_ERROR_NOT_ALLOWED = 11,   /**< The rule excludes this action. */
    ADM_ERROR_NOT_SUCCESSOR = 12, /**< No edge leads to the sensed state. */
    ADM_ERROR_AMBIGUOUS = 13,     /**< Edges of different costs lead to the sensed state. */
    ADM_ERROR_NO_ACTION = 14,     /**< There is no action to choose. */
    ADM_ERROR_WRONG_TURN = 15,    /**< The state is Env's. */
    ADM_ERROR_FINISHED = 16,      /**< The play has ended at a goal. */
    ADM_ERROR_NOT_COVERED = 17    /**< A product lacks this pair; see #ADM_PRODUCT_RESTARTS. */
} adm_status;

/** Who moves. */
typedef enum adm_player {
    ADM_PLAYER_NONE = 0, /**< Nobody. */
    ADM_PLAYER_SYS = 1,  /**< The robot. */
    ADM_PLAYER_ENV = 2   /**< Whoever the robot cannot predict. */
} adm_player;

/** What Sys can expect. */
typedef enum adm_region {
    ADM_REGION_NONE = 0,    /**< There is no such state. */
    ADM_REGION_WINNING = 1, /**< Sys can force a goal. */
    ADM_REGION_PENDING = 2, /**< A goal can be reached only with Env's help. */
    ADM_REGION_LOSING = 3   /**< No goal can be reached. */
} adm_region;

/** Which strategies are wanted. */
typedef enum adm_objective {
    /** No other does at least as well against every Env and better against one. */
    ADM_OBJECTIVE_ADMISSIBLE = 0,
    /** Admissible, and wins from every history where a win can be forced. */
    ADM_OBJECTIVE_ADMISSIBLE_WINNING = 1,
    /** Admissible when all finite payoffs count as equal. */
    ADM_OBJECTIVE_BEST_EFFORT = 2,
    /** Admissible winning, with the least regret; see regret.h. @since 1.1 */
    ADM_OBJECTIVE_LEAST_REGRET = 3
} adm_objective;

/**
 * Which needless risks of ruin are struck from the game before it is solved. It ignores the budget.
 * @since 1.1
 */
typedef enum adm_risk {
    ADM_RISK_TAKE = 0,  /**< None is struck. */
    ADM_RISK_AVOID = 1, /**< Sys would rather never arrive than be ruined. */
    ADM_RISK_TRUST = 2  /**< Sys gambles only when it must, on an Env that does not ruin it. */
} adm_risk;

/** One move of a history. In a product, the state is the product's. */
typedef struct adm_move {
    adm_state state;   /**< Where the move was made. */
    adm_action action; /**< The edge that was taken. */
} adm_move;

/** Allocator, limits, progress callback and last error. */
typedef struct adm_context adm_context;
/** An immutable game. */
typedef struct adm_game adm_game;
/** An immutable table of each state's values. */
typedef struct adm_values adm_values;
/** The immutable set of strategies for one objective, for every budget. */
typedef struct adm_transducer adm_transducer;

/**
 * Receives output, a piece at a time.
 * @return true to go on, or false if it could not be written; the writer then stops with
 * #ADM_ERROR_IO. The pilot's #adm_stop_fn is the other way round.
 */
typedef bool (*adm_write_fn)(void *user, const void *bytes, size_t size);

/** The library's version, as a static string such as "1.3.0". */
ADM_API const char *adm_version(void);

/** A static sentence on what a status means. Never NULL. */
ADM_API const char *adm_status_text(adm_status status);

#ifdef __cplusplus
}
#endif

#endif
