/* The arithmetic that a map's scale and origin need, done without libm and whatever the locale. */
#ifndef ADM_ROS_REAL_H
#define ADM_ROS_REAL_H

#include <admissible/grid.h>

/* The most that any length or angle of a map may be, and the inverse of the least resolution. */
#define ADM_REAL_MOST 1e9

/* Whether a number is within ADM_REAL_MOST of 0; a NaN is not. */
static inline bool adm_real_is_in_range(double value)
{
    return value >= -ADM_REAL_MOST && value <= ADM_REAL_MOST;
}

/* Reads a whole string such as "-1.5e-2", whose point may be a comma, to the nearest double. */
bool adm_real_parse(const char *string, double *value);

/* The shortest decimal that rounds to this positive float, which must be in range. */
double adm_real_widen(float value);

/* Gives the frame the cosine and sine of an angle in radians that is in range. */
void adm_real_set_yaw(adm_frame *frame, double yaw);

/* Gives the frame the cosine and sine of the direction x, y; no turn for 0, 0. */
void adm_real_set_direction(adm_frame *frame, double x, double y);

#endif
