/* What a builder does on a clear floor, with only the commands and the reports. */
#include "world.h"

#include <math.h>

#define TRIALS 5
#define TICKS 30 /* in which any change of speed is over */

/* Both wheels have to brake and turn at once, so each gets this share of what it can do alone. */
#define SHARE 0.5

/* Holds a command, and gives the rate at which odometry went from 10% to 90% of the way. */
static double slope_to(struct world *world, double forward, double turn, bool turns)
{
    adm_robot report = world_report(world);
    double from = turns ? report.turn : report.forward;
    double whole = fabs((turns ? turn : forward) - from);
    double before = 0;
    double times[2] = {0, 0};
    for (int tick = 0; tick < TICKS; tick++) {
        world_drive(world, forward, turn);
        report = world_report(world);
        double done = fabs((turns ? report.turn : report.forward) - from) / whole;
        for (int i = 0; i < 2; i++) {
            double mark = i ? 0.9 : 0.1;
            if (times[i] == 0 && done >= mark)
                times[i] = (tick + (mark - before) / (done - before)) * PERIOD;
        }
        before = done;
    }
    return 0.8 * whole / (times[1] - times[0]);
}

/* From top speed it is told to brake evenly. The later it obeys, the further it overruns. */
static double latency_of(struct world *world, double speed, double braking)
{
    adm_robot start = world_report(world);
    double told = 0;
    for (int tick = 1; tick <= TICKS; tick++) {
        double forward = fmax(0, speed - tick * braking * PERIOD);
        world_drive(world, forward, 0);
        told += forward * PERIOD;
    }
    adm_robot end = world_report(world);
    return (hypot(end.x - start.x, end.y - start.y) - told) / speed;
}

static void lower(double *rate, double slope)
{
    *rate = fmin(*rate, SHARE * slope);
}

adm_navigator_settings measure_robot(const struct design *design)
{
    adm_navigator_settings settings = ADM_NAVIGATOR_DEFAULTS;
    settings.drive = ADM_DRIVE_DIFFERENTIAL;
    settings.speed = design->speed;
    settings.turn_rate = design->turn_rate;
    settings.acceleration = settings.braking = settings.turn_acceleration = INFINITY;
    struct world world;
    world_create(&world, design, false);
    for (uint64_t trial = 0; trial < TRIALS; trial++) {
        world_reset(&world, places[0], false, trial);
        lower(&settings.acceleration, slope_to(&world, design->speed, 0, false));
        lower(&settings.braking, slope_to(&world, 0, 0, false));
        slope_to(&world, design->speed, 0, false);
        settings.latency =
            fmax(settings.latency, latency_of(&world, design->speed, settings.braking));
        lower(&settings.turn_acceleration, slope_to(&world, 0, design->turn_rate, true));
    }
    world_destroy(&world);
    return settings;
}
