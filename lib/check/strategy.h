/* A caller's strategy. A table is a pair of callbacks too, so the search knows only one kind. */
#ifndef ADM_CHECK_STRATEGY_H
#define ADM_CHECK_STRATEGY_H

#include "game/game.h"

#include <admissible/check.h>

struct adm_strategy {
    adm_context *context;
    adm_game *game;
    adm_decide_fn decide;
    adm_update_fn update; /* NULL if there is no memory */
    void *user;

    bool is_table;
    struct adm_table entries; /* (state, spent), with an infinite spent for "any" */
    adm_action *actions;      /* by entry */
    adm_total steady_from;    /* with this much spent or more, the table goes by the state alone */

    size_t memory_size;
    unsigned char memory[];
};

#endif
