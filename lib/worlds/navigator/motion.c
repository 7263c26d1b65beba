#include "worlds/navigator/motion.h"

struct adm_pose adm_moved(const struct adm_vehicle *vehicle, struct adm_pose pose,
                          struct adm_xy command, double time)
{
    double half = command.y * time / 2;
    if (!vehicle->turns || adm_abs(half) < 1e-12)
        return (struct adm_pose){adm_along(pose.place, adm_velocity(vehicle, pose, command), time),
                                 pose.heading};
    struct adm_xy turn = adm_unit(half);
    struct adm_xy chord = adm_from_axis(turn, pose.heading);
    return (struct adm_pose){adm_along(pose.place, chord, command.x * time * turn.y / half),
                             adm_from_axis(turn, chord)};
}

struct adm_xy adm_within(const struct adm_vehicle *vehicle, struct adm_xy command, bool for_now)
{
    double speed = for_now ? vehicle->top_speed : vehicle->settings.speed;
    double reverse = for_now ? adm_min(vehicle->settings.reverse, speed) : speed;
    double turn = vehicle->settings.turn_rate;
    struct adm_xy wheels = {adm_clamp(command.x, -reverse, speed),
                            adm_clamp(command.y, -turn, turn)};
    return vehicle->turns ? wheels : adm_capped(command, speed);
}

/* The part of the change that slows it goes by the braking, and the rest by the acceleration. */
static struct adm_xy ramped_velocity(const adm_navigator_settings *settings, struct adm_xy from,
                                     struct adm_xy to, double time)
{
    struct adm_xy change = adm_minus(to, from);
    double gain = settings->acceleration * time;
    double share = adm_dot(change, change) / adm_squared(gain);
    if (settings->braking != settings->acceleration && adm_dot(change, from) < 0) {
        struct adm_xy own = adm_to_axis(change, adm_direction(from));
        double loss = adm_min(settings->braking * time, adm_length(from) + gain);
        share = adm_squared(own.x / loss) + adm_squared(own.y / gain);
    }
    return share <= 1 ? to : adm_along(from, change, 1 / adm_root(share));
}

struct adm_xy adm_ramped(const struct adm_vehicle *vehicle, struct adm_xy from, struct adm_xy to,
                         double time)
{
    const adm_navigator_settings *settings = &vehicle->settings;
    if (!vehicle->turns)
        return ramped_velocity(settings, from, to, time);
    double most = settings->turn_acceleration * time;
    return (struct adm_xy){
        ramped_velocity(settings, (struct adm_xy){from.x, 0}, (struct adm_xy){to.x, 0}, time).x,
        adm_clamp(to.y, from.y - most, from.y + most)};
}

/* What only rounding would leave counts as rest. */
struct adm_xy adm_braked(const struct adm_vehicle *vehicle, struct adm_xy command)
{
    command = adm_ramped(vehicle, command, ADM_AT_REST, vehicle->settings.period);
    return (struct adm_xy){adm_abs(command.x) > 1e-10 ? command.x : 0,
                           adm_abs(command.y) > 1e-10 ? command.y : 0};
}

struct adm_pose adm_resting_pose(const struct adm_vehicle *vehicle, struct adm_motion motion)
{
    while (!adm_is_rest(motion.command = adm_braked(vehicle, motion.command)))
        motion.pose = adm_moved(vehicle, motion.pose, motion.command, vehicle->settings.period);
    return motion.pose;
}

double adm_stopping_speed(const adm_navigator_settings *settings, double distance)
{
    double change = settings->braking * settings->period;
    double sum = adm_clamp(distance, 0, 1e6) / settings->period; /* of the periods' speeds */
    double later = (double)(uint64_t)((adm_root(1 + 8 * sum / change) - 1) / 2);
    return sum / (later + 1) + change * later / 2;
}

struct adm_xy adm_steer(const struct adm_vehicle *vehicle, struct adm_pose pose,
                        struct adm_xy direction, double speed, double widest, double time)
{
    const adm_navigator_settings *settings = &vehicle->settings;
    if (!vehicle->turns)
        return adm_times(direction, speed);
    double error = adm_angle(adm_to_axis(adm_times(direction, speed < 0 ? -1 : 1), pose.heading));
    double size = adm_abs(error);
    double turn = adm_min(size * adm_min(ADM_TURN_GAIN, 1 / time),
                          adm_root(1.9 * settings->turn_acceleration * size));
    double share = adm_max(1 - adm_squared(size / widest), 0);
    return adm_within(vehicle, (struct adm_xy){speed * share, error < 0 ? -turn : turn}, true);
}
