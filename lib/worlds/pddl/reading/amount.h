/*
 * Reads numeric expressions, here called amounts: costs, durations and the sides of comparisons.
 * They are made of numbers, arithmetic and functions that never change.
 */
#ifndef ADM_WORLDS_PDDL_AMOUNT_H
#define ADM_WORLDS_PDDL_AMOUNT_H

#include "worlds/pddl/reading/lifted.h"

/* Reads a number, or arithmetic on static functions, and makes `cost` stand for it. */
adm_status adm_pddl_read_amount(struct pddl_lifted *lifted, const struct pddl_node *source,
                                enum pddl_measure measure, struct pddl_formula *cost);

/* Whether a condition compares numbers. (= A B) may compare objects instead. */
bool adm_pddl_is_comparison(const struct pddl_lifted *lifted, const struct pddl_node *source);
adm_status adm_pddl_read_comparison(struct pddl_lifted *lifted, struct pddl_formula *formula);

/* Fails if a comparison reads a reward that changes, once all formulas are read. */
adm_status adm_pddl_check_reward(const struct pddl_lifted *lifted);

/* Reads an increase or a decrease. That of a reward becomes (and). */
adm_status adm_pddl_read_increase(struct pddl_lifted *lifted, struct pddl_formula *formula);

/* Settles what counts as the cost, once the metric and the actions are read. */
void adm_pddl_choose_measure(struct pddl_lifted *lifted);

#endif
