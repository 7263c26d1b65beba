/* The .grid format. */
#include "grid/board.h"

#include <inttypes.h>
#include <string.h>

struct reader {
    adm_text *text;
    struct grid *grid;
    bool has_goal;
};

static adm_status read_cell(void *user, uint32_t x, size_t offset, unsigned char *cell)
{
    struct reader *reader = user;
    struct grid *grid = reader->grid;
    reader->has_goal |= *cell == 'G';
    if (*cell != 'S' && *cell != 'E')
        return ADM_OK;
    uint32_t *start = &grid->start[*cell == 'S' ? GRID_SYS : GRID_ENV];
    if (*start != ADM_NONE)
        return adm_text_fail(reader->text, offset,
                             "a second '%c', after the one in cell %" PRIu32 ",%" PRIu32
                             "; change one of them to '.'",
                             *cell, *start % grid->width, *start / grid->width);
    *start = grid->height * grid->width + x;
    *cell = '.';
    return ADM_OK;
}

static adm_status read_board(adm_context *context, struct reader *reader)
{
    static const struct grid_format format = {
        ".#LSEG123456789abcdefghijklmnopqrstuvwxyz",
        "'.' floor, '#' wall, 'L' lava, 'S' Sys, 'E' Env, 'G' goal, '1'-'9' or 'a'-'z'", read_cell};
    adm_text *text = reader->text;
    if (!strncmp(adm_text_string(text), "type octile", strlen("type octile")))
        return adm_text_fail(text, 0, "this is a Moving AI map; give it a name that ends in .map");
    GRID_TRY(grid_read_rows(context, text, 0, &format, reader, reader->grid));
    if (!reader->grid->height)
        return adm_text_fail(text, 0, "the grid is empty; write rows of cells, such as S..G");
    if (reader->grid->start[GRID_SYS] == ADM_NONE)
        return adm_text_fail(text, 0, "the grid has no start; mark Sys's cell with a capital 'S'");
    if (!reader->has_goal && !reader->grid->has_task)
        return adm_text_fail(text, 0,
                             "the grid has no goal and there is no task; mark a cell with a "
                             "capital 'G', or give --task");
    return ADM_OK;
}

adm_status grid_read(adm_context *context, adm_text *text, bool has_task, struct grid **grid)
{
    *grid = NULL;
    GRID_TRY(grid_create(context, has_task, grid));
    struct reader reader = {.text = text, .grid = *grid};
    return grid_finish(context, read_board(context, &reader), grid);
}
