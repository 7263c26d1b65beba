/* A laser on a map whose cells are pixels. */
#include "crowd.h"

#include "support/random.h"

#include <math.h>

/* In metres. */
#define RANGE 8.0
#define RANGE_NOISE 0.01
#define DISC 0.22 /* the radius of a bin, and of a person at the laser's height */

static bool is_wall(const adm_grid *map, double x, double y)
{
    const adm_frame *frame = adm_grid_frame(map);
    x -= frame->x;
    y -= frame->y;
    double column = (x * frame->cos_yaw + y * frame->sin_yaw) / frame->cell_size;
    double row = (y * frame->cos_yaw - x * frame->sin_yaw) / frame->cell_size;
    return column < 0 || row < 0 ||
           adm_grid_terrain(map, (adm_cell){(uint32_t)column, (uint32_t)row}) == '#';
}

/* Marches in quarters of a pixel. Infinity if there is no wall within `most`. */
static double cast(const adm_grid *map, double x, double y, double angle, double most)
{
    double stride = adm_grid_frame(map)->cell_size / 4;
    double along[2] = {stride * cos(angle), stride * sin(angle)};
    for (int i = 1; i * stride <= most; i++)
        if (is_wall(map, x + i * along[0], y + i * along[1]))
            return (i - 0.5) * stride;
    return INFINITY;
}

bool laser_finds_room(const adm_grid *map, double x, double y, double room)
{
    for (int ray = 0; ray < RAYS; ray++)
        if (isfinite(cast(map, x, y, 2 * M_PI * ray / RAYS, room)))
            return false;
    return true;
}

adm_scan laser_scan(const adm_grid *map, const adm_robot *truth, const adm_robot *report,
                    const adm_body *discs, size_t count, uint64_t *seed, float ranges[RAYS])
{
    const double step = 2 * M_PI / RAYS;
    for (int ray = 0; ray < RAYS; ray++) {
        double angle = truth->yaw + ray * step;
        double along[2] = {cos(angle), sin(angle)};
        double range = cast(map, truth->x, truth->y, angle, RANGE);
        for (size_t i = 0; i < count; i++) {
            double x = discs[i].x - truth->x;
            double y = discs[i].y - truth->y;
            double ahead = x * along[0] + y * along[1];
            double aside = y * along[0] - x * along[1];
            if (fabs(aside) < DISC && ahead > DISC)
                range = fmin(range, ahead - sqrt(DISC * DISC - aside * aside));
        }
        ranges[ray] = (float)(range + uniform(seed, -RANGE_NOISE, RANGE_NOISE));
    }
    return (adm_scan){sizeof(adm_scan), report->x, report->y, report->yaw, step, RANGE,
                      ranges,           RAYS};
}
