/* Netpbm's images: PGM, and the PBM and PPM that editors save under the same name. */
#include "worlds/ros/pnm.h"

#include <inttypes.h>
#include <string.h>

enum {
    MOST_TOP = 65535
};

struct pnm {
    struct adm_picture *picture;
    adm_text *text; /* NULL for a binary file */
    const uint8_t *bytes;
    size_t size;
    size_t at;
    size_t word; /* where the last number began */
    bool is_bitmap;
    unsigned channels;
    uint32_t width;
    uint32_t height;
    uint32_t top;
};

static adm_status fail(const struct pnm *pnm, const char *what, const char *problem)
{
    if (pnm->text)
        adm_text_fail(pnm->text, pnm->word, "%s %s", what, problem);
    else
        adm_context_fail(pnm->picture->context, ADM_OK, "%s: at byte %zu, %s %s",
                         pnm->picture->name, pnm->word, what, problem);
    return ADM_ERROR_INPUT;
}

/* Returns 0 at the end. */
static uint8_t peek(const struct pnm *pnm)
{
    return pnm->at < pnm->size ? pnm->bytes[pnm->at] : 0;
}

static bool is_blank(uint8_t byte)
{
    return byte == ' ' || (byte >= '\t' && byte <= '\r');
}

static void skip_comment(struct pnm *pnm)
{
    if (peek(pnm) == '#')
        while (pnm->at < pnm->size && peek(pnm) != '\n' && peek(pnm) != '\r')
            pnm->at++;
}

static void skip_space(struct pnm *pnm)
{
    for (skip_comment(pnm); is_blank(peek(pnm)); skip_comment(pnm))
        pnm->at++;
    pnm->word = pnm->at;
}

static adm_status take_number(struct pnm *pnm, const char *what, uint32_t *number)
{
    skip_space(pnm);
    if (pnm->at == pnm->size)
        return fail(pnm, what, "is missing: the file is cut short");
    uint64_t value = 0;
    for (; peek(pnm) >= '0' && peek(pnm) <= '9'; pnm->at++)
        if ((value = value * 10 + (peek(pnm) - (unsigned)'0')) > UINT32_MAX)
            return fail(pnm, what, "is too large");
    if (pnm->at < pnm->size && !is_blank(peek(pnm)) && peek(pnm) != '#')
        return fail(pnm, what, "must be a whole number, in digits alone");
    *number = (uint32_t)value;
    return ADM_OK;
}

static adm_status take_header(struct pnm *pnm)
{
    skip_space(pnm);
    if (pnm->size - pnm->at < 2 || peek(pnm) != 'P')
        return fail(pnm, "the image", "must begin with P2 or P5");
    unsigned kind = pnm->bytes[pnm->at + 1];
    pnm->at += 2;
    pnm->is_bitmap = kind == '1' || kind == '4';
    pnm->channels = kind == '3' || kind == '6' ? 3 : 1;
    pnm->top = 1;
    ADM_TRY(take_number(pnm, "the width", &pnm->width));
    ADM_TRY(take_number(pnm, "the height", &pnm->height));
    if (!pnm->is_bitmap)
        ADM_TRY(take_number(pnm, "the maximum value", &pnm->top));
    if (pnm->top == 0 || pnm->top > MOST_TOP)
        return fail(pnm, "the maximum value", "must be from 1 to 65535");
    return adm_picture_check_size(pnm->picture, pnm->width, pnm->height);
}

/* One blank ends the header. Only the file's size can tell a CRLF there from a dark first pixel. */
static adm_status find_binary_pixels(struct pnm *pnm)
{
    const struct adm_picture *picture = pnm->picture;
    uint64_t row = pnm->is_bitmap ? (pnm->width + 7) / 8
                                  : (uint64_t)pnm->width * pnm->channels * (pnm->top > 255 ? 2 : 1);
    uint64_t need = row * pnm->height;
    skip_comment(pnm);
    bool after_return = peek(pnm) == '\r';
    pnm->at += pnm->at < pnm->size;
    size_t have = pnm->size - pnm->at;
    if (have < need)
        return ADM_FAIL(picture->context, ADM_ERROR_INPUT,
                        "%s: the file is cut short: it has %zu of the %" PRIu64
                        " bytes of its pixels",
                        picture->name, have, need);
    if (have > need && after_return && peek(pnm) == '\n') {
        pnm->word = pnm->at++;
        if (have - 1 > need)
            return fail(pnm, "a CRLF", "and the size show a binary file that was copied as text");
        adm_context_warn(picture->context, "%s: reading CRLF as the end of the header",
                         picture->name);
    } else if (have > need) {
        adm_context_warn(picture->context, "%s: ignoring %" PRIu64 " byte%s after the last pixel",
                         picture->name, have - need, have - need == 1 ? "" : "s");
    }
    return ADM_OK;
}

/* In a bitmap 1 is black. Its text needs no blanks, and its binary rows end on whole bytes. */
static adm_status take_bit(struct pnm *pnm, uint32_t x, uint32_t *sample)
{
    if (pnm->text) {
        skip_space(pnm);
        if (peek(pnm) != '0' && peek(pnm) != '1')
            return fail(pnm, "a pixel", peek(pnm) ? "must be 0 or 1" : "is missing");
        *sample = pnm->bytes[pnm->at++] == '0';
    } else {
        *sample = !(peek(pnm) >> (7 - x % 8) & 1);
        pnm->at += x % 8 == 7 || x == pnm->width - 1;
    }
    return ADM_OK;
}

static adm_status take_sample(struct pnm *pnm, uint32_t x, uint32_t *sample)
{
    if (pnm->is_bitmap)
        return take_bit(pnm, x, sample);
    if (pnm->text) {
        ADM_TRY(take_number(pnm, "a pixel", sample));
    } else {
        pnm->word = pnm->at;
        *sample = pnm->bytes[pnm->at++];
        if (pnm->top > 255)
            *sample = *sample << 8 | pnm->bytes[pnm->at++];
    }
    return *sample > pnm->top ? fail(pnm, "a pixel", "is above the header's maximum value")
                              : ADM_OK;
}

static adm_status take_pixel(struct pnm *pnm, uint32_t x, uint32_t y)
{
    struct adm_pixel pixel = {.alpha = (uint16_t)pnm->top, .top = (uint16_t)pnm->top};
    uint32_t sample = 0;
    for (unsigned channel = 0; channel < 3; channel++) {
        if (channel < pnm->channels)
            ADM_TRY(take_sample(pnm, x, &sample));
        pixel.colour[channel] = (uint16_t)sample;
    }
    return adm_picture_put(pnm->picture, x, y, &pixel);
}

static adm_status take_image(struct pnm *pnm)
{
    ADM_TRY(take_header(pnm));
    if (!pnm->text)
        ADM_TRY(find_binary_pixels(pnm));
    ADM_TRY(adm_picture_start(pnm->picture, pnm->width, pnm->height));
    for (uint32_t y = 0; y < pnm->height; y++)
        for (uint32_t x = 0; x < pnm->width; x++)
            ADM_TRY(take_pixel(pnm, x, y));
    if (!pnm->text)
        return ADM_OK;
    skip_space(pnm);
    return peek(pnm) ? fail(pnm, "this", "follows the last pixel; check the width and height")
                     : ADM_OK;
}

adm_status adm_pnm_read_binary(struct adm_picture *picture, const uint8_t *bytes, size_t size)
{
    return take_image(&(struct pnm){.picture = picture, .bytes = bytes, .size = size});
}

adm_status adm_pnm_read_text(struct adm_picture *picture, const uint8_t *bytes, size_t size)
{
    struct pnm pnm = {.picture = picture};
    ADM_TRY(adm_text_read(picture->context, bytes, size, picture->name, '#', &pnm.text));
    pnm.bytes = (const uint8_t *)adm_text_string(pnm.text);
    pnm.size = strlen(adm_text_string(pnm.text));
    adm_status status = take_image(&pnm);
    adm_text_destroy(pnm.text);
    return status;
}
