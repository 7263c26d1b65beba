/*
 * Builds and solves the game in which Sys has a given number of moves left, from where the run
 * stands. tick.c asks for one such game for each depth that it tries.
 *
 * A state of this game is a state of the model, the task's stage before it reads that state, and
 * Sys's moves left. A state where Sys is to move but has no moves left is on the frontier: its only
 * edge leads to an artificial goal, and costs the model's estimate.
 *
 * Each move of Sys uses up one of its moves, so the game has no cycle unless Env can go round one
 * alone. One depth-first search therefore both finds the states and values each as it backs out of
 * it. States are numbered in that order: 0 is the artificial goal, and the last is the start.
 *
 * A state's values are aVal, its cost to a goal if Env hinders; cVal, if Env helps; and `tight`
 * (solve/layout.h).
 */
#ifndef ADM_HORIZON_DEPTH_H
#define ADM_HORIZON_DEPTH_H

#include "horizon/model.h"
#include "solve/values.h"

#include <admissible/pilot.h>

/*
 * Which edges the search may leave out, since they can change no value of their state. This needs a
 * consistent estimate. The start keeps all its edges, as the caller may ask about each.
 */
enum adm_pruning {
    ADM_PRUNE_NONE,
    ADM_PRUNE_SYS, /* those of Sys whose cost plus estimate cannot beat the aVal found so far */
    ADM_PRUNE_BOTH /* also Env's others, once its aVal is infinite and cVal at its lower bound */
};

struct adm_depth_search {
    /* Set by the caller. */
    adm_model *model;
    adm_context *memory;
    const void *start;
    adm_stage stage; /* after the task has read the start */
    enum adm_pruning pruning;
    uint64_t most_states;
    adm_stop_fn stop;
    void *stop_user;
    uint32_t expected; /* a guess at the number of states */

    adm_expansion expansion;   /* its offers are a stack: the edges of each state on the path */
    adm_expansion label_query; /* asks the model for a state's labels, without its edges */

    /* Working memory. A state gets a key when it is first seen, and a number once it is valued. */
    struct adm_table keys; /* a word for stage and moves, then the state without its last zeros */
    adm_state *numbers;    /* by key; ADM_NONE while the state is on the path */
    struct adm_open_state *path; /* from the start to the state that is being searched */
    uint32_t path_length;
    uint64_t *current;    /* a state at its full size, as the model's callbacks need it */
    size_t current_words; /* past these, `current` is all zeros */
    uint32_t room;        /* how many states fit in the arrays that have an entry for each */

    /* The results of the last search. */
    adm_values *values;
    bool has_frontier; /* whether some play was cut short with a finite estimate */
    bool has_cycle;    /* then the game is right, but its values must be found by lib/solve */
    bool gave_up;      /* at the cap on states, or as the callback said stop */
};

/*
 * Sets `values` to the game of `moves` moves with its aVal, tight and cVal. The game has no reverse
 * index. The caller destroys `values`, even if this fails or gives up.
 */
adm_status adm_depth_search_run(struct adm_depth_search *search, uint32_t moves);

/* Frees the arrays. Another search may follow. */
void adm_depth_search_free(struct adm_depth_search *search);

#endif
