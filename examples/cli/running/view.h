/* Draws a grid on a terminal, with the robot and the people where the run has them. */
#ifndef CLI_VIEW_H
#define CLI_VIEW_H

#include "cli/running/run_state.h"

/* "X,Y"; on a map with a frame, first the cell's centre in metres. */
void view_cell(struct sink *sink, const adm_grid *grid, adm_cell cell);

/* Whether the board is small enough to be shown after every round. */
bool view_is_small(const adm_grid *grid);

/* The board between empty lines. Of a large one under a horizon, only the robot's surroundings. */
void view_board(struct sink *sink, const struct run_state *current);

/* Shows the robot's surroundings, as far as they fit, above a line of `status`. On a terminal that
 * is in place of the frame before, and in colour. No mode of the terminal is changed, so it is
 * sane however the command ends. */
void view_frame(struct sink *sink, const struct run_state *current, const char *status,
                bool is_first);

/* Flushes, and on a terminal leaves the user time to see a move. */
adm_status view_pause(struct sink *sink, const struct run_state *current);

#endif
