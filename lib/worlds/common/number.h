/* Real numbers as text, with a decimal point whatever the program's locale is, and their range. */
#ifndef ADM_WORLDS_COMMON_NUMBER_H
#define ADM_WORLDS_COMMON_NUMBER_H

#include <admissible/types.h>

/* The most that any length or angle may be, and the inverse of the least resolution. */
#define ADM_NUMBER_MOST 1e9

/* Whether a number is within ADM_NUMBER_MOST of 0; a NaN is not. */
static inline bool adm_number_is_in_range(double value)
{
    return value >= -ADM_NUMBER_MOST && value <= ADM_NUMBER_MOST;
}

struct adm_number {
    char text[32];
};

/* At most 10 significant digits. Pass `adm_number(x).text` for a "%s": printf's own conversions of
 * a double follow the locale, and tests/ros/conversions.sh refuses them in the libraries. */
struct adm_number adm_number(double value);

/* Reads a whole string such as "-1.5e-2", whose point may be a comma, to the nearest double. */
bool adm_number_parse(const char *string, double *value);

/* The shortest decimal that rounds to this positive float, which must be in range. */
double adm_number_widen(float value);

#endif
