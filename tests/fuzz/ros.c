/*
 * The input is a map's YAML, a Netpbm image or a PNG. These call the readers beneath the public
 * function, so that no input can have a file opened.
 */
#include "fuzz.h"

#include "support/seal.h"
#include "worlds/ros/format.h"
#include "worlds/ros/metadata.h"

#include <stdlib.h>
#include <string.h>

static void hear(void *user, const char *message)
{
    (void)user;
    HOLDS(message[0] && !strchr(message, '\n'));
}

static void check_metadata(adm_context *context, struct adm_metadata *metadata)
{
    HOLDS(metadata->image.length > 0 && strlen(metadata->image.string) == metadata->image.length);
    adm_grid *grid = NULL;
    metadata->frame.cell_size = metadata->resolution;
    if (FITS(context, adm_grid_create(context, 1, 1, NULL, &grid)))
        FITS(context, adm_grid_set_frame(context, grid, &metadata->frame));
    adm_grid_destroy(grid);
}

bool fuzz_yaml(adm_context *context, struct input input)
{
    adm_text *text = NULL;
    struct adm_yaml yaml = {0};
    struct adm_metadata metadata;
    adm_context_set_warn(context, hear, NULL);
    bool accepted =
        PASSES(context, adm_text_read(context, input.bytes, input.size, "input", '#', &text)) &&
        PASSES(context, adm_yaml_open(context, text, &yaml)) &&
        PASSES(context, adm_metadata_read(&yaml, &metadata));
    if (accepted)
        check_metadata(context, &metadata);
    adm_yaml_close(&yaml);
    adm_text_destroy(text);
    return accepted;
}

static bool decode(adm_context *context, const void *bytes, size_t size)
{
    struct adm_picture picture = {.context = context,
                                  .name = "input",
                                  .rule = {(enum adm_shade_mode)(size % 3), false, 0.2, 0.6},
                                  .resolution = 1,
                                  .cell = size % 2 ? 2 : 1};
    adm_context_set_warn(context, hear, NULL);
    bool accepted = PASSES(context, adm_format_decode(&picture, bytes, size));
    HOLDS(!accepted || picture.done == (uint64_t)picture.width * picture.height);
    adm_block_free(picture.cells);
    return accepted;
}

bool fuzz_pgm(adm_context *context, struct input input)
{
    return decode(context, input.bytes, input.size);
}

static void mend_checksums(uint8_t *bytes, size_t size)
{
    for (size_t at = 8, length = 0; at + 12 <= size; at += length + 12) {
        length = 0;
        for (size_t i = 0; i < 4; i++)
            length = length << 8 | bytes[at + i];
        if (length > size - at - 12)
            return;
        uint32_t crc = png_checksum(bytes + at + 4, length + 4);
        for (size_t i = 0; i < 4; i++)
            bytes[at + 8 + length + i] = (uint8_t)(crc >> (24 - 8 * i));
    }
}

/* A changed chunk fails its checksum at once, so what is refused is tried again with those mended.
 */
bool fuzz_png(adm_context *context, struct input input)
{
    if (decode(context, input.bytes, input.size))
        return true;
    uint8_t *copy = malloc(input.size ? input.size : 1);
    HOLDS(copy);
    memcpy(copy, input.bytes, input.size);
    mend_checksums(copy, input.size);
    decode(context, copy, input.size);
    free(copy);
    return false;
}
