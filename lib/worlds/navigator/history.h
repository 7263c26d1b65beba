/* The last commands and poses: what is still on its way, and whether the robot follows it. */
#ifndef ADM_WORLDS_NAVIGATOR_HISTORY_H
#define ADM_WORLDS_NAVIGATOR_HISTORY_H

#include "worlds/navigator/motion.h"

/* The most periods over which a report is held against the commands. */
#define ADM_MOST_WATCHED 16
#define ADM_MOST_KEPT (ADM_MOST_LATE + 2 + ADM_MOST_WATCHED)

/* So many lags are tried, from none to the most. */
#define ADM_LAGS 13

struct adm_history {
    /* The newest come first. Commands ramp from the first, which may be a report. */
    struct adm_xy commands[ADM_MOST_KEPT];
    struct adm_pose poses[ADM_MOST_WATCHED];
    uint32_t pose_count; /* in a row */
    struct adm_xy sent;  /* in answer to this tick */
    struct adm_xy brake; /* this tick's command of braking */
    double disagreed;    /* the seconds for which the reported speed has been unlike the commands */
    double lag;          /* that plans count on; the guard allows for any */
    double misfits[ADM_LAGS];
    uint64_t strays; /* as in adm_steering */
    bool has_begun;
    bool is_too_fast; /* this tick's report cannot be true of such a robot */
};

/* Begins a tick. `report` has the odometry as its command, and is NULL if there is none to use. */
void adm_history_begin(struct adm_history *history, const struct adm_vehicle *vehicle,
                       const struct adm_motion *report);

/* Plays the commands that were sent from `from` seconds ago until `to` seconds ago. */
struct adm_pose adm_history_replay(const struct adm_history *history,
                                   const struct adm_vehicle *vehicle, struct adm_pose pose,
                                   double from, double to);

#endif
