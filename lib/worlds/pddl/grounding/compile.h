/*
 * Turns a condition or an effect, with objects for its variables, into a form that is quick to run
 * on a state: tests of single bits, and steps that set and clear bits.
 */
#ifndef ADM_WORLDS_PDDL_COMPILE_H
#define ADM_WORLDS_PDDL_COMPILE_H

#include "worlds/pddl/grounding/ground.h"

/* Formulas are compiled under the current binding. */
adm_status adm_pddl_compile_condition(struct pddl_ground *ground, uint32_t formula,
                                      uint32_t *condition);
adm_status adm_pddl_compile_effect(struct pddl_ground *ground, uint32_t formula);

#endif
