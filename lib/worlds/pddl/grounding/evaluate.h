/*
 * Works out numeric expressions and comparisons, once their variables are bound to objects. No
 * function in them ever changes, so the result holds in every state.
 */
#ifndef ADM_WORLDS_PDDL_EVALUATE_H
#define ADM_WORLDS_PDDL_EVALUATE_H

#include "worlds/pddl/grounding/ground.h"

/*
 * Gives the value of a cost. If it needs a function that :init gives no value, `missing` is that
 * function's place in `amounts`, and else ADM_NONE.
 */
adm_status adm_pddl_evaluate(struct pddl_ground *ground, const struct pddl_formula *formula,
                             struct pddl_value *value, uint32_t *missing);

/* Says whether a comparison holds, with its negation. Where a side has no value, none does. */
adm_status adm_pddl_compare(struct pddl_ground *ground, const struct pddl_formula *comparison,
                            bool *holds);

#endif
