/* The last commands and poses: what is still on its way, and whether the robot follows it. */
#ifndef ADM_WORLDS_NAVIGATOR_HISTORY_H
#define ADM_WORLDS_NAVIGATOR_HISTORY_H

#include "worlds/navigator/motion.h"

/* The most periods over which a report is held against the commands. */
#define ADM_MOST_WATCHED 16

struct adm_history {
    /* The newest come first. Commands ramp from the first, which may be a report. */
    struct adm_xy commands[ADM_MOST_LATE + 2 + ADM_MOST_WATCHED];
    struct adm_pose poses[ADM_MOST_WATCHED];
    uint32_t pose_count; /* in a row */
    struct adm_xy sent;  /* in answer to this tick */
    struct adm_xy brake; /* this tick's command of braking */
    double disagreed;    /* the seconds for which the reported speed has been unlike the commands */
    uint64_t strays;     /* as in adm_steering */
    bool has_begun;
    bool is_too_fast; /* this tick's report cannot be true of such a robot */
};

/* Begins a tick. `report` has the odometry as its command, and is NULL if there is none to use. */
void adm_history_begin(struct adm_history *history, const struct adm_vehicle *vehicle,
                       const struct adm_motion *report);

/* Where the commands that are on their way leave a robot, and the last of them. */
struct adm_motion adm_history_ahead(const struct adm_history *history,
                                    const struct adm_vehicle *vehicle, struct adm_pose pose);

#endif
