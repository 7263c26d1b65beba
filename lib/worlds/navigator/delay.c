/*
 * The delay has two parts, each of which grows as the square of how far the forecast gap falls
 * below a reach. The wide part keeps the robot out of the paths that walkers may turn into, and the
 * narrow one out of their way in the next moments. The numbers were fitted on recorded pedestrians.
 */
#include "worlds/navigator/delay.h"

/* The wide reach is larger by this part straight in front of a walker, and smaller behind. */
#define IN_FRONT 0.37

/* A velocity cannot be kept up if it leaves less than so many metres, and that costs so many
 * seconds. */
#define HOLDING_GAP 0.25
#define HOLDING_DELAY 1.0

static double wide_reach(const struct adm_person *person, double time)
{
    return 0.25 + (0.09 + 0.11 * person->speed) * time;
}

static double narrow_reach(double time)
{
    return 0.15 + 0.4 * time;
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
    return 3 * (0.45 + adm_min(person->speed, 1)) * squared(wide) / (1 + 0.5 * time) +
           19 * squared(narrow) / (1 + time * time);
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

double adm_delay_of_holding(const adm_navigator_settings *settings, const struct adm_person *people,
                            size_t count, const struct adm_leg *leg)
{
    double least = ADM_FAR;
    for (const struct adm_person *person = people; count--; person++) {
        double time = 0;
        struct adm_xy nearest = nearest_during(person, leg, &time);
        least = adm_min(least, adm_dot(nearest, nearest));
    }
    double gap = adm_root(least) - settings->radius - settings->person_radius;
    return HOLDING_DELAY * adm_clamp(1 - gap / HOLDING_GAP, 0, 1);
}
