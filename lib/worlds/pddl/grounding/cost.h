/* Works out what an action costs, once its parameters are bound to objects. */
#ifndef ADM_WORLDS_PDDL_COST_H
#define ADM_WORLDS_PDDL_COST_H

#include "worlds/pddl/grounding/ground.h"

/* Adds a step that pays a cost, if it is of the measure that counts. */
adm_status adm_pddl_compile_cost(struct pddl_ground *ground, const struct pddl_formula *cost);

#endif
