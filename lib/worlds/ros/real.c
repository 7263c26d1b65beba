#include "worlds/ros/real.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    MOST_DIGITS = 80,
    MOST_EXPONENT = 9999
};

static const char decimal_digits[] = "0123456789";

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
bool adm_real_parse(const char *string, double *value)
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

double adm_real_widen(float value)
{
    for (uint64_t scale = 1; (double)value * (double)scale < 1e9; scale *= 10) {
        double decimal = (double)(uint64_t)((double)value * (double)scale + 0.5) / (double)scale;
        if ((float)decimal == value)
            return decimal;
    }
    return (double)value;
}

/* Takes off whole quarter turns, and sums Taylor's series for the rest, which is at most pi / 4. */
void adm_real_set_yaw(adm_frame *frame, double yaw)
{
    const double quarter = 1.57079632679489661923;
    int64_t quarters = (int64_t)(yaw / quarter + (yaw < 0 ? -0.5 : 0.5));
    double rest = yaw - (double)quarters * quarter;
    double cosine = 1;
    double sine = 1;
    for (int n = 18; n > 0; n -= 2) {
        cosine = 1 - cosine * rest * rest / (n * (n - 1));
        sine = 1 - sine * rest * rest / (n * (n + 1));
    }
    frame->cos_yaw = cosine;
    frame->sin_yaw = sine * rest;
    for (uint64_t left = (uint64_t)quarters % 4; left; left--) {
        double was = frame->cos_yaw;
        frame->cos_yaw = 0 - frame->sin_yaw;
        frame->sin_yaw = was;
    }
}

void adm_real_set_direction(adm_frame *frame, double x, double y)
{
    double scale = (x < 0 ? -x : x) + (y < 0 ? -y : y);
    x = scale > 0 ? x / scale : 1;
    y = scale > 0 ? y / scale : 0;
    /* The length is now between 0.7 and 1, where Newton's method needs five steps. */
    double length = 1;
    for (int step = 0; step < 6; step++)
        length = (length + (x * x + y * y) / length) / 2;
    frame->cos_yaw = x / length;
    frame->sin_yaw = y / length;
}
