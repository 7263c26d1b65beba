#include "worlds/navigator/history.h"

#include <string.h>

/* A report of more than this times the top speed is false, or the robot is out of control. */
#define OVERSPEED 1.25

/* In seconds: how old odometry may be, and how long a robot is watched before it is judged. */
#define ODOMETRY_AGE 0.15
#define WATCHED 0.5

/* The part of the top speed, or rate of turn, by which odometry may be off. */
#define ODOMETRY_ERROR 0.12

/* So many lags are tried, from none to the most. */
#define LAGS 7

/* Plays the commands that were sent from `from` seconds ago until `to` seconds ago. */
static struct adm_pose replay(const struct adm_history *history, const struct adm_vehicle *vehicle,
                              struct adm_pose pose, double from, double to)
{
    double period = vehicle->settings.period;
    for (uint32_t i = (uint32_t)(from / period) + 1; i-- > 0;) {
        double time = adm_min((i + 1) * period, from) - adm_max(i * period, to);
        if (time > 0)
            pose = adm_moved(vehicle, pose, history->commands[i], time);
    }
    return pose;
}

struct adm_motion adm_history_ahead(const struct adm_history *history,
                                    const struct adm_vehicle *vehicle, struct adm_pose pose)
{
    return (struct adm_motion){replay(history, vehicle, pose, adm_usual_lag(vehicle), 0),
                               history->commands[0]};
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

/* Whether no lag takes an earlier pose to this one. Each of the two may be off by the padding. */
static bool has_strayed(const struct adm_history *history, const struct adm_vehicle *vehicle,
                        struct adm_pose pose)
{
    const adm_navigator_settings *settings = &vehicle->settings;
    uint32_t back = periods_in(vehicle, WATCHED);
    if (history->pose_count < back)
        return false;
    double spacing = vehicle->lag / (LAGS - 1);
    for (int i = 0; i < LAGS; i++) {
        struct adm_pose then = replay(history, vehicle, history->poses[back - 1],
                                      back * settings->period + i * spacing, i * spacing);
        if (adm_distance(then.place, pose.place) +
                vehicle->outline.reach * adm_distance(then.heading, pose.heading) <=
            2 * settings->padding + settings->speed * spacing / 2 + 1e-3)
            return false;
    }
    return true;
}

static void watch(struct adm_history *history, const struct adm_vehicle *vehicle,
                  const struct adm_motion *report)
{
    bool differs = history->has_begun && disagrees(history, vehicle, report->command);
    history->disagreed = differs ? history->disagreed + vehicle->settings.period : 0;
    bool strays = differs || history->is_too_fast || has_strayed(history, vehicle, report->pose);
    history->strays = strays ? history->strays + 1 : 0;
    memmove(history->poses + 1, history->poses, sizeof history->poses - sizeof *history->poses);
    history->poses[0] = report->pose;
    history->pose_count += history->pose_count < ADM_MOST_WATCHED;
}

static void believe(struct adm_history *history, const struct adm_vehicle *vehicle,
                    struct adm_xy odometry)
{
    odometry = adm_possible(vehicle, odometry);
    size_t count = vehicle->lag > 0 ? sizeof history->commands / sizeof *history->commands : 1;
    for (size_t i = 0; i < count; i++)
        history->commands[i] = odometry;
    history->disagreed = 0;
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
    if (report)
        watch(history, vehicle, report);
    else
        history->pose_count = 0;
    bool is_exact = vehicle->lag == 0 || !history->has_begun;
    if (report && !history->is_too_fast && (is_exact || history->disagreed >= WATCHED - 1e-9))
        believe(history, vehicle, report->command);
    /* Odometry that has been unlike the commands may be false, and must not speed up a brake. */
    bool is_faster = adm_speed(vehicle, history->commands[0]) > adm_speed(vehicle, history->sent);
    history->brake =
        adm_braked(vehicle, !is_exact && is_faster ? history->sent : history->commands[0]);
    history->has_begun |= report != NULL;
}
