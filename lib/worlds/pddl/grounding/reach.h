/* The first pass of grounding. */
#ifndef ADM_WORLDS_PDDL_REACH_H
#define ADM_WORLDS_PDDL_REACH_H

#include "worlds/pddl/grounding/ground.h"

/* Adds the facts that could ever hold, and lists the instances and the facts that are deleted. */
adm_status adm_pddl_reach(struct pddl_ground *ground);

#endif
