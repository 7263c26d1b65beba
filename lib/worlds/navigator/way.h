/* The shortest way, as straight pieces. */
#ifndef ADM_WORLDS_NAVIGATOR_WAY_H
#define ADM_WORLDS_NAVIGATOR_WAY_H

#include "worlds/navigator/planner.h"

#define ADM_WAY_POINTS 32

/* The next stretch, from the robot on. */
struct adm_way {
    double estimate; /* at the robot; infinite if there is no way, and then there are no points */
    const struct adm_target *target; /* if the stretch ends at one, and else NULL */
    uint32_t count;
    struct adm_xy points[ADM_WAY_POINTS];
};

/* Traces about `length` metres. The first piece keeps out of the guard's walls. */
void adm_way_trace(const struct adm_planner *planner, const struct adm_guard *guard,
                   struct adm_xy robot, double length, struct adm_way *way);

/* The point so far along the way, or its end. */
struct adm_xy adm_way_point(const struct adm_way *way, double length);

/* As adm_navigator_way(): this stretch, and the rest. */
size_t adm_way_list(const struct adm_planner *planner, const struct adm_way *way, double *corners,
                    size_t room);

#endif
