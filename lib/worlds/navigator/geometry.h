/* Points, and the rounded boxes that stand for all that the robot's centre must keep out of. */
#ifndef ADM_WORLDS_NAVIGATOR_GEOMETRY_H
#define ADM_WORLDS_NAVIGATOR_GEOMETRY_H

#include <admissible/types.h>

#define ADM_FAR ((double)__builtin_inff())

/* A point or a vector. */
struct adm_xy {
    double x, y;
};

double adm_newton_root(double square);

/* There is no libm, so this is the processor's instruction, where it is known to have one. */
static inline double adm_root(double square)
{
#if defined(__NO_MATH_ERRNO__) && (defined(__x86_64__) || defined(__i386__) ||                     \
                                   defined(__aarch64__) || (defined(__ARM_FP) && __ARM_FP & 8))
    return __builtin_sqrt(square);
#else
    return adm_newton_root(square);
#endif
}

static inline double adm_min(double a, double b)
{
    return a < b ? a : b;
}

static inline double adm_max(double a, double b)
{
    return a > b ? a : b;
}

static inline double adm_clamp(double value, double least, double most)
{
    return adm_min(adm_max(value, least), most);
}

static inline double adm_abs(double value)
{
    return __builtin_fabs(value);
}

static inline struct adm_xy adm_plus(struct adm_xy a, struct adm_xy b)
{
    return (struct adm_xy){a.x + b.x, a.y + b.y};
}

static inline struct adm_xy adm_minus(struct adm_xy a, struct adm_xy b)
{
    return (struct adm_xy){a.x - b.x, a.y - b.y};
}

static inline struct adm_xy adm_times(struct adm_xy a, double factor)
{
    return (struct adm_xy){a.x * factor, a.y * factor};
}

/* from + amount * step */
static inline struct adm_xy adm_along(struct adm_xy from, struct adm_xy step, double amount)
{
    return adm_plus(from, adm_times(step, amount));
}

static inline double adm_dot(struct adm_xy a, struct adm_xy b)
{
    return a.x * b.x + a.y * b.y;
}

static inline double adm_length(struct adm_xy a)
{
    return adm_root(adm_dot(a, a));
}

static inline double adm_distance(struct adm_xy a, struct adm_xy b)
{
    return adm_length(adm_minus(a, b));
}

/* The x axis, for a vector too short to have a direction. */
static inline struct adm_xy adm_direction(struct adm_xy a)
{
    double length = adm_length(a);
    return length > 1e-100 ? adm_times(a, 1 / length) : (struct adm_xy){1, 0};
}

static inline struct adm_xy adm_capped(struct adm_xy a, double most)
{
    return adm_dot(a, a) > most * most ? adm_times(a, most / adm_length(a)) : a;
}

/* From coordinates along a unit `axis` and to its left, to the frame that the axis is given in. */
static inline struct adm_xy adm_from_axis(struct adm_xy a, struct adm_xy axis)
{
    return (struct adm_xy){a.x * axis.x - a.y * axis.y, a.x * axis.y + a.y * axis.x};
}

/* The other way. */
static inline struct adm_xy adm_to_axis(struct adm_xy a, struct adm_xy axis)
{
    return adm_from_axis(a, (struct adm_xy){axis.x, -axis.y});
}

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
