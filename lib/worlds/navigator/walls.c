#include "worlds/navigator/walls.h"

#include "base/errors.h"

/* In metres: the room that the robot leaves to a wall if it can. */
#define WALL_MARGIN 0.05

void adm_walls_free(struct adm_walls *walls)
{
    adm_block_free(walls->layers[ADM_LAYER_MAP].cells);
    adm_block_free(walls->layers[ADM_LAYER_KEEP_OUT].cells);
    adm_block_free(walls->obstacles);
    adm_block_free(walls->boxes);
}

static size_t find_obstacle(const struct adm_walls *walls, struct adm_rectangle wanted)
{
    size_t i = 0;
    for (const struct adm_rectangle *each = walls->obstacles; i < walls->obstacle_count; i++)
        if (each[i].low.x == wanted.low.x && each[i].low.y == wanted.low.y &&
            each[i].high.x == wanted.high.x && each[i].high.y == wanted.high.y)
            break;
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

size_t adm_walls_most_boxes(const struct adm_walls *walls, double reach)
{
    size_t count = walls->obstacle_count + 4;
    for (int layer = ADM_LAYER_MAP; layer <= ADM_LAYER_KEEP_OUT; layer++) {
        if (!walls->layers[layer].cells)
            continue;
        const struct adm_pixels *board = &walls->layers[layer];
        double side = 2 * reach / board->frame.cell_size + 3;
        count +=
            (size_t)adm_min(side, board->height) * ((size_t)adm_min(side, board->width) / 2 + 1);
    }
    return count;
}

static void add_box(struct adm_walls *walls, const adm_frame *frame, struct adm_rectangle pixels)
{
    walls->boxes[walls->count++] = (struct adm_box){
        adm_frame_to_metres(frame, adm_times(adm_plus(pixels.low, pixels.high), 0.5)),
        adm_frame_axis(frame), adm_times(adm_minus(pixels.high, pixels.low), frame->cell_size / 2),
        walls->pad, WALL_MARGIN};
}

/* A box for each run of blocked pixels in a row. */
static void gather_pixels(struct adm_walls *walls, const struct adm_pixels *board,
                          struct adm_rectangle window)
{
    uint32_t left = (uint32_t)adm_clamp(window.low.x, 0, board->width);
    uint32_t right = (uint32_t)adm_clamp(window.high.x + 1, 0, board->width);
    uint32_t top = (uint32_t)adm_clamp(window.high.y + 1, 0, board->height);
    for (uint32_t y = (uint32_t)adm_clamp(window.low.y, 0, board->height); y < top; y++)
        for (uint32_t x = left; x < right; x++) {
            uint32_t first = x;
            while (x < right && board->cells[y * board->width + x] == '#')
                x++;
            if (x > first)
                add_box(walls, &board->frame, (struct adm_rectangle){{first, y}, {x, y + 1}});
        }
}

static void gather_outside(struct adm_walls *walls, const struct adm_pixels *board,
                           struct adm_rectangle window)
{
    const adm_frame *frame = &board->frame;
    if (window.low.x < 0)
        add_box(walls, frame, (struct adm_rectangle){window.low, {0, window.high.y}});
    if (window.low.y < 0)
        add_box(walls, frame, (struct adm_rectangle){window.low, {window.high.x, 0}});
    if (window.high.x > board->width)
        add_box(walls, frame, (struct adm_rectangle){{board->width, window.low.y}, window.high});
    if (window.high.y > board->height)
        add_box(walls, frame, (struct adm_rectangle){{window.low.x, board->height}, window.high});
}

static struct adm_rectangle square_around(struct adm_xy point, double reach)
{
    return (struct adm_rectangle){{point.x - reach, point.y - reach},
                                  {point.x + reach, point.y + reach}};
}

void adm_walls_gather(struct adm_walls *walls, struct adm_xy point, double reach)
{
    walls->count = 0;
    for (int layer = ADM_LAYER_MAP; layer <= ADM_LAYER_KEEP_OUT; layer++) {
        if (walls->layers[layer].cells) {
            const struct adm_pixels *board = &walls->layers[layer];
            struct adm_rectangle window = square_around(adm_frame_to_cells(&board->frame, point),
                                                        reach / board->frame.cell_size);
            gather_pixels(walls, board, window);
            if (layer == ADM_LAYER_MAP)
                gather_outside(walls, board, window);
        }
        walls->layer_ends[layer] = walls->count;
    }
    /* Cutting an obstacle down to the window keeps the digits that a very long one would lose. */
    const adm_frame plain = {.cell_size = 1, .cos_yaw = 1};
    struct adm_rectangle window = square_around(point, reach);
    for (size_t i = 0; i < walls->obstacle_count; i++) {
        struct adm_rectangle each = walls->obstacles[i];
        struct adm_rectangle part = {
            {adm_max(each.low.x, window.low.x), adm_max(each.low.y, window.low.y)},
            {adm_min(each.high.x, window.high.x), adm_min(each.high.y, window.high.y)}};
        if (part.low.x <= part.high.x && part.low.y <= part.high.y)
            add_box(walls, &plain, part);
    }
}

void adm_walls_shrink_to(struct adm_walls *walls, struct adm_xy point)
{
    const size_t *ends = walls->layer_ends;
    adm_boxes_shrink_to(walls->boxes, ends[0], point);
    adm_boxes_shrink_to(walls->boxes + ends[0], ends[1] - ends[0], point);
    for (size_t i = ends[1]; i < walls->count; i++)
        adm_boxes_shrink_to(walls->boxes + i, 1, point);
}

unsigned adm_walls_at(const struct adm_walls *walls, struct adm_xy point)
{
    unsigned found = 0;
    for (int layer = ADM_LAYER_MAP; layer <= ADM_LAYER_KEEP_OUT; layer++) {
        if (!walls->layers[layer].cells)
            continue;
        const struct adm_pixels *board = &walls->layers[layer];
        struct adm_xy at = adm_frame_to_cells(&board->frame, point);
        if (at.x >= 0 && at.y >= 0 && at.x < board->width && at.y < board->height
                ? board->cells[(uint32_t)at.y * board->width + (uint32_t)at.x] == '#'
                : layer == ADM_LAYER_MAP)
            found |= 1U << layer;
    }
    for (size_t i = 0; i < walls->obstacle_count; i++) {
        struct adm_rectangle each = walls->obstacles[i];
        if (point.x >= each.low.x && point.x <= each.high.x && point.y >= each.low.y &&
            point.y <= each.high.y)
            return found | 2U << ADM_LAYER_KEEP_OUT;
    }
    return found;
}

struct adm_rectangle adm_walls_extent(const struct adm_walls *walls)
{
    struct adm_rectangle extent = {{ADM_FAR, ADM_FAR}, {-ADM_FAR, -ADM_FAR}};
    for (size_t i = 0; i < walls->obstacle_count; i++)
        extent = adm_rectangle_with(adm_rectangle_with(extent, walls->obstacles[i].low),
                                    walls->obstacles[i].high);
    const struct adm_pixels *mask = &walls->layers[ADM_LAYER_KEEP_OUT];
    for (unsigned corner = 0; mask->cells && corner < 4; corner++) {
        struct adm_xy pixels = {corner & 1 ? mask->width : 0, corner & 2 ? mask->height : 0};
        extent = adm_rectangle_with(extent, adm_frame_to_metres(&mask->frame, pixels));
    }
    return extent;
}
