/* The robot of --sys, which follows its commands exactly, among walkers or a recording. */
#ifndef CLI_SIMULATION_H
#define CLI_SIMULATION_H

#include "cli/navigation/navigation.h"

/* Drives until the robot arrives, has no way, or reaches the limit, and tells how it went. */
adm_status simulation_run(struct navigation *navigation);

#endif
