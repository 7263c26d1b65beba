#include "worlds/navigator/history.h"

#include <string.h>

/* A report of more than this times the top speed is false, or the robot is out of control. */
#define OVERSPEED 1.25

/* In seconds: how old odometry may be, and how long a robot is watched before it is judged. */
#define ODOMETRY_AGE 0.15
#define WATCHED 0.5

/* The part of the top speed, or rate of turn, by which odometry may be off. */
#define ODOMETRY_ERROR 0.12

struct adm_pose adm_history_replay(const struct adm_history *history,
                                   const struct adm_vehicle *vehicle, struct adm_pose pose,
                                   double from, double to)
{
    double period = vehicle->settings.period;
    for (uint32_t i = (uint32_t)(from / period) + 1; i-- > 0;) {
        double time = adm_min((i + 1) * period, from) - adm_max(i * period, to);
        if (time > 0)
            pose = adm_moved(vehicle, pose, history->commands[i], time);
    }
    return pose;
}

static uint32_t periods_in(const struct adm_vehicle *vehicle, double seconds)
{
    return (uint32_t)adm_clamp(seconds / vehicle->settings.period + 0.999, 1, ADM_MOST_WATCHED);
}

/* Whether odometry lies outside all the commands that it could be of. */
static bool disagrees(const struct adm_history *history, const struct adm_vehicle *vehicle,
                      struct adm_xy odometry)
{
    const adm_navigator_settings *settings = &vehicle->settings;
    uint32_t count =
        (uint32_t)(vehicle->lag / settings->period + 0.999) + periods_in(vehicle, ODOMETRY_AGE);
    struct adm_xy low = history->commands[0];
    struct adm_xy high = low;
    for (const struct adm_xy *each = history->commands; count--; each++) {
        low = (struct adm_xy){adm_min(low.x, each->x), adm_min(low.y, each->y)};
        high = (struct adm_xy){adm_max(high.x, each->x), adm_max(high.y, each->y)};
    }
    return adm_max(low.x - odometry.x, odometry.x - high.x) > ODOMETRY_ERROR * settings->speed ||
           adm_max(low.y - odometry.y, odometry.y - high.y) >
               ODOMETRY_ERROR * (vehicle->turns ? settings->turn_rate : settings->speed);
}

/* Whether no lag takes an earlier pose to this one, if each of the two may be off by the padding.
 * The lag that has fitted best of late becomes the one that plans count on. */
static bool has_strayed(struct adm_history *history, const struct adm_vehicle *vehicle,
                        struct adm_pose pose)
{
    const adm_navigator_settings *settings = &vehicle->settings;
    uint32_t back = periods_in(vehicle, WATCHED);
    if (history->pose_count < back)
        return false;
    double spacing = vehicle->lag / (ADM_LAGS - 1);
    double least = ADM_FAR;
    double best = ADM_FAR;
    for (int i = 0; i < ADM_LAGS; i++) {
        struct adm_pose then =
            adm_history_replay(history, vehicle, history->poses[back - 1],
                               back * settings->period + i * spacing, i * spacing);
        double apart = adm_distance(then.place, pose.place);
        double turned = adm_distance(then.heading, pose.heading);
        least = adm_min(least, apart + vehicle->outline.reach * turned);
        /* A jump of the pose must not outweigh all that came before. */
        history->misfits[i] = history->misfits[i] / (1 + settings->period / ADM_LAG_MEMORY) +
                              adm_min(apart * apart + turned * turned, 0.1);
        double misfit = history->misfits[i] + 0.1 * adm_squared(i * spacing - settings->latency);
        history->lag = misfit < best ? i * spacing : history->lag;
        best = adm_min(best, misfit);
    }
    return least > 2 * settings->padding + settings->speed * spacing / 2 + 1e-3;
}

void adm_history_begin(struct adm_history *history, const struct adm_vehicle *vehicle,
                       const struct adm_motion *report)
{
    const adm_navigator_settings *settings = &vehicle->settings;
    memmove(history->commands + 1, history->commands,
            sizeof history->commands - sizeof *history->commands);
    history->commands[0] = history->sent;
    history->is_too_fast =
        report && adm_speed(vehicle, report->command) > OVERSPEED * settings->speed;
    history->pose_count = report ? history->pose_count : 0;
    if (report) {
        bool differs = history->has_begun && disagrees(history, vehicle, report->command);
        bool strays =
            differs || history->is_too_fast || has_strayed(history, vehicle, report->pose);
        history->disagreed = differs ? history->disagreed + settings->period : 0;
        history->strays = strays ? history->strays + 1 : 0;
        memmove(history->poses + 1, history->poses, sizeof history->poses - sizeof *history->poses);
        history->poses[0] = report->pose;
        history->pose_count += history->pose_count < ADM_MOST_WATCHED;
    }
    bool is_exact = vehicle->lag == 0 || !history->has_begun;
    if (report && !history->is_too_fast && (is_exact || history->disagreed >= WATCHED - 1e-9)) {
        for (size_t i = 0; i < (vehicle->lag > 0 ? ADM_MOST_KEPT : 1); i++)
            history->commands[i] = adm_within(vehicle, report->command, false);
        history->disagreed = 0;
    }
    /* Odometry that has been unlike the commands may be false, and must not speed up a brake. */
    bool is_faster = adm_speed(vehicle, history->commands[0]) > adm_speed(vehicle, history->sent);
    history->brake =
        adm_braked(vehicle, !is_exact && is_faster ? history->sent : history->commands[0]);
    history->lag = history->has_begun ? history->lag : settings->latency;
    history->has_begun |= report != NULL;
}
