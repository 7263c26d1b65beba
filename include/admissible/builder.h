/**
 * @file
 * Making a game from states and edges, given in any order.
 *
 * Each call takes amortised time in the length of its names, unless stated. Messages go to the
 * builder's context. A name is NULL for none, and is never empty.
 * @since 1.0
 */
#ifndef ADMISSIBLE_BUILDER_H
#define ADMISSIBLE_BUILDER_H

#include <admissible/types.h>

#ifdef __cplusplus
extern "C" {
#endif

/** A game under construction. */
typedef struct adm_builder adm_builder;

/** Makes an empty builder. */
ADM_API adm_status adm_builder_create(adm_context *context, adm_builder **builder);

/** Frees the builder. Games that it finished stay valid. */
ADM_API void adm_builder_destroy(adm_builder *builder);

/**
 * Adds a state, with the next number from 0. @p state may be NULL.
 * @return #ADM_ERROR_INPUT if the name is taken.
 */
ADM_API adm_status adm_builder_add_state(adm_builder *builder, adm_player owner, const char *name,
                                         adm_state *state);

/** The state that was added with that name, or #ADM_NONE. */
ADM_API adm_state adm_builder_find_state(const adm_builder *builder, const char *name);

/** Adds an edge, as the next action of @p from. */
ADM_API adm_status adm_builder_add_edge(adm_builder *builder, adm_state from, adm_state to,
                                        adm_cost cost, const char *action);

/** Chooses the initial state. */
ADM_API adm_status adm_builder_set_initial(adm_builder *builder, adm_state state);

/** Makes a state a goal. */
ADM_API adm_status adm_builder_set_goal(adm_builder *builder, adm_state state);

/** Says that an atom holds at a state. */
ADM_API adm_status adm_builder_add_label(adm_builder *builder, adm_state state, const char *atom);

/** Makes an atom known, so that a task may mention it even if it holds nowhere. */
ADM_API adm_status adm_builder_add_atom(adm_builder *builder, const char *atom);

/**
 * Makes the game and empties the builder. O(V + E). A game with no goal is lost, and no error.
 * @return #ADM_ERROR_INPUT if there is no initial state, or a state has two actions of one name.
 */
ADM_API adm_status adm_builder_finish(adm_builder *builder, adm_game **game);

#ifdef __cplusplus
}
#endif

#endif
