/* Maps that the benchmark makes itself. */
#include "warehouse.h"

enum {
    RACK_LENGTH = 10,
    RACK_DEPTH = 2,
    RACKS_A_ROW = 10,
    ROWS = 20,
    OPEN_END = 20
};

adm_grid *make_warehouse(uint32_t aisle)
{
    uint32_t racks_width = RACKS_A_ROW * (RACK_LENGTH + aisle) - aisle;
    uint32_t width = racks_width + 2 * OPEN_END;
    uint32_t height = ROWS * (RACK_DEPTH + aisle) + aisle;
    adm_grid *grid = NULL;
    must(adm_grid_create(context, width, height, NULL, &grid));
    for (uint32_t y = 0; y < height; y++)
        for (uint32_t x = 0; x < racks_width; x++)
            if (x % (RACK_LENGTH + aisle) < RACK_LENGTH && y % (RACK_DEPTH + aisle) >= aisle)
                must(adm_grid_set_terrain(context, grid, (adm_cell){OPEN_END + x, y}, '#'));
    return grid;
}

adm_grid *tile(const adm_grid *map, uint32_t copies)
{
    uint32_t down = 1;
    for (uint32_t rows = 2; rows * rows <= copies; rows++)
        down = copies % rows ? down : rows;
    uint32_t width = adm_grid_width(map);
    uint32_t height = adm_grid_height(map);
    adm_grid *grid = NULL;
    must(adm_grid_create(context, copies / down * width, down * height, NULL, &grid));
    for (adm_cell cell = {0, 0}; cell.y < adm_grid_height(grid); cell.y++) {
        for (cell.x = 0; cell.x < adm_grid_width(grid); cell.x++) {
            char terrain = adm_grid_terrain(map, (adm_cell){cell.x % width, cell.y % height});
            bool is_floor = terrain != '#' && terrain != 'L' && terrain != '~';
            must(adm_grid_set_terrain(context, grid, cell, is_floor ? '.' : '#'));
        }
    }
    return grid;
}
