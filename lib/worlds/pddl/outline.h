/* The outline of a domain and a problem: their sections. */
#ifndef ADM_WORLDS_PDDL_OUTLINE_H
#define ADM_WORLDS_PDDL_OUTLINE_H

#include "worlds/pddl/lifted.h"

/* It starts as zeros and a context; adm_pddl_lifted_free must follow. */
adm_status adm_pddl_lifted_read(struct pddl_lifted *lifted, adm_text *domain, adm_text *problem);
void adm_pddl_lifted_free(struct pddl_lifted *lifted);

#endif
