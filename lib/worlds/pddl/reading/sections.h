/*
 * The entry point of reading PDDL. It finds the sections of a domain and a problem, such as (:types
 * ...) and (:init ...), and hands each to its reader.
 */
#ifndef ADM_WORLDS_PDDL_SECTIONS_H
#define ADM_WORLDS_PDDL_SECTIONS_H

#include "worlds/pddl/reading/lifted.h"

/* It starts as zeros and a context; adm_pddl_lifted_free must follow. */
adm_status adm_pddl_lifted_read(struct pddl_lifted *lifted, adm_text *domain, adm_text *problem);
void adm_pddl_lifted_free(struct pddl_lifted *lifted);

#endif
