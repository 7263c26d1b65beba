/*
 * The guard, on which the guarantee alone rests: it tells which velocities are blameless.
 * Braking takes acceleration x period off the speed in each period, and keeps the direction.
 */
#ifndef ADM_WORLDS_NAVIGATOR_GUARD_H
#define ADM_WORLDS_NAVIGATOR_GUARD_H

#include "worlds/navigator/geometry.h"

#include <admissible/navigator.h>

/* A person, whose place is given from the robot's. */
struct adm_person {
    struct adm_xy offset;
    struct adm_xy velocity;
    double speed;
};

/* What the guard knows in one tick. */
struct adm_guard {
    const adm_navigator_settings *settings;
    struct adm_xy place;
    struct adm_xy velocity;
    const struct adm_box *walls; /* all within adm_guard_reach */
    size_t wall_count;
    const struct adm_person *people; /* all for whom adm_guard_minds holds */
    size_t people_count;
};

/* The next command of braking. */
struct adm_xy adm_braked(const adm_navigator_settings *settings, struct adm_xy velocity);

/* How far the robot goes if it holds a speed for one period and then brakes. */
double adm_stopping_distance(const adm_navigator_settings *settings, double speed);

/* The greatest speed whose stopping distance is at most this. */
double adm_stopping_speed(const adm_navigator_settings *settings, double distance);

/* How far from the robot's centre a wall can matter. */
double adm_guard_reach(const adm_navigator_settings *settings);

/* Whether a person is near enough to make any velocity that the robot can take blameworthy. */
bool adm_guard_minds(const adm_navigator_settings *settings, const struct adm_person *person);

bool adm_guard_allows(const struct adm_guard *guard, struct adm_xy velocity);

/* The command on the way from the robot's velocity to another. */
struct adm_xy adm_guard_steer(const struct adm_guard *guard, struct adm_xy aim);

/* The command nearest to `wanted` that is blameless, or is braking. */
struct adm_xy adm_guard_nearest(const struct adm_guard *guard, struct adm_xy wanted);

#endif
