/*
 * Reads the chances of (probabilistic CHANCE EFFECT ...). A game needs only to know which outcomes
 * can happen, which are the likeliest, and whether the chances leave a remainder, in which case
 * nothing may change.
 */
#ifndef ADM_WORLDS_PDDL_CHANCES_H
#define ADM_WORLDS_PDDL_CHANCES_H

#include "worlds/pddl/reading/lifted.h"

/* The chances of one effect, so far. */
struct pddl_chances {
    struct pddl_ratio sum;
    double rounding; /* the most that they can have lost when a program printed them */
    double greatest; /* with the remainder, once that is found */
    uint32_t count;  /* of those above 0 */
};

adm_status adm_pddl_read_chance(struct pddl_chances *chances, const struct pddl_node *source,
                                bool *can_happen);

/* Says whether all chances of `effect` leave more of 1 than rounding explains. */
adm_status adm_pddl_find_remainder(struct pddl_lifted *lifted, struct pddl_chances *chances,
                                   const struct pddl_node *effect, bool *can_happen);

/* Whether a chance, or with NULL the remainder, is below another by more than rounding explains. */
bool adm_pddl_is_unlikely(const struct pddl_chances *chances, const struct pddl_node *source);

#endif
