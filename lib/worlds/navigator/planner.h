/*
 * Keeps the estimate up to date while the world changes. There are two fields: the robot drives by
 * one while a wave fills the other, a slice in each tick. Under a task, the spare one also serves
 * to measure the distances between places. On a floor with nothing on it, neither is needed.
 *
 * So the wave is idle (it has no field), measures (`filling` is NULL), fills the spare plan, or
 * goes on filling the active one, which took over as soon as the wave had passed the robot.
 */
#ifndef ADM_WORLDS_NAVIGATOR_PLANNER_H
#define ADM_WORLDS_NAVIGATOR_PLANNER_H

#include "worlds/navigator/errand.h"
#include "worlds/navigator/field.h"

#define ADM_MOST_ZONES (ADM_MOST_PLACES + ADM_MOST_STANDING)

/* What a plan is to lead to, and around. */
struct adm_request {
    struct adm_targets targets;
    uint64_t version; /* of the walls */
    size_t forbidden_count, zone_count;
    struct adm_zone zones[ADM_MOST_ZONES]; /* forbidden places, and then what holds the robot up */
};

struct adm_plan {
    struct adm_field field;
    struct adm_request request;
    bool is_whole; /* where it has no value, there is no way */
};

struct adm_planner {
    adm_context *context;
    const adm_navigator_settings *settings;
    const struct adm_walls *walls;
    struct adm_errand *errand;
    double half_width; /* of the robot */

    struct adm_request request; /* this tick's */
    bool has_walls;
    bool is_open_floor; /* the estimate goes by straight lines, as there are no walls and no plan */
    bool is_sure;       /* an infinite estimate, or a lack of targets, is the last word */
    struct adm_plan plans[2];
    struct adm_plan *active; /* NULL if no plan leads to this tick's targets */
    struct adm_wave wave;
    struct adm_plan *filling; /* by the wave; NULL if that measures, or there is none */
    uint32_t measured;        /* the place that distances were last measured from */
    uint32_t unmeasured;      /* how many places are still to come */
    double work_a_node;       /* of the first plan; 0 before it */
    double widening;          /* of the raster, where no map bounds it */
    uint32_t in_vain;         /* how many whole plans in a row have found no way */
    bool is_urgent;           /* the caller has changed the walls since the last tick */
    bool has_measured;        /* since the last plan began */
};

/* Free the planner even if this fails. */
adm_status adm_planner_init(struct adm_planner *planner, const struct adm_vehicle *vehicle,
                            const struct adm_walls *walls, const struct adm_scans *scans,
                            struct adm_errand *errand);
void adm_planner_free(struct adm_planner *planner);

/* Takes the memory that plans on the present map will need. */
adm_status adm_planner_reserve(struct adm_planner *planner);

void adm_planner_walls_changed(struct adm_planner *planner, bool is_urgent);
void adm_planner_places_changed(struct adm_planner *planner);

/* Sets `request`, and does a tick's share of the work on it. */
adm_status adm_planner_update(struct adm_planner *planner, const struct adm_standing *standing,
                              struct adm_xy robot);

/* In seconds, less the request's least remaining time. It needs an open floor or an active plan. */
double adm_planner_estimate(const struct adm_planner *planner, struct adm_xy point);

/* The target that is best by a straight line from a point. */
const struct adm_target *adm_planner_nearest(const struct adm_planner *planner,
                                             struct adm_xy point);

#endif
