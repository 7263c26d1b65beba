/*
 * The problem with objects in place of variables.
 *
 * Grounding has two passes. The first finds the facts and actions that could occur if nothing were
 * ever deleted. Facts that can change then get a bit each, and the second pass compiles conditions
 * and effects over those bits, folding all other facts away.
 */
#ifndef PDDL_GROUND_H
#define PDDL_GROUND_H

#include "pddl/model.h"

#define PDDL_MOST_OPERATORS 20000000
#define PDDL_MOST_WORK 200000000 /* steps of grounding */

/* The name of the move with which Env takes no action. */
#define PDDL_PASS "pass"

/* A condition is one of these two, or the number of the test that it starts with. */
#define PDDL_FALSE 0
#define PDDL_TRUE 1

struct pddl_test {
    uint32_t bit;
    uint32_t next[2]; /* conditions, by the bit's value */
};

enum pddl_opcode {
    PDDL_ADD,     /* the bit `value` */
    PDDL_DELETE,  /* the bit `value` */
    PDDL_PAY,     /* `value` */
    PDDL_UNKNOWN, /* fail: the application `value`, in the formula `target`, has no value */
    PDDL_UNLESS,  /* go to `target` unless the condition `value` holds */
    PDDL_FORK,    /* one outcome goes on, another goes to `target` */
    PDDL_JUMP,    /* to `target` */
    PDDL_END,
};

/* An effect is a run of steps. Every target lies ahead. */
struct pddl_step {
    enum pddl_opcode opcode;
    uint32_t value;
    uint32_t target;
};

/* An action with objects for its parameters. */
struct pddl_operator {
    uint32_t action;
    uint32_t name; /* in `names` */
    uint32_t precondition;
    uint32_t effect;
    uint32_t next_watcher; /* the next operator on the same list of `watchers`, or ADM_NONE */
};

/* Where a formula's compilation stands. */
struct pddl_frame {
    const struct pddl_formula *formula;
    uint32_t done;    /* parts so far */
    uint32_t mark;    /* a condition's first test; an effect's step that awaits its target */
    uint32_t next[2]; /* conditions: where to go if it fails, and if it holds */
    uint32_t jumps;   /* oneof: the last jump to its end; each one's target is the one before */
};

struct pddl_ground {
    struct pddl_model *model;
    uint64_t work;
    uint64_t next_report;
    uint32_t binding[PDDL_MOST_VARIABLES]; /* objects, by slot */
    PDDL_LIST(struct pddl_frame) frames;

    /* From the first pass. */
    struct pddl_table instances; /* rows of an action and objects */
    uint32_t *deleted;           /* the set of initial facts that some effect deletes */

    /* From the second. */
    uint32_t *bits;         /* by fact: ADM_NONE if it always holds. NULL in the first pass. */
    pddl_numbers bit_names; /* in `names` */
    uint32_t words;         /* of a set of bits */
    pddl_string names;      /* each ends in a NUL */
    PDDL_LIST(struct pddl_test) tests;
    PDDL_LIST(struct pddl_step) steps;
    PDDL_LIST(struct pddl_operator) operators;
    uint32_t longest_effect;
    uint32_t goal; /* a condition */
    /* For Sys and for Env, by bit: a list of operators that need it. Last: those that need none. */
    uint32_t *watchers[2];
};

/* ground.c. It starts as zeros and a model; pddl_ground_free must follow. */
adm_status pddl_ground(struct pddl_ground *ground);
void pddl_ground_free(struct pddl_ground *ground);

/* Appends `name(a,b)` for a list of objects, or `name` if it is empty. */
adm_status pddl_spell(const struct pddl_model *model, pddl_string *string, const char *name,
                      const uint32_t *objects, uint32_t count);

/* reach.c: the first pass. */
adm_status pddl_reach(struct pddl_ground *ground);

/* compile.c. Formulas are compiled under the current binding. */
adm_status pddl_compile_condition(struct pddl_ground *ground, uint32_t formula,
                                  uint32_t *condition);
adm_status pddl_compile_effect(struct pddl_ground *ground, uint32_t formula);

/* The condition that a fact holds. The fact may be ADM_NONE. */
adm_status pddl_compile_fact(struct pddl_ground *ground, uint32_t fact, uint32_t *condition);

/* The fact that an atom is under the current binding, or ADM_NONE. */
uint32_t pddl_find_fact(const struct pddl_ground *ground, const struct pddl_formula *atom);

/* Counts a step of grounding, made for `place`, and reports progress. */
adm_status pddl_work(struct pddl_ground *ground, const struct pddl_node *place);

/* Fails at once if trying that many bindings would pass the limit on work. */
adm_status pddl_foresee(const struct pddl_node *place, double bindings);

static inline uint32_t pddl_object_of(const struct pddl_ground *ground, uint32_t term)
{
    return term & PDDL_VARIABLE ? ground->binding[term & ~PDDL_VARIABLE] : term;
}

static inline bool pddl_holds(const struct pddl_ground *ground, uint32_t condition,
                              const uint32_t *state)
{
    while (condition > PDDL_TRUE) {
        const struct pddl_test *test = &ground->tests.items[condition];
        condition = test->next[pddl_bit(state, test->bit)];
    }
    return condition == PDDL_TRUE;
}

#endif
