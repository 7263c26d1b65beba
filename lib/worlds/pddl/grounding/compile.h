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

/* The fact that an atom is under the current binding, or ADM_NONE. */
uint32_t adm_pddl_find_fact(const struct pddl_ground *ground, const struct pddl_formula *atom);

#endif
