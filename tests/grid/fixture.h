/* What the grid tests share: loading a board, and seeded random ones. */
#ifndef TESTS_GRID_FIXTURE_H
#define TESTS_GRID_FIXTURE_H

#include "grid/grid.h"
#include "support/support.h"

#define MAP(height, width) "type octile\nheight " #height "\nwidth " #width "\nmap\n"

/* The text of a board, called "t.grid", or "t.map" if it has places. */
struct source {
    const char *text;
    size_t size; /* 0 if the text ends at a NUL */
    const struct grid_places *places;
    bool has_task;
};

struct world {
    struct grid *grid;
    adm_game *game;
};

/* Reads and explores. A failure leaves nothing to free. */
adm_status world_try(adm_context *in, struct source source, struct world *world);
struct world world_load(struct source source);
struct world world_from(const char *text);
void world_free(struct world *world);

/* Where the actions lead from the start, such as "east wait". `states` has room for each visited.
 */
size_t world_follow(const struct world *world, const char *actions, adm_state *states);

#define RANDOM_SIDE 6

/* Rows of a .grid file with an S, a G and mostly an E. Each row ends in a newline. */
struct random_board {
    int width, height;
    char text[RANDOM_SIDE * (RANDOM_SIDE + 1) + 1];
};

struct random_board random_board(uint64_t *seed);

#endif
