#include "worlds/grid/nearby.h"

#define UNREACHED 255

/* The robot may take each step of a person in reverse, so its own steps measure both their ways. */
void adm_window_fill(struct adm_window *window, const struct adm_rules *rules, uint32_t centre,
                     uint32_t radius)
{
    const struct adm_moves *moves = &rules->moves;
    struct {
        uint32_t index; /* on the board */
        uint32_t place; /* in the window */
    } queue[2 * ADM_WINDOW_RADIUS * (ADM_WINDOW_RADIUS + 1) + 1];
    window->centre = centre;
    window->radius = radius;
    memset(window->steps + (ADM_WINDOW_RADIUS - radius) * ADM_WINDOW_SIDE, UNREACHED,
           (2 * radius + 1) * ADM_WINDOW_SIDE);
    queue[0].index = adm_spot_index(&rules->board, centre);
    queue[0].place = ADM_WINDOW_RADIUS * ADM_WINDOW_SIDE + ADM_WINDOW_RADIUS;
    window->steps[queue[0].place] = 0;
    for (uint32_t next = 0, count = 1; next < count; next++) {
        uint32_t index = queue[next].index;
        uint8_t steps = window->steps[queue[next].place];
        if (steps == radius)
            break;
        for (unsigned ways = adm_moves_at(moves, index, ADM_ROBOT) & ~(1U << ADM_WAIT); ways;) {
            unsigned way = adm_take_way(&ways);
            adm_cell shift = moves->shift[way];
            uint32_t place = queue[next].place + shift.y * ADM_WINDOW_SIDE + shift.x;
            if (window->steps[place] != UNREACHED)
                continue;
            window->steps[place] = (uint8_t)(steps + 1);
            queue[count].index = index + moves->step[way];
            queue[count++].place = place;
        }
    }
}
