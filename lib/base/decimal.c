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

static bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static bool parse(const adm_word *word, struct decimal *number)
{
    const char *at = word->string;
    const char *end = at + word->length;
    *number = (struct decimal){.negative = at < end && *at == '-'};
    at += number->negative || (at < end && *at == '+');
    size_t digits = 0;
    for (; at < end && is_digit(*at); at++, digits++) {
        number->large |= __builtin_mul_overflow(number->whole, 10, &number->whole);
        number->large |= __builtin_add_overflow(number->whole, *at - '0', &number->whole);
    }
    if (at < end && *at == '.')
        for (number->decimals = ++at; at < end && is_digit(*at); at++, digits++)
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

static uint64_t common_divisor(uint64_t a, uint64_t b)
{
    while (b) {
        uint64_t rest = a % b;
        a = b;
        b = rest;
    }
    return a;
}

/*
 * The decimals as part / unit in lowest terms. The unit is NO_SCALE if it is that or more. Each
 * decimal put in front multiplies it by a divisor of 10, so it never comes back from there.
 */
static void reduce(const struct decimal *number, uint64_t *part, uint64_t *unit)
{
    *part = 0;
    *unit = 1;
    for (size_t i = number->places; i-- > 0 && *unit < NO_SCALE;) {
        *part += (uint64_t)(number->decimals[i] - '0') * *unit;
        uint64_t divisor = common_divisor(*unit * 10, *part);
        *part /= divisor;
        *unit = *unit * 10 / divisor;
    }
    if (*unit > NO_SCALE)
        *unit = NO_SCALE;
}

/* The whole part is below 2^32, so no product here is past 64 bits. */
static void note(struct adm_costs *costs, const struct decimal *number)
{
    uint64_t part = 0;
    uint64_t unit = 1;
    reduce(number, &part, &unit);
    uint64_t old = costs->least_scale ? costs->least_scale : 1;
    if (old == NO_SCALE)
        return;
    uint64_t least = unit == 1 ? old : old / common_divisor(old, unit) * unit;
    costs->least_scale = least < NO_SCALE ? least : NO_SCALE;
    if (least >= NO_SCALE)
        return;
    uint64_t cost = number->whole * least;
    if (part) {
        cost += part * (least / unit);
        costs->greatest *= least / old;
    }
    if (cost > costs->greatest)
        costs->greatest = cost;
}

adm_status adm_costs_read(adm_context *context, struct adm_costs *costs, adm_text *text,
                          const adm_word *word, adm_cost *cost)
{
    struct decimal number;
    uint64_t whole = 0;
    bool fraction = false;
    ADM_TRY(read_scaled(text, word, "cost", adm_context_cost_scale(context), UINT32_MAX, &number,
                        &whole, &fraction));
    note(costs, &number);
    if (fraction && !costs->text) {
        costs->text = text;
        costs->offset = word->offset;
        snprintf(costs->shown, sizeof costs->shown, "%.*s%s",
                 (int)(word->length < 28 ? word->length : 28), word->string,
                 word->length > 28 ? "..." : "");
    }
    *cost = (adm_cost)whole;
    return ADM_OK;
}

adm_status adm_costs_check(const struct adm_costs *costs)
{
    if (!costs->text)
        return ADM_OK;
    if (costs->least_scale == NO_SCALE || costs->greatest > UINT32_MAX)
        return adm_text_fail(costs->text, costs->offset,
                             "the cost \"%s\" has a fraction, and no cost scale makes all costs "
                             "whole and at most %" PRIu32 "; round them to fewer decimals",
                             costs->shown, UINT32_MAX);
    /* A power of ten keeps the digits as they were written, so it comes first if it fits. */
    uint64_t scale = 10;
    while (scale % costs->least_scale && scale < NO_SCALE)
        scale *= 10;
    if (scale >= NO_SCALE || costs->greatest * (scale / costs->least_scale) > UINT32_MAX)
        scale = costs->least_scale;
    return adm_text_fail(
        costs->text, costs->offset,
        "the cost \"%s\" has a fraction; scale all costs with --cost-scale %" PRIu64
        ", and give the budget in that unit",
        costs->shown, scale);
}
