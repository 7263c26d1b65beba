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
 * Describes one state: its owner, whether it is a goal, and its edges. It is called once a state,
 * in the order of their numbers. @p state is aligned as malloc() aligns.
 * Give a goal edges only if a task may lead on from it.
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

/** Says who moves here. Every state needs an owner. */
ADM_API adm_status adm_expansion_set_owner(adm_expansion *expansion, adm_player owner);

/** Makes this state a goal. */
ADM_API adm_status adm_expansion_set_goal(adm_expansion *expansion);

/** Names this state, at most once. */
ADM_API adm_status adm_expansion_set_name(adm_expansion *expansion, const char *name);

/** Adds this state's next action, to the state with the bytes at @p to. */
ADM_API adm_status adm_expansion_add_edge(adm_expansion *expansion, const void *to, adm_cost cost,
                                          const char *action);

/** Says that an atom holds here. */
ADM_API adm_status adm_expansion_add_label(adm_expansion *expansion, const char *atom);

/** Makes an atom known, so that a task may mention it even if it holds nowhere. */
ADM_API adm_status adm_expansion_add_atom(adm_expansion *expansion, const char *atom);

/**
 * The bytes of an explored state, aligned as in an array of them; NULL if the game was not
 * explored. For a product, ask adm_game_base() about adm_game_origin().
 */
ADM_API const void *adm_game_state_bytes(const adm_game *game, adm_state state);

/** The explored state with these bytes, or #ADM_NONE. O(size); never allocates. */
ADM_API adm_state adm_game_find_bytes(const adm_game *game, const void *bytes, size_t size);

#ifdef __cplusplus
}
#endif

#endif
