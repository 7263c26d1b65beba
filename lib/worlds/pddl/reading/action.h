/*
 * Reads the sections :action and :durative-action, and :derived, whose rules are stored as actions
 * are.
 */
#ifndef ADM_WORLDS_PDDL_ACTION_H
#define ADM_WORLDS_PDDL_ACTION_H

#include "worlds/pddl/reading/lifted.h"

/* Each takes a whole section. */
adm_status adm_pddl_read_action(struct pddl_lifted *lifted, const struct pddl_node *section);
adm_status adm_pddl_read_rule(struct pddl_lifted *lifted, const struct pddl_node *section);

#endif
