/* The guard, on which the guarantee alone rests: it tells which commands are blameless. */
#ifndef ADM_WORLDS_NAVIGATOR_GUARD_H
#define ADM_WORLDS_NAVIGATOR_GUARD_H

#include "worlds/navigator/history.h"

struct adm_person {
    struct adm_xy place;
    struct adm_xy velocity;
    double speed;
    bool is_avoided; /* they stand, and the way leads around them */
};

/* What the guard knows in one tick. */
struct adm_guard {
    const struct adm_vehicle *vehicle;
    const struct adm_history *history;
    struct adm_pose pose; /* as reported */
    const struct adm_box *walls;
    size_t wall_count;
    double known;                    /* no other wall is so near */
    const struct adm_person *people; /* all for whom adm_guard_minds holds */
    size_t people_count;
};

/* How far from the robot's centre a wall can matter in this tick. */
double adm_guard_reach(const struct adm_guard *guard);

/* Whether a person is near enough to make a command of this tick blameworthy. */
bool adm_guard_minds(const struct adm_guard *guard, const struct adm_person *person);

/* The command must be one that adm_ramped can make of the last in a period. */
bool adm_guard_allows(const struct adm_guard *guard, struct adm_xy command);

/* The command nearest to `wanted` that is blameless, or is braking. */
struct adm_xy adm_guard_nearest(const struct adm_guard *guard, struct adm_xy wanted);

#endif
