/* The board as text. */
#include "grid/board.h"

static char symbol_at(const struct grid *grid, struct grid_position at, uint32_t cell)
{
    if (cell == grid_cell_of(grid, at, GRID_SYS))
        return grid_is_collision(grid, at) ? 'X' : 'S';
    if (cell == grid_cell_of(grid, at, GRID_ENV))
        return 'E';
    if (grid->cells[cell] == ('.' | GRID_WATER))
        return '~';
    return grid_terrain(grid, cell);
}

adm_status grid_show(const struct grid *grid, const adm_game *game, adm_state state,
                     adm_write_fn write, void *user)
{
    struct grid_position at;
    if (!grid_locate(grid, game, state, &at))
        return ADM_ERROR_ARGUMENT;
    char row[GRID_MOST_SIDE + 1];
    row[grid->width] = '\n';
    for (uint32_t y = 0; y < grid->height; y++) {
        for (uint32_t x = 0; x < grid->width; x++)
            row[x] = symbol_at(grid, at, y * grid->width + x);
        if (!write(user, row, grid->width + 1))
            return ADM_ERROR_IO;
    }
    return ADM_OK;
}
