/* All that is solid: the map, the keep-out mask and the obstacles, each in its own frame. */
#ifndef ADM_WORLDS_NAVIGATOR_WALLS_H
#define ADM_WORLDS_NAVIGATOR_WALLS_H

#include "worlds/navigator/geometry.h"

/* A layer: a picture of the floor, row by row from its origin. */
struct adm_pixels {
    adm_frame frame;
    uint32_t width, height;
    char *cells; /* '#' for a wall; NULL if there is no such layer */
};

/* The bits of adm_walls_at and of a box, after one for each adm_layer. */
#define ADM_OBSTACLES 4U
#define ADM_SCANNED 8U

struct adm_walls {
    adm_context *context;
    struct adm_pixels layers[2]; /* by adm_layer */
    struct adm_rectangle *obstacles;
    size_t obstacle_count;
};

/* Is given a box with no pad. Returns true to go on. */
typedef bool (*adm_box_fn)(void *user, struct adm_box box);

adm_status adm_walls_block(struct adm_walls *walls, struct adm_rectangle rectangle);
adm_status adm_walls_clear(struct adm_walls *walls, struct adm_rectangle rectangle);

/* Visits boxes that cover every wall within `reach` of a point, and nothing but walls. It returns
 * false if it was stopped. */
bool adm_walls_visit(const struct adm_walls *walls, struct adm_xy point, double reach,
                     adm_box_fn visit, void *user);

/* The walls within `pad` of a straight line, as bits. */
unsigned adm_walls_near(const struct adm_walls *walls, struct adm_xy from, struct adm_xy to,
                        double pad);

static inline unsigned adm_walls_at(const struct adm_walls *walls, struct adm_xy point)
{
    return adm_walls_near(walls, point, point, 0);
}

/* A rectangle around the mask and the obstacles. Its low is above its high if there are none. */
struct adm_rectangle adm_walls_extent(const struct adm_walls *walls);

#endif
