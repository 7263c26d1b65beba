/* The numbers of a PDDL file, as exact fractions, so that 0.1 + 0.2 equals 0.3. */
#ifndef ADM_WORLDS_PDDL_RATIO_H
#define ADM_WORLDS_PDDL_RATIO_H

#include <stdbool.h>
#include <stdint.h>

/*
 * In lowest terms. If that needs more than 63 bits, `denominator` is 0 and only `approximate` is
 * left. After a division by 0, that is not a number.
 */
struct pddl_ratio {
    int64_t numerator;
    int64_t denominator;
    double approximate;
};

/* Reads a word such as 3, -0.25, 1e-05 or 2/5. False if it is no number. */
bool adm_pddl_ratio_read(const char *word, struct pddl_ratio *ratio);

/* The operation is one of + - * and /. */
struct pddl_ratio adm_pddl_ratio_apply(char operation, struct pddl_ratio a, struct pddl_ratio b);

static inline struct pddl_ratio pddl_whole(int64_t number)
{
    return (struct pddl_ratio){number, 1, (double)number};
}

#endif
