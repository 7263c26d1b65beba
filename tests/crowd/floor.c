#include "floor.h"

#include "warehouse/measure.h"

#include <math.h>
#include <stdlib.h>

/* Half of the sixteen steps: those to a pixel that a sweep has passed. */
static const int steps[8][2] = {{-1, 0}, {-2, -1}, {-1, -1}, {0, -1},
                                {1, -1}, {2, -1},  {-1, -2}, {1, -2}};

static bool is_inside(const struct floor *floor, int x, int y)
{
    return x >= 0 && y >= 0 && x < floor->width && y < floor->height;
}

/* Shortens the distances of the pixels with some room, in one direction. Whether any changed. */
static bool sweep(const struct floor *floor, float *distances, double room, int sign)
{
    float lengths[8];
    for (int i = 0; i < 8; i++)
        lengths[i] = (float)(hypot(steps[i][0], steps[i][1]) * floor->frame.cell_size);
    bool has_changed = false;
    int count = floor->width * floor->height;
    for (int at = sign > 0 ? 0 : count - 1; at >= 0 && at < count; at += sign)
        for (int i = 0; i < 8 && (double)floor->room[at] >= room; i++) {
            int x = at % floor->width + sign * steps[i][0];
            int y = at / floor->width + sign * steps[i][1];
            if (is_inside(floor, x, y) &&
                distances[y * floor->width + x] + lengths[i] < distances[at] - 1e-4F) {
                distances[at] = distances[y * floor->width + x] + lengths[i];
                has_changed = true;
            }
        }
    return has_changed;
}

static void spread(const struct floor *floor, float *distances, double room)
{
    sweep(floor, distances, room, 1);
    for (int sign = -1; sweep(floor, distances, room, sign);)
        sign = -sign;
}

void floor_read(const char *path, struct floor *floor)
{
    adm_grid *grid = NULL;
    must(adm_ros_read_file(context, path, NULL, 1e-12, &grid)); /* a cell is at least a pixel */
    *floor = (struct floor){.frame = *adm_grid_frame(grid),
                            .width = (int)adm_grid_width(grid),
                            .height = (int)adm_grid_height(grid)};
    floor->room = allocate((size_t)floor->width * (size_t)floor->height, sizeof *floor->room);
    floor->way = allocate((size_t)floor->width * (size_t)floor->height, sizeof *floor->way);
    for (int y = 0; y < floor->height; y++)
        for (int x = 0; x < floor->width; x++) {
            bool is_wall = adm_grid_terrain(grid, (adm_cell){(uint32_t)x, (uint32_t)y}) == '#';
            bool is_edge = !is_inside(floor, x - 1, y - 1) || !is_inside(floor, x + 1, y + 1);
            floor->room[y * floor->width + x] = is_wall   ? 0
                                                : is_edge ? (float)floor->frame.cell_size
                                                          : INFINITY;
        }
    adm_grid_destroy(grid);
    spread(floor, floor->room, 0);
}

void floor_free(struct floor *floor)
{
    free(floor->room);
    free(floor->way);
}

/* -1 outside the map. */
static int pixel_at(const struct floor *floor, double x, double y)
{
    const adm_frame *frame = &floor->frame;
    x -= frame->x;
    y -= frame->y;
    double column = (x * frame->cos_yaw + y * frame->sin_yaw) / frame->cell_size;
    double row = (y * frame->cos_yaw - x * frame->sin_yaw) / frame->cell_size;
    return column >= 0 && row >= 0 && column < floor->width && row < floor->height
               ? (int)row * floor->width + (int)column
               : -1;
}

void floor_aim(struct floor *floor, const adm_body *goal, double room)
{
    int first = pixel_at(floor, goal->x, goal->y);
    for (int at = 0; at < floor->width * floor->height; at++)
        floor->way[at] = at == first ? 0 : INFINITY;
    spread(floor, floor->way, room);
}

double floor_room(const struct floor *floor, double x, double y)
{
    int at = pixel_at(floor, x, y);
    return at < 0 ? 0 : (double)floor->room[at];
}

double floor_way(const struct floor *floor, double x, double y)
{
    int at = pixel_at(floor, x, y);
    return at < 0 ? HUGE_VAL : (double)floor->way[at];
}

/* By points of the outline, at most 3 cm apart. The only footprint here is a rectangle. */
bool floor_is_hit(const struct floor *floor, const adm_navigator_settings *settings,
                  const adm_robot *robot)
{
    enum {
        POINTS = 180
    };
    for (int i = 0; i < POINTS; i++) {
        double angle = 2 * M_PI * i / POINTS;
        double reach = settings->corner_count ? fmin(settings->footprint[0] / fabs(cos(angle)),
                                                     settings->footprint[1] / fabs(sin(angle)))
                                              : settings->radius;
        if (floor_room(floor, robot->x + reach * cos(robot->yaw + angle),
                       robot->y + reach * sin(robot->yaw + angle)) == 0)
            return true;
    }
    return false;
}
