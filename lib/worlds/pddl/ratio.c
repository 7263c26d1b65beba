#include "worlds/pddl/ratio.h"

#include <string.h>

#define DIGITS "0123456789"

/* Positive, unless both are 0. */
static int64_t common_divisor(int64_t a, int64_t b)
{
    while (b) {
        int64_t rest = a % b;
        a = b;
        b = rest;
    }
    return a < 0 ? -a : a;
}

static struct pddl_ratio multiply(struct pddl_ratio a, struct pddl_ratio b)
{
    struct pddl_ratio lost = {.about = a.about * b.about};
    struct pddl_ratio product = lost;
    if (!a.bottom || !b.bottom)
        return lost;
    int64_t one = common_divisor(a.top, b.bottom);
    int64_t other = common_divisor(b.top, a.bottom);
    if (__builtin_mul_overflow(a.top / one, b.top / other, &product.top) ||
        __builtin_mul_overflow(a.bottom / other, b.bottom / one, &product.bottom) ||
        product.top == INT64_MIN)
        return lost;
    return product;
}

static struct pddl_ratio add(struct pddl_ratio a, struct pddl_ratio b)
{
    struct pddl_ratio sum = {.about = a.about + b.about};
    if (!a.bottom || !b.bottom)
        return sum;
    int64_t shared = common_divisor(a.bottom, b.bottom);
    int64_t top = 0;
    int64_t bottom = 0;
    if (__builtin_mul_overflow(a.top, b.bottom / shared, &a.top) ||
        __builtin_mul_overflow(b.top, a.bottom / shared, &b.top) ||
        __builtin_add_overflow(a.top, b.top, &top) ||
        __builtin_mul_overflow(a.bottom / shared, b.bottom, &bottom) || top == INT64_MIN)
        return sum;
    shared = common_divisor(top, bottom);
    return (struct pddl_ratio){top / shared, bottom / shared, sum.about};
}

static struct pddl_ratio invert(struct pddl_ratio a)
{
    if (a.about == 0)
        return (struct pddl_ratio){0};
    int64_t sign = a.top < 0 ? -1 : 1;
    return (struct pddl_ratio){sign * a.bottom, sign * a.top, 1 / a.about};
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
        if (divisor.about == 0)
            return false;
        *ratio = multiply(*ratio, invert(divisor));
    }
    if (*word == '-')
        *ratio = multiply(*ratio, pddl_whole(-1));
    return at && !*at;
}
