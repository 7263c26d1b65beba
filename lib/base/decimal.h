/*
 * Decimal numbers, read exactly, and costs under a context's cost scale. It needs only the public
 * API, so both libraries compile it in.
 */
#ifndef ADM_BASE_DECIMAL_H
#define ADM_BASE_DECIMAL_H

#include "base/errors.h"

static inline bool adm_is_digit(char c)
{
    return c >= '0' && c <= '9';
}

/*
 * Gives the whole part of `scale` times a word such as 3, +3.0 or .25, and whether a fraction is
 * left. Fails, calling the word `what`, if it is no number, or negative, or that part is past
 * `most`.
 */
adm_status adm_decimal_read(adm_text *text, const adm_word *word, const char *what, uint32_t scale,
                            uint64_t most, uint64_t *whole, bool *fraction);

/* The greatest common divisor. It is 0 only if both are. */
uint64_t adm_gcd(uint64_t a, uint64_t b);

/* What the costs of one input, in one text or several, ask of the scale. It starts cleared. */
struct adm_costs {
    adm_text *text; /* of the first cost that the scale leaves with a fraction, or NULL */
    size_t offset;
    char shown[32];
    adm_cost rounded;     /* what that cost becomes */
    uint64_t least_scale; /* that makes every cost whole; 2^32 if there is none */
    double greatest;      /* cost, before the scale */
    double least;         /* of those that are not whole before the scale, or 0 */
};

/* A cost as it was written, and what the scale makes of it. */
struct adm_scaled_cost {
    double unscaled;
    uint64_t denominator; /* of that, in lowest terms; 0 if it is not known */
    adm_cost whole;       /* part, after the scale */
    bool has_fraction;    /* after the scale */
};

/*
 * Notes a cost that stands at `word`, and gives it rounded up. Whether a fraction is allowed is
 * left to adm_costs_check, which knows all costs.
 */
adm_status adm_costs_add(struct adm_costs *costs, adm_text *text, const adm_word *word,
                         struct adm_scaled_cost scaled, adm_cost *cost);

/* As adm_costs_add, for a decimal number, which is multiplied by the context's scale. */
adm_status adm_costs_read(adm_context *context, struct adm_costs *costs, adm_text *text,
                          const adm_word *word, adm_cost *cost);

/*
 * Warns of the first cost that kept a fraction if the context rounds costs, and else fails there,
 * with a scale that suits all. That cost's text must still exist.
 */
adm_status adm_costs_check(adm_context *context, const struct adm_costs *costs);

#endif
