#include "worlds/navigator/field.h"

/* Nodes whose values are this near, as a part of the spacing, may be settled in any order. */
#define KEYS_A_SPACING 16

/* In metres. A way keeps this much more from the walls than the guard asks. */
#define LEEWAY 0.002

#define BLOCKED 0
#define FREE 1

struct adm_nodes adm_raster_around(const struct adm_raster *raster, struct adm_xy point,
                                   double reach)
{
    struct adm_xy at = adm_raster_place(raster, point);
    double nodes = reach / raster->spacing;
    return (struct adm_nodes){(uint32_t)adm_clamp(at.x - nodes + 1, 1, raster->width - 1),
                              (uint32_t)adm_clamp(at.y - nodes + 1, 1, raster->height - 1),
                              (uint32_t)adm_clamp(at.x + nodes + 1, 1, raster->width - 1),
                              (uint32_t)adm_clamp(at.y + nodes + 1, 1, raster->height - 1)};
}

double adm_field_at(const struct adm_field *field, struct adm_xy point)
{
    const struct adm_raster *raster = &field->raster;
    struct adm_xy at = adm_raster_place(raster, point);
    if (!(at.x >= 0 && at.y >= 0 && at.x < raster->width - 1 && at.y < raster->height - 1))
        return ADM_FAR;
    uint32_t x = (uint32_t)at.x;
    uint32_t y = (uint32_t)at.y;
    double corners[2][2] = {{adm_field_node(field, x, y), adm_field_node(field, x + 1, y)},
                            {adm_field_node(field, x, y + 1), adm_field_node(field, x + 1, y + 1)}};
    if (corners[0][0] + corners[0][1] + corners[1][0] + corners[1][1] == ADM_FAR)
        return adm_field_near(field, point, raster->spacing);
    double below = corners[0][0] + (corners[0][1] - corners[0][0]) * (at.x - x);
    double above = corners[1][0] + (corners[1][1] - corners[1][0]) * (at.x - x);
    return below + (above - below) * (at.y - y);
}

double adm_field_near(const struct adm_field *field, struct adm_xy point, double reach)
{
    struct adm_nodes nodes = adm_raster_around(&field->raster, point, reach);
    double least = ADM_FAR;
    for (uint32_t y = nodes.bottom; y < nodes.top; y++)
        for (uint32_t x = nodes.left; x < nodes.right; x++)
            least = adm_min(least, adm_field_node(field, x, y) +
                                       adm_distance(adm_raster_point(&field->raster, x, y), point));
    return least;
}

static struct adm_nodes overlap(struct adm_nodes a, struct adm_nodes b)
{
    return (struct adm_nodes){a.left > b.left ? a.left : b.left,
                              a.bottom > b.bottom ? a.bottom : b.bottom,
                              a.right < b.right ? a.right : b.right, a.top < b.top ? a.top : b.top};
}

/* What to add to a code to multiply its slowness by a factor of at least 1. */
static unsigned code_of(double factor)
{
    float single = (float)factor;
    uint32_t bits = 0;
    memcpy(&bits, &single, sizeof bits);
    return ((bits + (1U << 18)) >> 19) - (127U << 4);
}

/* How a box is put on a tile. */
struct stamp {
    struct adm_wave *wave;
    struct adm_nodes tile;
    double pad, margin;
    double depth;    /* in the margin, at which a metre counts as two */
    double slowness; /* within the pad; 0 blocks */
    bool multiplies; /* what is there already, rather than raising it to its own */
};

static bool put_box(void *user, struct adm_box box)
{
    const struct stamp *stamp = user;
    const struct adm_field *field = stamp->wave->field;
    const struct adm_raster *raster = &field->raster;
    /* Two nodes next to each other that both keep this far have a free way between them. */
    double inner = adm_squared(stamp->pad + LEEWAY) + adm_squared(raster->spacing) / 4;
    double reach = adm_root(inner) + stamp->margin;
    unsigned inside = stamp->slowness > 0 ? code_of(stamp->slowness) : 0;
    struct adm_xy axis = adm_to_axis(box.axis, raster->axis);
    double width = adm_abs(axis.x) * box.half.x + adm_abs(axis.y) * box.half.y + reach;
    double height = adm_abs(axis.y) * box.half.x + adm_abs(axis.x) * box.half.y + reach;
    struct adm_nodes columns = overlap(stamp->tile, adm_raster_around(raster, box.centre, width));
    struct adm_nodes rows = overlap(stamp->tile, adm_raster_around(raster, box.centre, height));
    uint64_t tests = 0;
    for (uint32_t y = rows.bottom; y < rows.top; y++)
        for (uint32_t x = columns.left; x < columns.right; x++) {
            uint8_t *own = &field->slowness[(size_t)y * raster->width + x];
            if (*own == BLOCKED)
                continue;
            tests++;
            double square = adm_box_square(&box, adm_raster_point(raster, x, y));
            if (square >= reach * reach)
                continue;
            unsigned code =
                square < inner
                    ? inside
                    : code_of(1 + adm_squared((reach - adm_root(square)) / stamp->depth));
            code += stamp->multiplies ? *own : FREE;
            if (square < inner && stamp->slowness == 0)
                *own = BLOCKED;
            else if (code > *own)
                *own = (uint8_t)(code < UINT8_MAX ? code : UINT8_MAX);
        }
    stamp->wave->work += 2 + tests / 3;
    return true;
}

static void put_disc(struct stamp *stamp, struct adm_xy middle, double reach, struct adm_xy centre)
{
    struct adm_xy offset = adm_minus(centre, middle);
    if (adm_dot(offset, offset) <= adm_squared(reach + stamp->pad + stamp->margin))
        put_box(stamp, adm_disc(centre, 0, 0));
}

static void put_all(struct adm_wave *wave, struct adm_nodes tile)
{
    const struct adm_raster *raster = &wave->field->raster;
    const struct adm_vehicle *vehicle = wave->vehicle;
    struct adm_xy middle =
        adm_raster_point(raster, tile.left + ADM_TILE / 2, tile.bottom + ADM_TILE / 2);
    double reach = (0.75 * ADM_TILE + 0.5) * raster->spacing;
    double margin = adm_turning_room(vehicle) - adm_passing_room(vehicle) +
                    (vehicle->lag > 0 ? ADM_LAGGING_MARGIN : ADM_WALL_MARGIN);
    double pad = adm_passing_room(vehicle) + 1e-4; /* for the rounding of places */
    struct stamp stamp = {wave, tile, pad, margin, ADM_MARGIN_DEPTH, 0, false};
    adm_walls_visit(wave->walls, middle, reach + stamp.pad + margin, put_box, &stamp);
    for (size_t i = 0; i < wave->scans->count; i++) {
        const struct adm_sighting *sighting = &wave->scans->sightings[i];
        stamp.slowness = sighting->weight == ADM_SIGHTING_SOLID ? 0 : ADM_STANDING_SLOWNESS;
        if (sighting->weight != ADM_SIGHTING_IGNORED)
            put_disc(&stamp, middle, reach, sighting->place);
    }
    for (size_t i = 0; i < wave->zone_count; i++) {
        const struct adm_zone *zone = &wave->zones[i];
        stamp = (struct stamp){wave,         tile,           zone->radius, zone->margin,
                               zone->margin, zone->slowness, true};
        put_disc(&stamp, middle, reach, zone->centre);
    }
    wave->work += 100 + (wave->walls->obstacle_count + wave->scans->count) / 16;
}

static void prepare_tile(struct adm_wave *wave, uint32_t x, uint32_t y)
{
    const struct adm_raster *raster = &wave->field->raster;
    struct adm_nodes tile = {x, y, x + ADM_TILE, y + ADM_TILE};
    for (y = tile.bottom; y < tile.top; y++)
        for (x = tile.left; x < tile.right; x++) {
            size_t node = (size_t)y * raster->width + x;
            bool is_inner = x && y && x + 1 < raster->width && y + 1 < raster->height;
            wave->field->values[node] = (float)ADM_FAR;
            wave->field->slowness[node] = is_inner ? FREE : BLOCKED;
        }
    put_all(wave, tile);
}

static inline void require_tile(struct adm_wave *wave, uint32_t x, uint32_t y)
{
    if (!*adm_field_tile(wave->field, x, y))
        prepare_tile(wave, x - x % ADM_TILE, y - y % ADM_TILE);
    *adm_field_tile(wave->field, x, y) = true;
}

void adm_wave_begin(struct adm_wave *wave, struct adm_field *field)
{
    const struct adm_raster *raster = &field->raster;
    memset(field->prepared, 0, (size_t)(raster->width / ADM_TILE) * (raster->height / ADM_TILE));
    adm_queue_clear(wave->queue);
    wave->field = field;
}

static inline uint64_t key_of(float value)
{
    return (uint64_t)(int64_t)(value * KEYS_A_SPACING);
}

/* Lowers a node's value. It is queued once for each key that it has. */
static inline adm_status lower(struct adm_wave *wave, uint32_t x, uint32_t y, float value)
{
    float *own = &wave->field->values[(size_t)y * wave->field->raster.width + x];
    float old = *own;
    if (!(value < old))
        return ADM_OK;
    *own = value;
    uint64_t key = key_of(value);
    if (old < (float)ADM_FAR && key_of(old) == key)
        return ADM_OK;
    return adm_queue_push(wave->queue, (struct adm_item){key, x, y});
}

adm_status adm_wave_seed(struct adm_wave *wave, struct adm_xy target, double tolerance,
                         double value)
{
    const struct adm_raster *raster = &wave->field->raster;
    /* A small tolerance may hold no node, so those around it count too if they can drive in. */
    double around = 1.5 * raster->spacing;
    struct adm_nodes nodes = adm_raster_around(raster, target, adm_max(tolerance, around));
    for (uint32_t y = nodes.bottom; y < nodes.top; y++)
        for (uint32_t x = nodes.left; x < nodes.right; x++) {
            require_tile(wave, x, y);
            struct adm_xy point = adm_raster_point(raster, x, y);
            double distance = adm_distance(point, target);
            uint8_t code = wave->field->slowness[(size_t)y * raster->width + x];
            if (code == BLOCKED ||
                (distance > 0.99 * tolerance &&
                 (distance > around || adm_walls_near(wave->walls, point, target,
                                                      adm_passing_room(wave->vehicle) + 1e-4))))
                continue;
            /* So a way ends in the part of the tolerance that is clear of someone who stands. */
            double late = adm_slowness(code) >= ADM_STANDING_SLOWNESS ? adm_slowness(code) : 0;
            ADM_TRY(lower(wave, x, y, (float)((value + distance) / raster->spacing + late)));
        }
    return ADM_OK;
}

/* The wave comes to a node from a neighbour whose value is `from`. If it has also come along the
 * other axis, the two values tell the slope of its front, and it arrives sooner than by either. */
static inline adm_status arrive(struct adm_wave *wave, uint32_t x, uint32_t y, size_t across,
                                float from)
{
    size_t node = (size_t)y * wave->field->raster.width + x;
    const float *values = wave->field->values;
    if (values[node] <= from || wave->field->slowness[node] == BLOCKED)
        return ADM_OK;
    double step = adm_slowness(wave->field->slowness[node]);
    double difference = (double)from - adm_min(values[node - across], values[node + across]);
    if (adm_abs(difference) < step)
        step = (adm_root(2 * step * step - difference * difference) - difference) / 2;
    else if (difference > 0)
        return ADM_OK;
    return lower(wave, x, y, from + (float)step);
}

static adm_status settle(struct adm_wave *wave, uint32_t x, uint32_t y, float value)
{
    if ((x + ADM_BORDER) % ADM_TILE < 2 * ADM_BORDER ||
        (y + ADM_BORDER) % ADM_TILE < 2 * ADM_BORDER) {
        require_tile(wave, x - 1, y - 1);
        require_tile(wave, x + 1, y - 1);
        require_tile(wave, x - 1, y + 1);
        require_tile(wave, x + 1, y + 1);
    }
    size_t row = wave->field->raster.width;
    ADM_TRY(arrive(wave, x - 1, y, row, value));
    ADM_TRY(arrive(wave, x + 1, y, row, value));
    ADM_TRY(arrive(wave, x, y - 1, 1, value));
    return arrive(wave, x, y + 1, 1, value);
}

adm_status adm_wave_march(struct adm_wave *wave, uint64_t until)
{
    const struct adm_field *field = wave->field;
    struct adm_item batch[ADM_BATCH];
    while (wave->work < until && !adm_queue_is_empty(wave->queue)) {
        uint32_t count = 0;
        ADM_TRY(adm_queue_pop(wave->queue, batch, &count));
        for (uint32_t i = 0; i < count; i++) {
            uint32_t x = batch[i].state;
            uint32_t y = (uint32_t)batch[i].tag;
            float value = field->values[(size_t)y * field->raster.width + x];
            if (key_of(value) != batch[i].key)
                continue;
            wave->work++;
            ADM_TRY(settle(wave, x, y, value));
        }
    }
    return ADM_OK;
}

double adm_wave_front(const struct adm_wave *wave)
{
    return adm_queue_is_empty(wave->queue)
               ? ADM_FAR
               : (double)wave->queue->last / KEYS_A_SPACING * wave->field->raster.spacing;
}
