/* Working a cost out, exactly, for one binding. */
#ifndef ADM_WORLDS_PDDL_COST_H
#define ADM_WORLDS_PDDL_COST_H

#include "worlds/pddl/ground.h"

/* Adds a step that pays a cost, if it is of the measure that counts. */
adm_status adm_pddl_compile_cost(struct pddl_ground *ground, const struct pddl_formula *cost);

#endif
