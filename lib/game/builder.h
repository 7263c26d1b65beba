/* The builder's insides, which the reader of .game text shares. */
#ifndef ADM_GAME_BUILDER_H
#define ADM_GAME_BUILDER_H

#include "game/draft.h"

#include <admissible/builder.h>

struct adm_builder {
    adm_context *context;
    adm_game *game; /* has the flags and the tables of names; finishing adds the rest */
    adm_state initial;

    /* Edges and labels, in the order that they were given. */
    uint32_t edge_count;
    adm_state *sources;
    struct adm_edge *edges;
    uint32_t *edge_name; /* as in a game */
    struct adm_marks marks;
    uint32_t label_count;
    struct adm_entry *labels; /* state -> atom */

    adm_move repeat; /* the action whose name made finishing fail, if one did */
};

/* As adm_builder_add_edge, with the name as a number in the game's action_names, or ADM_NONE. */
adm_status adm_builder_add_numbered_edge(adm_builder *builder, adm_state from, struct adm_edge edge,
                                         uint32_t name);

#endif
