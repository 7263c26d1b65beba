/*
 * LM-cut (Helmert and Domshlak), a lower bound that is at least h-max. It finds a landmark, which
 * is a set of operators of which every play takes one; counts the cheapest of them; takes that much
 * off the cost of each; and repeats until the targets cost nothing.
 */
#ifndef ADM_WORLDS_PDDL_LM_CUT_H
#define ADM_WORLDS_PDDL_LM_CUT_H

#include "worlds/pddl/model/strips.h"

#include <admissible/model.h>

#define PDDL_MOST_WASTED (1 << 20)

struct pddl_lm_cut {
    struct pddl_strips strips;
    int64_t
        wasted; /* work on landmarks since they last beat h-max, less a share of that on h-max */

    /* Of the last state. */
    uint32_t *state;
    adm_stage stage; /* that the targets are for */
    bool is_known;
    bool has_landmarks; /* or else `value` is h-max */
    adm_total value;
    adm_cost *costs_left; /* by operator */
    pddl_numbers cut;     /* actions */
    uint32_t *rounds;     /* by operator: the last round whose landmark had it */
    uint32_t round;
};

/* It starts as zeros. adm_pddl_lm_cut_free must follow, and makes it zeros again. */
adm_status adm_pddl_lm_cut_make(struct pddl_lm_cut *lm_cut, const struct pddl_relaxed *relaxed);
void adm_pddl_lm_cut_free(struct pddl_lm_cut *lm_cut);

/* Where landmarks have lately been no better than h-max, they are seldom tried. */
static inline bool pddl_lm_cut_pays(const struct pddl_lm_cut *lm_cut)
{
    return lm_cut->wasted < PDDL_MOST_WASTED;
}

/* Sets `value`. Clear `is_known` after a change of the targets. */
adm_status adm_pddl_lm_cut(struct pddl_lm_cut *lm_cut, const uint32_t *state);

/* The landmarks without an operator still lie ahead after it, so they bound the state it leads to.
 */
static inline adm_total pddl_lm_cut_after(const struct pddl_lm_cut *lm_cut, uint32_t taken)
{
    return lm_cut->value - (lm_cut->strips.costs[taken] - lm_cut->costs_left[taken]);
}

#endif
