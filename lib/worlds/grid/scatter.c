/* People on random cells. */
#include "worlds/grid/chance.h"
#include "worlds/grid/moves.h"
#include "worlds/grid/places.h"

#include <inttypes.h>

/* Leaves in the flood's list only the cells on which a new person may start. */
static uint32_t keep_vacant(const adm_grid *grid, struct adm_flood *flood)
{
    const struct adm_board *board = &grid->board;
    flood->reached[adm_board_index(board, grid->start)] = false;
    for (uint32_t i = 0; i < grid->people_count; i++)
        flood->reached[adm_board_index(board, grid->people[i])] = false;
    uint32_t vacant = 0;
    for (uint32_t index = 0; index < adm_board_area(board); index++)
        if (flood->reached[index] && !adm_board_is_goal(board, index))
            flood->cells[vacant++] = index;
    return vacant;
}

static adm_status scatter(adm_context *context, adm_grid *grid, uint32_t count, uint64_t seed,
                          struct adm_moves *moves, struct adm_flood *flood)
{
    const struct adm_board *board = &grid->board;
    ADM_TRY(adm_moves_find(context, board, moves));
    ADM_TRY(adm_flood_create(context, board, flood));
    ADM_TRY(
        adm_flood_spread(context, flood, moves, ADM_ROBOT, adm_board_index(board, grid->start)));
    uint32_t vacant = keep_vacant(grid, flood);
    if (count > vacant)
        return ADM_FAIL(context, ADM_ERROR_INPUT,
                        "the robot can reach %" PRIu32 " vacant cell%s, too few for %" PRIu32
                        " more %s; ask for fewer",
                        vacant, vacant == 1 ? "" : "s", count, count == 1 ? "person" : "people");
    for (; count; count--) {
        uint32_t *drawn = &flood->cells[adm_chance_below(&seed, vacant)];
        ADM_TRY(adm_grid_append_person(context, grid, adm_board_cell(board, *drawn)));
        *drawn = flood->cells[--vacant];
    }
    return ADM_OK;
}

adm_status adm_grid_scatter(adm_context *context, adm_grid *grid, uint32_t count, uint64_t seed)
{
    ADM_REQUIRE(context, context != NULL && grid != NULL);
    ADM_TRY(adm_require_start(context, grid));
    uint32_t before = grid->people_count;
    struct adm_moves moves = {0};
    struct adm_flood flood = {0};
    adm_status status = scatter(context, grid, count, seed, &moves, &flood);
    adm_block_free(moves.open);
    adm_flood_free(&flood);
    if (status)
        grid->people_count = before;
    return status;
}
