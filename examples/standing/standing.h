/*
 * A tick of a grid's pilot that goes round people who stand; see "People who stand" in
 * docs/grids.md. Copy this file and standing.c into your program.
 */
#ifndef STANDING_H
#define STANDING_H

#include <admissible/worlds.h>

enum {
    STANDING_MOST_PEOPLE = 1000,
    STANDING_PATIENCE = 5 /* whoever has not moved for this many ticks becomes a wall */
};

/* Set the fields down to `state`, and clear the rest. You free them all. */
struct standing {
    adm_context *context;
    adm_grid *grid;       /* with no people on it; its start is changed */
    uint32_t most_people; /* these three as they were given to adm_grid_model() */
    const adm_task *task;
    uint32_t flags;
    adm_model *model; /* a tick may destroy it and put another here */
    adm_pilot *pilot;
    void *state; /* a tick writes its state here */

    struct standing_person {
        adm_cell cell;
        uint32_t still; /* ticks without a move, up to the patience */
        bool is_wall;
    } people[STANDING_MOST_PEOPLE];
    uint32_t count;
};

/*
 * Call it in place of adm_grid_encode() and adm_pilot_tick(). Give the people in the same order
 * each time: one who changes places in the list counts as having moved.
 */
adm_status standing_tick(struct standing *standing, adm_cell robot, const adm_cell *people,
                         uint32_t count);

#endif
