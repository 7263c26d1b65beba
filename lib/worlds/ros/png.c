#include "worlds/ros/png.h"

#include "worlds/ros/png_rows.h"

#include <string.h>

enum {
    SIGNATURE_SIZE = 8,
    CHUNK_FRAME = 12, /* length, name and checksum */
    HEADER_SIZE = 13
};

struct chunk {
    char name[5];
    const uint8_t *bytes;
    size_t size;
};

static uint32_t number_at(const uint8_t *bytes)
{
    return (uint32_t)bytes[0] << 24 | (uint32_t)bytes[1] << 16 | (uint32_t)bytes[2] << 8 | bytes[3];
}

static void make_crc_table(uint32_t table[256])
{
    for (uint32_t byte = 0; byte < 256; byte++) {
        table[byte] = byte;
        for (int bit = 0; bit < 8; bit++)
            table[byte] = table[byte] >> 1 ^ (table[byte] & 1 ? 0xEDB88320 : 0);
    }
}

static uint32_t crc_of(const uint32_t table[256], const uint8_t *bytes, size_t size)
{
    uint32_t crc = UINT32_MAX;
    for (size_t i = 0; i < size; i++)
        crc = crc >> 8 ^ table[(crc ^ bytes[i]) & 0xFF];
    return ~crc;
}

static bool is_named(const struct chunk *chunk, const char *name)
{
    return strcmp(chunk->name, name) == 0;
}

static bool depth_suits(unsigned type, unsigned depth)
{
    bool is_small = depth == 1 || depth == 2 || depth == 4;
    if (type == (ADM_PNG_PALETTE | ADM_PNG_COLOUR))
        return is_small || depth == 8;
    if (type & ~(unsigned)(ADM_PNG_COLOUR | ADM_PNG_ALPHA))
        return false;
    return depth == 8 || depth == 16 || (is_small && type == 0);
}

static adm_status take_header(struct adm_png *png, const struct chunk *chunk)
{
    const uint8_t *bytes = chunk->bytes;
    if (!is_named(chunk, "IHDR") || chunk->size != HEADER_SIZE)
        return adm_png_damaged(png, "it does not begin with a header (IHDR)");
    png->width = number_at(bytes);
    png->height = number_at(bytes + 4);
    png->depth = bytes[8];
    png->type = bytes[9];
    png->is_interlaced = bytes[12];
    if (!depth_suits(png->type, png->depth))
        return adm_png_damaged(png, "its colour type and bit depth do not go together");
    if (bytes[10] || bytes[11] || bytes[12] > 1)
        return adm_png_damaged(png, "its method of compression, filter or interlace is unknown");
    return adm_picture_check_size(png->picture, png->width, png->height);
}

static adm_status take_palette(struct adm_png *png, const struct chunk *chunk)
{
    if (png->palette || chunk->size == 0 || chunk->size % 3 || chunk->size > 3 * 256)
        return adm_png_damaged(png, "its palette (PLTE) is repeated or of a wrong size");
    png->palette = chunk->bytes;
    png->palette_count = chunk->size / 3;
    return ADM_OK;
}

static adm_status take_transparency(struct adm_png *png, const struct chunk *chunk)
{
    bool fits = png->type & ADM_PNG_PALETTE ? chunk->size <= png->palette_count
                                            : chunk->size == (png->type & ADM_PNG_COLOUR ? 6 : 2);
    if (png->clear || !fits || png->type & ADM_PNG_ALPHA)
        return adm_png_damaged(png, "its transparency (tRNS) does not suit its colours");
    png->clear = chunk->size ? chunk->bytes : NULL;
    png->clear_size = chunk->size;
    return ADM_OK;
}

static adm_status take_data(struct adm_png *png, const struct chunk *chunk)
{
    if (chunk->size == 0)
        return ADM_OK;
    ADM_TRY(adm_block_reserve(png->picture->context, &png->data, png->data_size + chunk->size, 1));
    memcpy(png->data + png->data_size, chunk->bytes, chunk->size);
    png->data_size += chunk->size;
    return ADM_OK;
}

static adm_status take_chunk(struct adm_png *png, const struct chunk *chunk)
{
    if (!png->depth)
        return take_header(png, chunk);
    if (is_named(chunk, "PLTE"))
        return take_palette(png, chunk);
    if (is_named(chunk, "tRNS"))
        return take_transparency(png, chunk);
    if (is_named(chunk, "IDAT"))
        return take_data(png, chunk);
    /* A small first letter marks a chunk that a reader may pass over. */
    if (chunk->name[0] >= 'a' || is_named(chunk, "IEND"))
        return ADM_OK;
    return ADM_FAIL(png->picture->context, ADM_ERROR_INPUT,
                    "%s: the PNG has a chunk %s that cannot be read; save it again as a plain PNG",
                    png->picture->name, chunk->name);
}

static void name_chunk(struct chunk *chunk, const uint8_t *name)
{
    for (int i = 0; i < 4; i++)
        chunk->name[i] = (char)((name[i] | 0x20) >= 'a' && (name[i] | 0x20) <= 'z' ? name[i] : '?');
}

static adm_status take_chunks(struct adm_png *png, const uint8_t *bytes, size_t size)
{
    const struct adm_picture *picture = png->picture;
    uint32_t table[256];
    make_crc_table(table);
    size_t at = SIGNATURE_SIZE;
    for (struct chunk chunk = {0}; !is_named(&chunk, "IEND"); at += chunk.size + CHUNK_FRAME) {
        if (size - at < CHUNK_FRAME || number_at(bytes + at) > size - at - CHUNK_FRAME)
            return adm_png_damaged(png, "the file is cut short");
        chunk = (struct chunk){.bytes = bytes + at + 8, .size = number_at(bytes + at)};
        name_chunk(&chunk, bytes + at + 4);
        if (crc_of(table, bytes + at + 4, chunk.size + 4) != number_at(chunk.bytes + chunk.size))
            return ADM_FAIL(picture->context, ADM_ERROR_INPUT,
                            "%s: the PNG is damaged: the chunk %s at byte %zu fails its checksum",
                            picture->name, chunk.name, at);
        ADM_TRY(take_chunk(png, &chunk));
    }
    if (at < size)
        adm_context_warn(picture->context, "%s: ignoring what follows the end of the PNG",
                         picture->name);
    if (png->type & ADM_PNG_PALETTE && !png->palette)
        return adm_png_damaged(png, "it has no palette (PLTE)");
    return png->data ? ADM_OK : adm_png_damaged(png, "it has no pixels (IDAT)");
}

adm_status adm_png_read(struct adm_picture *picture, const uint8_t *bytes, size_t size)
{
    struct adm_png png = {.picture = picture};
    if (size < SIGNATURE_SIZE)
        return adm_png_damaged(&png, "the file is cut short");
    if (memcmp(bytes + 4, "\r\n\x1A\n", 4) != 0)
        return adm_png_damaged(&png, "its signature is changed, as by copying it as text");
    adm_status status = take_chunks(&png, bytes, size);
    if (!status)
        status = adm_png_read_rows(&png);
    adm_block_free(png.data);
    return status;
}
