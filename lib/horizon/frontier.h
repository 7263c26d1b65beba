/* The game of what a look has explored. Its frontier leads to one more goal, called `beyond`. */
#ifndef ADM_HORIZON_FRONTIER_H
#define ADM_HORIZON_FRONTIER_H

#include "horizon/explored.h"

/* Finishes `world`, and gives another reference to it, or with a task the game of the nodes. */
adm_status adm_look_finish(struct adm_look *look, adm_game **game);

#endif
