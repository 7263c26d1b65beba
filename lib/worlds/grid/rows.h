/* Reads rows of cells from text, for both formats. */
#ifndef ADM_WORLDS_GRID_ROWS_H
#define ADM_WORLDS_GRID_ROWS_H

#include "worlds/grid/board.h"

struct adm_row_format {
    const char *symbols;          /* every character that is a cell */
    const char *symbols_in_words; /* the same, for a message */
    /* Sees, and may change, the cell at column x of the row after the last whole one. */
    adm_status (*read_cell)(void *user, uint32_t x, size_t offset, unsigned char *cell);
};

/* Reads rows from `offset` to the end. A width of 0 is set by the first row. */
adm_status adm_read_rows(adm_context *context, adm_text *text, size_t offset,
                         const struct adm_row_format *format, void *user, struct adm_board *board);

#endif
