#include "worlds/navigator/delay.h"

static double wide_reach(const struct adm_person *person, double time)
{
    return ADM_WIDE_REACH + ADM_WIDE_GROWTH * (1 + person->speed) * time;
}

static double narrow_reach(double time)
{
    return ADM_NARROW_REACH + ADM_NARROW_GROWTH * time;
}

/* From centre to centre, at a touch. An outline counts as a disc between its width and its reach.
 */
static double radii_of(const struct adm_vehicle *vehicle)
{
    return (adm_passing_room(vehicle) + adm_turning_room(vehicle)) / 2 +
           vehicle->settings.person_radius;
}

/* No wider gap delays the robot until that time. */
static double widest_gap(const struct adm_person *person, double time)
{
    return adm_max(wide_reach(person, time) * (1 + ADM_WIDE_IN_FRONT), narrow_reach(time));
}

/* Where a person is, from the robot, when the two are nearest during a leg; and when that is. */
static inline struct adm_xy nearest_during(const struct adm_person *person,
                                           const struct adm_leg *leg, double *time)
{
    struct adm_xy at = adm_minus(adm_along(person->place, person->velocity, leg->start), leg->from);
    struct adm_xy closing = adm_minus(person->velocity, leg->velocity);
    double after = adm_closest_time(at, closing, leg->duration);
    *time = leg->start + after;
    return adm_along(at, closing, after);
}

bool adm_can_delay(const struct adm_vehicle *vehicle, const struct adm_person *person,
                   struct adm_xy from, double start, double duration)
{
    double time = 0;
    struct adm_xy at =
        nearest_during(person, &(struct adm_leg){from, {0, 0}, start, duration}, &time);
    return !person->is_avoided &&
           adm_dot(at, at) < adm_squared(vehicle->settings.speed * duration + radii_of(vehicle) +
                                         widest_gap(person, start + duration));
}

static double delay_at(const struct adm_person *person, double radii, struct adm_xy nearest,
                       double time)
{
    double distance = adm_length(nearest);
    double gap = distance - radii;
    double ahead =
        -adm_dot(nearest, person->velocity) / (distance * adm_max(person->speed, 1) + 1e-9);
    double wide =
        adm_max(1 - gap / (wide_reach(person, time) * (1 + ADM_WIDE_IN_FRONT * ahead)), 0);
    double narrow = adm_clamp(1 - gap / narrow_reach(time), 0, 2);
    return ADM_WIDE_DELAY * (ADM_WIDE_AT_REST + adm_min(person->speed, 1)) * adm_squared(wide) /
               (1 + ADM_WIDE_FADING * time) +
           ADM_NARROW_DELAY * adm_squared(narrow) / (1 + ADM_NARROW_FADING * time * time);
}

double adm_delay(const struct adm_vehicle *vehicle, const struct adm_person *people, size_t count,
                 const struct adm_leg *legs, size_t leg_count)
{
    double radii = radii_of(vehicle);
    double delay = 0;
    for (const struct adm_person *person = people; count--; person++) {
        double most = 0;
        for (size_t i = 0; !person->is_avoided && i < leg_count; i++) {
            double time = 0;
            struct adm_xy nearest = nearest_during(person, &legs[i], &time);
            if (adm_dot(nearest, nearest) < adm_squared(radii + widest_gap(person, time)))
                most = adm_max(most, delay_at(person, radii, nearest, time));
        }
        delay += most;
    }
    return delay;
}
