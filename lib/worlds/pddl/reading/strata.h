/*
 * Sorts the derived predicates into layers, called strata, so that each is worked out in full
 * before a rule reads its negation.
 */
#ifndef ADM_WORLDS_PDDL_STRATA_H
#define ADM_WORLDS_PDDL_STRATA_H

#include "worlds/pddl/reading/lifted.h"

/* Puts the derived predicates in order, once all rules are read. */
adm_status adm_pddl_find_strata(struct pddl_lifted *lifted);

#endif
