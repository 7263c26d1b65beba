/* The true robots of the benchmark. All but the ideal disc obey late and loosely. */
#ifndef TESTS_MACHINE_H
#define TESTS_MACHINE_H

#include "cli/navigation/robot.h"

enum kind {
    KIND_DISC,
    KIND_OMNI,
    KIND_ROVER,
    KIND_CART,
    KINDS
};

extern const char *const kind_names[KINDS];

/* What its builder tells the navigator. */
adm_navigator_settings kind_settings(enum kind kind);

static inline bool is_ideal(const adm_navigator_settings *settings)
{
    return settings->latency == 0;
}

/* An omni's vx and vy, or a differential drive's forward and turn. */
struct command {
    double first, second;
};

/* A velocity after some time of nearing a command as fast as the settings allow. */
struct command ramp(const adm_navigator_settings *settings, struct command from, struct command to,
                    double time);

enum {
    MACHINE_QUEUE = 16,
    ODOMETRY_AGE = 2 /* in steps */
};

struct machine {
    const adm_navigator_settings *settings;
    adm_navigator_settings exact; /* of the body, whose period is a step */
    struct robot body;
    int steps; /* in a period */
    int late;  /* in steps */
    double gain, odometry_gain, strength;
    struct command pending[MACHINE_QUEUE];       /* by steps, the newest first */
    struct command velocities[ODOMETRY_AGE + 1]; /* likewise */
};

/* It points into itself, so do not copy it. The ideal disc draws nothing from the seed. */
void machine_start(struct machine *machine, const adm_navigator_settings *settings, double x,
                   double y, double yaw, uint64_t *seed);
adm_robot machine_report(const struct machine *machine, uint64_t *seed);
void machine_step(struct machine *machine, struct command command);

/* Moves a point at random, by at most this distance. */
void blur(uint64_t *seed, double most, double *x, double *y);

#endif
