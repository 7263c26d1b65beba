/* Which of Env's moves are nominal: those that the caller names, or else the usual ones. */
#ifndef ADM_WORLDS_PDDL_NOMINAL_H
#define ADM_WORLDS_PDDL_NOMINAL_H

#include "worlds/pddl/model/outcomes.h"

/* All zeros mark nothing. */
struct pddl_nominal {
    bool marks;
    bool pass;
    char *names; /* as given. If there are none, the likeliest outcomes are marked, and no more. */
    uint32_t *operators;   /* a set */
    uint32_t *literals[2]; /* sets of bits: named as false, and as true */
    pddl_numbers costs;    /* named as `cost=N` */
};

/* It starts as zeros; adm_pddl_nominal_free must follow. `names` may be NULL. */
adm_status adm_pddl_nominal_read(struct pddl_nominal *nominal, const struct pddl_ground *ground,
                                 bool has_env, const char *names);
void adm_pddl_nominal_free(struct pddl_nominal *nominal);

/* `varying` has the bits, then the cost, in which the outcomes differ. */
bool adm_pddl_outcome_is_nominal(const struct pddl_nominal *nominal,
                                 const struct pddl_outcomes *outcomes, uint32_t index,
                                 const uint32_t *varying);

#endif
