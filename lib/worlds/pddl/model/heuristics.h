/*
 * What a problem tells adm_game_look_until. With a task there is only the guide.
 *
 *   guide        the length of a relaxed plan, as in FF; its operators are the helpful ones,
 *                and states that are novel, as in width-based search, count as nearer
 *   best case    LM-cut, as if Sys picked the outcomes
 *   worst case   LM-cut against one fixed Env, who takes no action and always picks the same
 *                outcome of an operator. Any such Env bounds the worst case from below.
 */
#ifndef ADM_WORLDS_PDDL_HEURISTICS_H
#define ADM_WORLDS_PDDL_HEURISTICS_H

#include "worlds/pddl/model/explore.h"
#include "worlds/pddl/model/lm_cut.h"
#include "worlds/pddl/model/stages.h"

/* Each part is made when it is first needed. */
struct pddl_heuristics {
    struct pddl_explorer *explorer;
    const struct pddl_relaxed *relaxed;
    struct pddl_stages *stages; /* NULL if there is no task */
    struct pddl_lm_cut best;
    struct pddl_lm_cut worst;
    uint32_t *planned;  /* a set of operators, which is empty between uses */
    uint32_t *shortest; /* by bit: the shortest relaxed plan of a state in which it held */
};

void adm_pddl_heuristics_free(struct pddl_heuristics *heuristics);

/* As adm_heuristic_fn. */
adm_status adm_pddl_heuristic(struct pddl_heuristics *heuristics, adm_heuristic kind,
                              const uint32_t *state, adm_stage stage, adm_total *cost,
                              adm_total *after, uint32_t action_count);

#endif
