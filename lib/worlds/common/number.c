#include "worlds/common/number.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    MOST_DIGITS = 80,
    MOST_EXPONENT = 9999
};

static const char decimal_digits[] = "0123456789";

struct adm_number adm_number(double value)
{
    struct adm_number number;
    snprintf(number.text, sizeof number.text, "%.10g", value);
    /* The locale's separator may take several bytes, and always has a digit after it. */
    char *point = number.text + strspn(number.text, "-");
    point += strspn(point, decimal_digits);
    const char *fraction = point + strcspn(point, decimal_digits);
    if (*fraction && *point != 'e') {
        *point = '.';
        memmove(point + 1, fraction, strlen(fraction) + 1);
    }
    return number;
}

static bool take_exponent(const char *at, long *exponent)
{
    *exponent = 0;
    if (*at != 'e' && *at != 'E')
        return !*at;
    const char *digits = at + 1 + (at[1] == '+' || at[1] == '-');
    if (!*digits || digits[strspn(digits, decimal_digits)])
        return false;
    long value = strtol(at + 1, NULL, 10);
    *exponent = value > MOST_EXPONENT    ? MOST_EXPONENT
                : value < -MOST_EXPONENT ? -MOST_EXPONENT
                                         : value;
    return true;
}

/* Only the point depends on the locale, so strtod is given the number without one. */
bool adm_number_parse(const char *string, double *value)
{
    const char *whole = string + (*string == '+' || *string == '-');
    size_t before = strspn(whole, decimal_digits);
    const char *fraction = whole + before + (whole[before] == '.' || whole[before] == ',');
    size_t after = strspn(fraction, decimal_digits);
    long exponent = 0;
    if (before + after == 0 || before + after > MOST_DIGITS ||
        !take_exponent(fraction + after, &exponent))
        return false;
    char plain[MOST_DIGITS + 32];
    snprintf(plain, sizeof plain, "%.*s%.*se%ld", (int)before, whole, (int)after, fraction,
             exponent - (long)after);
    double size = strtod(plain, NULL);
    *value = *string == '-' ? 0 - size : size;
    return true;
}

double adm_number_widen(float value)
{
    for (uint64_t scale = 1; (double)value * (double)scale < 1e9; scale *= 10) {
        double decimal = (double)(uint64_t)((double)value * (double)scale + 0.5) / (double)scale;
        if ((float)decimal == value)
            return decimal;
    }
    return (double)value;
}
