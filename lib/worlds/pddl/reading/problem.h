/* Reads the sections that only a problem has: the initial state, the goal and the metric. */
#ifndef ADM_WORLDS_PDDL_PROBLEM_H
#define ADM_WORLDS_PDDL_PROBLEM_H

#include "worlds/pddl/reading/lifted.h"

/* Each takes a whole section, such as (:init ...). */
adm_status adm_pddl_read_init(struct pddl_lifted *lifted, const struct pddl_node *section);

/* Warns of the first fact that is ill-typed. Needs `members`. */
void adm_pddl_check_init(struct pddl_lifted *lifted, const struct pddl_node *section);
adm_status adm_pddl_read_goal(struct pddl_lifted *lifted, const struct pddl_node *section);
adm_status adm_pddl_read_metric(struct pddl_lifted *lifted, const struct pddl_node *section);

#endif
