/* A pilot's insides, and the solving of one tick. */
#ifndef ADM_HORIZON_TICK_H
#define ADM_HORIZON_TICK_H

#include "horizon/model.h"
#include "horizon/pool.h"

#include <admissible/pilot.h>

struct adm_pilot {
    adm_model *model;
    adm_objective objective;
    adm_risk risk;
    uint32_t moves;
    uint64_t most_states;
    adm_stop_fn stop;
    void *stop_user;

    adm_total budget;
    adm_total spent;
    adm_stage stage;
    bool placed; /* whether `here` was read */
    char *here;
    char *next;    /* aligned room for the state that is being read */
    uint8_t *bits; /* room for a letter */

    /* All below is the last tick's, and lies in the pool. */
    struct adm_pool pool;
    adm_expansion start; /* its edges forget nothing */
    struct adm_table action_names;
    adm_transducer *answers; /* NULL if there are none */
    adm_cursor cursor;
    uint32_t depth; /* of the game that answers, which may be less than the sure moves */
    uint32_t sure_moves;
    uint32_t state_count;
    uint32_t edge_count;
};

/* Sets `answers` and the counts for the state in `next`, which `start` describes. */
adm_status adm_pilot_solve(adm_pilot *pilot, adm_stage stage);

#endif
