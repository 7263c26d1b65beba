/* An office in MuJoCo, with a robot on two driven wheels. Nothing here knows how the navigator
 * thinks that a robot moves. */
#ifndef TESTS_WORLD_H
#define TESTS_WORLD_H

#include "warehouse/measure.h"

#include <mujoco/mujoco.h>

#define PERIOD 0.1
#define PERSON_RADIUS 0.25

enum {
    RAYS = 360,
    WALKERS = 5,
    PLACES = 6,
    HISTORY = 64 /* steps of the physics, which is more than any delay */
};

/* What its builder knows without measuring. */
struct design {
    const char *name;
    double front, back, side; /* from the axle's middle; with no `back`, a disc of radius `side` */
    double mass, wheel_radius;
    double torque; /* the most, of each motor */
    double speed, turn_rate;
};

/* x, y and yaw of the places between which trips are made. */
extern const double places[PLACES][3];

struct world {
    const struct design *design;
    mjModel *model;
    mjData *data;
    uint64_t seed;
    bool has_walkers;
    double phases[WALKERS];
    double wheel_scales[2]; /* each true radius, over the one that the robot's firmware assumes */
    double drift[3];        /* of the reported pose */
    unsigned steps;
    double poses[HISTORY][5];    /* by steps: x, y, yaw, and the two wheels' rates */
    double commands[HISTORY][2]; /* by the step at which they arrive, the rates to hold */
    unsigned touching;           /* a bit for each walker who does so now */
    bool hit, touched, to_blame; /* a wall or bin; a person; a person whom it moved toward */
};

/* With `is_furnished` false the floor is bare. */
void world_create(struct world *world, const struct design *design, bool is_furnished);
void world_destroy(struct world *world);

/* Puts the robot at rest on a pose. */
void world_reset(struct world *world, const double pose[3], bool has_walkers, uint64_t seed);

/* Gives the navigator the walls, but not the bins. */
void world_give_map(adm_navigator *navigator);

/* Sends a command, and lets a period pass. */
void world_drive(struct world *world, double forward, double turn);

/* The sensors, which are late and noisy. */
adm_robot world_report(struct world *world);
size_t world_track(struct world *world, adm_body people[WALKERS]);
adm_scan world_scan(struct world *world, const adm_robot *report, float ranges[RAYS]);

/* The truth: x, y, yaw and the wheels' rates. */
const double *world_pose(const struct world *world);

/* The true mean time from the pose that a report tells until the wheels follow its command. */
double world_latency(void);

/* Finds the latency and the rates of a robot from its sensors alone, as docs/navigator.md says. */
adm_navigator_settings measure_robot(const struct design *design);

#endif
