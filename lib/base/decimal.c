#include "base/decimal.h"

#include "base/utf8.h"

#include <inttypes.h>
#include <stdio.h>

#define NO_SCALE ((uint64_t)UINT32_MAX + 1)

struct decimal {
    uint64_t whole;
    const char *decimals; /* after the point, without the zeros at their end */
    size_t places;
    bool negative;
    bool large; /* past 64 bits */
};

static bool parse(const adm_word *word, struct decimal *number)
{
    const char *at = word->string;
    const char *end = at + word->length;
    *number = (struct decimal){.negative = at < end && *at == '-'};
    at += number->negative || (at < end && *at == '+');
    size_t digits = 0;
    for (; at < end && adm_is_digit(*at); at++, digits++) {
        number->large |= __builtin_mul_overflow(number->whole, 10, &number->whole);
        number->large |= __builtin_add_overflow(number->whole, *at - '0', &number->whole);
    }
    if (at < end && *at == '.')
        for (number->decimals = ++at; at < end && adm_is_digit(*at); at++, digits++)
            if (*at != '0')
                number->places = (size_t)(at - number->decimals) + 1;
    return at == end && digits > 0;
}

/* Long multiplication, from the last decimal. False if the whole part is past 64 bits. */
static bool multiply(const struct decimal *number, uint32_t scale, uint64_t *whole, bool *fraction)
{
    uint64_t carry = 0;
    *fraction = false;
    for (size_t i = number->places; i-- > 0; carry /= 10) {
        carry += (uint64_t)(number->decimals[i] - '0') * scale;
        *fraction |= carry % 10 != 0;
    }
    return !number->large && !__builtin_mul_overflow(number->whole, scale, whole) &&
           !__builtin_add_overflow(*whole, carry, whole);
}

static adm_status read_scaled(adm_text *text, const adm_word *word, const char *what,
                              uint32_t scale, uint64_t most, struct decimal *number,
                              uint64_t *whole, bool *fraction)
{
    const char *fault = "is too large";
    if (!parse(word, number))
        fault = "is not a number in plain digits";
    else if (number->negative && (number->whole || number->large || number->places))
        fault = "is negative";
    else if (multiply(number, scale, whole, fraction) && *whole <= most)
        return ADM_OK;
    char scaled[64] = "";
    if (scale > 1)
        snprintf(scaled, sizeof scaled, ", for a cost scale of %" PRIu32, scale);
    adm_text_fail(text, word->offset,
                  "the %s \"%.*s\" %s; write a %snumber from 0 to %" PRIu64 "%s", what,
                  (int)adm_utf8_prefix(word->string, word->length, 60), word->string, fault,
                  scale > 1 ? "" : "whole ", most / scale, scaled);
    return ADM_ERROR_INPUT;
}

adm_status adm_decimal_read(adm_text *text, const adm_word *word, const char *what, uint32_t scale,
                            uint64_t most, uint64_t *whole, bool *fraction)
{
    struct decimal number;
    return read_scaled(text, word, what, scale, most, &number, whole, fraction);
}

uint64_t adm_gcd(uint64_t a, uint64_t b)
{
    while (b) {
        uint64_t rest = a % b;
        a = b;
        b = rest;
    }
    return a;
}

/*
 * In lowest terms, or at least NO_SCALE. Each decimal put in front multiplies it by a divisor of
 * 10, so it never comes back from there.
 */
static uint64_t denominator_of(const struct decimal *number)
{
    uint64_t numerator = 0;
    uint64_t denominator = 1;
    for (size_t i = number->places; i-- > 0 && denominator < NO_SCALE;) {
        numerator += (uint64_t)(number->decimals[i] - '0') * denominator;
        uint64_t divisor = adm_gcd(denominator * 10, numerator);
        numerator /= divisor;
        denominator = denominator * 10 / divisor;
    }
    return denominator;
}

static double approximate(const struct decimal *number)
{
    double fraction = 0;
    for (size_t i = number->places; i-- > 0;)
        fraction = (fraction + (number->decimals[i] - '0')) / 10;
    return (double)number->whole + fraction;
}

static uint64_t common_scale(uint64_t a, uint64_t b)
{
    if (a >= NO_SCALE || b >= NO_SCALE || b == 0)
        return NO_SCALE;
    uint64_t multiple = b == 1 ? a : a / adm_gcd(a, b) * b;
    return multiple < NO_SCALE ? multiple : NO_SCALE;
}

adm_status adm_costs_add(struct adm_costs *costs, adm_text *text, const adm_word *word,
                         struct adm_scaled_cost scaled, adm_cost *cost)
{
    if (scaled.has_fraction && scaled.whole == UINT32_MAX)
        return adm_text_fail(text, word->offset,
                             "this cost is too large: scaled, it must be at most %" PRIu32,
                             UINT32_MAX);
    *cost = scaled.whole + scaled.has_fraction;
    costs->least_scale =
        common_scale(costs->least_scale ? costs->least_scale : 1, scaled.denominator);
    if (costs->greatest < scaled.unscaled)
        costs->greatest = scaled.unscaled;
    if (scaled.denominator != 1 && (costs->least == 0 || costs->least > scaled.unscaled))
        costs->least = scaled.unscaled;
    if (scaled.has_fraction && !costs->text) {
        costs->text = text;
        costs->offset = word->offset;
        costs->rounded = *cost;
        snprintf(costs->shown, sizeof costs->shown, "%.*s%s",
                 (int)(word->length < 28 ? word->length : 28), word->string,
                 word->length > 28 ? "..." : "");
    }
    return ADM_OK;
}

adm_status adm_costs_read(adm_context *context, struct adm_costs *costs, adm_text *text,
                          const adm_word *word, adm_cost *cost)
{
    struct decimal number;
    uint64_t whole = 0;
    bool fraction = false;
    ADM_TRY(read_scaled(text, word, "cost", adm_context_cost_scale(context), UINT32_MAX, &number,
                        &whole, &fraction));
    struct adm_scaled_cost scaled = {approximate(&number), denominator_of(&number), (adm_cost)whole,
                                     fraction};
    return adm_costs_add(costs, text, word, scaled, cost);
}

/*
 * A scale that makes every cost whole, or 0 if none is handy. A power of ten keeps the digits as
 * they were written, so it comes first. The half allows for the error of `greatest`.
 */
static uint64_t exact_scale(const struct adm_costs *costs)
{
    uint64_t scale = 10;
    while (scale % costs->least_scale && scale < NO_SCALE)
        scale *= 10;
    if (scale < NO_SCALE && costs->greatest * (double)scale < UINT32_MAX + 0.5)
        return scale;
    scale = costs->least_scale;
    return scale <= 1000 && costs->greatest * (double)scale < UINT32_MAX + 0.5 ? scale : 0;
}

/* The power of ten at which rounding adds at most a thousandth to a cost, as far as costs fit. */
static uint64_t rounding_scale(const struct adm_costs *costs)
{
    uint64_t scale = 1;
    while (costs->least * (double)scale < 1000 && scale * 10 < NO_SCALE &&
           costs->greatest * (double)(scale * 10) < UINT32_MAX)
        scale *= 10;
    return scale;
}

adm_status adm_costs_check(adm_context *context, const struct adm_costs *costs)
{
    if (!costs->text)
        return ADM_OK;
    if (adm_context_cost_rounding(context)) {
        adm_text_warn(costs->text, costs->offset,
                      "at a cost scale of %" PRIu32 ", \"%s\" is rounded up to %" PRIu32
                      "; other fractions are rounded up too",
                      adm_context_cost_scale(context), costs->shown, costs->rounded);
        return ADM_OK;
    }
    uint64_t exact = exact_scale(costs);
    return adm_text_fail(
        costs->text, costs->offset,
        "the cost \"%s\" has a fraction; scale all costs with --cost-scale %" PRIu64
        ", %sand give the budget in that unit",
        costs->shown, exact ? exact : rounding_scale(costs), exact ? "" : "which rounds them up, ");
}
