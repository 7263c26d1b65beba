/* The next stretch of the shortest way, and the way out for a robot that is too near a wall. */
#ifndef ADM_WORLDS_NAVIGATOR_WAY_H
#define ADM_WORLDS_NAVIGATOR_WAY_H

#include "worlds/navigator/planner.h"

#define ADM_WAY_POINTS 256

/* Straight pieces from the robot on. The first is as long as the robot can drive without a turn. */
struct adm_way {
    double estimate; /* at the robot; infinite if there is no way, and then nothing else is set */
    struct adm_xy direction;
    const struct adm_target *target; /* if the stretch comes near one, and else NULL */
    bool is_blocked; /* by someone who stands in the only way, or by a wall newer than the plan */
    uint32_t count;
    struct adm_xy points[ADM_WAY_POINTS];
};

/* The walls' boxes must be shrunk to the robot, and cover `length` and the radius around it. */
void adm_way_trace(const struct adm_planner *planner, struct adm_xy robot, double length,
                   struct adm_way *way);

/* The point so far along the way, or its end. `length` becomes how far that is. */
struct adm_xy adm_way_point(const struct adm_way *way, double *length);

/*
 * From inside a wall: the offset to the nearest free floor that no other wall is in front of, or 0
 * if there is none. The walls' boxes must be shrunk to the robot.
 */
struct adm_xy adm_way_out_of(const struct adm_walls *walls, size_t solid_count,
                             struct adm_xy robot);

/*
 * From within the pads of `boxes`: the offset, up to `reach`, that gets furthest out of them
 * without entering `passable`, which are the same boxes shrunk to the robot. 0 if none
 * gets further.
 */
struct adm_xy adm_way_away_from(const struct adm_box *boxes, const struct adm_box *passable,
                                size_t count, struct adm_xy robot, double reach);

#endif
