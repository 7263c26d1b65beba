/* The navigator's benchmark: trips among replayed people, beside two baselines. */
#ifndef TESTS_CROWD_H
#define TESTS_CROWD_H

#include "cli/navigation/tracks.h"
#include "warehouse/measure.h"

enum driver {
    DRIVER_STRAIGHT,
    DRIVER_SAMPLER,
    DRIVER_NAVIGATOR,
    DRIVERS
};

struct tally {
    unsigned trips, touched, to_blame, stuck;
    struct samples times; /* of those that arrived, over that of the straight line at top speed */
    struct samples ticks; /* in microseconds */
};

/* Adds the trip that a seed picks to a tally. Each driver gets the same one. */
void run_trip(const struct tracks *tracks, const adm_navigator_settings *settings,
              enum driver driver, uint64_t seed, struct tally *tally);

/* Counts reports as the trips make them, and those whose person leaves the reach before a stop. */
void count_surprises(const struct tracks *tracks, const adm_navigator_settings *settings,
                     uint64_t *reports, uint64_t *surprises);

/* The baselines: each gives the velocity that it asks for. */
adm_body drive_straight(const adm_navigator_settings *settings, const adm_body *robot,
                        const adm_body *goal);
adm_body drive_by_samples(const adm_navigator_settings *settings, const adm_body *robot,
                          const adm_body *goal, const adm_body *people, size_t count);

/* Prints what changes cost a tick on a map of so many pixels a side. */
void time_replanning(uint32_t side);

#endif
