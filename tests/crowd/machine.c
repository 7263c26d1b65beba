#include "machine.h"

#include "support/random.h"

#include <math.h>
#include <string.h>

#define STEPS 4        /* in a period */
#define DEAD_BAND 0.02 /* a slower command, in m/s or rad/s, moves nothing */
#define GAIN_ERROR 0.03

/* In m/s. A touch is its fault if the touched part moves faster than this toward the person. */
#define BLAME 0.05

/* The most by which a report is off. */
#define PLACE_NOISE 0.015
#define YAW_NOISE 0.01
#define SPEED_NOISE 0.02

const char *const kind_names[KINDS] = {"disc", "omni", "rover", "cart"};

adm_navigator_settings kind_settings(enum kind kind)
{
    static const double outline[] = {0.45, 0.3, -0.45, 0.3, -0.45, -0.3, 0.45, -0.3};
    adm_navigator_settings settings = ADM_NAVIGATOR_DEFAULTS;
    settings.braking = settings.acceleration;
    if (kind == KIND_DISC)
        return settings;
    settings.latency = 0.2;
    settings.padding = 0.05;
    settings.drive = kind == KIND_OMNI ? ADM_DRIVE_OMNI : ADM_DRIVE_DIFFERENTIAL;
    if (kind != KIND_CART)
        return settings;
    settings.latency = 0.15;
    settings.acceleration = 0.7;
    settings.braking = 1.5;
    settings.turn_rate = 1;
    settings.turn_acceleration = 1.5;
    settings.footprint = outline;
    settings.corner_count = 4;
    return settings;
}

static double share_within(double change, double most)
{
    return change <= most + 1e-9 ? 1 : most / change;
}

struct command ramp(const adm_navigator_settings *settings, struct command from, struct command to,
                    double time)
{
    bool has_wheels = settings->drive == ADM_DRIVE_DIFFERENTIAL;
    double first = to.first - from.first;
    double second = to.second - from.second;
    bool slows = first * from.first + (has_wheels ? 0 : second * from.second) < 0;
    double share = share_within(has_wheels ? fabs(first) : sqrt(first * first + second * second),
                                (slows ? settings->braking : settings->acceleration) * time);
    double turn =
        has_wheels ? share_within(fabs(second), settings->turn_acceleration * time) : share;
    return (struct command){share < 1 ? from.first + share * first : to.first,
                            turn < 1 ? from.second + turn * second : to.second};
}

void blur(uint64_t *seed, double most, double *x, double *y)
{
    double size = most * sqrt(uniform(seed, 0, 1));
    double angle = 2 * M_PI * uniform(seed, 0, 1);
    *x += size * cos(angle);
    *y += size * sin(angle);
}

void machine_start(struct machine *machine, const adm_navigator_settings *settings, double x,
                   double y, double yaw, uint64_t *seed)
{
    *machine = (struct machine){
        .settings = settings,
        .exact = *settings,
        .body = {.settings = &machine->exact,
                 .state = {sizeof(adm_robot), x, y, settings->drive == ADM_DRIVE_OMNI ? 0 : yaw, 0,
                           0, 0, 0}},
        .steps = 1,
        .gain = 1,
        .strength = 1};
    if (is_ideal(settings))
        return;
    machine->steps = STEPS;
    machine->exact.period /= STEPS;
    machine->exact.latency = 0;
    machine->exact.creep += BLAME;
    machine->late = (int)lround(settings->latency * uniform(seed, 0.75, 1) / machine->exact.period);
    machine->gain = uniform(seed, 1 - GAIN_ERROR, 1 + GAIN_ERROR);
    machine->odometry_gain = uniform(seed, 1 - GAIN_ERROR, 1 + GAIN_ERROR);
    machine->strength = uniform(seed, 1, 1.3);
}

adm_robot machine_report(const struct machine *machine, uint64_t *seed)
{
    adm_robot report = machine->body.state;
    if (is_ideal(machine->settings))
        return report;
    blur(seed, PLACE_NOISE, &report.x, &report.y);
    struct command old = machine->velocities[ODOMETRY_AGE];
    double noise = old.first == 0 && old.second == 0 ? 0 : SPEED_NOISE;
    if (machine->settings->drive == ADM_DRIVE_OMNI) {
        report.vx = old.first * machine->odometry_gain;
        report.vy = old.second * machine->odometry_gain;
        blur(seed, noise, &report.vx, &report.vy);
    } else {
        report.yaw += uniform(seed, -YAW_NOISE, YAW_NOISE);
        report.forward = old.first * machine->odometry_gain + uniform(seed, -noise, noise);
        report.turn = old.second * machine->odometry_gain;
    }
    return report;
}

static struct command loosened(const struct machine *machine, struct command command)
{
    if (is_ideal(machine->settings))
        return command;
    bool has_wheels = machine->settings->drive == ADM_DRIVE_DIFFERENTIAL;
    double speed = hypot(command.first, has_wheels ? 0 : command.second);
    double second = has_wheels ? fabs(command.second) : speed;
    return (struct command){speed < DEAD_BAND ? 0 : machine->gain * command.first,
                            second < DEAD_BAND ? 0 : machine->gain * command.second};
}

void machine_step(struct machine *machine, struct command command)
{
    memmove(machine->pending + 1, machine->pending, (MACHINE_QUEUE - 1) * sizeof command);
    machine->pending[0] = command;
    struct command now = ramp(machine->settings, machine->velocities[0],
                              loosened(machine, machine->pending[machine->late]),
                              machine->strength * machine->exact.period);
    memmove(machine->velocities + 1, machine->velocities, ODOMETRY_AGE * sizeof now);
    machine->velocities[0] = now;
    robot_drive(&machine->body,
                &(adm_steering){
                    .forward = now.first, .turn = now.second, .vx = now.first, .vy = now.second});
}
