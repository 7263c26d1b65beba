/* Breadth-first search: the yardstick, and the two baselines that replan with it. */
#include "warehouse.h"

#include "support/random.h"

#include <stdlib.h>
#include <string.h>

#define UNSEEN UINT32_MAX
#define WALL (UINT32_MAX - 1)

static uint32_t index_of(const struct floor *floor, adm_cell cell)
{
    return (cell.y + 1) * floor->stride + cell.x + 1;
}

static adm_cell cell_of(const struct floor *floor, uint32_t index)
{
    return (adm_cell){index % floor->stride - 1, index / floor->stride - 1};
}

/* North, south, east and west, as the grid has them. */
static uint32_t beside(const struct floor *floor, uint32_t index, int way)
{
    const uint32_t cells[] = {index - floor->stride, index + floor->stride, index + 1, index - 1};
    return cells[way];
}

static void clear(struct floor *floor)
{
    memcpy(floor->steps, floor->plain, floor->area * sizeof *floor->steps);
}

/* Ends at `until`, or with the last cell that can be reached. Returns the length of the queue. */
static uint32_t search(struct floor *floor, uint32_t from, uint32_t until)
{
    uint32_t *steps = floor->steps;
    uint32_t *queue = floor->queue;
    uint32_t stride = floor->stride;
    uint32_t count = 1;
    queue[0] = from;
    steps[from] = 0;
    for (uint32_t next = 0; next < count && queue[next] != until; next++) {
        uint32_t at = queue[next];
        uint32_t further = steps[at] + 1;
        const uint32_t cells[] = {at - stride, at + stride, at + 1, at - 1};
#pragma GCC unroll 4
        for (int way = 0; way < 4; way++) {
            if (steps[cells[way]] == UNSEEN) {
                steps[cells[way]] = further;
                queue[count++] = cells[way];
            }
        }
    }
    return count;
}

void floor_create(struct floor *floor, const adm_grid *map)
{
    uint32_t stride = adm_grid_width(map) + 2;
    uint32_t area = stride * (adm_grid_height(map) + 2);
    *floor = (struct floor){stride,
                            area,
                            allocate(area, sizeof(uint32_t)),
                            allocate(area, sizeof(uint32_t)),
                            allocate(area, sizeof(uint32_t)),
                            allocate(area, sizeof(uint32_t)),
                            0};
    for (uint32_t index = 0; index < area; index++)
        floor->plain[index] = adm_grid_terrain(map, cell_of(floor, index)) == '.' ? UNSEEN : WALL;
    clear(floor);
    for (uint32_t index = 0; index < area; index++) {
        uint32_t count = floor->steps[index] == UNSEEN ? search(floor, index, 0) : 0;
        if (count > floor->hall_count) {
            memcpy(floor->hall, floor->queue, count * sizeof *floor->hall);
            floor->hall_count = count;
        }
    }
}

void floor_free(struct floor *floor)
{
    free(floor->plain);
    free(floor->steps);
    free(floor->queue);
    free(floor->hall);
}

adm_cell floor_random_cell(const struct floor *floor, uint64_t *seed)
{
    return cell_of(floor, floor->hall[random_below(seed, floor->hall_count)]);
}

uint32_t floor_distance(struct floor *floor, adm_cell from, adm_cell to)
{
    clear(floor);
    search(floor, index_of(floor, to), 0);
    return floor->steps[index_of(floor, from)];
}

adm_cell floor_replan(struct floor *floor, const adm_grid *grid, adm_cell robot, adm_cell target,
                      const adm_cell *people, uint32_t count, bool shy)
{
    uint32_t *steps = floor->steps;
    clear(floor);
    for (uint32_t i = 0; i < count; i++) {
        uint32_t person = index_of(floor, people[i]);
        steps[person] = WALL;
        for (int way = 0; shy && way < 4; way++)
            steps[beside(floor, person, way)] = WALL;
    }
    uint32_t here = index_of(floor, robot);
    uint32_t there = index_of(floor, target);
    bool may_wait = steps[here] == UNSEEN;
    steps[here] = UNSEEN;
    /* Nobody steps onto a goal. */
    if (steps[there] == UNSEEN || adm_grid_is_goal(grid, target))
        search(floor, there, here);
    bool has_path = steps[here] != UNSEEN;
    for (int way = 0; way < 4; way++) {
        uint32_t next = beside(floor, here, way);
        if (has_path ? steps[next] == steps[here] - 1 : !may_wait && steps[next] != WALL)
            return cell_of(floor, next);
    }
    return robot;
}
