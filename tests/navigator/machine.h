/* A robot of either drive that obeys late and loosely. It shares no arithmetic with the library. */
#ifndef TESTS_NAVIGATOR_MACHINE_H
#define TESTS_NAVIGATOR_MACHINE_H

#include "fixture.h"

enum {
    PARTS = 10, /* of a period, in which it moves */
    MOST_PEOPLE = 16,
    MOST_LAG = 128 /* parts */
};

/* A disc on two wheels that is 0.2 s late, and a sluggish one of 0.9 x 0.6 m. */
adm_navigator_settings rover(void);
adm_navigator_settings cart(void);

struct machine {
    adm_navigator *navigator;
    adm_navigator_settings truth;
    const struct floor *floor; /* its true walls; may be NULL */
    unsigned lag;              /* in parts; at first the latency */
    bool ramps;                /* at its true limits, rather than taking up each command at once */
    double noise;              /* the most by which its place is reported wrongly */
    bool is_biased;            /* always by that much, in one direction */
    uint64_t seed;

    double x, y, yaw;
    double now[2]; /* what it does, as a command */
    double sent[MOST_LAG][2];
    adm_robot report;
    adm_steering answer;
    adm_body people[MOST_PEOPLE];
    size_t people_count;

    unsigned ticks, parts;
    unsigned wall_touches, touches, to_blame; /* in parts */
    unsigned reversals;                       /* of its turn */
    double turning;
};

/* It ramps if it has a latency or wheels. */
struct machine machine_make(adm_context *own, const adm_navigator_settings *settings,
                            const struct floor *floor, double x, double y, double yaw);

/* Makes `report`. */
void machine_sense(struct machine *machine);
/* Obeys for one part, with `answer` as the newest command. */
void machine_move(struct machine *machine);
/* From the body to a point, and how fast its nearest part moves toward that. */
double machine_gap(const struct machine *machine, double x, double y, double *closing);
/* Counts a touch of someone. */
void machine_meet(struct machine *machine, const adm_body *person);
bool machine_rests(const struct machine *machine);

/* Moves it and the people for a period. It must touch no wall, and be to blame for nothing. */
void machine_obey(struct machine *machine);
/* Senses, ticks and obeys. */
adm_trip machine_step(struct machine *machine);
/* Steps until it rests at the goal, has no way, or the seconds are over. */
adm_trip machine_drive(struct machine *machine, double seconds);

#endif
