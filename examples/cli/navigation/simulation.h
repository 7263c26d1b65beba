/* The robot of --sys, which drives among walkers or a recording. */
#ifndef CLI_SIMULATION_H
#define CLI_SIMULATION_H

#include "cli/navigation/navigation.h"

/* Drives until the robot rests at the goal or with no way, or to the limit, and tells how it went.
 */
adm_status simulation_run(struct navigation *navigation);

#endif
