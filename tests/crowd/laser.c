/* A simulated laser. */
#include "crowd.h"

#include "support/random.h"

#include <math.h>

/* In metres. */
#define RANGE 8.0
#define RANGE_NOISE 0.01
#define DISC 0.22 /* the radius of a bin, and of a person at the laser's height */

/* Marches in quarters of a pixel, or further where there is room. Infinity if it meets no wall. */
static double cast(const struct floor *floor, const adm_robot *from, const double along[2])
{
    double pixel = floor->frame.cell_size;
    for (double range = 0; range <= RANGE;) {
        double room = floor_room(floor, from->x + range * along[0], from->y + range * along[1]);
        if (room == 0)
            return range - pixel / 8;
        range += fmax(pixel / 4, 0.95 * room - 2 * pixel);
    }
    return INFINITY;
}

adm_scan laser_scan(const struct floor *floor, const adm_robot *truth, const adm_robot *report,
                    const adm_body *discs, size_t count, uint64_t *seed, float ranges[RAYS])
{
    const double step = 2 * M_PI / RAYS;
    for (int ray = 0; ray < RAYS; ray++) {
        double angle = truth->yaw + ray * step;
        double along[2] = {cos(angle), sin(angle)};
        double range = cast(floor, truth, along);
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
