#include "worlds/grid/number.h"

#include <stdio.h>
#include <string.h>

struct adm_number adm_number(double value)
{
    static const char digits[] = "0123456789";
    struct adm_number number;
    snprintf(number.text, sizeof number.text, "%.10g", value);
    /* The locale's separator may take several bytes, and always has a digit after it. */
    char *point = number.text + strspn(number.text, "-");
    point += strspn(point, digits);
    const char *fraction = point + strcspn(point, digits);
    if (*fraction && *point != 'e') {
        *point = '.';
        memmove(point + 1, fraction, strlen(fraction) + 1);
    }
    return number;
}
