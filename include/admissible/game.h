/**
 * @file
 * Games: reading and writing `.game` text, read access, and unrolling.
 *
 * A game has fewer than 2^31 states and 2^32 edges. Names are optional.
 * @since 1.0
 */
#ifndef ADMISSIBLE_GAME_H
#define ADMISSIBLE_GAME_H

#include <admissible/types.h>

#ifdef __cplusplus
extern "C" {
#endif

/**
 * Reads `.game` text from memory, in UTF-8 or UTF-16. O(size).
 * @p source names the text in messages, and may be NULL. States are numbered as they are declared.
 * Text with no `goal` statement is read, for use with a task, but cannot be solved as it is.
 * @return #ADM_ERROR_INPUT, with line and column, for malformed text.
 */
ADM_API adm_status adm_game_read(adm_context *context, const void *bytes, size_t size,
                                 const char *source, adm_game **game);

/** As adm_game_read(), from a file. @return also #ADM_ERROR_IO. */
ADM_API adm_status adm_game_read_file(adm_context *context, const char *path, adm_game **game);

/**
 * Writes `.game` text that reads back as the same game. O(V + E).
 * A state or action with no name is written as `s` or `a` and its number, with underscores in
 * front if the game has names of that form.
 * @return #ADM_ERROR_IO if @p write fails.
 */
ADM_API adm_status adm_game_write(adm_context *context, const adm_game *game, adm_write_fn write,
                                  void *user);

/** As adm_game_write(), to a file, which is replaced as by adm_file_write(). */
ADM_API adm_status adm_game_write_file(adm_context *context, const adm_game *game,
                                       const char *path);

/** Gives up the game. What was made from it stays valid. */
ADM_API void adm_game_destroy(adm_game *game);

/** The number of states. */
ADM_API uint32_t adm_game_state_count(const adm_game *game);

/** The number of edges, those out of goals included. */
ADM_API uint64_t adm_game_edge_count(const adm_game *game);

/** The number of goals. */
ADM_API uint32_t adm_game_goal_count(const adm_game *game);

/** The initial state. */
ADM_API adm_state adm_game_initial(const adm_game *game);

/** Who moves at a state. */
ADM_API adm_player adm_game_owner(const adm_game *game, adm_state state);

/** Whether a play ends at this state. */
ADM_API bool adm_game_is_goal(const adm_game *game, adm_state state);

/** The number of edges out of a state. A goal keeps its edges, but only a product uses them. */
ADM_API uint32_t adm_game_action_count(const adm_game *game, adm_state state);

/** Where an action leads and what it costs. Either result pointer may be NULL. */
ADM_API adm_status adm_game_edge(const adm_game *game, adm_state state, adm_action action,
                                 adm_state *target, adm_cost *cost);

/** A state's name, or NULL if it has none. */
ADM_API const char *adm_game_state_name(const adm_game *game, adm_state state);

/** An action's name, or NULL if it has none. */
ADM_API const char *adm_game_action_name(const adm_game *game, adm_state state, adm_action action);

/** The state of that name, or #ADM_NONE. O(length of the name). */
ADM_API adm_state adm_game_find_state(const adm_game *game, const char *name);

/** The state's action of that name, or #ADM_NONE. O(actions of the state). */
ADM_API adm_action adm_game_find_action(const adm_game *game, adm_state state, const char *name);

/** The number of atoms that the game knows. */
ADM_API uint32_t adm_game_atom_count(const adm_game *game);

/** An atom's name. */
ADM_API const char *adm_game_atom_name(const adm_game *game, uint32_t atom);

/** The number of atoms that hold at a state. */
ADM_API uint32_t adm_game_label_count(const adm_game *game, adm_state state);

/** The atom at @p index among those that hold at a state. */
ADM_API uint32_t adm_game_label(const adm_game *game, adm_state state, uint32_t index);

/**
 * Unrolls a game to a budget. O(states and edges of the result), at most O(budget * (V + E)).
 *
 * The result has a state `NAME@SPENT` for each reachable pair of a state and what has been spent,
 * with that state's owner, labels, actions and costs. Moves past the budget lead to one dead end,
 * `over-budget`. Goals have no edges. Solving never needs this.
 * @return #ADM_ERROR_INPUT if the game's text had no `goal` statement.
 */
ADM_API adm_status adm_game_unroll(adm_context *context, const adm_game *game, adm_total budget,
                                   adm_game **unrolled);

/** The game that a product or an unrolled game was made from, borrowed from it; otherwise NULL. */
ADM_API const adm_game *adm_game_base(const adm_game *game);

/**
 * The state of adm_game_base() that this one stands for: #ADM_NONE for the over-budget or
 * task-failed sink, and the state itself in a game that has no base.
 */
ADM_API adm_state adm_game_origin(const adm_game *game, adm_state state);

/** What has been spent at a state of an unrolled game; #ADM_INFINITY at its sink. */
ADM_API adm_status adm_game_spent(const adm_game *game, adm_state state, adm_total *spent);

#ifdef __cplusplus
}
#endif

#endif
