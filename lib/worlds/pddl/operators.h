/* The second pass of grounding: bits, names, operators, and the lists that find them fast. */
#ifndef ADM_WORLDS_PDDL_OPERATORS_H
#define ADM_WORLDS_PDDL_OPERATORS_H

#include "worlds/pddl/ground.h"

/* It starts as zeros and a lifted problem; adm_pddl_ground_free must follow. */
adm_status adm_pddl_ground(struct pddl_ground *ground);
void adm_pddl_ground_free(struct pddl_ground *ground);

/* Appends `name(a,b)` for a list of objects, or `name` if it is empty. */
adm_status adm_pddl_spell(const struct pddl_lifted *lifted, pddl_string *string, const char *name,
                          const uint32_t *objects, uint32_t count);

#endif
