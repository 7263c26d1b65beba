/* Counting the steps of grounding against their limit. */
#ifndef ADM_WORLDS_PDDL_WORK_H
#define ADM_WORLDS_PDDL_WORK_H

#include "worlds/pddl/grounding/ground.h"

/* Counts a step of grounding, made for `place`, and reports progress. */
adm_status adm_pddl_work(struct pddl_ground *ground, const struct pddl_node *place);

/* Fails at once if trying that many bindings would pass the limit on work. */
adm_status adm_pddl_foresee(const struct pddl_node *place, double bindings);

#endif
