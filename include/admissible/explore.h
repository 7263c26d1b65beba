/**
 * @file
 * Making a game from your own model, through a successor callback.
 *
 * A state of the model is a block of bytes of one fixed size. Equal states must have equal bytes,
 * so clear any padding.
 *
 * The first error of an `adm_expansion_` call ends the exploration, so the callback need not
 * check them. A name is NULL for none, and is never empty.
 * @since 1.0
 */
#ifndef ADMISSIBLE_EXPLORE_H
#define ADMISSIBLE_EXPLORE_H

#include <admissible/types.h>

#ifdef __cplusplus
extern "C" {
#endif

/** Collects what a callback says of one state. Valid during that call only. */
typedef struct adm_expansion adm_expansion;

/**
 * Describes one state: its owner, whether it is a goal, and its edges. adm_game_explore() calls it
 * once a state, in the order of their numbers; a horizon may call it again, and must hear the same.
 * @p state is aligned as malloc() aligns. Give a goal edges only if a task may lead on from it.
 * @return #ADM_OK, or the status to end with; adm_context_fail() can give it a message.
 */
typedef adm_status (*adm_expand_fn)(void *user, const void *state, adm_expansion *expansion);

/**
 * Makes the game of all states that can be reached from the starts, breadth first. O(V + E).
 *
 * @p starts holds @p start_count states of @p state_size bytes each. The first is the initial
 * state; add others if a surprise may put the robot where no edge leads.
 * @return #ADM_ERROR_INPUT if a state has no owner, two states share a name, or two actions of a
 * state do; or what the callback returned.
 */
ADM_API adm_status adm_game_explore(adm_context *context, const void *starts, size_t start_count,
                                    size_t state_size, adm_expand_fn expand, void *user,
                                    adm_game **game);

/**
 * As adm_game_explore() from one start, for a model whose states are the numbers below @p count.
 * A state's bytes are one `uint32_t`. Nothing is hashed, so it is faster; it takes 4 bytes for each
 * number, reachable or not. O(@p count + E).
 * @return also #ADM_ERROR_INPUT for an edge to a number that is not below @p count.
 * @since 1.1
 */
ADM_API adm_status adm_game_explore_numbers(adm_context *context, uint32_t start, uint32_t count,
                                            adm_expand_fn expand, void *user, adm_game **game);

/** Says who moves here. Every state needs an owner. */
ADM_API adm_status adm_expansion_set_owner(adm_expansion *expansion, adm_player owner);

/** Makes this state a goal. */
ADM_API adm_status adm_expansion_set_goal(adm_expansion *expansion);

/** Names this state, at most once. */
ADM_API adm_status adm_expansion_set_name(adm_expansion *expansion, const char *name);

/** Adds this state's next action, to the state with the bytes at @p to. */
ADM_API adm_status adm_expansion_add_edge(adm_expansion *expansion, const void *to, adm_cost cost,
                                          const char *action);

/**
 * As adm_expansion_add_edge(), to the state that has the @p size bytes at @p to and then only
 * zeros. A pilot's time goes by that size, so a state may have room for much that is mostly
 * forgotten. @since 1.1
 */
ADM_API adm_status adm_expansion_add_short_edge(adm_expansion *expansion, const void *to,
                                                size_t size, adm_cost cost, const char *action);

/** Says that a task does not read this state, as when it is only part of one move. @since 1.1 */
ADM_API adm_status adm_expansion_set_unread(adm_expansion *expansion);

/**
 * Whether the targets of the edges may forget what can no longer matter, so that more of them are
 * equal. True within a horizon, and false where the true successors are asked for. @since 1.1
 */
ADM_API bool adm_expansion_may_forget(const adm_expansion *expansion);

/**
 * Whether most targets of the edges will never be expanded, as in adm_game_look_until(). Dear work
 * on a target, such as forgetting, is then best left until it is. @since 1.2
 */
ADM_API bool adm_expansion_is_lazy(const adm_expansion *expansion);

/**
 * How many more moves Sys makes from here, this state's included, before a pilot's horizon cuts
 * the play; #ADM_NONE where no such horizon applies. Nothing matters after them, but a state
 * must have the same actions however many they are. @since 1.1
 */
ADM_API uint32_t adm_expansion_moves_left(const adm_expansion *expansion);

/** Whether this state's name is kept. If not, the callback need not make it. @since 1.1 */
ADM_API bool adm_expansion_wants_name(const adm_expansion *expansion);

/** The same for the names of its actions. @since 1.1 */
ADM_API bool adm_expansion_wants_action_names(const adm_expansion *expansion);

/**
 * Whether the callback may return without giving edges, as a horizon needs none here yet. The state
 * then counts as having some, so ask only after you have set its owner and labels, and know that it
 * is no certain dead end. @since 1.1
 */
ADM_API bool adm_expansion_skip_edges(adm_expansion *expansion);

/** Says that an atom holds here. */
ADM_API adm_status adm_expansion_add_label(adm_expansion *expansion, const char *atom);

/** Makes an atom known, so that a task may mention it even if it holds nowhere. */
ADM_API adm_status adm_expansion_add_atom(adm_expansion *expansion, const char *atom);

/**
 * The bytes of an explored state, aligned as in an array of them; NULL if the game was not
 * explored. For a product, ask adm_game_base() about adm_game_origin().
 */
ADM_API const void *adm_game_state_bytes(const adm_game *game, adm_state state);

/** The size of an explored state's bytes; 0 if the game was not explored. @since 1.1 */
ADM_API size_t adm_game_state_size(const adm_game *game);

/** The explored state with these bytes, or #ADM_NONE. O(size); never allocates. */
ADM_API adm_state adm_game_find_bytes(const adm_game *game, const void *bytes, size_t size);

#ifdef __cplusplus
}
#endif

#endif
