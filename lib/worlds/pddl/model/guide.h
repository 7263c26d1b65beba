/*
 * The guides: the length of a relaxed plan, as in FF, whose operators are the helpful ones.
 *
 * The guide to any play counts operators, and takes states that are novel, as in width-based
 * search, for nearer. The other two count costs. That to a nominal play puts the operator first
 * that takes most off the plan. That to a sure win puts those first that serve the nearest part of
 * the goal: plays from states that are alike then finish the parts in one order, and soon merge.
 */
#ifndef ADM_WORLDS_PDDL_GUIDE_H
#define ADM_WORLDS_PDDL_GUIDE_H

#include "worlds/pddl/model/explore.h"
#include "worlds/pddl/model/stages.h"
#include "worlds/pddl/model/strips.h"

struct pddl_guide {
    struct pddl_explorer *explorer;
    const struct pddl_relaxed *relaxed;
    struct pddl_stages *stages; /* NULL if there is no task */

    /* Made when first needed. */
    uint32_t *planned;  /* a set of operators, which is empty between uses */
    uint32_t *shortest; /* by bit: the shortest relaxed plan of a state in which it held */
};

void adm_pddl_guide_free(struct pddl_guide *guide);

/* Adds to the `count` facts in `strips->facts` all that a relaxed plan for them needs. */
void adm_pddl_plan_for_listed(struct pddl_strips *strips, uint32_t *count);

/* As adm_heuristic_fn, at a state where Sys or Env acts. */
adm_status adm_pddl_guide(struct pddl_guide *guide, struct pddl_strips *strips, adm_heuristic kind,
                          const uint32_t *state, adm_stage stage, adm_total *cost, adm_total *after,
                          uint32_t action_count);

#endif
