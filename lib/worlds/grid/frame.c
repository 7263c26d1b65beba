#include "worlds/grid/frame.h"

#include "worlds/grid/number.h"

#include <float.h>
#include <inttypes.h>
#include <stdio.h>

/* In cells. A point that rounding puts just short of a border, as with 0.3 / 0.1, is on it. */
#define SLACK 1e-6

static bool is_finite(double number)
{
    return number >= -DBL_MAX && number <= DBL_MAX;
}

static void to_metres(const adm_frame *frame, double column, double row, double *x, double *y)
{
    *x = frame->x + frame->cell_size * (column * frame->cos_yaw - row * frame->sin_yaw);
    *y = frame->y + frame->cell_size * (column * frame->sin_yaw + row * frame->cos_yaw);
}

struct adm_cell_title adm_cell_title(const struct adm_board *board, adm_cell cell)
{
    struct adm_cell_title title;
    int length = snprintf(title.text, sizeof title.text, "%" PRIu32 ",%" PRIu32, cell.x, cell.y);
    if (board->has_frame) {
        double x = 0;
        double y = 0;
        to_metres(&board->frame, cell.x + 0.5, cell.y + 0.5, &x, &y);
        snprintf(title.text + length, sizeof title.text - (size_t)length, " (at %s,%s m)",
                 adm_number(x).text, adm_number(y).text);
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
    double far_x = 0;
    double far_y = 0;
    to_metres(&board->frame, board->width, board->height, &far_x, &far_y);
    return ADM_FAIL(
        context, ADM_ERROR_INPUT,
        "the point %s,%s is off the map, which has opposite corners at %s,%s and %s,%s m",
        adm_number(x).text, adm_number(y).text, adm_number(board->frame.x).text,
        adm_number(board->frame.y).text, adm_number(far_x).text, adm_number(far_y).text);
}

adm_status adm_grid_cell_at(adm_context *context, const adm_grid *grid, double x, double y,
                            adm_cell *cell)
{
    ADM_REQUIRE(context, context != NULL && grid != NULL && cell != NULL);
    ADM_REQUIRE(context, adm_grid_frame(grid) != NULL);
    const adm_frame *frame = &grid->board.frame;
    /* Dividing by the squares makes this undo to_metres even if the two were rounded. */
    double unit =
        frame->cell_size * (frame->cos_yaw * frame->cos_yaw + frame->sin_yaw * frame->sin_yaw);
    double dx = x - frame->x;
    double dy = y - frame->y;
    double column = (dx * frame->cos_yaw + dy * frame->sin_yaw) / unit + SLACK;
    double row = (dy * frame->cos_yaw - dx * frame->sin_yaw) / unit + SLACK;
    if (!(column >= 0 && column < grid->board.width && row >= 0 && row < grid->board.height))
        return fail_off_board(context, &grid->board, x, y);
    *cell = (adm_cell){(uint32_t)column, (uint32_t)row};
    return ADM_OK;
}

adm_status adm_grid_centre(const adm_grid *grid, adm_cell cell, double *x, double *y)
{
    if (!adm_grid_frame(grid) || !adm_board_has(&grid->board, cell) || !x || !y)
        return ADM_ERROR_ARGUMENT;
    to_metres(&grid->board.frame, cell.x + 0.5, cell.y + 0.5, x, y);
    return ADM_OK;
}
