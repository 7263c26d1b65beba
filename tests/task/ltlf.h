/* Random formulas and worlds, and LTLf by its definition, sharing nothing with the library. */
#ifndef TESTS_TASK_LTLF_H
#define TESTS_TASK_LTLF_H

#include "fixture.h"

#define MOST_NODES 16
#define MOST_STEPS 12

#define ENDLESS 99

struct node {
    char op;
    unsigned left;
    unsigned right;
    bool strong; /* this and the steps are a deadline's */
    unsigned from;
    unsigned to;
};

/* Operands come before their operator, and the last node is the whole. */
struct formula {
    unsigned count;
    struct node nodes[MOST_NODES];
    char text[1024];
};

/* A step has bit 0 for the atom a, bit 1 for b and bit 2 for c. */
struct trace {
    unsigned length;
    unsigned steps[MOST_STEPS];
};

struct formula random_formula(uint64_t *seed);
bool satisfies(const struct trace *trace, const struct formula *formula);

/*
 * A game with no dead ends, over a, b and c. Its last state cannot be reached, and is the only one
 * with the atom z.
 */
adm_game *random_world(uint64_t *seed);

/* Joined to a formula, this changes nothing away from z, but gives the whole automaton a million
 * stages, so that it has to stay lazy. */
#define COUNTDOWN " & G(z -> NNNNNNNNNN NNNNNNNNNN !z)"

/* Adds a state's labels to a trace, unless the product's flags say to skip it. Tells if it did. */
bool read_state(struct trace *trace, const adm_game *world, adm_state state, uint32_t flags);

#endif
