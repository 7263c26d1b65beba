/* Seeded random problems that use the whole language, on a few facts. */
#ifndef TESTS_PDDL_GENERATE_H
#define TESTS_PDDL_GENERATE_H

#include "fixture.h"

struct generated {
    struct input input;
    struct buffer domain;
    struct buffer problem;
    struct buffer task;
};

struct generated generate(uint64_t *seed, bool with_task);
void generated_free(struct generated *generated);

#endif
