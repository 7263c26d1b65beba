/* The second pass of grounding: bits, names, operators, and the lists that find them fast. */
#ifndef ADM_WORLDS_PDDL_OPERATORS_H
#define ADM_WORLDS_PDDL_OPERATORS_H

#include "worlds/pddl/grounding/ground.h"

/* It starts as zeros and a lifted problem; adm_pddl_ground_free must follow. */
adm_status adm_pddl_ground(struct pddl_ground *ground);
void adm_pddl_ground_free(struct pddl_ground *ground);

#endif
