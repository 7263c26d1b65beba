/*
 * The game of one depth of a tick, made and solved in one search, depth first. A state of it is one
 * of the model, the stage before that is read, and the moves left. States are numbered as they are
 * finished: 0 is the goal beyond the frontier, and the last is where the run stands.
 */
#ifndef ADM_HORIZON_DEPTH_H
#define ADM_HORIZON_DEPTH_H

#include "horizon/model.h"
#include "solve/values.h"

#include <admissible/pilot.h>

/* Below the start, edges may be left out if that changes no value of a state. */
enum adm_pruning {
    ADM_PRUNE_NONE,
    ADM_PRUNE_SYS, /* those whose cost plus estimate is no less than their state's aVal */
    ADM_PRUNE_BOTH /* and the rest of Env's, once aVal is infinite and cVal is the estimate */
};

struct adm_depths {
    /* The same for each depth of a tick. */
    adm_model *model;
    adm_context *memory;
    const void *start;
    adm_stage stage; /* after the start was read */
    enum adm_pruning pruning;
    uint64_t most_states;
    adm_stop_fn stop;
    void *stop_user;
    uint32_t expected; /* a guess at the number of states */

    adm_expansion expansion; /* its offers are a stack: those of each open state */
    adm_expansion glance;
    struct adm_table keys; /* a word for stage and moves, then the state without its last zeros */
    adm_state *numbers;    /* by key; ADM_NONE while its state is open */
    struct adm_open_state *path;
    uint32_t path_length;
    uint64_t *current;    /* a state, spelled out */
    size_t current_words; /* past these it is clear */
    uint32_t room;        /* for states, in all arrays that go by them */

    /* Of the last game. */
    adm_values *values;
    bool has_frontier;
    bool has_cycle; /* then the values mean nothing */
    bool gave_up;   /* at the cap on states, or as the callback said stop */
};

/*
 * Sets `values` to aVal, tight and cVal of a draft that has no reverse index. They are the caller's
 * to destroy, even if this fails or gives up.
 */
adm_status adm_depths_search(struct adm_depths *depths, uint32_t moves);

/* Frees the arrays. Another search may follow. */
void adm_depths_free(struct adm_depths *depths);

#endif
