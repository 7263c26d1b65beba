/**
 * @file
 * Tasks in LTLf, linear temporal logic on non-empty finite traces, and their product with a game.
 * @since 1.0
 */
#ifndef ADMISSIBLE_TASK_H
#define ADMISSIBLE_TASK_H

#include <admissible/types.h>

#ifdef __cplusplus
extern "C" {
#endif

/** An immutable formula. */
typedef struct adm_task adm_task;

/**
 * What a bare `X` means, and how `a -> b <-> c` groups. In every dialect `X[!]` is strong, `WX` and
 * `N` are weak, and the deadlines `X[n]`, `F[a..b]` and `G[a..b]` are weak without a `!` before
 * their `]`, as in Spot.
 */
typedef enum adm_dialect {
    /** As #ADM_DIALECT_PAPER, but a formula with both `X` and `X[!]` is refused as ambiguous. */
    ADM_DIALECT_DEFAULT = 0,
    ADM_DIALECT_PAPER = 1, /**< Strong: there must be a next step. `(a -> b) <-> c`. */
    ADM_DIALECT_SPOT = 2   /**< Weak: it holds at the last step. `a -> (b <-> c)`. */
} adm_dialect;

/** Options of adm_game_product(), to be joined with `|`. */
enum adm_product_flag {
    /** The task reads only Sys's states: one letter a round. */
    ADM_PRODUCT_SYS_LETTERS = 1,
    /**
     * Lets every state be entered at every stage of the task, reachable or not, so that
     * adm_cursor_restart() and adm_cursor_start_at() work from any state. The reachable states come
     * first. It needs the whole automaton, and can be much larger.
     */
    ADM_PRODUCT_RESTARTS = 2,
    /**
     * Keeps apart the stages that this game's labels cannot tell apart, for a run that will be
     * carried to a game with other labels; see adm_game_product_from(). @since 1.1
     */
    ADM_PRODUCT_ALL_STAGES = 4
};

/**
 * Reads a formula from memory, in UTF-8 or UTF-16. O(size).
 * @p source names the text in messages, and may be NULL. What may have been meant otherwise, such
 * as the atom `GFa`, gets a warning; see adm_context_set_warn().
 * @return #ADM_ERROR_INPUT, with line and column, for a malformed formula; #ADM_ERROR_LIMIT for one
 * of more than 16 MiB, nested more than 10,000 deep, or whose deadlines have more than 10,000 steps
 * in all.
 */
ADM_API adm_status adm_task_read(adm_context *context, const void *bytes, size_t size,
                                 const char *source, adm_dialect dialect, adm_task **task);

/** As adm_task_read(), from a file. @return also #ADM_ERROR_IO. */
ADM_API adm_status adm_task_read_file(adm_context *context, const char *path, adm_dialect dialect,
                                      adm_task **task);

/** Frees the task. Products made with it stay valid. */
ADM_API void adm_task_destroy(adm_task *task);

/**
 * The formula as it was understood, with its grouping shown. It lives as long as the task, and
 * reads back as the same task in every dialect.
 */
ADM_API const char *adm_task_text(const adm_task *task);

/** The number of different atoms in the formula. */
ADM_API uint32_t adm_task_atom_count(const adm_task *task);

/** An atom's name, or NULL if there is none such. Atoms are numbered by their first use. */
ADM_API const char *adm_task_atom_name(const adm_task *task, uint32_t atom);

/**
 * Decides whether a whole trace satisfies the task. O(steps * size of the formula).
 * Atom `a` holds at step `i` if `trace[i * adm_task_atom_count(task) + a]`. There must be at least
 * one step; @p trace may be NULL if there are no atoms.
 */
ADM_API adm_status adm_task_accepts(adm_context *context, const adm_task *task, const bool *trace,
                                    size_t steps, bool *accepted);

/**
 * Makes the game in which the goal is to fulfil the task.
 *
 * The task reads the initial state's labels, then those of each state entered. The product's goals
 * are the first prefixes that satisfy it, and replace the game's own. A state `NAME@qN` has the
 * owner, labels, actions and costs of its adm_game_origin(), but a goal has no actions. Whatever
 * can no longer be accepted is one dead end, `task-failed`. So the task holds at once if the
 * initial state is a goal, and can never hold if there is no goal.
 *
 * The automaton reads only the labels that occur in the game. A small one is made minimal. A large
 * one is built only as far as the game leads, and may leave some hopeless states out of
 * `task-failed`; they are losing all the same. The time is linear in the product, plus that for the
 * automaton, which at worst is doubly exponential in the formula.
 * @p flags is 0 or a set of #adm_product_flag.
 * @return #ADM_ERROR_INPUT, with the nearest name, for an atom that the game does not know;
 * #ADM_ERROR_ARGUMENT if the game is itself a product, or unrolled.
 */
ADM_API adm_status adm_game_product(adm_context *context, const adm_game *game,
                                    const adm_task *task, uint32_t flags, adm_game **product);

#ifdef __cplusplus
}
#endif

#endif
