/* Decodes a PNG's pixels from its compressed rows, once png.c has read its chunks. */
#ifndef ADM_ROS_PNG_ROWS_H
#define ADM_ROS_PNG_ROWS_H

#include "worlds/ros/picture.h"

/* The bits of a colour type. */
enum {
    ADM_PNG_PALETTE = 1,
    ADM_PNG_COLOUR = 2,
    ADM_PNG_ALPHA = 4
};

/* What the chunks say. The pointers but `data` lead into the file, and are NULL for no chunk. */
struct adm_png {
    struct adm_picture *picture;
    uint32_t width;
    uint32_t height;
    unsigned depth; /* bits a sample */
    unsigned type;
    bool is_interlaced;
    const uint8_t *palette; /* red, green and blue of each entry */
    size_t palette_count;
    const uint8_t *clear; /* tRNS: the alphas of the first entries, or the one transparent colour */
    size_t clear_size;
    uint8_t *data; /* a block, with every IDAT */
    size_t data_size;
};

static inline adm_status adm_png_damaged(const struct adm_png *png, const char *fault)
{
    return ADM_FAIL(png->picture->context, ADM_ERROR_INPUT, "%s: the PNG is damaged: %s",
                    png->picture->name, fault);
}

adm_status adm_png_read_rows(const struct adm_png *png);

#endif
