/* What the lasers have seen: the returns since the last tick, and the obstacles that they leave. */
#ifndef ADM_WORLDS_NAVIGATOR_SCAN_H
#define ADM_WORLDS_NAVIGATOR_SCAN_H

#include "worlds/navigator/guard.h"
#include "worlds/navigator/walls.h"

/* What the way makes of a point. */
enum adm_sighting_weight {
    ADM_SIGHTING_IGNORED,
    ADM_SIGHTING_AVOIDED,
    ADM_SIGHTING_SOLID
};

/* A point that is no wall and no person. */
struct adm_sighting {
    struct adm_xy place;
    float age;       /* the seconds since it was first seen, or seen through */
    uint8_t returns; /* how often it came back after that */
    uint8_t weight;
    bool is_gone; /* a scan has seen through it since it was last seen */
};

struct adm_return {
    struct adm_xy place;
    float range;   /* 0 for a ray that hit nothing */
    bool is_known; /* it is of a sighting */
};

/* The arrays are blocks, which the navigator frees. */
struct adm_scans {
    struct adm_sighting *sightings;
    size_t count;
    struct adm_return *returns;
    size_t return_count;
    bool are_old; /* the returns are those of the last tick */
};

adm_status adm_scans_add(struct adm_scans *scans, adm_context *context, const adm_scan *scan);

/* Once a tick: keeps the new returns that are not of the robot or of people, and makes sightings of
 * those that are no wall. Tells whether the way must be planned again. */
bool adm_scans_settle(struct adm_scans *scans, const struct adm_guard *guard,
                      const struct adm_walls *walls, const adm_body *people, size_t count);

#endif
