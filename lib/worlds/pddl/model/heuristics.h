/*
 * What a problem tells adm_game_look_until.
 *
 *   guides       see guide.h. That to a nominal play does without Env's actions and unlikely
 *                outcomes where it can, and that to a sure win faces the Env of the worst case.
 *   best case    LM-cut, as if Sys picked the outcomes
 *   worst case   LM-cut against one fixed Env, who takes no action and always picks the same
 *                outcome of an operator. Any such Env bounds the worst case from below.
 *
 * With a task, LM-cut's targets are the values of atoms without which the stage cannot finish.
 */
#ifndef ADM_WORLDS_PDDL_HEURISTICS_H
#define ADM_WORLDS_PDDL_HEURISTICS_H

#include "worlds/pddl/model/guide.h"
#include "worlds/pddl/model/lm_cut.h"

/* Each part is made when it is first needed. */
struct pddl_heuristics {
    struct pddl_guide guide;
    bool env_has_a_say;
    struct pddl_strips nominal;
    struct pddl_lm_cut best;
    struct pddl_lm_cut worst;
};

void adm_pddl_heuristics_free(struct pddl_heuristics *heuristics);

/* As adm_heuristic_fn. */
adm_status adm_pddl_heuristic(struct pddl_heuristics *heuristics, adm_heuristic kind,
                              const uint32_t *state, adm_stage stage, adm_total *cost,
                              adm_total *after, uint32_t action_count);

#endif
