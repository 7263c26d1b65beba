/* What the grid tests share: loading a board, and seeded random ones. */
#ifndef TESTS_GRID_FIXTURE_H
#define TESTS_GRID_FIXTURE_H

#include "support/support.h"

#include <admissible/grid.h>

#define MAP(height, width) "type octile\nheight " #height "\nwidth " #width "\nmap\n"
#define CELL(x, y) ((adm_cell){x, y})
#define EXPECT_CELL(cell, column, row)                                                             \
    assert_int_equal((uint64_t)(cell).x << 32 | (cell).y, (uint64_t)(column) << 32 | (row))

/* What is put on a map. NULL is for none. */
struct places {
    const adm_cell *start, *person, *goal;
};

/* The text of a board, called "t.grid", or "t.map" if it has places. */
struct source {
    const char *text;
    size_t size; /* 0 if the text ends at a NUL */
    const struct places *places;
    uint32_t flags;
};

struct world {
    adm_grid *grid;
    adm_game *game;
};

/* Reads, and makes the whole game. A failure leaves nothing to free. */
adm_status world_try(adm_context *in, struct source source, struct world *world);
struct world world_load(struct source source);
struct world world_from(const char *text);
void world_free(struct world *world);

adm_grid *grid_from(const char *text);
/* NULL from NULL. */
adm_task *task_from(const char *formula);

/* Adds people on random cells other than the start, so also in walls and on the goal. */
void sense_people(adm_grid *grid, uint32_t count, uint64_t *seed);

#define RANDOM_SIDE 7
#define RANDOM_PEOPLE 3

/* Rows of a .grid file with an S, a G, an a, a z and the people. Each row ends in a newline. */
struct random_board {
    int width, height;
    char text[RANDOM_SIDE * (RANDOM_SIDE + 1) + 1];
};

/* Its sides are at most `side`, which is from 4 to RANDOM_SIDE. */
struct random_board random_board(uint64_t *seed, uint32_t side, int people);

/* A task on those boards, or NULL for none. Some count steps, and some read collisions. */
const char *random_formula(uint64_t *seed);

#endif
