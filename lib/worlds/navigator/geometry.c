#include "worlds/navigator/geometry.h"

/* Narrows a span of a ray to where one coordinate is within `half` of 0. */
static bool clip(double at, double step, double half, double *enter, double *leave)
{
    if (adm_abs(step) < 1e-12)
        return adm_abs(at) < half;
    double middle = -at / step;
    double spread = half / adm_abs(step);
    *enter = adm_max(*enter, middle - spread);
    *leave = adm_min(*leave, middle + spread);
    return *enter < *leave;
}

static double free_length(const struct adm_box *box, struct adm_xy from, struct adm_xy direction,
                          double most)
{
    double pad = box->pad;
    struct adm_xy at = adm_to_axis(adm_minus(from, box->centre), box->axis);
    struct adm_xy step = adm_to_axis(direction, box->axis);
    double enter = 0;
    double leave = most;
    if (pad <= 0 || !clip(at.y, step.y, box->half.y + pad, &enter, &leave) ||
        !clip(at.x, step.x, box->half.x + pad, &enter, &leave))
        return most;
    struct adm_xy hit = adm_along(at, step, enter);
    if (adm_abs(hit.x) < box->half.x || adm_abs(hit.y) < box->half.y)
        return enter;
    /* It enters the square around a rounded corner, and gets no further but through the circle. */
    at.x -= hit.x < 0 ? -box->half.x : box->half.x;
    at.y -= hit.y < 0 ? -box->half.y : box->half.y;
    double nearest = -adm_dot(at, step);
    double square = pad * pad - (adm_dot(at, at) - nearest * nearest);
    return nearest > 0 && square > 0 ? adm_clamp(nearest - adm_root(square), 0, most) : most;
}

double adm_free_length(const struct adm_box *boxes, size_t count, struct adm_xy from,
                       struct adm_xy direction, double most)
{
    for (size_t i = 0; i < count; i++)
        most = free_length(&boxes[i], from, direction, most);
    return most;
}

/* From the rectangle to a point, across a normal. */
static double beyond(const struct adm_box *box, struct adm_xy point, struct adm_xy normal)
{
    struct adm_xy own = adm_to_axis(normal, box->axis);
    return adm_dot(adm_minus(point, box->centre), normal) - adm_abs(own.x) * box->half.x -
           adm_abs(own.y) * box->half.y;
}

double adm_box_gap_across(const struct adm_box *box, const struct adm_outline *outline,
                          struct adm_pose pose, struct adm_xy normal)
{
    struct adm_xy own = adm_to_axis(normal, pose.heading);
    double least = 0;
    for (uint32_t i = 0; box->layer && i < outline->count; i++)
        least = adm_min(least, adm_dot(outline->corners[i], own));
    return beyond(box, pose.place, normal) + least;
}

/* The direction in which a point leaves the rectangle soonest, or gets further from it fastest. */
static struct adm_xy away_from(const struct adm_box *box, struct adm_xy point)
{
    struct adm_xy at = adm_to_axis(adm_minus(point, box->centre), box->axis);
    struct adm_xy out = {adm_abs(at.x) - box->half.x, adm_abs(at.y) - box->half.y};
    if (out.x > 0 && out.y > 0)
        out = adm_direction(out);
    else
        out = (struct adm_xy){out.x > out.y, out.x <= out.y};
    return adm_from_axis((struct adm_xy){at.x < 0 ? -out.x : out.x, at.y < 0 ? -out.y : out.y},
                         box->axis);
}

/* Two convex polygons are nearest at a corner of the first, or across one of its edges. */
double adm_box_gap(const struct adm_box *box, const struct adm_outline *outline,
                   struct adm_pose pose, struct adm_xy *normal)
{
    uint32_t count = box->layer && outline->count > 1 ? outline->count : 0;
    struct adm_xy nearest = pose.place;
    double least = ADM_FAR;
    double widest = -ADM_FAR;
    for (uint32_t i = 0; i < count; i++) {
        struct adm_xy corner = adm_from_pose(outline->corners[i], pose);
        struct adm_xy inward = adm_times(adm_from_axis(outline->normals[i], pose.heading), -1);
        double gap = beyond(box, corner, inward);
        *normal = gap > widest ? inward : *normal;
        widest = adm_max(widest, gap);
        double square = adm_box_square(box, corner);
        nearest = square < least ? corner : nearest;
        least = adm_min(least, square);
    }
    struct adm_xy away = away_from(box, nearest);
    double gap = adm_box_gap_across(box, outline, pose, away);
    *normal = gap > widest ? away : *normal;
    return adm_max(widest, gap);
}

bool adm_boxes_touch(const struct adm_box *boxes, size_t count, const struct adm_outline *outline,
                     struct adm_pose pose)
{
    for (const struct adm_box *box = boxes; count--; box++)
        if (adm_box_square(box, pose.place) <= adm_squared(outline->reach + adm_max(box->pad, 0)) &&
            adm_box_gap(box, outline, pose, &(struct adm_xy){1, 0}) < box->pad)
            return true;
    return false;
}
