/*
 * People who stand in the robot's way. Reports carry no identity, so what is kept is where they
 * stand. They are noted once the robot has been held up, or on a map as soon as its way comes up to
 * them, and dropped when they are seen to be gone.
 */
#ifndef ADM_WORLDS_NAVIGATOR_STANDING_H
#define ADM_WORLDS_NAVIGATOR_STANDING_H

#include "worlds/navigator/walls.h"

#define ADM_MOST_STANDING 64

struct adm_standing {
    uint32_t count;
    struct adm_stander {
        struct adm_xy place;
        struct adm_xy seen_from; /* where the robot was at the last report of them */
        double unseen;           /* the seconds since that */
    } each[ADM_MOST_STANDING];
    double to_beat;      /* the estimate when the robot last made progress */
    double held;         /* the seconds since then */
    struct adm_xy ahead; /* where the last tick's stretch of the way ended */
};

/* Takes one tick's way. An infinite estimate says that the robot is not trying to get anywhere. */
void adm_standing_time(struct adm_standing *standing, const adm_navigator_settings *settings,
                       double estimate, struct adm_xy ahead);

/* Takes one tick's reports. */
void adm_standing_watch(struct adm_standing *standing, const adm_navigator_settings *settings,
                        const struct adm_walls *walls, struct adm_xy robot, const adm_body *people,
                        size_t count);

/* Where the guard would not let the robot pass one of them, even slowly. */
struct adm_box adm_standing_disc(const struct adm_standing *standing,
                                 const adm_navigator_settings *settings, uint32_t index);

#endif
