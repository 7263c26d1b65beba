/* Places on a map: from the flags to cells, and back to metres. */
#ifndef CLI_PLACES_H
#define CLI_PLACES_H

#include "cli/job/job.h"
#include "cli/output/names.h"

/* Reads a finite decimal number and the character after it, which must be `end`. */
bool place_read_number(const char **at, char end, double *metres);

/* Reads "X,Y": in metres if the grid has a frame, and else in cells. */
adm_status place_read(adm_context *context, const adm_grid *grid, const char *text, adm_cell *cell);

/* Puts --sys, --goal, --env, --mark and --people on the job's grid. */
adm_status place_all(struct job *job);

/* Where the robot is at a state of the job's game; false unless that is a place on a ROS map. */
bool place_in_metres(const struct job *job, adm_state state, struct point *point);

#endif
