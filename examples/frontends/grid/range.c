/* Where one agent can go: the rules of movement, applied once a cell and not once a state. */
#include "grid/board.h"

#include <string.h>

struct flood {
    adm_context *context;
    const struct grid *grid;
    enum grid_agent agent;
    struct grid_range *range;
    uint32_t *spot_at; /* by cell; ADM_NONE until it is reached */
};

static void append_number(struct grid_spot *spot, uint32_t number)
{
    uint32_t unit = 1;
    while (number / unit >= 10)
        unit *= 10;
    for (; unit; unit /= 10)
        spot->name[spot->name_length++] = (char)('0' + number / unit % 10);
}

static adm_status reach(struct flood *flood, uint32_t cell)
{
    struct grid_range *range = flood->range;
    if (flood->spot_at[cell] != ADM_NONE)
        return ADM_OK;
    GRID_TRY(
        adm_block_reserve(flood->context, &range->spots, range->count + 1, sizeof *range->spots));
    struct grid_spot *spot = &range->spots[range->count];
    *spot = (struct grid_spot){.cell = cell, .next = {ADM_NONE, ADM_NONE, ADM_NONE, ADM_NONE}};
    append_number(spot, cell % flood->grid->width);
    spot->name[spot->name_length++] = ',';
    append_number(spot, cell / flood->grid->width);
    flood->spot_at[cell] = range->count++;
    return ADM_OK;
}

static bool may_step(const struct flood *flood, uint32_t from, uint32_t to)
{
    const struct grid *grid = flood->grid;
    if (grid_is_blocked(grid, to) || ((grid->cells[from] ^ grid->cells[to]) & GRID_WATER))
        return false;
    if (flood->agent == GRID_ENV)
        return grid_terrain(grid, to) != 'G';
    return grid->has_task || grid_terrain(grid, from) != 'G';
}

static adm_status link_spot(struct flood *flood, uint32_t spot)
{
    uint32_t width = flood->grid->width;
    uint32_t cell = flood->range->spots[spot].cell;
    uint32_t x = cell % width;
    uint32_t y = cell / width;
    const bool on_board[] = {y != 0, y + 1 != flood->grid->height, x + 1 != width, x != 0};
    const uint32_t beside[] = {cell - width, cell + width, cell + 1, cell - 1};
    for (int way = 0; way < GRID_DIRECTIONS; way++) {
        if (!on_board[way] || !may_step(flood, cell, beside[way]))
            continue;
        GRID_TRY(reach(flood, beside[way]));
        flood->range->spots[spot].next[way] = flood->spot_at[beside[way]];
    }
    return ADM_OK;
}

static adm_status spread(struct flood *flood)
{
    GRID_TRY(reach(flood, flood->grid->start[flood->agent]));
    for (uint32_t spot = 0; spot < flood->range->count; spot++) {
        if (spot % 65536 == 0)
            GRID_TRY(adm_context_report(flood->context, "counting cells", spot, 0));
        GRID_TRY(link_spot(flood, spot));
    }
    return ADM_OK;
}

adm_status grid_find_range(adm_context *context, struct grid *grid, enum grid_agent agent)
{
    size_t cells = (size_t)grid->width * grid->height;
    struct flood flood = {context, grid, agent, &grid->range[agent], NULL};
    GRID_TRY(adm_block_reserve(context, &flood.spot_at, cells, sizeof *flood.spot_at));
    memset(flood.spot_at, 0xFF, cells * sizeof *flood.spot_at);
    adm_status status = spread(&flood);
    adm_block_free(flood.spot_at);
    return status;
}
