/* Poses, the robot's outline, and the rounded boxes that stand for all that it must keep out of. */
#ifndef ADM_WORLDS_NAVIGATOR_GEOMETRY_H
#define ADM_WORLDS_NAVIGATOR_GEOMETRY_H

#include "worlds/common/plane.h"

#include <admissible/navigator.h>

struct adm_pose {
    struct adm_xy place;
    struct adm_xy heading; /* a unit vector; an omni's is the x axis */
};

/* From the frame of a pose to the one that it is given in. */
static inline struct adm_xy adm_from_pose(struct adm_xy point, struct adm_pose pose)
{
    return adm_plus(pose.place, adm_from_axis(point, pose.heading));
}

/* All within `radius` of a convex polygon, in the robot's frame. A disc has one corner, at 0,0. */
struct adm_outline {
    double radius;
    double reach;      /* of the farthest corner */
    double half_width; /* to either side, with the radius */
    uint32_t count;
    struct adm_xy corners[ADM_MAX_CORNERS]; /* counterclockwise */
    struct adm_xy normals[ADM_MAX_CORNERS]; /* outward, of the edge to the next corner */
};

/* A rectangle at any angle, or a point. The outline's polygon must keep `pad` from it. */
struct adm_box {
    struct adm_xy centre;
    struct adm_xy axis;
    struct adm_xy half; /* of its sides */
    double pad;
    unsigned layer; /* a bit, as of adm_walls_at; 0 for a place that only the centre must avoid */
};

static inline struct adm_box adm_disc(struct adm_xy centre, double radius, unsigned layer)
{
    return (struct adm_box){centre, {1, 0}, {0, 0}, radius, layer};
}

/* The square of the distance to the rectangle itself, without its pad. */
static inline double adm_box_square(const struct adm_box *box, struct adm_xy point)
{
    struct adm_xy at = adm_to_axis(adm_minus(point, box->centre), box->axis);
    struct adm_xy out = {adm_max(adm_abs(at.x) - box->half.x, 0),
                         adm_max(adm_abs(at.y) - box->half.y, 0)};
    return adm_dot(out, out);
}

/* How far a point can go in a unit direction, up to `most`, before it enters a pad. */
double adm_free_length(const struct adm_box *boxes, size_t count, struct adm_xy from,
                       struct adm_xy direction, double most);

/* The width of the empty strip between the rectangle and the polygon, across a unit `normal`. */
double adm_box_gap_across(const struct adm_box *box, const struct adm_outline *outline,
                          struct adm_pose pose, struct adm_xy normal);

/* The widest such strip, and its normal. That is their distance, or minus how deep they overlap. */
double adm_box_gap(const struct adm_box *box, const struct adm_outline *outline,
                   struct adm_pose pose, struct adm_xy *normal);

/* Whether the polygon is within the pad of any box. */
bool adm_boxes_touch(const struct adm_box *boxes, size_t count, const struct adm_outline *outline,
                     struct adm_pose pose);

#endif
