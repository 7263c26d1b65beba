/* The arrays that a game shares with its transducer and its image. Needs no libc. */
#ifndef ADM_GAME_LAYOUT_H
#define ADM_GAME_LAYOUT_H

#include <admissible/types.h>

enum {
    ADM_FLAG_ENV = 1,
    ADM_FLAG_GOAL = 2
};

struct adm_edge {
    adm_state state; /* the other end */
    adm_cost cost;
};

struct adm_entry {
    uint32_t key;
    uint32_t value;
};

/*
 * What a cursor needs to follow a product by the states of its base. A stage is a state of the
 * task's automaton: stage 0 has read nothing, and ADM_NONE has failed. List i of `steps` or `pairs`
 * runs from its first[i] to its first[i + 1], in rising order of key.
 */
struct adm_product_map {
    uint32_t stage_count;    /* 0 if the game is no product */
    adm_state sink;          /* the task-failed state, or ADM_NONE if there is none */
    uint32_t *stage;         /* by product state */
    adm_state *sensed;       /* by product edge: the base state that it enters */
    uint32_t *letter;        /* by base state; ADM_NONE if the task does not read that state */
    uint32_t *step_first;    /* by stage */
    struct adm_entry *steps; /* letter -> next stage, as far as the automaton was built */
    uint32_t *pair_first;    /* by base state */
    struct adm_entry *pairs; /* stage -> product state, for all but the sink */
};

#endif
