/* The warehouse benchmark: a robot among walkers, driven by the pilot or by replanning a path. */
#ifndef TESTS_WAREHOUSE_H
#define TESTS_WAREHOUSE_H

#include "measure.h"

/* Racks of 10 x 2 cells in 20 rows of 10, with aisles of that width, and open floor at both ends.
 */
adm_grid *make_warehouse(uint32_t aisle);

/* Copies of a map's terrain, side by side, as nearly in a square as their number allows. */
adm_grid *tile(const adm_grid *map, uint32_t copies);

/* A map as a replanner holds it: with a wall all round, so that a step needs no test of bounds. */
struct floor {
    uint32_t stride, area;
    uint32_t *plain; /* by cell: UNSEEN or WALL */
    uint32_t *steps; /* a copy of that, which a search fills in */
    uint32_t *queue;
    uint32_t *hall; /* the largest connected part */
    uint32_t hall_count;
};

void floor_create(struct floor *floor, const adm_grid *map);
void floor_free(struct floor *floor);
adm_cell floor_random_cell(const struct floor *floor, uint64_t *seed);

/* Searches the whole map, breadth first. */
uint32_t floor_distance(struct floor *floor, adm_cell from, adm_cell to);

/*
 * The first step of a shortest path that avoids the people's cells, and if `shy` their neighbours.
 * With no such path, it waits if that cell is not to be avoided, and else steps to one that is not.
 */
adm_cell floor_replan(struct floor *floor, const adm_grid *grid, adm_cell robot, adm_cell target,
                      const adm_cell *people, uint32_t count, bool shy);

enum driver {
    DRIVER_PILOT,
    DRIVER_AVOID_CELLS,
    DRIVER_AVOID_NEIGHBOURS,
    DRIVERS
};

struct settings {
    uint32_t people, standing, runs, moves, states, seed;
    uint32_t aisle, tiles, repeats;
    bool errand, bold, wall_off, pilot_only, verbose;
};

struct results {
    uint32_t arrived, collided, stuck;
    struct samples costs; /* of the runs that arrived, over the shortest path's */
    struct samples ticks; /* times */
    /* The pilot's alone. */
    struct samples first_ticks; /* which find the distances, and are not among the others */
    struct samples states;
    struct samples bytes; /* that it holds after each run */
    uint64_t less_sure;   /* ticks with fewer sure moves than it looks */
};

void results_free(struct results *results);

/* One seeded run: its start, its targets, and the seed of its people. */
struct trip {
    adm_grid *grid;
    uint64_t seed;
    adm_cell start, targets[3];
    uint32_t target_count;
    uint32_t shortest;
};

/* Replaces the last trip on its grid. Times the searches for its shortest path. */
void trip_draw(struct trip *trip, struct floor *floor, const struct settings *settings,
               uint64_t seed, struct samples *searches);
/* Adds the trip to the results. Each tick counts with its least time of all repeats. */
void trip_run(const struct trip *trip, struct floor *floor, const struct settings *settings,
              enum driver driver, struct results *results);

#endif
