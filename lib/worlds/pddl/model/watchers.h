/*
 * Finds the operators whose precondition holds. Each operator watches one bit that it needs, so a
 * state tries only the watchers of its true bits, and of those only the player's who is to act.
 */
#ifndef ADM_WORLDS_PDDL_WATCHERS_H
#define ADM_WORLDS_PDDL_WATCHERS_H

#include "worlds/pddl/grounding/ground.h"

#define PDDL_QUICK_TESTS 3

/* It has most preconditions whole, so that trying it takes no branch and reads nothing else. */
struct pddl_watcher {
    uint32_t number; /* twice the operator's, plus 1 if `tests` are not all that it needs */
    uint32_t tests[PDDL_QUICK_TESTS]; /* 4 times a bit, plus 1 if it must be false */
};

struct pddl_watchers {
    const struct pddl_ground *ground;
    uint32_t *starts; /* by twice a bit, plus 1 for Env. One bit past all is for those with none. */
    uint32_t *watched[2]; /* sets of bits: by Sys, and by Env */
    struct pddl_watcher *items;
};

/* It starts as zeros; adm_pddl_watchers_free must follow. */
adm_status adm_pddl_watchers_reserve(struct pddl_watchers *watchers,
                                     const struct pddl_ground *ground);
void adm_pddl_watchers_free(struct pddl_watchers *watchers);

/* Fills the lists, at first and whenever an action has changed its player. */
void adm_pddl_watchers_fill(struct pddl_watchers *watchers);

/*
 * Appends the player's operators that apply and watch a bit in this word of the view; past its last
 * word, those that watch none. `moves` has room for all operators.
 */
void adm_pddl_try_watchers(struct pddl_watchers *watchers, uint32_t word, bool of_env,
                           const uint32_t *view, pddl_numbers *moves);

#endif
