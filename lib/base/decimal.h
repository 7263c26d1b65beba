/*
 * Decimal numbers, read exactly, and costs under a context's cost scale. It needs only the public
 * API, so both libraries compile it in.
 */
#ifndef ADM_BASE_DECIMAL_H
#define ADM_BASE_DECIMAL_H

#include "base/guard.h"

/*
 * Gives the whole part of `scale` times a word such as 3, +3.0 or .25, and whether a fraction is
 * left. Fails, calling the word `what`, if it is no number, or negative, or that part is past
 * `most`.
 */
adm_status adm_decimal_read(adm_text *text, const adm_word *word, const char *what, uint32_t scale,
                            uint64_t most, uint64_t *whole, bool *fraction);

/* What the costs of one input, in one text or several, ask of the scale. It starts cleared. */
struct adm_costs {
    adm_text *text; /* of the first cost that the scale leaves with a fraction, or NULL */
    size_t offset;
    char shown[32];
    uint64_t least_scale; /* that makes every cost whole; 2^32 if there is none */
    uint64_t greatest;    /* cost, at that scale */
};

/*
 * Reads a cost, times the context's scale. One that keeps a fraction is cut to its whole part, and
 * refused only by adm_costs_check, when all are known.
 */
adm_status adm_costs_read(adm_context *context, struct adm_costs *costs, adm_text *text,
                          const adm_word *word, adm_cost *cost);

/* Fails at the first cost that kept a fraction, with a scale that suits all. Its text must live. */
adm_status adm_costs_check(const struct adm_costs *costs);

#endif
