/* A grid as it is shown, with north at the top: its cells, and the board as text. */
#ifndef PICTURE_BOARD_H
#define PICTURE_BOARD_H

#include <admissible/grid.h>

#define ROBOT_COLOUR "#c62828"
#define PERSON_COLOUR "#1558b0"
#define WALL_COLOUR "#4b5259"
#define LAVA_COLOUR "#f59b42"
#define GOAL_COLOUR "#8fd694"
#define WATER_COLOUR "#c4e4f5"
#define COST_COLOUR "#e9dfc4"
#define ATOM_COLOUR "#e6dcf5"

/* A column, and a row counted from the top. */
struct spot {
    int x, y;
};

/* Who is where. */
struct scene {
    adm_cell robot;
    const adm_cell *people;
    uint32_t people_count;
};

/* A part of the board. */
struct window {
    int left, top, width, height;
};

static inline bool same_cell(adm_cell a, adm_cell b)
{
    return a.x == b.x && a.y == b.y;
}

struct spot board_spot(const adm_grid *grid, adm_cell cell);
adm_cell board_cell(const adm_grid *grid, int x, int y);

/* A cell's character in a .grid file; `~` for water, and `*` for an atom that starts with no
 * lower-case letter. */
char board_symbol(const adm_grid *grid, adm_cell cell);
/* The colour of a symbol, or NULL for plain floor. */
const char *board_colour(char symbol);

/* At most so many columns and rows, with a cell as near their middle as the edges let it be. */
struct window board_window(const adm_grid *grid, adm_cell middle, int columns, int rows);

/* Writes the `window.width` symbols of the window's row `y`, with `S` for the robot, `E` for a
 * person and `X` for both. */
void board_row(const adm_grid *grid, const struct scene *scene, struct window window, int y,
               char *row);

#endif
