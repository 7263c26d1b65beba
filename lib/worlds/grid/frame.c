#include "worlds/grid/frame.h"

#include "worlds/common/number.h"
#include "worlds/common/plane.h"

#include <float.h>
#include <inttypes.h>
#include <stdio.h>

/* In cells. A point that rounding puts just short of a border, as with 0.3 / 0.1, is on it. */
#define SLACK 1e-6

static bool is_finite(double number)
{
    return number >= -DBL_MAX && number <= DBL_MAX;
}

static struct adm_xy centre_of(const struct adm_board *board, adm_cell cell)
{
    return adm_frame_to_metres(&board->frame, (struct adm_xy){cell.x + 0.5, cell.y + 0.5});
}

struct adm_cell_title adm_cell_title(const struct adm_board *board, adm_cell cell)
{
    struct adm_cell_title title;
    int length = snprintf(title.text, sizeof title.text, "%" PRIu32 ",%" PRIu32, cell.x, cell.y);
    if (board->has_frame) {
        struct adm_xy at = centre_of(board, cell);
        snprintf(title.text + length, sizeof title.text - (size_t)length, " (at %s,%s m)",
                 adm_number(at.x).text, adm_number(at.y).text);
    }
    return title;
}

adm_status adm_grid_set_frame(adm_context *context, adm_grid *grid, const adm_frame *frame)
{
    ADM_REQUIRE(context, context != NULL && grid != NULL && frame != NULL);
    ADM_REQUIRE(context, is_finite(frame->x) && is_finite(frame->y));
    ADM_REQUIRE(context, is_finite(frame->cell_size) && frame->cell_size > 0);
    double squares = frame->cos_yaw * frame->cos_yaw + frame->sin_yaw * frame->sin_yaw;
    ADM_REQUIRE(context, squares > 0.999 && squares < 1.001);
    grid->board.frame = *frame;
    grid->board.has_frame = true;
    return ADM_OK;
}

const adm_frame *adm_grid_frame(const adm_grid *grid)
{
    return grid && grid->board.has_frame ? &grid->board.frame : NULL;
}

static adm_status fail_off_board(adm_context *context, const struct adm_board *board, double x,
                                 double y)
{
    struct adm_xy far =
        adm_frame_to_metres(&board->frame, (struct adm_xy){board->width, board->height});
    return ADM_FAIL(
        context, ADM_ERROR_INPUT,
        "the point %s,%s is off the map, which has opposite corners at %s,%s and %s,%s m",
        adm_number(x).text, adm_number(y).text, adm_number(board->frame.x).text,
        adm_number(board->frame.y).text, adm_number(far.x).text, adm_number(far.y).text);
}

adm_status adm_grid_cell_at(adm_context *context, const adm_grid *grid, double x, double y,
                            adm_cell *cell)
{
    ADM_REQUIRE(context, context != NULL && grid != NULL && cell != NULL);
    ADM_REQUIRE(context, adm_grid_frame(grid) != NULL);
    struct adm_xy at = adm_frame_to_cells(&grid->board.frame, (struct adm_xy){x, y});
    double column = at.x + SLACK;
    double row = at.y + SLACK;
    if (!(column >= 0 && column < grid->board.width && row >= 0 && row < grid->board.height))
        return fail_off_board(context, &grid->board, x, y);
    *cell = (adm_cell){(uint32_t)column, (uint32_t)row};
    return ADM_OK;
}

adm_status adm_grid_centre(const adm_grid *grid, adm_cell cell, double *x, double *y)
{
    if (!adm_grid_frame(grid) || !adm_board_has(&grid->board, cell) || !x || !y)
        return ADM_ERROR_ARGUMENT;
    struct adm_xy at = centre_of(&grid->board, cell);
    *x = at.x;
    *y = at.y;
    return ADM_OK;
}
