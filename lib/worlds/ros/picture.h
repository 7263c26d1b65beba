/* Gathers pixels, in any order, into the cells of a grid. No image is ever held whole. */
#ifndef ADM_ROS_PICTURE_H
#define ADM_ROS_PICTURE_H

#include "base/errors.h"
#include "worlds/ros/shade.h"

#include <admissible/ros.h>

/* Set the fields before `frame`, and clear the rest. Free `cells` with adm_block_free. */
struct adm_picture {
    adm_context *context;
    double cell;  /* metres a cell, as asked for; one that is too small is a pixel */
    bool is_mask; /* of an image, only the value 100 is then a wall */
    bool unknown_is_free;
    adm_frame frame;
    const char *name; /* for messages */
    struct adm_shade_rule rule;
    double resolution; /* metres a pixel */
    uint32_t side;     /* pixels a cell */
    uint32_t width;    /* in pixels */
    uint32_t height;
    uint32_t columns; /* of whole cells */
    uint32_t rows;
    uint64_t done; /* pixels put */
    char *cells;   /* as adm_grid_create takes them */

    /* Neighbours are mostly alike, so the last pixel is kept with what was decided about it. */
    struct adm_pixel last;
    bool is_free, is_disputed, is_doubtful;
    uint32_t disputed;       /* pixels that only one of Nav2's rules calls free */
    adm_cell first_disputed; /* from the top left */
    uint32_t doubtful; /* floor that is map_saver's grey, or in a mask that is not of value 0 */
};

/* Refuses a map with no pixels, or too many. */
adm_status adm_picture_check_size(const struct adm_picture *picture, uint32_t width,
                                  uint32_t height);

/* Lays out the cells, all floor, for a size that has been checked. */
adm_status adm_picture_start(struct adm_picture *picture, uint32_t width, uint32_t height);

/* Takes a pixel by its place from the lower left. */
static inline adm_status adm_picture_mark(struct adm_picture *picture, uint32_t x, uint32_t y,
                                          bool is_free)
{
    if (!is_free && x / picture->side < picture->columns && y / picture->side < picture->rows)
        picture->cells[(size_t)(y / picture->side) * picture->columns + x / picture->side] = '#';
    /* A pixel takes nanoseconds, so adm_progress_step would report too often. */
    uint64_t done = picture->done++;
    return done % 262144 ? ADM_OK
                         : adm_context_report(picture->context, "reading the map", done,
                                              (uint64_t)picture->width * picture->height);
}

/* Takes a pixel of an image, whose row 0 is the top. It is free if both of Nav2's rules say so. */
adm_status adm_picture_put(struct adm_picture *picture, uint32_t x, uint32_t y,
                           const struct adm_pixel *pixel);

/* Sets the frame, with this one's origin and angle and the cells' true size. */
void adm_picture_finish(struct adm_picture *picture, adm_frame frame);

/* Makes the grid unless `status` is an error, and frees the cells. */
adm_status adm_picture_to_grid(struct adm_picture *picture, adm_status status, adm_grid **grid);

#endif
