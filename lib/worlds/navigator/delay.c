/*
 * The delay has two parts, each of which grows as the square of how far the forecast gap falls
 * below a reach. The wide part keeps the robot out of the paths that walkers may turn into, and the
 * narrow one out of their way in the next moments. The numbers were fitted on recorded pedestrians.
 */
#include "worlds/navigator/delay.h"

/* The wide reach is larger by this part straight in front of a walker, and smaller behind. */
#define IN_FRONT 0.5

static double wide_reach(const struct adm_person *person, double time)
{
    return 0.25 + 0.08 * (1 + person->speed) * time;
}

static double narrow_reach(double time)
{
    return 0.15 + 0.6 * time;
}

/* From centre to centre: no further off does a person delay the robot until that time. */
static double farthest(const adm_navigator_settings *settings, const struct adm_person *person,
                       double time)
{
    return settings->radius + settings->person_radius +
           adm_max(wide_reach(person, time) * (1 + IN_FRONT), narrow_reach(time));
}

static double squared(double value)
{
    return value * value;
}

/* Where a person is, from the robot, when the two are nearest during a leg; and when that is. */
static inline struct adm_xy nearest_during(const struct adm_person *person,
                                           const struct adm_leg *leg, double *time)
{
    struct adm_xy at =
        adm_minus(adm_along(person->offset, person->velocity, leg->start), leg->from);
    struct adm_xy closing = adm_minus(person->velocity, leg->velocity);
    double after = adm_closest_time(at, closing, leg->duration);
    *time = leg->start + after;
    return adm_along(at, closing, after);
}

bool adm_can_delay(const adm_navigator_settings *settings, const struct adm_person *person,
                   struct adm_xy from, double range, double start, double duration)
{
    double time = 0;
    struct adm_xy at =
        nearest_during(person, &(struct adm_leg){from, {0, 0}, start, duration}, &time);
    return adm_dot(at, at) < squared(range + farthest(settings, person, start + duration));
}

static double delay_at(const adm_navigator_settings *settings, const struct adm_person *person,
                       struct adm_xy nearest, double time)
{
    double distance = adm_length(nearest);
    double gap = distance - settings->radius - settings->person_radius;
    double ahead =
        -adm_dot(nearest, person->velocity) / (distance * adm_max(person->speed, 1) + 1e-9);
    double wide = adm_max(1 - gap / (wide_reach(person, time) * (1 + IN_FRONT * ahead)), 0);
    double narrow = adm_clamp(1 - gap / narrow_reach(time), 0, 2);
    /* What comes later counts less, as the robot will have had time to choose again. */
    return 3 * (0.4 + adm_min(person->speed, 1)) * squared(wide) / (1 + 0.5 * time) +
           14 * squared(narrow) / (1 + 1.7 * time * time);
}

double adm_delay(const adm_navigator_settings *settings, const struct adm_person *people,
                 size_t count, const struct adm_leg *leg)
{
    double delay = 0;
    for (const struct adm_person *person = people; count--; person++) {
        double time = 0;
        struct adm_xy nearest = nearest_during(person, leg, &time);
        if (adm_dot(nearest, nearest) < squared(farthest(settings, person, time)))
            delay += delay_at(settings, person, nearest, time);
    }
    return delay;
}
