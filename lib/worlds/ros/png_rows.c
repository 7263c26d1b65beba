#include "worlds/ros/png_rows.h"

#include "worlds/ros/inflate.h"

#include <stdlib.h>
#include <string.h>

enum filter {
    FILTER_NONE,
    FILTER_LEFT,
    FILTER_ABOVE,
    FILTER_MEAN,
    FILTER_PAETH
};

/* The pixels that one pass over the image holds. */
struct pass {
    uint8_t x;
    uint8_t y;
    uint8_t x_step;
    uint8_t y_step;
};

struct rows {
    const struct adm_png *png;
    struct adm_inflater *inflater;
    unsigned channels;
    uint8_t *row;
    uint8_t *above;
};

static size_t row_size(const struct rows *rows, uint32_t pixels)
{
    return (size_t)(((uint64_t)pixels * rows->channels * rows->png->depth + 7) / 8);
}

/* The neighbour nearest to left + above - corner; ties go in that order. */
static int paeth(int left, int above, int corner)
{
    int off_left = abs(above - corner);
    int off_above = abs(left - corner);
    int off_corner = abs(left + above - 2 * corner);
    if (off_left <= off_above && off_left <= off_corner)
        return left;
    return off_above <= off_corner ? above : corner;
}

static void unfilter(const struct rows *rows, enum filter filter, size_t size)
{
    uint8_t *row = rows->row;
    const uint8_t *above = rows->above;
    size_t back = row_size(rows, 1);
    for (size_t i = 0; i < size; i++) {
        int left = i >= back ? row[i - back] : 0;
        int guess = filter == FILTER_LEFT    ? left
                    : filter == FILTER_ABOVE ? above[i]
                    : filter == FILTER_MEAN
                        ? (left + above[i]) / 2
                        : paeth(left, above[i], i >= back ? above[i - back] : 0);
        row[i] = (uint8_t)(row[i] + guess);
    }
}

static uint32_t sample_at(const uint8_t *bytes, size_t index, unsigned depth)
{
    if (depth == 16)
        return (uint32_t)bytes[2 * index] << 8 | bytes[2 * index + 1];
    uint64_t bit = (uint64_t)index * depth;
    return (uint32_t)bytes[bit / 8] >> (8 - depth - bit % 8) & ((1U << depth) - 1);
}

static struct adm_pixel palette_pixel(const struct adm_png *png, size_t entry)
{
    const uint8_t *colour = png->palette + 3 * entry;
    return (struct adm_pixel){.colour = {colour[0], colour[1], colour[2]},
                              .alpha = entry < png->clear_size ? png->clear[entry] : 255,
                              .top = 255,
                              .has_alpha = png->clear != NULL};
}

static struct adm_pixel direct_pixel(const struct rows *rows, size_t index)
{
    const struct adm_png *png = rows->png;
    unsigned colours = png->type & ADM_PNG_COLOUR ? 3 : 1;
    struct adm_pixel pixel = {.top = (uint16_t)((1U << png->depth) - 1),
                              .has_alpha = png->clear || png->type & ADM_PNG_ALPHA};
    bool is_clear = png->clear != NULL;
    for (unsigned channel = 0; channel < colours; channel++) {
        uint32_t sample = sample_at(rows->row, index * rows->channels + channel, png->depth);
        pixel.colour[channel] = (uint16_t)sample;
        is_clear = is_clear && sample == (sample_at(png->clear, channel, 16) & pixel.top);
    }
    if (colours == 1)
        pixel.colour[1] = pixel.colour[2] = pixel.colour[0];
    if (png->type & ADM_PNG_ALPHA)
        pixel.alpha = (uint16_t)sample_at(rows->row, index * rows->channels + colours, png->depth);
    else
        pixel.alpha = is_clear ? 0 : pixel.top;
    return pixel;
}

static adm_status put_row(const struct rows *rows, struct pass pass, uint32_t y)
{
    const struct adm_png *png = rows->png;
    for (uint32_t index = 0, x = pass.x; x < png->width; index++, x += pass.x_step) {
        bool has_palette = png->type & ADM_PNG_PALETTE;
        size_t entry = has_palette ? sample_at(rows->row, index, png->depth) : 0;
        if (has_palette && entry >= png->palette_count)
            return adm_png_damaged(png, "a pixel's colour is not in its palette");
        struct adm_pixel pixel =
            has_palette ? palette_pixel(png, entry) : direct_pixel(rows, index);
        ADM_TRY(adm_picture_put(png->picture, x, y, &pixel));
    }
    return ADM_OK;
}

static adm_status read_pass(struct rows *rows, struct pass pass)
{
    const struct adm_png *png = rows->png;
    if (pass.x >= png->width)
        return ADM_OK;
    size_t size = row_size(rows, (png->width - pass.x + pass.x_step - 1) / pass.x_step);
    memset(rows->above, 0, size);
    for (uint32_t y = pass.y; y < png->height; y += pass.y_step) {
        uint8_t filter = 0;
        if (!adm_inflate(rows->inflater, &filter, 1) ||
            !adm_inflate(rows->inflater, rows->row, size))
            return adm_png_damaged(png, rows->inflater->fault);
        if (filter > FILTER_PAETH)
            return adm_png_damaged(png, "a row has an unknown filter");
        if (filter != FILTER_NONE)
            unfilter(rows, (enum filter)filter, size);
        ADM_TRY(put_row(rows, pass, y));
        uint8_t *spare = rows->above;
        rows->above = rows->row;
        rows->row = spare;
    }
    return ADM_OK;
}

static adm_status read_passes(struct rows *rows)
{
    static const struct pass adam7[] = {{0, 0, 8, 8}, {4, 0, 8, 8}, {0, 4, 4, 8}, {2, 0, 4, 4},
                                        {0, 2, 2, 4}, {1, 0, 2, 2}, {0, 1, 1, 2}};
    const struct adm_png *png = rows->png;
    adm_context *context = png->picture->context;
    size_t size = row_size(rows, png->width);
    /* So a small file cannot claim much memory. */
    if ((uint64_t)size * png->height / ADM_INFLATE_MOST_GROWTH > png->data_size)
        return adm_png_damaged(png, "it has too little data for its width and height");
    ADM_TRY(adm_picture_start(png->picture, png->width, png->height));
    ADM_TRY(adm_block_reserve(context, &rows->inflater, 1, sizeof *rows->inflater));
    ADM_TRY(adm_block_reserve(context, &rows->row, size, 1));
    ADM_TRY(adm_block_reserve(context, &rows->above, size, 1));
    adm_inflate_start(rows->inflater, png->data, png->data_size);
    if (png->is_interlaced)
        for (size_t i = 0; i < sizeof adam7 / sizeof *adam7; i++)
            ADM_TRY(read_pass(rows, adam7[i]));
    else
        ADM_TRY(read_pass(rows, (struct pass){0, 0, 1, 1}));
    return adm_inflate_finish(rows->inflater) ? ADM_OK
                                              : adm_png_damaged(png, rows->inflater->fault);
}

adm_status adm_png_read_rows(const struct adm_png *png)
{
    bool has_three = (png->type & (ADM_PNG_COLOUR | ADM_PNG_PALETTE)) == ADM_PNG_COLOUR;
    struct rows rows = {.png = png,
                        .channels = (has_three ? 3U : 1U) + (png->type & ADM_PNG_ALPHA ? 1U : 0U)};
    adm_status status = read_passes(&rows);
    adm_block_free(rows.inflater);
    adm_block_free(rows.row);
    adm_block_free(rows.above);
    return status;
}
