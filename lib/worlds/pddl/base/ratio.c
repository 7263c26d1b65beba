/* Reads fractions and calculates with them, exactly for as long as 63 bits suffice. */
#include "worlds/pddl/base/ratio.h"

#include "base/decimal.h"

#include <math.h>
#include <string.h>

#define DIGITS "0123456789"

static int64_t common_divisor(int64_t numerator, int64_t denominator)
{
    return (int64_t)adm_gcd((uint64_t)(numerator < 0 ? -numerator : numerator),
                            (uint64_t)denominator);
}

/* The approximation is made afresh, so that it has the fraction's sign and no error piles up. */
static struct pddl_ratio exactly(int64_t numerator, int64_t denominator)
{
    return (struct pddl_ratio){numerator, denominator, (double)numerator / (double)denominator};
}

static struct pddl_ratio multiply(struct pddl_ratio a, struct pddl_ratio b)
{
    struct pddl_ratio inexact = {.approximate = a.approximate * b.approximate};
    struct pddl_ratio product = inexact;
    if (!a.denominator || !b.denominator)
        return inexact;
    int64_t one = common_divisor(a.numerator, b.denominator);
    int64_t other = common_divisor(b.numerator, a.denominator);
    if (__builtin_mul_overflow(a.numerator / one, b.numerator / other, &product.numerator) ||
        __builtin_mul_overflow(a.denominator / other, b.denominator / one, &product.denominator) ||
        product.numerator == INT64_MIN)
        return inexact;
    return exactly(product.numerator, product.denominator);
}

static struct pddl_ratio add(struct pddl_ratio a, struct pddl_ratio b)
{
    struct pddl_ratio sum = {.approximate = a.approximate + b.approximate};
    if (!a.denominator || !b.denominator)
        return sum;
    int64_t shared = common_divisor(a.denominator, b.denominator);
    int64_t numerator = 0;
    int64_t denominator = 0;
    if (__builtin_mul_overflow(a.numerator, b.denominator / shared, &a.numerator) ||
        __builtin_mul_overflow(b.numerator, a.denominator / shared, &b.numerator) ||
        __builtin_add_overflow(a.numerator, b.numerator, &numerator) ||
        __builtin_mul_overflow(a.denominator / shared, b.denominator, &denominator) ||
        numerator == INT64_MIN)
        return sum;
    shared = common_divisor(numerator, denominator);
    return exactly(numerator / shared, denominator / shared);
}

static struct pddl_ratio invert(struct pddl_ratio a)
{
    if (a.approximate == 0)
        return (struct pddl_ratio){.approximate = NAN};
    int64_t sign = a.numerator < 0 ? -1 : 1;
    return (struct pddl_ratio){sign * a.denominator, sign * a.numerator, 1 / a.approximate};
}

struct pddl_ratio adm_pddl_ratio_apply(char operation, struct pddl_ratio a, struct pddl_ratio b)
{
    if (operation == '*' || operation == '/')
        return multiply(a, operation == '*' ? b : invert(b));
    return add(a, operation == '+' ? b : multiply(b, pddl_whole(-1)));
}

/* Reads digits, with or without a point, and gives what follows them; or NULL. */
static const char *read_decimal(const char *at, struct pddl_ratio *ratio)
{
    const struct pddl_ratio ten = pddl_whole(10);
    const struct pddl_ratio tenth = invert(ten);
    size_t digits = strspn(at, DIGITS);
    size_t places = at[digits] == '.' ? strspn(at + digits + 1, DIGITS) : 0;
    struct pddl_ratio fraction = pddl_whole(0);
    *ratio = pddl_whole(0);
    for (size_t i = 0; i < digits; i++)
        *ratio = add(multiply(*ratio, ten), pddl_whole(at[i] - '0'));
    for (size_t i = places; i > 0; i--)
        fraction = multiply(add(fraction, pddl_whole(at[digits + i] - '0')), tenth);
    *ratio = add(*ratio, fraction);
    return digits + places ? at + digits + (at[digits] == '.') + places : NULL;
}

static const char *read_exponent(const char *at, struct pddl_ratio *ratio)
{
    char operation = *at == '-' ? '/' : '*';
    at += *at == '-' || *at == '+';
    size_t digits = strspn(at, DIGITS);
    if (digits < 1 || digits > 2)
        return NULL;
    for (int left = digits == 1 ? at[0] - '0' : (at[0] - '0') * 10 + at[1] - '0'; left > 0; left--)
        *ratio = adm_pddl_ratio_apply(operation, *ratio, pddl_whole(10));
    return at + digits;
}

bool adm_pddl_ratio_read(const char *word, struct pddl_ratio *ratio)
{
    const char *at = read_decimal(word + (*word == '-' || *word == '+'), ratio);
    if (at && *at == 'e') {
        at = read_exponent(at + 1, ratio);
    } else if (at && *at == '/') {
        struct pddl_ratio divisor;
        at = read_decimal(at + 1, &divisor);
        if (divisor.approximate == 0)
            return false;
        *ratio = multiply(*ratio, invert(divisor));
    }
    if (*word == '-')
        *ratio = multiply(*ratio, pddl_whole(-1));
    return at && !*at;
}
