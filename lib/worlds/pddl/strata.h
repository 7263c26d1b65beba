/* Ordering the derived predicates, so that each is complete before another denies it. */
#ifndef ADM_WORLDS_PDDL_STRATA_H
#define ADM_WORLDS_PDDL_STRATA_H

#include "worlds/pddl/lifted.h"

/* Puts the derived predicates in order, once all rules are read. */
adm_status adm_pddl_find_strata(struct pddl_lifted *lifted);

#endif
