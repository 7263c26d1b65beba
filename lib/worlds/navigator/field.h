/*
 * A distance field: for each point of a raster, the length of the shortest way that the body fits
 * through, at any angle. It is found by fast marching (Sethian, 1996), a wave that spreads from the
 * targets as Dijkstra's search does. A wave can be left and taken up again.
 */
#ifndef ADM_WORLDS_NAVIGATOR_FIELD_H
#define ADM_WORLDS_NAVIGATOR_FIELD_H

#include "base/queue.h"
#include "worlds/navigator/scan.h"
#include "worlds/navigator/standing.h"

/* The walls are put on a raster one square tile at a time, when the wave comes to it. */
#define ADM_TILE 16U

/* The nodes along each edge of a raster are blocked, and so no step needs a test of bounds. */
#define ADM_BORDER 1U

struct adm_raster {
    struct adm_xy origin; /* node 0,0 */
    struct adm_xy axis;
    double spacing;
    uint32_t width, height; /* multiples of ADM_TILE */
};

struct adm_field {
    struct adm_raster raster;
    float *values;     /* by node, in spacings; infinite where the wave has not been */
    uint8_t *slowness; /* by node, for adm_slowness; 0 where the body does not fit */
    bool *prepared;    /* by tile; the nodes of the others mean nothing */
};

/* The one wave that may be under way. */
struct adm_wave {
    struct adm_field *field; /* NULL if there is none */
    const struct adm_vehicle *vehicle;
    const struct adm_walls *walls;
    const struct adm_scans *scans;
    const struct adm_zone *zones;
    size_t zone_count;
    struct adm_queue *queue;
    uint64_t work; /* counts on from wave to wave; the unit is what one node takes */
};

static inline struct adm_xy adm_raster_point(const struct adm_raster *raster, uint32_t x,
                                             uint32_t y)
{
    return adm_along(raster->origin, adm_from_axis((struct adm_xy){x, y}, raster->axis),
                     raster->spacing);
}

static inline struct adm_xy adm_raster_place(const struct adm_raster *raster, struct adm_xy point)
{
    return adm_times(adm_to_axis(adm_minus(point, raster->origin), raster->axis),
                     1 / raster->spacing);
}

/* The nodes from `left` and `bottom` up to but without `right` and `top`. */
struct adm_nodes {
    uint32_t left, bottom, right, top;
};

/* Those in a square around a point, less the border. */
struct adm_nodes adm_raster_around(const struct adm_raster *raster, struct adm_xy point,
                                   double reach);

/* How many metres one counts as. A code is 1 more than a float's exponent and four bits of its
 * fraction, so adding to it multiplies, and it reaches 60,000. The code 0 blocks. */
static inline double adm_slowness(unsigned code)
{
    return code ? (double)((16 + (code - 1) % 16) << (code - 1) / 16) / 16 : ADM_FAR;
}

static inline bool *adm_field_tile(const struct adm_field *field, uint32_t x, uint32_t y)
{
    return &field->prepared[y / ADM_TILE * (field->raster.width / ADM_TILE) + x / ADM_TILE];
}

static inline double adm_field_node(const struct adm_field *field, uint32_t x, uint32_t y)
{
    const struct adm_raster *raster = &field->raster;
    return *adm_field_tile(field, x, y)
               ? (double)field->values[(size_t)y * raster->width + x] * raster->spacing
               : ADM_FAR;
}

/* That of the nearest node to a place, which counts in nodes. */
static inline double adm_field_slowness(const struct adm_field *field, struct adm_xy at)
{
    uint32_t x = (uint32_t)adm_clamp(at.x + 0.5, 0, field->raster.width - 1);
    uint32_t y = (uint32_t)adm_clamp(at.y + 0.5, 0, field->raster.height - 1);
    size_t node = (size_t)y * field->raster.width + x;
    return adm_slowness(*adm_field_tile(field, x, y) ? field->slowness[node] : 0);
}

/* In metres, between the nodes. Infinite unless the wave has reached one of the four around. */
double adm_field_at(const struct adm_field *field, struct adm_xy point);

/* The least, over the nodes within a reach of a point, of the value plus the distance to it. */
double adm_field_near(const struct adm_field *field, struct adm_xy point, double reach);

/* Begins a wave on a field whose raster is set, in place of any other. */
void adm_wave_begin(struct adm_wave *wave, struct adm_field *field);

/* Starts it from around a target, with a head start of `value` metres against it. */
adm_status adm_wave_seed(struct adm_wave *wave, struct adm_xy target, double tolerance,
                         double value);

/* Goes on until `work` reaches a mark, or the queue is empty. */
adm_status adm_wave_march(struct adm_wave *wave, uint64_t until);

/* The values below this are final. */
double adm_wave_front(const struct adm_wave *wave);

#endif
