/* The navigator's benchmark: trips among people who never give way, beside two baselines. */
#ifndef TESTS_CROWD_H
#define TESTS_CROWD_H

#include "floor.h"
#include "machine.h"

#include "cli/navigation/tracks.h"
#include "warehouse/measure.h"

enum driver {
    DRIVER_STRAIGHT,
    DRIVER_SAMPLER,
    DRIVER_NAVIGATOR,
    DRIVERS
};

enum scene_kind {
    SCENE_TRACKS, /* an open floor, with those who walk the tracks */
    SCENE_CHASE,  /* an open floor, where three who seem to stand step into the robot's way */
    SCENE_MAP,    /* a map with the tracks, where five more stand */
    SCENE_SCAN    /* a map with the tracks, and ten bins that only the robot's laser shows */
};

/* Where trips are made. */
struct scene {
    enum scene_kind kind;
    const char *name;
    struct tracks tracks;
    struct floor *floor; /* read from the file `name`, or NULL */
};

struct tally {
    unsigned trips, touched, to_blame, stuck, hit_wall;
    struct samples times; /* of those that arrived, over that of the shortest way at top speed */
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

/* The sampler of the other robots, and of all on a map. Start it with its first two fields. */
struct sampler {
    const adm_navigator_settings *settings;
    const struct floor *floor;          /* with its ways to the goal, or NULL */
    struct command sent[MACHINE_QUEUE]; /* the newest first */
};

/* With no people, it takes the shortest way. */
struct command sampler_drive(struct sampler *sampler, const adm_robot *robot, const adm_body *goal,
                             const adm_body *people, size_t count);

enum {
    RAYS = 360
};

/* A sweep from the robot's true pose of the walls and some discs, told from its reported pose. */
adm_scan laser_scan(const struct floor *floor, const adm_robot *truth, const adm_robot *report,
                    const adm_body *discs, size_t count, uint64_t *seed, float ranges[RAYS]);

/* Prints what changes cost a tick on a map of so many pixels a side. */
void time_replanning(uint32_t side);

#endif
