/* What a new goal or obstacle costs one tick on a large map, beside the first plan. */
#include "crowd.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#define RESOLUTION 0.05
#define TICKS 60

struct drive {
    adm_navigator *navigator;
    adm_body robot;
    unsigned waits;
};

/* The microseconds of the dearest of so many ticks. */
static double dearest_of(struct drive *drive, unsigned ticks)
{
    double most = 0;
    for (drive->waits = 0; ticks; ticks--) {
        adm_command command;
        double began = microseconds();
        must(adm_navigator_tick(drive->navigator, &drive->robot, NULL, 0, &command));
        most = fmax(most, microseconds() - began);
        drive->waits += command.status != ADM_TRIP_MOVING;
        drive->robot = (adm_body){drive->robot.x + command.vx / 10,
                                  drive->robot.y + command.vy / 10, command.vx, command.vy};
    }
    return most;
}

static void report(struct drive *drive, const char *change, double first)
{
    double most = dearest_of(drive, TICKS);
    printf("%-22s %8.1f %14.3f %14u\n", change, most / 1000, most / first, drive->waits);
}

/* Racks of 8 x 1 m, with aisles of 2 m. */
void time_replanning(uint32_t side)
{
    int8_t *pixels = allocate((size_t)side * side, 1);
    for (size_t y = 0; y < side; y++)
        for (size_t x = 0; x < side; x++)
            pixels[y * side + x] = (int8_t)(x % 200 >= 40 && y % 60 >= 40 ? 100 : 0);
    adm_ros_occupancy map = {.size = sizeof map,
                             .data = pixels,
                             .count = (size_t)side * side,
                             .width = side,
                             .height = side,
                             .resolution = (float)RESOLUTION};
    uint32_t last_aisle = (side - 40) / 200 * 200 + 20;
    double far = last_aisle * RESOLUTION;
    struct drive drive = {.robot = {1, 1, 0, 0}};
    must(adm_navigator_create(context, NULL, &drive.navigator));
    must(adm_navigator_set_map(drive.navigator, ADM_LAYER_MAP, &map));
    must(adm_navigator_set_goal(drive.navigator, far, far));
    double first = dearest_of(&drive, 1);
    printf("%u x %u pixels; the first plan took %.1f ms\n\n", side, side, first / 1000);
    printf("%-22s %8s %14s %14s\n", "dearest tick after", "ms", "of first plan", "ticks waiting");
    report(&drive, "no change", first);
    must(adm_navigator_block(drive.navigator, drive.robot.x + 2, 0, drive.robot.x + 3, far / 2));
    report(&drive, "an obstacle", first);
    must(adm_navigator_set_goal(drive.navigator, 1, far));
    report(&drive, "a new goal", first);
    pixels[0] = 100;
    must(adm_navigator_set_map(drive.navigator, ADM_LAYER_MAP, &map));
    report(&drive, "a new occupancy array", first);
    adm_navigator_destroy(drive.navigator);
    free(pixels);
}
