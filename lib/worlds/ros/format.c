#include "worlds/ros/format.h"

#include "worlds/ros/png.h"
#include "worlds/ros/pnm.h"

#include <string.h>

struct format {
    const char *name;
    const char *start; /* '?' stands for any byte, and '_' for a 0 */
    adm_status (*read)(struct adm_picture *picture, const uint8_t *bytes, size_t size);
};

/* Those in text come first. */
static const struct format formats[] = {
    {"PBM", "P1", adm_pnm_read_text},
    {"PGM", "P2", adm_pnm_read_text},
    {"PPM", "P3", adm_pnm_read_text},
    {"PBM", "P4", adm_pnm_read_binary},
    {"PGM", "P5", adm_pnm_read_binary},
    {"PPM", "P6", adm_pnm_read_binary},
    {"PNG", "\x89PNG", adm_png_read},
    {"PAM", "P7\n", NULL},
    {"JPEG", "\xFF\xD8\xFF", NULL},
    {"BMP", "BM????____", NULL},
    {"GIF", "GIF8", NULL},
    {"TIFF", "II*_", NULL},
    {"TIFF", "MM_*", NULL},
    {"WebP", "RIFF????WEBP", NULL},
    {"XCF", "gimp xcf", NULL},
    {"PDF", "%PDF", NULL},
    {"SVG", "<svg", NULL},
    {"SVG or XML", "<?xml", NULL},
    {"gzip", "\x1F\x8B", NULL},
};

static bool starts_with(const uint8_t *bytes, size_t size, const char *start)
{
    for (size_t i = 0; start[i]; i++)
        if (i == size || (start[i] != '?' && bytes[i] != (start[i] == '_' ? 0 : (uint8_t)start[i])))
            return false;
    return true;
}

/* An editor may put a byte-order mark or blank lines before text, and save it as UTF-16. */
static const struct format *find_text_format(const uint8_t *bytes, size_t size)
{
    size_t at = 0;
    while (at < size && strchr("\xEF\xBB\xBF\xFE\xFF \t\r\n", bytes[at]))
        at++;
    if (size - at < 3 || bytes[at] != 'P')
        return NULL;
    uint8_t digit = bytes[at + 1] ? bytes[at + 1] : bytes[at + 2];
    return digit >= '1' && digit <= '3' ? &formats[digit - '1'] : NULL;
}

static const struct format *find_format(const uint8_t *bytes, size_t size)
{
    for (size_t i = 0; i < sizeof formats / sizeof *formats; i++)
        if (starts_with(bytes, size, formats[i].start))
            return &formats[i];
    return find_text_format(bytes, size);
}

const char *adm_format_name(const uint8_t *bytes, size_t size)
{
    const struct format *format = find_format(bytes, size);
    return format ? format->name : NULL;
}

adm_status adm_format_decode(struct adm_picture *picture, const uint8_t *bytes, size_t size)
{
    const struct format *format = find_format(bytes, size);
    if (format && format->read)
        return format->read(picture, bytes, size);
    if (format)
        return ADM_FAIL(picture->context, ADM_ERROR_INPUT,
                        "%s: %s is not read; convert the image to PGM or PNG", picture->name,
                        format->name);
    return ADM_FAIL(picture->context, ADM_ERROR_INPUT, "%s: %s", picture->name,
                    size == 0 ? "the image's file is empty"
                    : starts_with(bytes, size, "version https://git-lfs")
                        ? "this is a Git LFS pointer; fetch the image with 'git lfs pull'"
                        : "this is not a PGM or PNG image");
}
