/* The robot's first moves: a fan of velocities around the way, and where each leads in one step. */
#ifndef ADM_WORLDS_NAVIGATOR_CANDIDATES_H
#define ADM_WORLDS_NAVIGATOR_CANDIDATES_H

#include "worlds/navigator/delay.h"
#include "worlds/navigator/way.h"

/* The first goes along the way at top speed, and the last brakes. */
#define ADM_CANDIDATES 37

/* In seconds: for so long after its step, a candidate is also tried as if it were kept up. */
#define ADM_HOLDING_TIME 3.0

/* What a tick knows. */
struct adm_scene {
    const struct adm_planner *planner;
    struct adm_guard guard; /* whose walls include the places that the task forbids */
    struct adm_way way;
    struct adm_person *people; /* those whom the guard or the game minds, the guard's first */
    size_t near_count;         /* so many come first as can delay the first step */
    size_t people_count;
    double delay_weight; /* the part of people's delays that counts */
};

/* One step toward a candidate's velocity. Times are in seconds. */
struct adm_drive {
    struct adm_xy end; /* from the robot */
    double time;       /* that Sys pays */
    double estimate;   /* at the end */
    double delay;
    bool arrives; /* at a target, so that the game needs no later step */
};

double adm_first_step_time(const adm_navigator_settings *settings);

/* How far around the robot the candidates need to know the walls and the way. */
double adm_candidates_reach(const adm_navigator_settings *settings);

/* Whether a person can delay the first step. */
bool adm_candidates_mind(const adm_navigator_settings *settings, const struct adm_person *person);

/* Sets a candidate's velocities, and calls it allowed or unsafe. */
struct adm_drive adm_candidate_try(const struct adm_scene *scene, uint32_t index,
                                   adm_candidate *candidate);

#endif
