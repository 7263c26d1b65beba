/* Places on a map: from the flags to cells, and back to metres. */
#ifndef CLI_PLACES_H
#define CLI_PLACES_H

#include "job.h"
#include "names.h"

/* Puts --sys, --goal, --env, --mark and --people on the job's grid. */
adm_status place_all(struct job *job);

/* Where the robot is at a state of the job's game; false unless that is a place on a ROS map. */
bool place_in_metres(const struct job *job, adm_state state, struct point *point);

#endif
