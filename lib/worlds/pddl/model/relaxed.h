/*
 * The problem as if nothing were ever undone: once a fact has been true, or false, it may be taken
 * for that ever after. Whatever a play can do, this can do no later, so it bounds costs from below
 * and the actions that may still apply from above. Env's actions and outcomes count as Sys's own.
 *
 * It is a graph in which a node is reached once enough of its inputs are. The nodes are, in order:
 * each bit being false and being true; each bit being read; one that is always reached; and those
 * of operators and conditions.
 */
#ifndef ADM_WORLDS_PDDL_RELAXED_H
#define ADM_WORLDS_PDDL_RELAXED_H

#include "worlds/pddl/grounding/facts.h"

/* In the place of an owner: a node that needs only one of its inputs. */
#define PDDL_ANY_INPUT (ADM_NONE - 1)

struct pddl_relaxed {
    const struct pddl_ground *ground;
    const pddl_labels *labels; /* NULL if there is no task */
    uint32_t first_read;
    uint32_t always;
    uint32_t goal;             /* ADM_NONE if it never holds */
    pddl_numbers inputs;       /* by node: how many it needs */
    pddl_numbers costs;        /* by node: what the values of bits that it leads to cost more */
    pddl_numbers owners;       /* by node: the operator that it is part of, or ADM_NONE */
    struct pddl_index outputs; /* by node; those that read come last */

    /* For one pass. */
    uint32_t *waiting; /* by node: the inputs that it still needs; 0 once it is reached */
    uint32_t *reached; /* the nodes, in the order that they were */
    uint32_t reached_count;
    uint32_t *doubted;   /* a set of a state's bits */
    uint64_t unreported; /* nodes of the passes since progress was last reported */
    uint64_t passes;

    /* Recent bits, each followed by what forgetting left of them, by their hash. */
    uint32_t *memo;
    uint32_t memo_mask;
    uint64_t fruitless; /* states since one had something to forget */
};

/* It starts as zeros. adm_pddl_relaxed_free must follow, and makes it zeros again. */
adm_status adm_pddl_relax(struct pddl_relaxed *relaxed, const struct pddl_ground *ground,
                          const pddl_labels *labels);
void adm_pddl_relaxed_free(struct pddl_relaxed *relaxed);

/*
 * The same against the Env who takes no action, and picks the outcome whose literals have the least
 * sum of `weights`. It is only for adm_pddl_strips_make.
 */
adm_status adm_pddl_relax_against(struct pddl_relaxed *relaxed, const struct pddl_ground *ground,
                                  const uint32_t *weights);

/* The same beside the Env who takes no action, and picks any outcome or only the `likeliest`. */
adm_status adm_pddl_relax_unaided(struct pddl_relaxed *relaxed, const struct pddl_ground *ground,
                                  bool likeliest);

/* Starts a pass: reaches what holds in a state. */
adm_status adm_pddl_relaxed_begin(struct pddl_relaxed *relaxed, const uint32_t *state);

static inline uint32_t pddl_literal(uint32_t bit, bool value)
{
    return 2 * bit + value;
}

/* Gives a node one more input. */
static inline void pddl_feed(struct pddl_relaxed *relaxed, uint32_t node)
{
    if (relaxed->waiting[node] && --relaxed->waiting[node] == 0)
        relaxed->reached[relaxed->reached_count++] = node;
}

#endif
