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

static inline struct adm_person adm_person_of(adm_body body)
{
    struct adm_xy velocity = {body.vx, body.vy};
    return (struct adm_person){{body.x, body.y}, velocity, adm_length(velocity), false};
}

/* What the guard knows in one tick. */
struct adm_guard {
    const struct adm_vehicle *vehicle;
    const struct adm_history *history;
    struct adm_pose pose; /* as reported */
    const struct adm_box *walls;
    size_t wall_count;
    double known;                    /* no other wall is so near */
    const struct adm_person *people; /* all who can come within its reach */
    size_t people_count;
};

/* How far from the robot's centre a stopping run can take its body, and how long it can last. */
double adm_guard_reach(const struct adm_vehicle *vehicle, double *time);

/* The command must be one that adm_ramped can make of the last in a period. */
bool adm_guard_allows(const struct adm_guard *guard, struct adm_xy command);

/* The command nearest to `wanted` that is blameless, or is braking. */
struct adm_xy adm_guard_nearest(const struct adm_guard *guard, struct adm_xy wanted);

#endif
