/*
 * The game of one depth of a tick. State 0 is where the run stands, and state 1 the goal beyond the
 * frontier. Any other is a state of the model, the stage before it is read, and the moves left.
 */
#ifndef ADM_HORIZON_DEPTH_H
#define ADM_HORIZON_DEPTH_H

#include "horizon/model.h"

#include <admissible/pilot.h>

struct adm_depths {
    /* The same for each depth of a tick. */
    adm_model *model;
    adm_context *memory;
    const void *start;
    adm_stage stage; /* after the start was read */
    uint64_t most_states;
    adm_stop_fn stop;
    void *stop_user;

    adm_expansion expansion;
    struct adm_table
        keys;            /* a word for the stage and the moves, then the state without its zeros */
    uint64_t *current;   /* a key, spelled out */
    size_t current_size; /* past this it is clear */

    bool has_frontier; /* of the last game */
    bool gave_up;      /* at the cap on states, or as the callback said stop */
};

/* Makes a draft, without a reverse index, unless it gives up. Destroy it even if this fails. */
adm_status adm_depths_explore(struct adm_depths *depths, uint32_t moves, adm_game **game);

void adm_depths_free(struct adm_depths *depths);

#endif
