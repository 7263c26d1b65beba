/* One use of `admissible navigate`: the navigator that its flags describe, and the trip so far. */
#ifndef CLI_NAVIGATION_H
#define CLI_NAVIGATION_H

#include "cli/job/job.h"
#include "cli/output/json.h"
#include "cli/picture/trip.h"

struct navigation {
    struct job *job;
    adm_navigator_settings settings;
    double footprint[2 * ADM_MAX_CORNERS]; /* of the settings */
    adm_navigator *navigator;
    struct trip trip; /* its ticks and obstacles are noted only for --animate */
    bool is_animated;
    struct sink caption; /* in memory: how the trip ended */
};

/* Call navigation_free whatever the outcome. */
adm_status navigation_start(struct job *job, struct navigation *navigation);
void navigation_free(struct navigation *navigation);

/* Reads the X,Y or X,Y,YAW of --goal or --sys. With no yaw, that is left as it is. */
adm_status navigation_pose(const struct navigation *navigation, enum flag flag, double pose[3]);

/* Adds the keys of a tick's answer. */
void json_answer(struct json *json, adm_drive drive, const adm_steering *answer);

/* By adm_trip. */
extern const char *const trip_names[];

/* Saves the animation, under --animate. */
adm_status navigation_animate(struct navigation *navigation);

#endif
