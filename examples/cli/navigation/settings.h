/* The navigator's settings, as the flags give them. */
#ifndef CLI_SETTINGS_H
#define CLI_SETTINGS_H

#include "cli/job/job.h"

#include <admissible/navigator.h>

/* The settings point into `footprint`, which has room for 2 * ADM_MAX_CORNERS numbers. */
adm_status settings_read(const struct job *job, adm_navigator_settings *settings,
                         double *footprint);

/* Leaves `number` as it is if the flag is not given. */
adm_status settings_number(const struct job *job, enum flag flag, double *number);

/* Reads numbers that commas part, and gives their count: 0 if one is bad, or there are too many. */
size_t settings_list(const char *text, double *numbers, size_t room);

#endif
