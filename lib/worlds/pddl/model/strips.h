/*
 * The part of the relaxed graph that the goal or the task depends on, as plain STRIPS without
 * deletes: facts, and actions that need some facts and give others. The heuristics work on this.
 *
 * An operator makes one action for each condition under which it has effects, and those actions are
 * neighbours. Rules and disjunctions make actions that belong to no operator and cost nothing.
 */
#ifndef ADM_WORLDS_PDDL_STRIPS_H
#define ADM_WORLDS_PDDL_STRIPS_H

#include "base/queue.h"
#include "worlds/pddl/model/relaxed.h"

#define PDDL_GOAL_FACT 0
#define PDDL_UNREACHED UINT32_MAX

struct pddl_strips {
    const struct pddl_ground *ground;
    pddl_numbers
        literals; /* by fact: its literal, PDDL_ALWAYS, or PDDL_NEVER if it is given only */
    pddl_numbers operators;   /* by action; one past the last operator if it has none */
    pddl_numbers need_counts; /* by action */
    struct pddl_index needs;  /* by action: facts */
    struct pddl_index gives;
    struct pddl_index users; /* by fact: actions */
    struct pddl_index givers;
    pddl_numbers atom_facts; /* by atom of the task: the facts that it fails and that it holds, or
                                ADM_NONE */
    pddl_numbers targets;    /* the facts to reach: the goal, or what a task needs */
    adm_cost *costs;         /* by operator, and then 0 */

    /* Of the last pass. */
    struct adm_queue *queue;
    uint32_t *values;    /* by fact: its cost, or PDDL_UNREACHED */
    uint32_t *achievers; /* by fact: its cheapest action, or ADM_NONE if it holds */
    uint32_t *waiting;   /* by action: the facts that it still needs */
    uint32_t *dearest;   /* by action that is reached: a need of the greatest cost */

    /* Room for a heuristic. */
    uint32_t *facts; /* a list */
    bool *listed;    /* by fact; all false between uses */

    uint64_t work; /* entries of the indexes that were read */
    uint64_t reported;
};

/* It starts as zeros. adm_pddl_strips_free must follow, and makes it zeros again. */
adm_status adm_pddl_strips_make(struct pddl_strips *strips, const struct pddl_relaxed *relaxed);
void adm_pddl_strips_free(struct pddl_strips *strips);

/* How a pass goes, to be joined with `|`. With none, it is h-max until the targets are reached. */
enum {
    PDDL_H_ADD =
        1, /* an operator costs 1 plus the sum of its needs, not its cost plus the dearest */
    PDDL_TO_END = 2, /* it goes on until no more facts can be reached */
    PDDL_BY_COST = 4 /* in h-add, an operator counts as pddl_effort and not as 1 */
};

/* Finds what the facts cost from a state. */
adm_status adm_pddl_strips_pass(struct pddl_strips *strips, const uint32_t *state, unsigned how);

/* Lowers the values of an action's facts to at most `value`, and queues those that fell. */
adm_status adm_pddl_strips_offer(struct pddl_strips *strips, uint32_t action, uint64_t value);

/* Reports progress if enough work has been done since it last did. */
adm_status adm_pddl_strips_report(struct pddl_strips *strips);

/* NOLINTBEGIN(bugprone-macro-parentheses): `at` is a name that it declares */
#define PDDL_EACH_VALUE(at, index, key)                                                            \
    for (const uint32_t *at = (index).values + (index).starts[key],                                \
                        *at##_end = (index).values + (index).starts[(key) + 1];                    \
         (at) < at##_end; (at)++)
/* NOLINTEND(bugprone-macro-parentheses) */

static inline uint32_t pddl_value_count(const struct pddl_index *index, uint32_t key)
{
    return index->starts[key + 1] - index->starts[key];
}

/* An operator's cost, but at least 1, so that a guide sees free steps too. */
static inline adm_cost pddl_effort(const struct pddl_strips *strips, uint32_t owner)
{
    return strips->costs[owner] ? strips->costs[owner] : owner < strips->ground->operators.count;
}

/* The target of the greatest value. There is at least one. */
static inline uint32_t pddl_dearest_target(const struct pddl_strips *strips)
{
    uint32_t dearest = strips->targets.items[0];
    for (uint32_t i = 1; i < strips->targets.count; i++)
        if (strips->values[strips->targets.items[i]] > strips->values[dearest])
            dearest = strips->targets.items[i];
    return dearest;
}

/* Adds a fact to the list of `count`, unless it is there. */
static inline void pddl_list_fact(struct pddl_strips *strips, uint32_t *count, uint32_t fact)
{
    if (!strips->listed[fact])
        strips->facts[(*count)++] = fact;
    strips->listed[fact] = true;
}

static inline void pddl_unlist_facts(struct pddl_strips *strips, uint32_t count)
{
    while (count)
        strips->listed[strips->facts[--count]] = false;
}

#endif
