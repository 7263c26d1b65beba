/*
 * What Env can charge for a move: the delay if people get in its way. It is dearer the less they
 * must stray from their forecasts to do so. No guarantee rests on it; that is the guard's job.
 */
#ifndef ADM_WORLDS_NAVIGATOR_DELAY_H
#define ADM_WORLDS_NAVIGATOR_DELAY_H

#include "worlds/navigator/guard.h"

/* The robot drives at one velocity for a while. Places and times count from here and now. */
struct adm_leg {
    struct adm_xy from;
    struct adm_xy velocity;
    double start;
    double duration;
};

/* Whether a person can delay a leg of these times that keeps within `range` of `from`. */
bool adm_can_delay(const adm_navigator_settings *settings, const struct adm_person *person,
                   struct adm_xy from, double range, double start, double duration);

/* In seconds, for all of these people. */
double adm_delay(const adm_navigator_settings *settings, const struct adm_person *people,
                 size_t count, const struct adm_leg *leg);

#endif
