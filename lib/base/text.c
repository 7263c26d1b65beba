/* The one place where text is decoded. */
#include "base/text.h"

#include "base/file.h"
#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

/* Only messages need it, so one copy is enough. */
__attribute__((noinline)) struct adm_place adm_text_place(const adm_text *text, size_t offset)
{
    struct adm_place place = {text->source, 1, 1};
    /* The end of the text is the end of its last line. */
    size_t last = text->size && text->string[text->size - 1] == '\n' ? text->size - 1 : text->size;
    const char *end = text->string + (offset < last ? offset : last);
    const char *line = text->string;
    for (const char *next; (next = memchr(line, '\n', (size_t)(end - line))); line = next + 1)
        place.line++;
    for (; line < end; line++)
        place.column += (*line & 0xC0) != 0x80;
    return place;
}

adm_status adm_text_fail(adm_text *text, size_t offset, const char *format, ...)
{
    if (!text)
        return ADM_ERROR_ARGUMENT;
    ADM_REQUIRE(text->context, format != NULL);
    va_list arguments;
    va_start(arguments, format);
    adm_vfail_at(text->context, adm_text_place(text, offset), format, arguments);
    va_end(arguments);
    return ADM_ERROR_INPUT;
}

void adm_text_warn(adm_text *text, size_t offset, const char *format, ...)
{
    if (!text || !text->context->warn)
        return;
    va_list arguments;
    va_start(arguments, format);
    adm_vwarn_at(text->context, adm_text_place(text, offset), format, arguments);
    va_end(arguments);
}

/* Which byte of a UTF-16 unit is the high one, or -1 if this is not UTF-16. Without a byte-order
 * mark, the zero halves of ASCII characters tell. */
static int utf16_high_byte(const unsigned char *bytes, size_t size)
{
    if (size >= 2 && bytes[0] + bytes[1] == 0xFE + 0xFF)
        return bytes[0] == 0xFF;
    size_t units = (size < 512 ? size : 512) / 2;
    size_t zeros[2] = {0, 0};
    for (size_t i = 0; i < units * 2; i++)
        zeros[i % 2] += !bytes[i];
    int high = zeros[1] > zeros[0];
    return size % 2 == 0 && zeros[high] * 8 > units && zeros[high] > 2 * zeros[!high] ? high : -1;
}

static char *put_utf8(char *to, uint32_t code)
{
    unsigned rest = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    *to++ = (char)((rest ? 0xFF80U >> rest : 0) | code >> 6 * rest);
    while (rest--)
        *to++ = (char)(0x80 | (code >> 6 * rest & 0x3F));
    return to;
}

/* A lone surrogate or a last half unit comes out as invalid UTF-8, to be refused in its place. */
static adm_status transcode_utf16(adm_text *text, int high)
{
    const unsigned char *from = (const unsigned char *)text->string;
    char *string = NULL;
    ADM_TRY(ADM_RESERVE(text->context, string, text->size / 2 * 3 + 3));
    char *to = string;
    for (size_t left = text->size; left >= 2; from += 2, left -= 2) {
        uint32_t code = (uint32_t)from[high] << 8 | from[!high];
        if (code >> 10 == 0x36 && left >= 4 && from[2 + high] >> 2 == 0x37) {
            from += 2;
            left -= 2;
            code = 0x10000 + ((code & 0x3FF) << 10 | (from[high] & 3U) << 8 | from[!high]);
        }
        to = put_utf8(to, code);
    }
    if (text->size % 2)
        *to++ = '\xFF';
    adm_block_free(text->string);
    text->string = string;
    text->size = (size_t)(to - string);
    return ADM_OK;
}

/* Whether 8 bytes are ASCII with no NUL and no CR, so that they need no change. */
static bool is_plain(uint64_t word)
{
    const uint64_t ones = UINT64_MAX / 255;
    return !((word | (word - ones) | ((word ^ ones * '\r') - ones)) & ones * 0x80);
}

/* Whether a comment has begun on the line that ends at `end`. */
static bool in_comment(const adm_text *text, size_t end)
{
    size_t at = end;
    while (at > 0 && text->string[at - 1] != '\n')
        at--;
    for (bool quoted = false; at < end; at++) {
        if (text->string[at] == text->comment && !quoted)
            return true;
        if (text->string[at] == '"')
            quoted = !quoted;
        else if (text->string[at] == '\\' && quoted)
            at++;
    }
    return false;
}

static adm_status fail_encoding(adm_text *text, size_t offset, unsigned char byte)
{
    text->string[offset] = ' ';
    text->size = offset + 1;
    if (!byte)
        return adm_text_fail(text, offset, "a NUL byte: this is not text in UTF-8 or UTF-16");
    return adm_text_fail(text, offset, "the byte 0x%02X is not valid here; save the file as UTF-8",
                         byte);
}

/* Notes the no-break space that goes to `offset`, if it may set off the thousands in `after`. */
static adm_status note_gap(adm_text *text, size_t offset, const char *after)
{
    if (!offset || !strchr("0123456789", text->string[offset - 1]) ||
        strspn(after, "0123456789") != 3)
        return ADM_OK;
    ADM_TRY(ADM_RESERVE(text->context, text->gaps, text->gap_count + 1));
    text->gaps[text->gap_count++] = offset;
    return ADM_OK;
}

static int compare_offsets(const void *a, const void *b)
{
    return (*(const size_t *)a > *(const size_t *)b) - (*(const size_t *)a < *(const size_t *)b);
}

bool adm_text_is_gap(const adm_text *text, size_t offset)
{
    return text->gaps &&
           bsearch(&offset, text->gaps, text->gap_count, sizeof offset, compare_offsets);
}

/* Works in place, as the text only shrinks until its last newline. */
static adm_status normalise(adm_text *text)
{
    char *string = text->string;
    size_t size = text->size;
    size_t to = 0;
    string[size] = '\0';
    for (size_t from = 0; from < size;) {
        for (uint64_t word = 0; size - from > 8; from += 8, to += 8) {
            memcpy(&word, string + from, 8);
            if (!is_plain(word))
                break;
            memcpy(string + to, &word, 8);
        }
        char byte = string[from];
        size_t length = adm_invisible_length(string + from);
        if (length) {
            if (byte != '\xEF') {
                ADM_TRY(note_gap(text, to, string + from + length));
                string[to++] = ' ';
            }
        } else if (byte == '\r') {
            length = string[from + 1] == '\n' ? 2 : 1;
            string[to++] = '\n';
        } else if (byte && (length = adm_utf8_length(string + from))) {
            for (size_t i = 0; i < length; i++)
                string[to++] = string[from + i];
        } else if (byte && in_comment(text, to)) {
            length = strcspn(string + from, "\r\n");
        } else {
            return fail_encoding(text, to, (unsigned char)byte);
        }
        from += length;
    }
    if (to && string[to - 1] != '\n')
        string[to++] = '\n';
    string[to] = '\0';
    text->size = to;
    return ADM_OK;
}

static adm_status decode(adm_text *text, const char *source)
{
    if (source) {
        ADM_TRY(ADM_NEW(text->context, text->source, strlen(source) + 1));
        memcpy(text->source, source, strlen(source) + 1);
    }
    int high = utf16_high_byte((const unsigned char *)text->string, text->size);
    if (high >= 0)
        ADM_TRY(transcode_utf16(text, high));
    return normalise(text);
}

/* Takes over `bytes`, a block with room for two more. */
static adm_status adopt(adm_context *context, char *bytes, size_t size, const char *source,
                        char comment, adm_text **text)
{
    adm_text *made = NULL;
    adm_status status = ADM_NEW(context, made, 1);
    if (status) {
        adm_block_free(bytes);
        return status;
    }
    *made = (adm_text){.context = context, .string = bytes, .size = size, .comment = comment};
    status = decode(made, source);
    if (status)
        adm_text_destroy(made);
    else
        *text = made;
    return status;
}

adm_status adm_text_read(adm_context *context, const void *bytes, size_t size, const char *source,
                         char comment, adm_text **text)
{
    ADM_REQUIRE_RESULT(context, text);
    ADM_REQUIRE(context, (bytes != NULL || size == 0) && size < SIZE_MAX / 2);
    char *copy = NULL;
    ADM_TRY(ADM_RESERVE(context, copy, size + 2));
    if (size)
        memcpy(copy, bytes, size);
    return adopt(context, copy, size, source, comment, text);
}

adm_status adm_text_read_file(adm_context *context, const char *path, char comment, adm_text **text)
{
    ADM_REQUIRE_RESULT(context, text);
    ADM_REQUIRE(context, path != NULL);
    char *bytes = NULL;
    size_t size = 0;
    ADM_TRY(adm_file_read(context, path, &bytes, &size));
    return adopt(context, bytes, size, path, comment, text);
}

void adm_text_destroy(adm_text *text)
{
    if (!text)
        return;
    adm_block_free(text->source);
    adm_block_free(text->string);
    adm_block_free(text->gaps);
    adm_block_free(text->words);
    adm_block_free(text->spelling);
    adm_block_free(text);
}

const char *adm_text_string(const adm_text *text)
{
    return text ? text->string : NULL;
}
