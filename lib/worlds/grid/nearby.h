/*
 * Tells whether a person is near enough to meet the robot, counting steps round walls. It searches
 * only a small window around the robot, so its time does not depend on the size of the map.
 */
#ifndef ADM_WORLDS_GRID_NEARBY_H
#define ADM_WORLDS_GRID_NEARBY_H

#include "worlds/grid/rules.h"

#define ADM_WINDOW_RADIUS 15
#define ADM_WINDOW_SIDE 32
#define ADM_WINDOWS_A_SIDE 8

/* The steps from one cell to those around it. Past the radius, and behind walls, there are 255. */
struct adm_window {
    uint32_t centre; /* a spot, or 0 */
    uint32_t radius;
    uint8_t steps[ADM_WINDOW_SIDE * ADM_WINDOW_SIDE];
};

/* The windows that were last needed, by the low bits of their centres. Cleared, it has none. */
struct adm_nearby {
    struct adm_window windows[ADM_WINDOWS_A_SIDE * ADM_WINDOWS_A_SIDE];
};

void adm_window_fill(struct adm_window *window, const struct adm_rules *rules, uint32_t centre,
                     uint32_t radius);

/* False only if the robot and the person need more than `steps` between them to meet. */
static inline bool adm_may_meet(struct adm_nearby *nearby, const struct adm_rules *rules,
                                uint32_t robot, uint32_t person, uint32_t steps)
{
    if (adm_manhattan(robot, person) > steps)
        return false;
    if (steps > ADM_WINDOW_RADIUS)
        return true;
    struct adm_window *window =
        &nearby->windows[(robot >> 16) % ADM_WINDOWS_A_SIDE * ADM_WINDOWS_A_SIDE +
                         robot % ADM_WINDOWS_A_SIDE];
    if (window->centre != robot || window->radius < steps)
        adm_window_fill(window, rules, robot, steps);
    uint32_t row = (person >> 16) - (robot >> 16) + ADM_WINDOW_RADIUS;
    uint32_t column = (person & 0xFFFFU) - (robot & 0xFFFFU) + ADM_WINDOW_RADIUS;
    /* One who was sensed inside a wall can step out of it, though no way leads in. */
    return window->steps[row * ADM_WINDOW_SIDE + column] <= steps ||
           adm_board_is_blocked(&rules->board, adm_spot_index(&rules->board, person));
}

#endif
