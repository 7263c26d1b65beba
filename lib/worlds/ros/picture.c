#include "worlds/ros/picture.h"

#include "worlds/common/number.h"

#include <inttypes.h>
#include <string.h>

adm_status adm_picture_check_size(const struct adm_picture *picture, uint32_t width,
                                  uint32_t height)
{
    if (!width || !height)
        return ADM_FAIL(picture->context, ADM_ERROR_INPUT, "%s: its width or height is 0",
                        picture->name);
    if ((uint64_t)width * height > ADM_ROS_MAX_PIXELS)
        return ADM_FAIL(picture->context, ADM_ERROR_LIMIT,
                        "%s: %" PRIu32 " x %" PRIu32
                        " pixels are more than the limit of %d; crop the map or scale it down",
                        picture->name, width, height, ADM_ROS_MAX_PIXELS);
    return ADM_OK;
}

adm_status adm_picture_start(struct adm_picture *picture, uint32_t width, uint32_t height)
{
    /* A half goes up even where binary fractions put it a hair below, as in 0.35 / 0.1. */
    double side = picture->cell / picture->resolution + 0.5 + 1e-9;
    if (side >= (width < height ? width : height) + 1.0)
        return ADM_FAIL(picture->context, ADM_ERROR_INPUT,
                        "%s: the map, of %s x %s m, has no room for a cell of %s m; choose a "
                        "smaller cell",
                        picture->name, adm_number(width * picture->resolution).text,
                        adm_number(height * picture->resolution).text,
                        adm_number(picture->cell).text);
    picture->side = side < 1 ? 1 : (uint32_t)side;
    picture->width = width;
    picture->height = height;
    picture->columns = width / picture->side;
    picture->rows = height / picture->side;
    if (picture->columns > ADM_GRID_MAX_SIDE || picture->rows > ADM_GRID_MAX_SIDE)
        return ADM_FAIL(picture->context, ADM_ERROR_LIMIT,
                        "%s: %" PRIu32 " x %" PRIu32
                        " cells are more than the limit of %u a side; choose a larger cell",
                        picture->name, picture->columns, picture->rows, ADM_GRID_MAX_SIDE);
    size_t count = (size_t)picture->columns * picture->rows;
    ADM_TRY(adm_block_reserve(picture->context, &picture->cells, count, 1));
    memset(picture->cells, '.', count);
    return ADM_OK;
}

static bool is_floor(const struct adm_picture *picture, int value)
{
    return picture->is_mask ? value < 100
                            : !value || (value == ADM_SHADE_UNKNOWN && picture->unknown_is_free);
}

static void decide(struct adm_picture *picture, struct adm_pixel pixel)
{
    int iron = adm_shade_value_in_iron(&picture->rule, pixel);
    int jazzy = adm_shade_value_in_jazzy(&picture->rule, pixel);
    picture->last = pixel;
    picture->is_free = is_floor(picture, iron) && is_floor(picture, jazzy);
    picture->is_disputed = is_floor(picture, iron) != is_floor(picture, jazzy);
    picture->is_doubtful = picture->is_free &&
                           (picture->is_mask ? iron || jazzy
                                             : !picture->unknown_is_free && !picture->rule.negate &&
                                                   adm_shade_is_unexplored(pixel));
}

adm_status adm_picture_put(struct adm_picture *picture, uint32_t x, uint32_t y,
                           const struct adm_pixel *pixel)
{
    const struct adm_pixel *last = &picture->last;
    if (!picture->done || pixel->colour[0] != last->colour[0] ||
        pixel->colour[1] != last->colour[1] || pixel->colour[2] != last->colour[2] ||
        pixel->alpha != last->alpha)
        decide(picture, *pixel);
    if (picture->is_disputed && !picture->disputed++)
        picture->first_disputed = (adm_cell){x, y};
    picture->doubtful += picture->is_doubtful;
    return adm_picture_mark(picture, x, picture->height - 1 - y, picture->is_free);
}

void adm_picture_finish(struct adm_picture *picture, adm_frame frame)
{
    picture->frame = frame;
    picture->frame.cell_size = picture->side * picture->resolution;
    if (!memchr(picture->cells, '.', (size_t)picture->columns * picture->rows))
        adm_context_warn(picture->context, "%s: no cell of %s m is wholly free", picture->name,
                         adm_number(picture->frame.cell_size).text);
}

adm_status adm_picture_to_grid(struct adm_picture *picture, adm_status status, adm_grid **grid)
{
    adm_grid *made = NULL;
    if (!status)
        status = adm_grid_create(picture->context, picture->columns, picture->rows, picture->cells,
                                 &made);
    if (!status)
        status = adm_grid_set_frame(picture->context, made, &picture->frame);
    if (status)
        adm_grid_destroy(made);
    else
        *grid = made;
    adm_block_free(picture->cells);
    return status;
}
