/* The names of states, actions and outcomes. Each lasts until the next is made. */
#ifndef ADM_WORLDS_PDDL_NAMES_H
#define ADM_WORLDS_PDDL_NAMES_H

#include "worlds/pddl/model/outcomes.h"

/* The name of the move with which Env takes no action. */
#define PDDL_PASS "pass"

/* A state is the words of its bits, then one of these. */
enum pddl_turn {
    PDDL_SYS_ACTS,
    PDDL_ENV_ACTS,
    PDDL_ENV_RESOLVES /* plus an operator's number: Env picks that operator's outcome */
};

struct pddl_namer {
    const struct pddl_ground *ground;
    pddl_string name;
    char pass[24];
};

adm_status adm_pddl_name_state(struct pddl_namer *namer, const uint32_t *state);

/* Cuts a state's name that is very long, and ends it with a digest that keeps it distinct. */
void adm_pddl_abridge(struct pddl_namer *namer, const uint32_t *state);

/* By what sets it apart: `varying` has the bits, then the cost, in which the outcomes differ. */
adm_status adm_pddl_name_outcome(struct pddl_namer *namer, const uint32_t *outcome,
                                 const uint32_t *varying);

const char *adm_pddl_name_operator(struct pddl_namer *namer, const struct pddl_operator *taken);

#endif
