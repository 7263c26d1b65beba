#include "worlds/grid/moves.h"

static uint8_t open_ways(const struct adm_board *board, const struct adm_moves *moves,
                         adm_cell cell)
{
    uint32_t from = adm_board_index(board, cell);
    bool in_water = adm_board_terrain(board, from) == '~';
    unsigned open = 0;
    for (unsigned way = 0; way < ADM_WAIT; way++) {
        adm_cell beside = {cell.x + moves->shift[way].x, cell.y + moves->shift[way].y};
        uint32_t to = from + moves->step[way];
        if (!adm_board_has(board, beside) || adm_board_is_blocked(board, to) ||
            (adm_board_terrain(board, to) == '~') != in_water)
            continue;
        open |= 1U << (ADM_ROBOT + way);
        open |= (unsigned)!adm_board_is_goal(board, to) << (ADM_PERSON + way);
    }
    return (uint8_t)open;
}

adm_status adm_moves_find(adm_context *context, const struct adm_board *board,
                          struct adm_moves *moves)
{
    uint32_t north = board->has_frame ? 1 : UINT32_MAX;
    *moves = (struct adm_moves){.shift = {{0, north}, {0, 0 - north}, {1, 0}, {UINT32_MAX, 0}}};
    for (unsigned way = 0; way < ADM_WAYS; way++)
        moves->step[way] = adm_board_index(board, moves->shift[way]);
    ADM_TRY(adm_block_reserve(context, &moves->open, adm_board_area(board), 1));
    for (adm_cell cell = {0, 0}; cell.y < board->height; cell.y++) {
        if (cell.y % 64 == 0)
            ADM_TRY(adm_context_report(context, "linking cells", cell.y, board->height));
        for (cell.x = 0; cell.x < board->width; cell.x++)
            moves->open[adm_board_index(board, cell)] = open_ways(board, moves, cell);
    }
    return ADM_OK;
}

const char *adm_way_name(unsigned way)
{
    static const char names[ADM_WAYS][6] = {"north", "south", "east", "west", "wait"};
    return names[way];
}

adm_status adm_flood_create(adm_context *context, const struct adm_board *board,
                            struct adm_flood *flood)
{
    size_t area = adm_board_area(board);
    ADM_TRY(adm_block_reserve(context, &flood->cells, area, sizeof *flood->cells));
    ADM_TRY(adm_block_reserve(context, &flood->reached, area, sizeof *flood->reached));
    memset(flood->reached, 0, area * sizeof *flood->reached);
    return ADM_OK;
}

void adm_flood_free(struct adm_flood *flood)
{
    adm_block_free(flood->cells);
    adm_block_free(flood->reached);
}

static void reach(struct adm_flood *flood, uint32_t index)
{
    if (!flood->reached[index])
        flood->cells[flood->count++] = index;
    flood->reached[index] = true;
}

adm_status adm_flood_spread(adm_context *context, struct adm_flood *flood,
                            const struct adm_moves *moves, enum adm_agent agent, uint32_t start)
{
    uint32_t next = flood->count;
    reach(flood, start);
    flood->depth = 0;
    for (uint32_t deeper = flood->count; next < flood->count; next++) {
        ADM_TRY(adm_progress_step(context, "counting cells", next, 0));
        if (next == deeper) {
            flood->depth++;
            deeper = flood->count;
        }
        uint32_t index = flood->cells[next];
        if (flood->ends && adm_board_is_goal(flood->ends, index))
            continue;
        for (unsigned ways = adm_moves_at(moves, index, agent); ways;)
            reach(flood, index + moves->step[adm_take_way(&ways)]);
    }
    return ADM_OK;
}

void adm_flood_clear(struct adm_flood *flood)
{
    while (flood->count)
        flood->reached[flood->cells[--flood->count]] = false;
}
