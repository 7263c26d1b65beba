/* Checking a cell that the caller gives. `what` names it in the message, as in "the start". */
#ifndef ADM_WORLDS_GRID_PLACES_H
#define ADM_WORLDS_GRID_PLACES_H

#include "worlds/grid/board.h"

adm_status adm_require_on_board(adm_context *context, const struct adm_board *board, adm_cell cell,
                                const char *what);

/* On the board, and not blocked. */
adm_status adm_require_free(adm_context *context, const struct adm_board *board, adm_cell cell,
                            const char *what);

adm_status adm_require_start(adm_context *context, const adm_grid *grid);

#endif
