/*
 * A game made in order: a state, then its name, labels and edges, then the next state. An edge may
 * lead to a state that is yet to come. After a failure, only adm_game_destroy may follow.
 */
#ifndef ADM_GAME_DRAFT_H
#define ADM_GAME_DRAFT_H

#include "game/game.h"

#include <admissible/nominal.h>

adm_status adm_draft_create(adm_context *context, adm_game **game);
adm_status adm_draft_add_state(adm_context *context, adm_game *game, uint8_t flags);

/* Names a state that comes after all named ones. Fails if the name is taken. */
adm_status adm_draft_name_state(adm_context *context, adm_game *game, adm_state state,
                                const char *name);

/* Says that a task does not read a state. It may also follow finishing. */
adm_status adm_draft_set_unread(adm_context *context, adm_game *game, adm_state state);

/* Refuses an empty name. */
static inline adm_status adm_draft_check_name(adm_context *context, const char *name)
{
    return *name ? ADM_OK
                 : ADM_FAIL(context, ADM_ERROR_ARGUMENT, "a name is empty; pass NULL for none");
}

/* The number of a name in `action_names` or `atoms`, or ADM_NONE for NULL. Refuses an empty one. */
adm_status adm_draft_number(adm_context *context, struct adm_table *names, const char *name,
                            uint32_t *number);

/* Fails if there is no room for one more than `count` edges or labels. */
adm_status adm_draft_check_room(adm_context *context, uint32_t count, const char *what);

/* Sets the name of an edge that comes after all others. `names` stays NULL while none has one. */
adm_status adm_draft_name_edge(adm_context *context, uint32_t **names, uint32_t edge,
                               uint32_t name);

/* Labels the last state. Finishing drops repeats. */
adm_status adm_draft_add_label(adm_context *context, adm_game *game, uint32_t atom);

/* Adds an edge out of the last state. `name` is a number in action_names, or ADM_NONE. */
adm_status adm_draft_add_edge(adm_context *context, adm_game *game, struct adm_edge edge,
                              uint32_t name);

#define ADM_NO_EDGE_TO_MARK "there is no edge to mark as nominal; add it first"

/* Marks an edge of Env as nominal. Edges may come in any order, and after finishing. */
adm_status adm_marks_add(adm_context *context, struct adm_marks *marks, uint32_t edge);

/* Makes room in `edges` for `count` more, for a caller who fills it and `first` by itself. */
static inline adm_status adm_draft_reserve_edges(adm_context *context, adm_game *game,
                                                 uint32_t count)
{
    if (count > UINT32_MAX - game->edge_count)
        return adm_draft_check_room(context, UINT32_MAX, "edges");
    return ADM_RESERVE(context, game->edges, (size_t)game->edge_count + count);
}

/* Makes the reverse index, which is all that solving needs of finishing. */
adm_status adm_draft_index(adm_context *context, adm_game *game);

/* Trims the arrays and makes the reverse index. The initial state is 0 unless it was set. */
adm_status adm_draft_finish(adm_context *context, adm_game *game);

/* Fails if a state has two actions of one name, and tells the second in `repeat`.
 * It comes before finishing. */
adm_status adm_draft_check_actions(adm_context *context, const adm_game *game, adm_move *repeat);

#endif
