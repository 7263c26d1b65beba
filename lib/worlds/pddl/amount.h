/* Reading costs and durations, and settling which of the two count. */
#ifndef ADM_WORLDS_PDDL_AMOUNT_H
#define ADM_WORLDS_PDDL_AMOUNT_H

#include "worlds/pddl/lifted.h"

/* Reads a number, or arithmetic on static functions, and makes `cost` stand for it. */
adm_status adm_pddl_read_amount(struct pddl_lifted *lifted, const struct pddl_node *source,
                                enum pddl_measure measure, struct pddl_formula *cost);

/* Reads an increase or a decrease. That of a reward becomes (and). */
adm_status adm_pddl_read_increase(struct pddl_lifted *lifted, struct pddl_formula *formula);

/* Settles what counts as the cost, once the metric and the actions are read. */
void adm_pddl_choose_measure(struct pddl_lifted *lifted);

#endif
