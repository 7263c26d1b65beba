/*
 * The ground problem, which games and models run on: each action once for every choice of objects
 * for its parameters, and a state as a set of bits.
 *
 * Grounding has two passes. The first finds the facts and actions that could occur if nothing were
 * ever deleted. Facts that can change then get a bit each, and the second pass compiles conditions
 * and effects over those bits, folding all other facts away.
 */
#ifndef ADM_WORLDS_PDDL_GROUND_H
#define ADM_WORLDS_PDDL_GROUND_H

#include "base/decimal.h"
#include "worlds/pddl/reading/lifted.h"

#define PDDL_MOST_OPERATORS 20000000
#define PDDL_MOST_WORK 200000000 /* steps of grounding */

/* In the place of a fact's bit. Only a derived fact is found never to hold. */
#define PDDL_ALWAYS ADM_NONE
#define PDDL_NEVER (ADM_NONE - 1)

/* A condition is one of these two, or the number of the test that it starts with. */
#define PDDL_FALSE 0
#define PDDL_TRUE 1

/* It leads only to tests with lower numbers. */
struct pddl_test {
    uint32_t bit;
    uint32_t next[2]; /* conditions, by the bit's value */
};

enum pddl_opcode {
    PDDL_ADD,     /* the bit `value` */
    PDDL_DELETE,  /* the bit `value` */
    PDDL_PAY,     /* `value` */
    PDDL_UNKNOWN, /* it does not apply: the application `value`, in the amount `target`, has none */
    PDDL_UNLESS,  /* go to `target` unless the condition `value` holds */
    PDDL_UNLESS_BEFORE, /* the same, but as it was before PDDL_START */
    PDDL_START,         /* make the changes so far; it does not apply unless `value` then holds */
    PDDL_FORK,          /* one outcome goes on, another goes to `target`; `value` is as below */
    PDDL_JUMP,          /* to `target` */
    PDDL_END,
};

/* The branches of a PDDL_FORK that are not the likeliest of their `probabilistic`. */
enum {
    PDDL_UNLIKELY_NEXT = 1,
    PDDL_UNLIKELY_TARGET = 2 /* only where that is the last branch, and no further fork */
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
    struct pddl_span tests; /* all that its conditions have */
    bool is_plain;          /* its effect only adds, deletes and pays, and can do so step by step */
    uint32_t watched;       /* a bit that it needs and that seldom holds; else one past all */
};

/* A derived fact holds if the condition of one of its rules does. */
struct pddl_rule {
    uint32_t bit;
    uint32_t condition;
    struct pddl_span tests;
    uint32_t stratum;
};

struct pddl_ground {
    struct pddl_lifted *lifted;
    uint64_t work;
    uint64_t next_report;
    uint32_t binding[PDDL_MOST_VARIABLES]; /* objects, by slot */
    bool *is_read;                         /* by slot: set whenever its object is asked for */
    PDDL_LIST(struct pddl_frame) frames;   /* of compile.c */
    struct pddl_search *quantifiers;       /* for their joins, while grounding lasts */

    /* From the first pass. */
    struct adm_table instances; /* rows of an action and objects */
    uint32_t *deleted;          /* the set of initial facts that some effect deletes */

    /* From the second. */
    uint32_t *bits;         /* by fact; NULL in the first pass */
    pddl_numbers bit_names; /* in `names`, for the bits of a state */
    uint32_t state_bits;    /* of the facts that are not derived, which come first */
    uint32_t words;         /* that hold those */
    uint32_t bit_count;     /* with the derived facts, which begin a word */
    uint32_t view_words;    /* that hold the derived facts too */
    pddl_string names;      /* each ends in a NUL */
    PDDL_LIST(struct pddl_test) tests;
    PDDL_LIST(struct pddl_step) steps;
    PDDL_LIST(struct pddl_operator) operators;
    PDDL_LIST(struct pddl_rule) rules;
    struct adm_costs costs;
    PDDL_LIST(struct pddl_ratio) operands;
    uint32_t longest_effect;
    uint32_t goal; /* a condition */
    struct pddl_span goal_tests;
};

static inline uint32_t pddl_object_of(const struct pddl_ground *ground, uint32_t term)
{
    if (!(term & PDDL_VARIABLE))
        return term;
    ground->is_read[term & ~PDDL_VARIABLE] = true;
    return ground->binding[term & ~PDDL_VARIABLE];
}

/* Writes the formula's symbol and objects, and returns how many they are. */
static inline uint32_t pddl_fill_row(const struct pddl_ground *ground,
                                     const struct pddl_formula *formula, uint32_t *row)
{
    row[0] = formula->symbol;
    for (uint32_t i = 0; i < formula->count; i++)
        row[i + 1] = pddl_object_of(ground, ground->lifted->terms.items[formula->first + i]);
    return formula->count + 1;
}

static inline adm_status pddl_add_step(struct pddl_ground *ground, enum pddl_opcode opcode,
                                       uint32_t value, uint32_t target)
{
    PDDL_PUSH(ground->lifted->context, ground->steps, (struct pddl_step){opcode, value, target});
    return ADM_OK;
}

static inline const char *pddl_bit_name(const struct pddl_ground *ground, uint32_t bit)
{
    return ground->names.items + ground->bit_names.items[bit];
}

static inline const struct pddl_action *pddl_action_of(const struct pddl_ground *ground,
                                                       const struct pddl_operator *taken)
{
    return &ground->lifted->actions.items[taken->action];
}

/* A view is a state's bits with those of the derived facts after them. */
static inline bool pddl_holds(const struct pddl_ground *ground, uint32_t condition,
                              const uint32_t *view)
{
    while (condition > PDDL_TRUE) {
        const struct pddl_test *test = &ground->tests.items[condition];
        condition = test->next[pddl_bit(view, test->bit)];
    }
    return condition == PDDL_TRUE;
}

#endif
