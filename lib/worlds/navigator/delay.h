/*
 * What Env can charge for a manoeuvre: the delay if people get in its way. It is dearer the less
 * they must stray from their forecasts to do so. No guarantee rests on it; that is the guard's job.
 */
#ifndef ADM_WORLDS_NAVIGATOR_DELAY_H
#define ADM_WORLDS_NAVIGATOR_DELAY_H

#include "worlds/navigator/guard.h"

/* The robot drives at one velocity for a while. Times count from the tick. */
struct adm_leg {
    struct adm_xy from;
    struct adm_xy velocity;
    double start;
    double duration;
};

/* Whether a person can delay a robot that is at `from` at the time `start`, within so long. */
bool adm_can_delay(const struct adm_vehicle *vehicle, const struct adm_person *person,
                   struct adm_xy from, double start, double duration);

/* In seconds: for each of the people, the most over the legs. */
double adm_delay(const struct adm_vehicle *vehicle, const struct adm_person *people, size_t count,
                 const struct adm_leg *legs, size_t leg_count);

#endif
