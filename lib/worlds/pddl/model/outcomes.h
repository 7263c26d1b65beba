/* What an operator can lead to. */
#ifndef ADM_WORLDS_PDDL_OUTCOMES_H
#define ADM_WORLDS_PDDL_OUTCOMES_H

#include "worlds/pddl/grounding/derive.h"

/* Ways through the oneofs of one action in one state, before equal ones are merged. */
#define PDDL_MOST_OUTCOMES 1000000

/* A branch that is yet to be followed, and how things stood where it forked. */
struct pddl_fork {
    uint32_t step;
    uint32_t changes;
    uint32_t started; /* how many changes came before PDDL_START; ADM_NONE until then */
    bool is_unlikely;
    uint64_t cost;
};

/* An outcome is a row: the words of a state's bits, then a cost. */
struct pddl_outcomes {
    const struct pddl_ground *ground;
    struct pddl_deriver *deriver;
    uint32_t count; /* 0 if the operator does not apply after all */
    adm_cost least_cost;
    uint32_t *latest;
    uint32_t *underway;        /* the view after a durative action's start */
    struct adm_table distinct; /* unused if the effect does not fork */
    PDDL_LIST(bool) is_likely; /* by outcome: some way to it takes only the likeliest branches */
    bool has_unlikely;         /* some way does not */
    struct pddl_step *changes;
    struct pddl_fork *forks;
    uint32_t fork_count;
    uint64_t work;
};

/* It starts as zeros; adm_pddl_outcomes_free must follow. */
adm_status adm_pddl_outcomes_reserve(struct pddl_outcomes *outcomes, struct pddl_deriver *deriver);
void adm_pddl_outcomes_free(struct pddl_outcomes *outcomes);

/* Lists the different outcomes, in the order that they are written.  */
adm_status adm_pddl_outcomes_find(struct pddl_outcomes *outcomes, const struct pddl_operator *taken,
                                  const uint32_t *view);

static inline const uint32_t *pddl_outcome(const struct pddl_outcomes *outcomes, uint32_t index)
{
    return outcomes->count == 1 ? outcomes->latest : pddl_row(&outcomes->distinct, index);
}

#endif
