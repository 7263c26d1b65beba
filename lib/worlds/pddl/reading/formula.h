/*
 * Reads a condition or an effect into a tree of `struct pddl_formula`, with each negation moved
 * down to the leaves.
 */
#ifndef ADM_WORLDS_PDDL_FORMULA_H
#define ADM_WORLDS_PDDL_FORMULA_H

#include "worlds/pddl/reading/lifted.h"

/*
 * Reads the source of `whole`, which also has its scope, its time and whether it is an
 * effect. A null source is read as (and). The formula's parts end the list of formulas.
 */
adm_status adm_pddl_read_formula(struct pddl_lifted *lifted, struct pddl_formula whole,
                                 uint32_t *root);

#endif
