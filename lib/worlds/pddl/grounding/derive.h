/* Works out which derived facts hold in a state, by applying the rules of :derived. */
#ifndef ADM_WORLDS_PDDL_DERIVE_H
#define ADM_WORLDS_PDDL_DERIVE_H

#include "worlds/pddl/grounding/ground.h"

struct pddl_deriver {
    const struct pddl_ground *ground;
    struct pddl_index strata;  /* the rules of each */
    struct pddl_index readers; /* by derived fact: the rules that test it */
    uint32_t *pending;         /* a stack of derived facts whose readers are yet to be tried */
    uint32_t pending_count;
};

/* It starts as zeros; adm_pddl_deriver_free must follow. */
adm_status adm_pddl_deriver_make(struct pddl_deriver *deriver, const struct pddl_ground *ground);
void adm_pddl_deriver_free(struct pddl_deriver *deriver);

/* Completes a view that begins with a state's bits: the least fixed point of each stratum. */
void adm_pddl_derive(struct pddl_deriver *deriver, uint32_t *view);

#endif
