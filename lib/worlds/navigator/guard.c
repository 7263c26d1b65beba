#include "worlds/navigator/guard.h"

/* In metres. It covers the rounding of places and velocities on their way to the robot and back. */
#define ROUNDING 1e-5

/* A robot that is reported faster than this times its top speed can only brake. */
#define OVERSPEED 1.25

/* In seconds: the longest time over which one line has to separate a person from the robot. */
#define LONGEST_PIECE 0.05

static double change_of(const adm_navigator_settings *settings)
{
    return settings->acceleration * settings->period;
}

/* The speed one period later. What only rounding would leave counts as rest. */
static double slowed(const adm_navigator_settings *settings, double speed)
{
    double left = speed - change_of(settings);
    return left > 1e-10 ? left : 0;
}

struct adm_xy adm_braked(const adm_navigator_settings *settings, struct adm_xy velocity)
{
    double left = slowed(settings, adm_length(velocity));
    return left > 0 ? adm_times(adm_direction(velocity), left) : (struct adm_xy){0, 0};
}

double adm_stopping_distance(const adm_navigator_settings *settings, double speed)
{
    double change = change_of(settings);
    double later = (double)(uint64_t)(speed / change); /* periods in motion, after the first */
    return settings->period * (later + 1) * (speed - change * later / 2);
}

double adm_stopping_speed(const adm_navigator_settings *settings, double distance)
{
    double change = change_of(settings);
    double sum = adm_clamp(distance, 0, 1e6) / settings->period; /* of the periods' speeds */
    double later = (double)(uint64_t)((adm_root(1 + 8 * sum / change) - 1) / 2);
    return sum / (later + 1) + change * later / 2;
}

double adm_guard_reach(const adm_navigator_settings *settings)
{
    return adm_stopping_distance(settings, OVERSPEED * settings->speed) + settings->radius + 0.01;
}

bool adm_guard_minds(const adm_navigator_settings *settings, const struct adm_person *person)
{
    double fastest = OVERSPEED * settings->speed;
    double time = fastest / settings->acceleration + settings->period;
    double reach = settings->radius + settings->person_radius + settings->error + 2 * ROUNDING +
                   (settings->surprise + fastest / 2) * time + fastest * settings->period;
    struct adm_xy nearest = adm_along(person->offset, person->velocity,
                                      adm_closest_time(person->offset, person->velocity, time));
    return adm_dot(nearest, nearest) <= reach * reach;
}

/*
 * A person touches the robot's front half only with their centre in the half disc x >= 0 of the two
 * radii. This tells whether a forecast that goes straight from `from` to `to` keeps more than the
 * given reaches from it. All of the half disc lies behind its tangent at the point nearest to the
 * middle of that way, and both the distance from that line and the reach are linear in time. So it
 * is enough to look at the two ends.
 */
static bool stays_clear(double radii, struct adm_xy from, double from_reach, struct adm_xy to,
                        double to_reach)
{
    struct adm_xy middle = adm_times(adm_plus(from, to), 0.5);
    struct adm_xy nearest = middle.x >= 0 ? adm_capped(middle, radii)
                                          : (struct adm_xy){0, adm_clamp(middle.y, -radii, radii)};
    struct adm_xy normal = adm_minus(middle, nearest);
    double length = adm_length(normal);
    return length > ROUNDING && adm_dot(normal, adm_minus(from, nearest)) > from_reach * length &&
           adm_dot(normal, adm_minus(to, nearest)) > to_reach * length;
}

static bool spares(const adm_navigator_settings *settings, const struct adm_person *person,
                   struct adm_xy direction, double speed)
{
    double radii = settings->radius + settings->person_radius;
    unsigned pieces = 1 + (unsigned)(settings->period / LONGEST_PIECE * 0.999);
    double time = settings->period / pieces;
    struct adm_xy at = adm_to_axis(person->offset, direction);
    struct adm_xy velocity = adm_to_axis(person->velocity, direction);
    double reach = settings->error + ROUNDING;
    while (speed > 0) {
        struct adm_xy step = {(velocity.x - speed) * time, velocity.y * time};
        for (unsigned piece = 0; piece < pieces; piece++) {
            struct adm_xy next = adm_plus(at, step);
            double next_reach = reach + settings->surprise * time;
            if (!stays_clear(radii, at, reach, next, next_reach))
                return false;
            at = next;
            reach = next_reach;
        }
        speed = slowed(settings, speed);
    }
    return true;
}

bool adm_guard_allows(const struct adm_guard *guard, struct adm_xy velocity)
{
    const adm_navigator_settings *settings = guard->settings;
    double speed = adm_length(velocity);
    if (speed == 0)
        return true;
    if (speed > OVERSPEED * settings->speed)
        return false;
    struct adm_xy direction = adm_times(velocity, 1 / speed);
    double distance = adm_stopping_distance(settings, speed);
    if (adm_boxes_free_length(guard->walls, guard->wall_count, false, guard->place, direction,
                              distance) < distance)
        return false;
    for (size_t i = 0; i < guard->people_count; i++)
        if (!spares(settings, &guard->people[i], direction, speed))
            return false;
    return true;
}

struct adm_xy adm_guard_steer(const struct adm_guard *guard, struct adm_xy aim)
{
    struct adm_xy change = adm_minus(aim, guard->velocity);
    double most = change_of(guard->settings);
    return adm_length(change) <= most ? aim : adm_plus(guard->velocity, adm_capped(change, most));
}

/* Tries ever finer lattices of commands, each around the best so far. */
struct adm_xy adm_guard_nearest(const struct adm_guard *guard, struct adm_xy wanted)
{
    enum {
        HALF_SIDE = 6,
        ROUNDS = 5
    };
    const adm_navigator_settings *settings = guard->settings;
    struct adm_xy best = adm_guard_steer(guard, adm_capped(wanted, settings->speed));
    bool is_allowed = adm_guard_allows(guard, best);
    if (is_allowed && adm_length(wanted) <= settings->speed)
        return best;
    best = is_allowed ? best : adm_braked(settings, guard->velocity);
    struct adm_xy centre = guard->velocity;
    double spacing = change_of(settings) / HALF_SIDE;
    for (int round = 0; round < ROUNDS; round++) {
        for (int y = -HALF_SIDE; y <= HALF_SIDE; y++)
            for (int x = -HALF_SIDE; x <= HALF_SIDE; x++) {
                struct adm_xy aim = adm_along(centre, (struct adm_xy){x, y}, spacing);
                struct adm_xy command = adm_guard_steer(guard, adm_capped(aim, settings->speed));
                if (adm_distance(command, wanted) < adm_distance(best, wanted) &&
                    adm_guard_allows(guard, command))
                    best = command;
            }
        centre = best;
        spacing /= 3;
    }
    return best;
}
