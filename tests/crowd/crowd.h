/* The navigator's benchmark: trips among replayed people, beside two baselines. */
#ifndef TESTS_CROWD_H
#define TESTS_CROWD_H

#include "machine.h"

#include "cli/navigation/tracks.h"
#include "warehouse/measure.h"

enum driver {
    DRIVER_STRAIGHT,
    DRIVER_SAMPLER,
    DRIVER_NAVIGATOR,
    DRIVERS
};

/* Where trips are made. On a map, the robot has a laser, and bins stand about that only it shows.
 */
struct scene {
    const char *name;
    struct tracks tracks;
    adm_grid *map; /* with a cell a pixel, read from the file `name`; or NULL */
};

struct tally {
    unsigned trips, touched, to_blame, stuck;
    struct samples times; /* of those that arrived, over that of the straight line at top speed */
    struct samples ticks; /* in microseconds, with the scan */
};

/* Adds the trip that a seed picks to a tally. Each driver gets the same one. */
void run_trip(const struct scene *scene, const adm_navigator_settings *settings, enum driver driver,
              uint64_t seed, struct tally *tally);

/* Counts reports as the trips make them, and those whose person leaves the reach before a stop. */
void count_surprises(const struct tracks *tracks, const adm_navigator_settings *settings,
                     uint64_t *reports, uint64_t *surprises);

/* The ideal disc's baselines: each gives the velocity that it asks for. */
adm_body drive_straight(const adm_navigator_settings *settings, const adm_body *robot,
                        const adm_body *goal);
adm_body drive_by_samples(const adm_navigator_settings *settings, const adm_body *robot,
                          const adm_body *goal, const adm_body *people, size_t count);

/* The sampler of the other robots. Start it as {.settings = settings}. */
struct sampler {
    const adm_navigator_settings *settings;
    struct command sent[MACHINE_QUEUE]; /* the newest first */
};

/* With no people, it drives straight. */
struct command sampler_drive(struct sampler *sampler, const adm_robot *robot, const adm_body *goal,
                             const adm_body *people, size_t count);

enum {
    RAYS = 360
};

/* Whether no wall is within this distance of a place. */
bool laser_finds_room(const adm_grid *map, double x, double y, double room);

/* A sweep from the robot's true pose of the walls and some discs, told from its reported pose. */
adm_scan laser_scan(const adm_grid *map, const adm_robot *truth, const adm_robot *report,
                    const adm_body *discs, size_t count, uint64_t *seed, float ranges[RAYS]);

/* Prints what changes cost a tick on a map of so many pixels a side. */
void time_replanning(uint32_t side);

#endif
