/**
 * @file
 * The context: where memory comes from, when to stop, and what went wrong.
 *
 * Give each thread that builds or solves a context of its own. What it makes may then be read, and
 * destroyed, by any thread.
 * @since 1.0
 */
#ifndef ADMISSIBLE_CONTEXT_H
#define ADMISSIBLE_CONTEXT_H

#include <admissible/types.h>

#ifdef __cplusplus
extern "C" {
#endif

/**
 * An allocator, in the manner of realloc(): @p block is NULL for a new one, and @p new_size is 0
 * to free it. Blocks must be aligned as malloc() aligns them. It is called by whichever thread
 * destroys an object, until the last object of the context is gone.
 * @return the block, or NULL if there is no memory, in which case the old one stays valid.
 */
typedef void *(*adm_allocate_fn)(void *user, void *block, size_t old_size, size_t new_size);

/**
 * Hears of long work at its start and then every few milliseconds.
 * @p stage is a short phrase for a person, and @p total is 0 where it is not known.
 * @return true to go on, or false to end the call with #ADM_ERROR_CANCELLED. The pilot's
 * #adm_stop_fn is the other way round.
 */
typedef bool (*adm_progress_fn)(void *user, const char *stage, uint64_t done, uint64_t total);

/**
 * Hears of something that is no error but may be a mistake, such as input that a reader took
 * loosely or ignored, or a move that was not reported to a pilot.
 * @p message is one line, as `SOURCE:LINE:COLUMN: text` where it has a place, and lasts for this
 * call. @since 1.1
 */
typedef void (*adm_warn_fn)(void *user, const char *message);

/** What can be limited. Both start as #ADM_INFINITY. */
typedef enum adm_limit {
    /** States of one game or automaton, and positions of one check. */
    ADM_LIMIT_STATES = 0,
    /** Bytes held at once by the context and all that was made with it. */
    ADM_LIMIT_MEMORY = 1
} adm_limit;

/** Makes a context that allocates with libc. */
ADM_API adm_status adm_context_create(adm_context **context);

/** Makes a context whose every allocation, its own included, goes through @p allocate. */
ADM_API adm_status adm_context_create_with_allocator(adm_allocate_fn allocate, void *user,
                                                     adm_context **context);

/** Gives up the context. Objects made with it stay valid. */
ADM_API void adm_context_destroy(adm_context *context);

/** Makes work past @p most end with #ADM_ERROR_LIMIT. #ADM_INFINITY lifts the limit. */
ADM_API adm_status adm_context_set_limit(adm_context *context, adm_limit limit, uint64_t most);

/** The limit in force. */
ADM_API uint64_t adm_context_limit(const adm_context *context, adm_limit limit);

/**
 * Sets the progress callback, or removes it with NULL. The callback may call this function and
 * adm_context_set_warn(), but must not use the context in any other way.
 */
ADM_API adm_status adm_context_set_progress(adm_context *context, adm_progress_fn progress,
                                            void *user);

/** As adm_context_set_progress(), for the callback for warnings. @since 1.1 */
ADM_API adm_status adm_context_set_warn(adm_context *context, adm_warn_fn warn, void *user);

/**
 * Makes every reader of games, grids and PDDL multiply each cost by @p scale, which is at least 1,
 * so that costs with a fraction can be read. Budgets and results are then in the new unit. Costs
 * that you give to a builder or an expansion stay as they are. It also turns
 * adm_context_set_cost_rounding() on if @p scale is above 1, and else off. @since 1.1
 */
ADM_API adm_status adm_context_set_cost_scale(adm_context *context, uint32_t scale);

/** The factor on the costs that are read; 1 at first. @since 1.1 */
ADM_API uint32_t adm_context_cost_scale(const adm_context *context);

/**
 * Says what those readers do with a cost that still has a fraction once it is scaled: round it up,
 * with one warning an input, or give #ADM_ERROR_INPUT, as at first. Call it after
 * adm_context_set_cost_scale(), to round at a scale of 1 or to demand exact costs at another.
 * @since 1.2
 */
ADM_API adm_status adm_context_set_cost_rounding(adm_context *context, bool round_up);

/** Whether such costs are rounded up. @since 1.2 */
ADM_API bool adm_context_cost_rounding(const adm_context *context);

/** Bytes held now, as #ADM_LIMIT_MEMORY counts them. */
ADM_API uint64_t adm_context_memory(const adm_context *context);

/**
 * The last error, as `SOURCE:LINE:COLUMN: message` where it has a place; empty before the first.
 * It lasts until the next error. Never NULL: for a null context it says that there is none.
 */
ADM_API const char *adm_context_error(const adm_context *context);

/** The last error's line, from 1; 0 if it has no place. */
ADM_API uint64_t adm_context_error_line(const adm_context *context);

/** The last error's column, in characters from 1; 0 if it has no place. */
ADM_API uint64_t adm_context_error_column(const adm_context *context);

#ifdef __cplusplus
}
#endif

#endif
