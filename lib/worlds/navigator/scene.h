/* What a tick knows: the walls and the people around the robot, and its way. */
#ifndef ADM_WORLDS_NAVIGATOR_SCENE_H
#define ADM_WORLDS_NAVIGATOR_SCENE_H

#include "worlds/navigator/way.h"

/* Among more walls than this, the guard looks less far, and so lets the robot go less fast. */
#define ADM_MOST_BOXES 4096

struct adm_scene {
    const struct adm_planner *planner;
    struct adm_guard guard;  /* its walls begin with the places that the task forbids */
    struct adm_motion start; /* where the commands on their way end, and so all plans begin */
    struct adm_way way;
    double foresight;    /* how far along the way it steers for; 0 for the next corner */
    bool is_free;        /* nobody can delay it */
    bool is_blocked;     /* by someone who stands in the only way */
    bool brakes_ahead;   /* see ADM_BRAKING_AHEAD */
    bool is_too_near;    /* the body is in a wall, or the centre in a forbidden place */
    double delay_weight; /* the part of people's delays that counts */

    struct adm_person *people; /* a block: those whom the guard or the game minds */
    size_t people_count;       /* of which the guard's come first */
    double standing_reach; /* from the centre of one who stands, to where a brisk turn is refused */
    size_t forbidden_count, box_count;
    struct adm_box boxes[ADM_MOST_BOXES]; /* the guard's, then those who stand near an outline */
};

/* The robot drives at one velocity for a while. Times count from the tick. */
struct adm_leg {
    struct adm_xy from, velocity;
    double start, duration;
};

/* The seconds by which people can delay it: for each of them, the most over the legs. */
double adm_delay(const struct adm_scene *scene, const struct adm_leg *legs, size_t count);

static inline double adm_first_step_time(const struct adm_vehicle *vehicle)
{
    const adm_navigator_settings *settings = &vehicle->settings;
    return adm_max(ADM_FIRST_STEP,
                   adm_max(vehicle->top_speed / settings->acceleration, settings->period));
}

adm_status adm_scene_gather_people(struct adm_scene *scene, struct adm_standing *standing,
                                   const adm_body *people, size_t count);

/* A box that the robot is within the pad of gets a smaller one, so that it may come no nearer. */
void adm_scene_gather_boxes(struct adm_scene *scene);

/* Sets the command that leads it out when it is too near, or returns false if none does. If its
 * centre is in a wall, that wall's boxes along the way leave the scene. The guard minds the rest.
 */
bool adm_scene_escape(struct adm_scene *scene, struct adm_xy *wanted);

/* The gap below which the robot is too near a box. */
static inline double adm_scene_least_gap(const struct adm_scene *scene, const struct adm_box *box)
{
    const struct adm_vehicle *vehicle = scene->guard.vehicle;
    return box->layer ? vehicle->outline.radius : vehicle->settings.tolerance;
}

#endif
