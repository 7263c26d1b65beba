/* Converts between cells and metres in a map's frame, and names a cell in a message. */
#ifndef ADM_WORLDS_GRID_FRAME_H
#define ADM_WORLDS_GRID_FRAME_H

#include "worlds/grid/board.h"

struct adm_cell_title {
    char text[96];
};

/* A cell for a message: "3,2", and with a frame "3,2 (at 1.75,1.25 m)". */
struct adm_cell_title adm_cell_title(const struct adm_board *board, adm_cell cell);

#endif
