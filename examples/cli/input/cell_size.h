/* Tells the user of a ROS map when only the size of its cells keeps the robot from a place. */
#ifndef CLI_CELL_SIZE_H
#define CLI_CELL_SIZE_H

#include "cli/job/job.h"

/* Reads the job's map again, with another size of cell. */
typedef adm_status (*reread_fn)(struct job *job, const void *source, double cell, adm_grid **grid);

/* Warns if the job's grid cuts --goal or a --mark off from --sys, and names a --cell that does not.
 * Call it before the places are put on the grid, which fails if one is on a wall. */
adm_status warn_of_cell_size(struct job *job, reread_fn reread, const void *source);

#endif
