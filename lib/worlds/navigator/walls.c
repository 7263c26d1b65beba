#include "worlds/navigator/walls.h"

#include "base/errors.h"

static size_t find_obstacle(const struct adm_walls *walls, struct adm_rectangle wanted)
{
    size_t i = 0;
    while (i < walls->obstacle_count && (adm_distance(walls->obstacles[i].low, wanted.low) > 0 ||
                                         adm_distance(walls->obstacles[i].high, wanted.high) > 0))
        i++;
    return i;
}

adm_status adm_walls_block(struct adm_walls *walls, struct adm_rectangle rectangle)
{
    if (find_obstacle(walls, rectangle) < walls->obstacle_count)
        return ADM_OK;
    ADM_TRY(adm_block_reserve(walls->context, &walls->obstacles, walls->obstacle_count + 1,
                              sizeof rectangle));
    walls->obstacles[walls->obstacle_count++] = rectangle;
    return ADM_OK;
}

/* Adds what is left of an obstacle to the left, right, below and above a hole. */
static void add_remains(struct adm_walls *walls, struct adm_rectangle whole,
                        struct adm_rectangle hole)
{
    struct adm_rectangle *next = walls->obstacles + walls->obstacle_count;
    if (whole.low.x < hole.low.x) {
        *next++ = (struct adm_rectangle){whole.low, {hole.low.x, whole.high.y}};
        whole.low.x = hole.low.x;
    }
    if (whole.high.x > hole.high.x) {
        *next++ = (struct adm_rectangle){{hole.high.x, whole.low.y}, whole.high};
        whole.high.x = hole.high.x;
    }
    if (whole.low.y < hole.low.y)
        *next++ = (struct adm_rectangle){whole.low, {whole.high.x, hole.low.y}};
    if (whole.high.y > hole.high.y)
        *next++ = (struct adm_rectangle){{whole.low.x, hole.high.y}, whole.high};
    walls->obstacle_count = (size_t)(next - walls->obstacles);
}

adm_status adm_walls_clear(struct adm_walls *walls, struct adm_rectangle rectangle)
{
    size_t count = walls->obstacle_count;
    size_t same = find_obstacle(walls, rectangle);
    if (same < count) {
        walls->obstacles[same] = walls->obstacles[--walls->obstacle_count];
        return ADM_OK;
    }
    ADM_TRY(adm_block_reserve(walls->context, &walls->obstacles, 4 * count + 1, sizeof rectangle));
    for (size_t i = count; i-- > 0;) {
        struct adm_rectangle each = walls->obstacles[i];
        if (each.low.x >= rectangle.high.x || each.high.x <= rectangle.low.x ||
            each.low.y >= rectangle.high.y || each.high.y <= rectangle.low.y)
            continue;
        walls->obstacles[i] = walls->obstacles[--walls->obstacle_count];
        add_remains(walls, each, rectangle);
    }
    return ADM_OK;
}

struct visit {
    adm_box_fn call;
    void *user;
    const adm_frame *frame;
    unsigned layer;
};

static bool visit_box(const struct visit *visit, struct adm_rectangle cells)
{
    const adm_frame *frame = visit->frame;
    struct adm_box box = {
        adm_frame_to_metres(frame, adm_times(adm_plus(cells.low, cells.high), 0.5)),
        adm_frame_axis(frame), adm_times(adm_minus(cells.high, cells.low), frame->cell_size / 2), 0,
        visit->layer};
    return visit->call(visit->user, box);
}

/* A box for each run of walls in a row, together with the same runs in the rows above it. */
static bool visit_pixels(const struct visit *visit, const struct adm_pixels *pixels,
                         struct adm_rectangle window)
{
    size_t width = pixels->width;
    uint32_t left = (uint32_t)adm_clamp(window.low.x, 0, pixels->width);
    uint32_t right = (uint32_t)adm_clamp(window.high.x + 1, 0, pixels->width);
    uint32_t bottom = (uint32_t)adm_clamp(window.low.y, 0, pixels->height);
    uint32_t top = (uint32_t)adm_clamp(window.high.y + 1, 0, pixels->height);
    for (uint32_t y = bottom; y < top; y++)
        for (uint32_t x = left; x < right; x++) {
            const char *row = pixels->cells + y * width;
            const char *wall = memchr(row + x, '#', right - x);
            if (!wall)
                break;
            uint32_t first = x = (uint32_t)(wall - row);
            while (x < right && row[x] == '#')
                x++;
            const char *run = row + first - (first > left); /* with the floor at both its ends */
            size_t length = (size_t)(row + x + (x < right) - run);
            if (y > bottom && !memcmp(run, run - width, length))
                continue;
            uint32_t end = y + 1;
            while (end < top && !memcmp(run, run + (end - y) * width, length))
                end++;
            if (!visit_box(visit, (struct adm_rectangle){{first, y}, {x, end}}))
                return false;
        }
    return true;
}

/* Cutting a rectangle down to the window keeps the digits that a very long one would lose. */
static bool visit_parts(const struct visit *visit, const struct adm_rectangle *each, size_t count,
                        struct adm_rectangle window)
{
    for (; count--; each++) {
        struct adm_rectangle part = {
            {adm_max(each->low.x, window.low.x), adm_max(each->low.y, window.low.y)},
            {adm_min(each->high.x, window.high.x), adm_min(each->high.y, window.high.y)}};
        if (part.low.x <= part.high.x && part.low.y <= part.high.y && !visit_box(visit, part))
            return false;
    }
    return true;
}

static struct adm_rectangle square_around(struct adm_xy point, double reach)
{
    return (struct adm_rectangle){{point.x - reach, point.y - reach},
                                  {point.x + reach, point.y + reach}};
}

bool adm_walls_visit(const struct adm_walls *walls, struct adm_xy point, double reach,
                     adm_box_fn visit, void *user)
{
    for (unsigned layer = ADM_LAYER_MAP; layer <= ADM_LAYER_KEEP_OUT; layer++) {
        const struct adm_pixels *pixels = &walls->layers[layer];
        if (!pixels->cells)
            continue;
        const struct visit own = {visit, user, &pixels->frame, 1U << layer};
        const struct adm_rectangle outside[] = {{{-ADM_FAR, -ADM_FAR}, {0, ADM_FAR}},
                                                {{-ADM_FAR, -ADM_FAR}, {ADM_FAR, 0}},
                                                {{pixels->width, -ADM_FAR}, {ADM_FAR, ADM_FAR}},
                                                {{-ADM_FAR, pixels->height}, {ADM_FAR, ADM_FAR}}};
        struct adm_rectangle window = square_around(adm_frame_to_cells(&pixels->frame, point),
                                                    reach / pixels->frame.cell_size);
        if (!visit_pixels(&own, pixels, window) ||
            !visit_parts(&own, outside, layer == ADM_LAYER_MAP ? 4 : 0, window))
            return false;
    }
    const adm_frame plain = {.cell_size = 1, .cos_yaw = 1};
    return visit_parts(&(struct visit){visit, user, &plain, ADM_OBSTACLES}, walls->obstacles,
                       walls->obstacle_count, square_around(point, reach));
}

struct line {
    struct adm_xy from, to;
    double pad;
    unsigned found;
};

static bool note_box(void *user, struct adm_box box)
{
    struct line *line = user;
    struct adm_xy way = adm_minus(line->to, line->from);
    box.pad = line->pad;
    if (adm_box_square(&box, line->from) <= adm_squared(line->pad) ||
        adm_free_length(&box, 1, line->from, adm_direction(way), adm_length(way)) < adm_length(way))
        line->found |= box.layer;
    return true;
}

unsigned adm_walls_near(const struct adm_walls *walls, struct adm_xy from, struct adm_xy to,
                        double pad)
{
    struct line line = {from, to, pad + 1e-6, 0};
    adm_walls_visit(walls, adm_times(adm_plus(from, to), 0.5),
                    adm_distance(from, to) / 2 + line.pad, note_box, &line);
    return line.found;
}

struct adm_rectangle adm_walls_extent(const struct adm_walls *walls)
{
    struct adm_rectangle extent = {{ADM_FAR, ADM_FAR}, {-ADM_FAR, -ADM_FAR}};
    for (size_t i = 0; i < walls->obstacle_count; i++)
        extent = adm_rectangle_with(adm_rectangle_with(extent, walls->obstacles[i].low),
                                    walls->obstacles[i].high);
    const struct adm_pixels *mask = &walls->layers[ADM_LAYER_KEEP_OUT];
    for (unsigned corner = 0; mask->cells && corner < 4; corner++) {
        struct adm_xy cells = {corner & 1 ? mask->width : 0, corner & 2 ? mask->height : 0};
        extent = adm_rectangle_with(extent, adm_frame_to_metres(&mask->frame, cells));
    }
    return extent;
}
