#include "worlds/navigator/geometry.h"

double adm_boxes_clearance(const struct adm_box *boxes, size_t count, struct adm_xy point)
{
    double least = ADM_FAR;
    for (size_t i = 0; i < count; i++)
        least = adm_min(least, adm_root(adm_box_square(&boxes[i], point)) - boxes[i].pad);
    return least;
}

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

static double free_length(const struct adm_box *box, double pad, struct adm_xy from,
                          struct adm_xy direction, double most)
{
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

double adm_boxes_free_length(const struct adm_box *boxes, size_t count, bool with_margins,
                             struct adm_xy from, struct adm_xy direction, double most)
{
    for (const struct adm_box *box = boxes; count--; box++)
        most = free_length(box, box->pad + (with_margins ? box->margin : 0), from, direction, most);
    return most;
}

void adm_boxes_shrink_to(struct adm_box *boxes, size_t count, struct adm_xy point)
{
    double clearance = adm_boxes_clearance(boxes, count, point) - 1e-9;
    for (size_t i = 0; i < count; i++) {
        boxes[i].pad += adm_min(clearance, 0);
        boxes[i].margin = adm_clamp(clearance, 0, boxes[i].margin);
    }
}
