/*
 * Tells a remainder of chances from an error of rounding. To drop a real outcome would promise a
 * win that cannot be forced, so only what the printed digits explain counts as rounding.
 */
#include "worlds/pddl/reading/chances.h"

#include <stdlib.h>

#define DOUBLE_ERROR 1e-14 /* of a few sums in double precision */
#define FLOAT_ERROR 1.2e-7 /* relative, of single precision */
#define PRINTED_PLACES 6   /* as printf gives them; people write fewer */
#define SMALL 0.01         /* what a person's rounding can add or leave, as in 0.33 three times */

/* A rare outcome has many places but few digits, and so is taken as it stands. */
static double rounding_of(const char *word, double chance)
{
    const char *point = strchr(word, '.');
    size_t places = point ? strspn(point + 1, "0123456789") : 0;
    const char *exponent = strstr(word, "e-");
    places += exponent ? strtoul(exponent + 2, NULL, 10) : 0;
    if (places < PRINTED_PLACES || chance < 0.001)
        return 0;
    double half_unit = 0.5;
    for (size_t i = 0; i < places; i++)
        half_unit /= 10;
    return half_unit > chance * FLOAT_ERROR ? half_unit : chance * FLOAT_ERROR;
}

adm_status adm_pddl_read_chance(struct pddl_chances *chances, const struct pddl_node *source,
                                bool *can_happen)
{
    struct pddl_ratio chance;
    if (!adm_pddl_ratio_read(source->word, &chance) ||
        !(chance.approximate >= -DOUBLE_ERROR && chance.approximate <= 1 + 2 * FLOAT_ERROR))
        return PDDL_FAIL(
            source,
            "\"%s\" is not supported as a chance; write a number from 0 to 1, such as 0.4 or 2/5",
            pddl_head(source)->word);
    if (!pddl_next(source))
        return PDDL_FAIL(source, "no outcome follows this chance; write (and) for no change");
    *can_happen = chance.approximate > 0 || (!chance.denominator && source->word[0] != '-');
    chances->sum = adm_pddl_ratio_apply('+', chances->sum, chance);
    chances->rounding += rounding_of(source->word, chance.approximate);
    chances->count += *can_happen;
    if (chances->greatest < chance.approximate)
        chances->greatest = chance.approximate;
    return ADM_OK;
}

adm_status adm_pddl_find_remainder(struct pddl_lifted *lifted, struct pddl_chances *chances,
                                   const struct pddl_node *effect, bool *can_happen)
{
    double remainder = adm_pddl_ratio_apply('-', pddl_whole(1), chances->sum).approximate;
    if (remainder < -SMALL - DOUBLE_ERROR)
        return PDDL_FAIL(effect, "these chances add up to more than 1; lower them");
    PDDL_WARN(lifted, PDDL_WARN_CHANCE, effect,
              "chances are ignored: Env picks any outcome that can happen, and the likeliest is "
              "only its nominal one");
    /* A chance of 1 that stands alone would have been printed as 1. */
    double rounding = chances->count > 1 ? chances->rounding : 0;
    *can_happen = remainder > DOUBLE_ERROR && remainder > rounding - DOUBLE_ERROR;
    if (*can_happen && remainder < SMALL + DOUBLE_ERROR)
        PDDL_WARN(lifted, PDDL_WARN_REMAINDER, effect,
                  "these chances add up to a little less than 1, so Env may also pick no change; "
                  "if that is not meant, make them add up to 1");
    if (chances->greatest < remainder)
        chances->greatest = remainder;
    return ADM_OK;
}

bool adm_pddl_is_unlikely(const struct pddl_chances *chances, const struct pddl_node *source)
{
    struct pddl_ratio chance = adm_pddl_ratio_apply('-', pddl_whole(1), chances->sum);
    if (source)
        adm_pddl_ratio_read(source->word, &chance);
    return chances->greatest - chance.approximate > chances->rounding + DOUBLE_ERROR;
}
