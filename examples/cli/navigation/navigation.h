/* One use of `admissible navigate`: the navigator that its flags describe, and the trip so far. */
#ifndef CLI_NAVIGATION_H
#define CLI_NAVIGATION_H

#include "cli/job/job.h"
#include "cli/output/json.h"
#include "cli/picture/trip.h"

struct navigation {
    struct job *job;
    adm_navigator_settings settings;
    adm_navigator *navigator;
    struct trip trip; /* its ticks and obstacles are noted only for --animate */
    bool is_animated;
    struct sink caption; /* in memory: how the trip ended */
};

/* Call navigation_free whatever the outcome. */
adm_status navigation_start(struct job *job, struct navigation *navigation);
void navigation_free(struct navigation *navigation);

/* Reads X,Y, which is the value of a flag or its end. */
adm_status navigation_point(const struct job *job, enum flag flag, const char *value,
                            const char *text, struct point *point);

/* Adds the keys of a tick's answer. */
void json_command(struct json *json, const adm_command *command);

/* By adm_trip. */
extern const char *const trip_names[];

/* Saves the animation, under --animate. */
adm_status navigation_animate(struct navigation *navigation);

#endif
