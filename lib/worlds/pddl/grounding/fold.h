/*
 * Constant folding: finds the derived facts that are the same in every state, so that they need not
 * be derived again in each. They are those that follow from static facts alone, and those that the
 * first pass of grounding listed although no rule can give them.
 */
#ifndef ADM_WORLDS_PDDL_FOLD_H
#define ADM_WORLDS_PDDL_FOLD_H

#include "worlds/pddl/grounding/ground.h"

/* Sets their `bits` to PDDL_ALWAYS or PDDL_NEVER. The rules must be compiled, and then again. */
adm_status adm_pddl_fold(struct pddl_ground *ground);

#endif
