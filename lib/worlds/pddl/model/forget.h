/*
 * Forgetting. A true fact is cleared unless the goal, the task or an operator that may still apply
 * reads it, or it is what keeps another operator from applying. The same operators then apply in
 * both states, with the same outcomes, and lead to states that again differ only in such facts.
 */
#ifndef ADM_WORLDS_PDDL_FORGET_H
#define ADM_WORLDS_PDDL_FORGET_H

#include "worlds/pddl/model/relaxed.h"

/* Clears the bits of a state that make no difference to any play from it. */
adm_status adm_pddl_forget(struct pddl_relaxed *relaxed, uint32_t *state);

/* The same, but it seldom tries where there has lately been nothing to forget. */
adm_status adm_pddl_forget_if_it_pays(struct pddl_relaxed *relaxed, uint32_t *state);

#endif
