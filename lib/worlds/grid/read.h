/* The readers of the two text formats of a grid: .grid files, and Moving AI maps. */
#ifndef ADM_WORLDS_GRID_READ_H
#define ADM_WORLDS_GRID_READ_H

#include "worlds/grid/board.h"

/* Each fills a new grid's cells with the characters of adm_grid_create(). */
adm_status adm_read_grid_text(adm_context *context, adm_text *text, struct adm_board *board);
adm_status adm_read_map_text(adm_context *context, adm_text *text, struct adm_board *board);

#endif
