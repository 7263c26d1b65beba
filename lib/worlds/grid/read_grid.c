/* Reads a .grid file, in which each character is a cell. */
#include "worlds/grid/read.h"
#include "worlds/grid/rows.h"

#include <inttypes.h>

struct reader {
    adm_text *text;
    const struct adm_board *board;
    adm_cell start;
};

static adm_status read_cell(void *user, uint32_t x, size_t offset, unsigned char *cell)
{
    struct reader *reader = user;
    if (*cell != 'S')
        return ADM_OK;
    if (reader->start.x != ADM_NONE)
        return adm_text_fail(reader->text, offset,
                             "a second 'S', after the one in cell %" PRIu32 ",%" PRIu32
                             "; change one of them to '.'",
                             reader->start.x, reader->start.y);
    reader->start = (adm_cell){x, reader->board->height};
    return ADM_OK;
}

adm_status adm_read_grid_text(adm_context *context, adm_text *text, struct adm_board *board)
{
    static const struct adm_row_format format = {
        ".#LSEG123456789abcdefghijklmnopqrstuvwxyz",
        "'.' floor, '#' wall, 'L' lava, 'S' Sys, 'E' Env, 'G' goal, '1'-'9' or 'a'-'z'", read_cell};
    struct reader reader = {text, board, ADM_NO_CELL};
    if (!strncmp(adm_text_string(text), "type octile", strlen("type octile")))
        return adm_text_fail(
            text, 0,
            "this is a Moving AI map; give the command a name that ends in .map, or "
            "the library ADM_GRID_FORMAT_MAP");
    ADM_TRY(adm_read_rows(context, text, 0, &format, &reader, board));
    if (!board->height)
        return adm_text_fail(text, 0, "the grid is empty; write rows of cells, such as S..G");
    if (reader.start.x == ADM_NONE)
        return adm_text_fail(text, 0, "the grid has no start; mark Sys's cell with a capital 'S'");
    return ADM_OK;
}
