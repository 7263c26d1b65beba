/* Refusing at once a whole game that is certain not to fit. */
#ifndef ADM_WORLDS_PDDL_SIZE_H
#define ADM_WORLDS_PDDL_SIZE_H

#include "worlds/pddl/grounding/ground.h"

/* It never refuses a game that fits, and lets through many that do not. */
adm_status adm_pddl_check_size(const struct pddl_ground *ground, const uint32_t *start);

#endif
