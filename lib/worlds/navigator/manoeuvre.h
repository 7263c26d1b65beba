/* A manoeuvre is a speed and an offset from the way's direction, which the robot steers for. */
#ifndef ADM_WORLDS_NAVIGATOR_MANOEUVRE_H
#define ADM_WORLDS_NAVIGATOR_MANOEUVRE_H

#include "worlds/navigator/scene.h"

#define ADM_MOST_LEGS 18

struct adm_manoeuvre {
    struct adm_xy offset; /* the cosine and sine; 0,0 holds the heading, whatever the way does */
    double speed;         /* below 0 for a differential drive that backs */
};

/* How far a play has come. */
struct adm_play {
    struct adm_motion motion;
    double time;     /* from the tick */
    double estimate; /* of the seconds still to go */
    double facing;   /* the seconds to face the way, besides; 0 before the first step */
    double lack;     /* of room to turn, in metres; later steps keep that of the first */
    uint32_t corner; /* of the way, which it heads for */
    bool has_ended;  /* at a target, or before a wall */
};

/* One manoeuvre, driven for a while. */
struct adm_step {
    struct adm_play end;
    double loss;    /* the seconds that it takes, less those that it gains */
    double weaving; /* the sum of the changes in the rate of turn */
    size_t leg_count;
    struct adm_leg legs[ADM_MOST_LEGS];
};

/* As far as it can, without a wall in the way. */
void adm_set_foresight(struct adm_scene *scene);

/* The command after so long, and the velocity that it steers for, which is slow enough to rest
 * within the tolerance of the target. */
struct adm_xy adm_manoeuvre_command(const struct adm_scene *scene, struct adm_manoeuvre manoeuvre,
                                    struct adm_play *play, double time, struct adm_xy *aim);

/* A first step begins with that command, and minds the walls' boxes. A later one is rougher. */
void adm_manoeuvre_drive(const struct adm_scene *scene, struct adm_manoeuvre manoeuvre,
                         const struct adm_play *from, double duration, const struct adm_xy *command,
                         struct adm_step *step);

#endif
