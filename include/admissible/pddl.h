/**
 * @file
 * Planning problems in PDDL, as games and as models. Link `admissible-worlds`.
 *
 * Sys picks an action and Env picks its outcome. A *fact* is a ground atom, written `at(mill)` or
 * `(at mill)` in any case. A problem sends its messages and warnings to the context that it was
 * read with, and allocates from it. It and its models belong to one thread at a time.
 * @since 1.1
 */
#ifndef ADMISSIBLE_PDDL_H
#define ADMISSIBLE_PDDL_H

#include <admissible/context.h>
#include <admissible/model.h>

#ifdef __cplusplus
extern "C" {
#endif

/** The character that starts a comment, for adm_text_read(). */
#define ADM_PDDL_COMMENT ';'

/** A domain and a problem, with objects in place of their variables. */
typedef struct adm_pddl adm_pddl;

/** Options of adm_pddl_game(), to be joined with `|`. */
enum adm_pddl_flag {
    /** States get no names, which saves memory. adm_pddl_state_to_facts() still describes them. */
    ADM_PDDL_NO_STATE_NAMES = 1,
    /** Actions and outcomes get no names. */
    ADM_PDDL_NO_ACTION_NAMES = 2
};

/**
 * Reads and grounds a domain and a problem from memory, in UTF-8 or UTF-16. The bytes are copied.
 *
 * Each source names its text in messages, and may be NULL. A text that holds both may be given
 * twice. Costs are multiplied by adm_context_cost_scale() as it is now. The time is about linear in
 * the ground actions that could apply if no fact were ever deleted.
 * @return #ADM_ERROR_INPUT, with line and column, for what is malformed or not supported;
 * #ADM_ERROR_LIMIT past 20 million ground actions or 200 million steps of grounding.
 */
ADM_API adm_status adm_pddl_read(adm_context *context, const void *domain, size_t domain_size,
                                 const char *domain_source, const void *problem,
                                 size_t problem_size, const char *problem_source, adm_pddl **pddl);

/** As adm_pddl_read(), from files. @return also #ADM_ERROR_IO. */
ADM_API adm_status adm_pddl_read_files(adm_context *context, const char *domain_path,
                                       const char *problem_path, adm_pddl **pddl);

/** Gives up the problem. Its games and models stay valid. */
ADM_API void adm_pddl_destroy(adm_pddl *pddl);

/**
 * Gives Env the actions with these @p names, split by commas, and Sys all others. After each action
 * of Sys and its outcome, Env then takes one of them or `pass`. NULL gives all to Sys, as at first.
 * @return #ADM_ERROR_INPUT, with the nearest name, for an unknown action; #ADM_ERROR_ARGUMENT while
 * a model of the problem exists.
 */
ADM_API adm_status adm_pddl_set_env_actions(adm_pddl *pddl, const char *names);

/**
 * Sets what Sys pays, before the cost scale, for an action that states no cost. With 0, as at
 * first, that is 1 if no action states one, and else 0.
 * @return #ADM_ERROR_INPUT if the scaled cost is too large; #ADM_ERROR_ARGUMENT while a model of
 * the problem exists.
 */
ADM_API adm_status adm_pddl_set_default_cost(adm_pddl *pddl, adm_cost cost);

/**
 * With @p mark, games and models mark what Env is expected to do; see nominal.h. At first they mark
 * nothing. Call adm_pddl_set_env_actions() before this.
 *
 * If @p names is NULL, that is `pass`, the likeliest branches of each `probabilistic`, and all of a
 * `oneof`. Otherwise it is just what the list names, split by commas: `pass`; an action of Env, as
 * `push(a,b)` or for all its objects `push`; or an outcome, by all or part of its name, as
 * `held(cup)`, `held`, `!dry` or `cost=3`. O(names times the size of the ground problem).
 * @return #ADM_ERROR_INPUT for a name that Env has nowhere; #ADM_ERROR_ARGUMENT while a model of
 * the problem exists.
 * @since 1.3
 */
ADM_API adm_status adm_pddl_set_nominal(adm_pddl *pddl, bool mark, const char *names);

/**
 * Says which task the games and models are for, or with NULL that there is none. It is copied.
 * Its atoms are facts, static and derived ones too, and `goal` for the problem's goal.
 * @return #ADM_ERROR_INPUT, with the nearest fact, for an unknown atom; #ADM_ERROR_ARGUMENT while a
 * model of the problem exists.
 */
ADM_API adm_status adm_pddl_set_task(adm_pddl *pddl, const adm_task *task);

/**
 * Makes the whole game, breadth first from the initial state. O(V + E), times the size of a state.
 *
 * With a task, the states are labelled with its atoms and goals have edges: pass the game to
 * adm_game_product(). @p flags is 0 or a set of #adm_pddl_flag.
 * @return #ADM_ERROR_INPUT if there is neither a goal nor a task; #ADM_ERROR_LIMIT for an action
 * with more than a million outcomes, and at once if the game is sure to pass a limit.
 */
ADM_API adm_status adm_pddl_game(adm_pddl *pddl, uint32_t flags, adm_game **game);

/**
 * Makes a model for adm_game_look() and the pilot, which keeps the problem alive.
 *
 * Its estimate is h-max: the cost of the dearest fact that the goal, or the rest of the task, needs
 * if no action undid anything. Its edges forget the facts that nothing can read any more, which
 * changes the names of states and nothing else; a name is also cut at 500 bytes. Both take time
 * linear in the ground problem. The model has the task of adm_pddl_set_task(); do not give it
 * another. @p flags is 0 or #ADM_PRODUCT_SYS_LETTERS.
 *
 * For adm_game_look_until() it has a guide, and without a task both bounds. That look forgets less
 * thoroughly, so adm_pddl_facts_to_state() may miss a state of it; look again from there.
 * @return #ADM_ERROR_INPUT if there is neither a goal nor a task.
 */
ADM_API adm_status adm_pddl_model(adm_pddl *pddl, uint32_t flags, adm_model **model);

/** The size of a state's bytes. */
ADM_API size_t adm_pddl_state_size(const adm_pddl *pddl);

/** The bytes of the initial state. They live as long as the problem. */
ADM_API const void *adm_pddl_start(const adm_pddl *pddl);

/**
 * Writes the bytes of the state in which these facts hold and Sys is to act. Facts that always hold
 * may be left out, and derived ones are ignored. O(size of the facts and of a state).
 * @return #ADM_ERROR_INPUT for an unknown fact, or one that no play from the initial state can make
 * true; read the problem again with that fact in `:init`.
 */
ADM_API adm_status adm_pddl_facts_to_bytes(adm_pddl *pddl, const char *const *facts, size_t count,
                                           void *bytes);

/**
 * As adm_pddl_facts_to_bytes(), but finds the state in a game of this problem, whole or from a
 * look; for a product, in its adm_game_base(). Failing that, it finds the state without the facts
 * that the model would forget, whose plays are the same. @p state is #ADM_NONE if the game has
 * neither.
 * @return also #ADM_ERROR_ARGUMENT if the game's states have another size.
 */
ADM_API adm_status adm_pddl_facts_to_state(adm_pddl *pddl, const adm_game *game,
                                           const char *const *facts, size_t count,
                                           adm_state *state);

/**
 * Lists the facts that hold in a state, without derived ones and those that always hold. While Env
 * picks an outcome, they are those from before the action. The list lasts until the problem's next
 * such call. O(size of a state).
 */
ADM_API adm_status adm_pddl_bytes_to_facts(adm_pddl *pddl, const void *bytes,
                                           const char *const **facts, size_t *count);

/**
 * As adm_pddl_bytes_to_facts(), for a state of a game of this problem, or of its product.
 * @return #ADM_ERROR_ARGUMENT for a state that stands for none of the problem's, as `task-failed`.
 */
ADM_API adm_status adm_pddl_state_to_facts(adm_pddl *pddl, const adm_game *game, adm_state state,
                                           const char *const **facts, size_t *count);

#ifdef __cplusplus
}
#endif

#endif
