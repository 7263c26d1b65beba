/*
 * The pilot's data. A tick tells which moves are allowed where the run stands, by solving a small
 * game that looks a few moves ahead. It goes through these files:
 * 1. pilot.c asks the model for the state's actions, and lets the task read the state.
 * 2. tick.c tries depths of 1, 2, ... moves, and keeps the deepest game that Sys wins.
 * 3. depth.c builds and values the game of each depth.
 * 4. tick.c makes a transducer of the game that it kept.
 * 5. pilot.c starts a cursor on that transducer, which answers the caller's questions.
 *
 * The caller then reports its move, and pilot.c adds the cost and advances the task. All that a
 * tick allocates comes from the pool of pool.h.
 */
#ifndef ADM_HORIZON_TICK_H
#define ADM_HORIZON_TICK_H

#include "horizon/model.h"
#include "horizon/pool.h"

#include <admissible/pilot.h>

struct adm_pilot {
    /* Settings. */
    adm_model *model;
    adm_objective objective;
    adm_risk risk;
    uint32_t moves; /* the greatest depth to try */
    uint64_t most_states;
    adm_stop_fn stop;
    void *stop_user;

    /* The run, which lasts from tick to tick. */
    adm_total budget;
    adm_total spent;
    adm_stage stage;
    bool here_is_read; /* whether the task has read `here`, and must not read it again */
    bool warned;       /* of a move that was not reported */
    char *here;        /* the state of the last tick, move or observation */
    char *next;        /* the state of the call in progress; it becomes `here` on success */
    uint8_t *bits;     /* room for a letter: one bit for each atom of the task */

    /* All below is the last tick's, and lies in the pool. */
    struct adm_pool pool;
    adm_expansion start;           /* the actions at the tick's state, with their full targets */
    struct adm_table action_names; /* of those actions */
    adm_transducer *answers;       /* NULL if there are none */
    adm_cursor cursor;
    uint32_t depth; /* of the game that answers, which may be less than the sure moves */
    uint32_t sure_moves;
    uint32_t state_count;
    uint32_t edge_count;
};

/*
 * Solves from the state in `next`, whose actions are in `start`. `stage` is the task's after it has
 * read that state. Sets `answers`, `depth`, `sure_moves` and the counts.
 */
adm_status adm_pilot_solve(adm_pilot *pilot, adm_stage stage);

#endif
