/* Two-agent gridworlds, from .grid text and Moving AI maps. */
#ifndef GRID_GRID_H
#define GRID_GRID_H

#include <admissible/admissible.h>

/* Neither format has comments: '#' is a wall. For adm_text_read. */
#define GRID_COMMENT '\0'

struct grid;

/* Where a map's agents and goal are, each as the user wrote it: "X,Y". `env` may be NULL. */
struct grid_places {
    const char *sys;
    const char *env;
    const char *goal;
};

/* The states that one run passed through, the first included, as states of grid_explore's game. */
struct grid_run {
    const char *title;   /* above the board */
    const char *caption; /* below it; may be NULL */
    const adm_state *states;
    size_t count;
};

/* With a task, the grid needs no goal. Messages go to `context`, which must be the text's. */
adm_status grid_read(adm_context *context, adm_text *text, bool has_task, struct grid **grid);
adm_status grid_read_map(adm_context *context, adm_text *text, const struct grid_places *places,
                         bool has_task, struct grid **grid);
void grid_destroy(struct grid *grid);

/* The game, with named states and actions. With a task it has labels, and its goals have edges. */
adm_status grid_explore(adm_context *context, const struct grid *grid, adm_game **game);

/* Writes the board at a state of that game as lines of text. */
adm_status grid_show(const struct grid *grid, const adm_game *game, adm_state state,
                     adm_write_fn write, void *user);

/* Writes SVG: one board for each run, side by side. */
adm_status grid_draw(adm_context *context, const struct grid *grid, const adm_game *game,
                     const struct grid_run *runs, size_t run_count, adm_write_fn write, void *user);

#endif
