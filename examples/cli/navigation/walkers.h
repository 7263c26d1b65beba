/* Simulated people in metres: a grid's walkers, with their steps smoothed into curves. */
#ifndef CLI_WALKERS_H
#define CLI_WALKERS_H

#include "cli/navigation/tracks.h"

/* The side of the cells that they walk on, in metres. */
#define WALKERS_CELL 0.5

/*
 * Gives the tracks of the grid's people for so many seconds. They are blind to the robot and to
 * each other, and walk at 0.8 to 1.4 m/s where they go straight. The grid needs a frame.
 */
adm_status walkers_record(adm_context *context, const adm_grid *grid, uint64_t seed, double seconds,
                          struct tracks *tracks);

#endif
