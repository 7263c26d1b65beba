/*
 * The motion model. The guard and the game know the robot only through this and its outline.
 * A command is a pair: an omni's velocity, or a differential drive's speed and rate of turn.
 */
#ifndef ADM_WORLDS_NAVIGATOR_MOTION_H
#define ADM_WORLDS_NAVIGATOR_MOTION_H

#include "worlds/navigator/geometry.h"
#include "worlds/navigator/tuning.h"

#define ADM_AT_REST ((struct adm_xy){0, 0})

/* The latency is at most so many periods. */
#define ADM_MOST_LATE 60

struct adm_vehicle {
    adm_navigator_settings settings; /* with `braking` and `padding` filled in */
    struct adm_outline outline;
    bool turns;       /* it is a differential drive */
    double top_speed; /* for now */
    /* The most by which its motion lags its commands: the latency, and a period for the wheels to
     * ramp up. It is 0 for the ideal disc, which is an omni with no latency. */
    double lag;
};

/* A pose, and the command that the robot has come to it with. */
struct adm_motion {
    struct adm_pose pose;
    struct adm_xy command;
};

/* Checks a caller's settings. */
adm_status adm_vehicle_init(struct adm_vehicle *vehicle, adm_context *context,
                            const adm_navigator_settings *settings);

/* From the centre, with the padding: the room that it needs to pass, and to turn on the spot. */
static inline double adm_passing_room(const struct adm_vehicle *vehicle)
{
    return vehicle->outline.half_width + vehicle->settings.padding;
}

static inline double adm_turning_room(const struct adm_vehicle *vehicle)
{
    return vehicle->outline.reach + vehicle->outline.radius + vehicle->settings.padding;
}

/* From seconds at the settings' speed, as the planner counts, to those at the present top speed. */
static inline double adm_at_top_speed(const struct adm_vehicle *vehicle, double seconds)
{
    return seconds * vehicle->settings.speed / vehicle->top_speed;
}

static inline bool adm_is_rest(struct adm_xy command)
{
    return command.x == 0 && command.y == 0;
}

/* Of the centre. */
static inline struct adm_xy adm_velocity(const struct adm_vehicle *vehicle, struct adm_pose pose,
                                         struct adm_xy command)
{
    return vehicle->turns ? adm_times(pose.heading, command.x) : command;
}

static inline double adm_speed(const struct adm_vehicle *vehicle, struct adm_xy command)
{
    return vehicle->turns ? adm_abs(command.x) : adm_length(command);
}

/* Where holding a command leads: along a line or an arc. */
struct adm_pose adm_moved(const struct adm_vehicle *vehicle, struct adm_pose pose,
                          struct adm_xy command, double time);

/* The nearest command within the settings' speed and rate of turn; `for_now`, also within the
 * present top speed and that backward. */
struct adm_xy adm_within(const struct adm_vehicle *vehicle, struct adm_xy command, bool for_now);

/* The command on the way from one to another, after so long. */
struct adm_xy adm_ramped(const struct adm_vehicle *vehicle, struct adm_xy from, struct adm_xy to,
                         double time);

/* The next command of braking and of unwinding the turn. */
struct adm_xy adm_braked(const struct adm_vehicle *vehicle, struct adm_xy command);

/* Where it comes to rest if it brakes from now on. */
struct adm_pose adm_resting_pose(const struct adm_vehicle *vehicle, struct adm_motion motion);

/* The greatest speed that can be held for a period, and then be braked from, within a distance. */
double adm_stopping_speed(const adm_navigator_settings *settings, double distance);

/* The command that steers for a direction, at up to a speed, in steps of `time`. A differential
 * drive backs that way if the speed is negative, and stands while it is `widest` radians off. */
struct adm_xy adm_steer(const struct adm_vehicle *vehicle, struct adm_pose pose,
                        struct adm_xy direction, double speed, double widest, double time);

#endif
