/* Writes real numbers for messages, with a decimal point whatever the program's locale is. */
#ifndef ADM_WORLDS_GRID_NUMBER_H
#define ADM_WORLDS_GRID_NUMBER_H

struct adm_number {
    char text[32];
};

/* At most 10 significant digits. Pass `adm_number(x).text` for a "%s": printf's own conversions of
 * a double follow the locale, and tests/ros/conversions.sh refuses them in the libraries. */
struct adm_number adm_number(double value);

#endif
