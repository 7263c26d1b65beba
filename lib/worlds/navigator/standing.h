/*
 * What holds the robot up: people who stand in its way, and places where it is stuck for any other
 * reason. Reports carry no identity, so what is kept is where. The way leads around each, and the
 * more so the longer it has held the robot up.
 */
#ifndef ADM_WORLDS_NAVIGATOR_STANDING_H
#define ADM_WORLDS_NAVIGATOR_STANDING_H

#include "worlds/navigator/guard.h"
#include "worlds/navigator/walls.h"

#define ADM_MOST_STANDING 64

/* A disc in which each metre counts as `slowness` metres, or which is closed if that is 0. */
struct adm_zone {
    struct adm_xy centre;
    double radius;
    double margin; /* that the way keeps besides, where it can */
    double slowness;
};

struct adm_standing {
    uint32_t count;
    struct adm_stander {
        struct adm_zone zone;
        struct adm_xy seen_from; /* where the robot was at the last report of them */
        double seen, unseen;     /* the seconds of such reports, and since the last */
        bool is_jam;             /* it is a place, and no person */
    } each[ADM_MOST_STANDING];
    struct adm_xy anchor; /* where the robot last made progress */
    double held;          /* the seconds since then */
    double slow;          /* the seconds by which its progress has lately been under a third */
    double jammed;        /* the value of `held` at the last jam */
};

/* Counts a tick in which the robot is so many seconds nearer than at the anchor. */
void adm_standing_time(struct adm_standing *standing, const struct adm_guard *guard, double gain);

/* Takes one tick's reports. `way` has the corners of the last tick's stretch of the way. */
void adm_standing_watch(struct adm_standing *standing, const struct adm_guard *guard,
                        const struct adm_walls *walls, const struct adm_xy *way, uint32_t corners,
                        const adm_body *people, size_t count);

/* Makes the way dearer at a point if it is time to, as the robot is still held up before it. */
void adm_standing_jam(struct adm_standing *standing, const struct adm_vehicle *vehicle,
                      struct adm_xy point);

/* For how long someone has been seen to stand at a place, or 0. */
double adm_standing_at(const struct adm_standing *standing, double error, struct adm_xy place);

#endif
