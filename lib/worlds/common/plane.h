/* Points, angles and frames in the plane, without libm and the same on every processor. */
#ifndef ADM_WORLDS_COMMON_PLANE_H
#define ADM_WORLDS_COMMON_PLANE_H

#include <admissible/grid.h>

#define ADM_PI 3.14159265358979323846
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

static inline double adm_squared(double value)
{
    return value * value;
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

/* How near to the origin a point comes that starts `at` and moves for `time`; gives when. */
static inline double adm_closest_time(struct adm_xy at, struct adm_xy velocity, double time)
{
    return adm_clamp(-adm_dot(at, velocity) / (adm_dot(velocity, velocity) + 1e-18), 0, time);
}

static inline double adm_least_distance(struct adm_xy at, struct adm_xy velocity, double time)
{
    return adm_length(adm_along(at, velocity, adm_closest_time(at, velocity, time)));
}

/* Its sides are along the axes. */
struct adm_rectangle {
    struct adm_xy low, high;
};

static inline struct adm_rectangle adm_rectangle_with(struct adm_rectangle rectangle,
                                                      struct adm_xy point)
{
    return (struct adm_rectangle){
        {adm_min(rectangle.low.x, point.x), adm_min(rectangle.low.y, point.y)},
        {adm_max(rectangle.high.x, point.x), adm_max(rectangle.high.y, point.y)}};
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

/* The cosine and sine of an angle in radians, which is within 1e9 of 0. */
struct adm_xy adm_unit(double angle);

/* The angle of a vector, from -pi to pi and right within 1e-7; 0 for no vector. */
double adm_angle(struct adm_xy a);

static inline struct adm_xy adm_frame_axis(const adm_frame *frame)
{
    return (struct adm_xy){frame->cos_yaw, frame->sin_yaw};
}

/* From columns and rows of a frame's cells, with their fractions, to metres. */
static inline struct adm_xy adm_frame_to_metres(const adm_frame *frame, struct adm_xy cells)
{
    return adm_along((struct adm_xy){frame->x, frame->y},
                     adm_from_axis(cells, adm_frame_axis(frame)), frame->cell_size);
}

/* The other way. Dividing by the axis's square makes it so even if the axis was rounded. */
static inline struct adm_xy adm_frame_to_cells(const adm_frame *frame, struct adm_xy point)
{
    struct adm_xy axis = adm_frame_axis(frame);
    struct adm_xy at = adm_to_axis(adm_minus(point, (struct adm_xy){frame->x, frame->y}), axis);
    double unit = frame->cell_size * adm_dot(axis, axis);
    return (struct adm_xy){at.x / unit, at.y / unit};
}

#endif
