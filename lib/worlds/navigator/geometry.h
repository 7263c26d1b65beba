/* The rounded boxes that stand for all that the robot's centre must keep out of. */
#ifndef ADM_WORLDS_NAVIGATOR_GEOMETRY_H
#define ADM_WORLDS_NAVIGATOR_GEOMETRY_H

#include "worlds/common/plane.h"

/* How near to the origin a point comes that starts `at` and moves for `time`; gives when. */
static inline double adm_closest_time(struct adm_xy at, struct adm_xy velocity, double time)
{
    return adm_clamp(-adm_dot(at, velocity) / (adm_dot(velocity, velocity) + 1e-18), 0, time);
}

/* A rectangle at any angle, or a point, with all that is within `pad` of it. */
struct adm_box {
    struct adm_xy centre;
    struct adm_xy axis;
    struct adm_xy half; /* of its sides */
    double pad;
    double margin; /* kept beyond the pad where there is room */
};

static inline struct adm_box adm_disc(struct adm_xy centre, double radius, double margin)
{
    return (struct adm_box){centre, {1, 0}, {0, 0}, radius, margin};
}

/* The square of the distance to the rectangle itself, without its pad. */
static inline double adm_box_square(const struct adm_box *box, struct adm_xy point)
{
    struct adm_xy at = adm_to_axis(adm_minus(point, box->centre), box->axis);
    struct adm_xy out = {adm_max(adm_abs(at.x) - box->half.x, 0),
                         adm_max(adm_abs(at.y) - box->half.y, 0)};
    return adm_dot(out, out);
}

/* How far a point is outside the nearest pad; negative inside one. */
double adm_boxes_clearance(const struct adm_box *boxes, size_t count, struct adm_xy point);

/* How far a point can go in a unit direction, up to `most`, before it enters a pad or a margin. */
double adm_boxes_free_length(const struct adm_box *boxes, size_t count, bool with_margins,
                             struct adm_xy from, struct adm_xy direction, double most);

/*
 * Shrinks the pads and margins alike until the point is just outside them. A free length from there
 * is then how far it can go without coming nearer than it is.
 */
void adm_boxes_shrink_to(struct adm_box *boxes, size_t count, struct adm_xy point);

#endif
