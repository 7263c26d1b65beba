/*
 * Finding the derived facts that are the same in every state. The first pass of grounding hopes for
 * the best of each, so it finds many that no rule can give, and those that follow from static facts
 * alone need not be derived again in each state.
 */
#ifndef ADM_WORLDS_PDDL_FOLD_H
#define ADM_WORLDS_PDDL_FOLD_H

#include "worlds/pddl/ground.h"

/* Sets their `bits` to PDDL_ALWAYS or PDDL_NEVER. The rules must be compiled, and then again. */
adm_status adm_pddl_fold(struct pddl_ground *ground);

#endif
