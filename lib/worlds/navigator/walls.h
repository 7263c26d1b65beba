/* All that is solid: the map, the keep-out mask and the obstacles, each in its own frame. */
#ifndef ADM_WORLDS_NAVIGATOR_WALLS_H
#define ADM_WORLDS_NAVIGATOR_WALLS_H

#include "worlds/navigator/geometry.h"

#include <admissible/navigator.h>

/* Its sides are along the axes. */
struct adm_rectangle {
    struct adm_xy low, high;
};

/* A layer: a picture of the floor, row by row from its origin. */
struct adm_pixels {
    adm_frame frame;
    uint32_t width, height;
    char *cells; /* '#' for a wall; NULL if there is no such layer */
};

struct adm_walls {
    adm_context *context;
    double pad;                  /* the robot's radius */
    struct adm_pixels layers[2]; /* by adm_layer */
    struct adm_rectangle *obstacles;
    size_t obstacle_count;

    /* What was last gathered. Callers add discs of their own. */
    struct adm_box *boxes;
    size_t count;
    size_t layer_ends[2]; /* the map's boxes come first, then the mask's, then one an obstacle */
};

void adm_walls_free(struct adm_walls *walls);

adm_status adm_walls_block(struct adm_walls *walls, struct adm_rectangle rectangle);
adm_status adm_walls_clear(struct adm_walls *walls, struct adm_rectangle rectangle);

/* The most boxes that gathering can find within a reach. `boxes` must have room for them. */
size_t adm_walls_most_boxes(const struct adm_walls *walls, double reach);

/* Sets `boxes` to cover every wall within `reach` of a point, and nothing but walls. */
void adm_walls_gather(struct adm_walls *walls, struct adm_xy point, double reach);

/*
 * Shrinks the boxes until a point is just outside them. Each layer, and each other box, shrinks by
 * itself, so that a robot inside one does not lose the rest.
 */
void adm_walls_shrink_to(struct adm_walls *walls, struct adm_xy point);

/* The walls that a point is in: a bit for each layer, and the next for any obstacle. */
unsigned adm_walls_at(const struct adm_walls *walls, struct adm_xy point);

/* A rectangle around the mask and the obstacles. Its low is above its high if there are none. */
struct adm_rectangle adm_walls_extent(const struct adm_walls *walls);

static inline struct adm_rectangle adm_rectangle_with(struct adm_rectangle rectangle,
                                                      struct adm_xy point)
{
    return (struct adm_rectangle){
        {adm_min(rectangle.low.x, point.x), adm_min(rectangle.low.y, point.y)},
        {adm_max(rectangle.high.x, point.x), adm_max(rectangle.high.y, point.y)}};
}

#endif
