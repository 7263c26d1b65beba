#include "cli/output/escape.h"

#include <stdarg.h>
#include <string.h>

enum {
    NOT_UTF8 = 0x110000,
    WIDEST_CELL = 48,
    DOT_LINE = 40,
    ESCAPE_SIZE = 24
};

struct character {
    const char *bytes;
    size_t size;
    uint32_t code;
};

static struct character character_at(const char *text)
{
    static const uint32_t least_code[] = {0, 0, 0x80, 0x800, 0x10000};
    const struct character stray = {text, 1, NOT_UTF8};
    uint32_t code = (unsigned char)text[0];
    if (code < 0x80)
        return (struct character){text, 1, code};
    if (code < 0xC0 || code > 0xF4)
        return stray;
    size_t size = code < 0xE0 ? 2 : code < 0xF0 ? 3 : 4;
    code &= 0x7FU >> size;
    for (size_t i = 1; i < size; i++) {
        if ((text[i] & 0xC0) != 0x80)
            return stray;
        code = code << 6 | ((unsigned char)text[i] & 0x3FU);
    }
    bool valid = code >= least_code[size] && code < NOT_UTF8 && (code < 0xD800 || code > 0xDFFF);
    return valid ? (struct character){text, size, code} : stray;
}

/* Controls, marks that reorder a line, and the spaces and marks that decoding a text changes. */
static bool is_hidden(uint32_t code)
{
    if (code <= 0xA0)
        return code < 0x20 || code >= 0x7F;
    return code == 0x2007 || (code >= 0x2028 && code <= 0x202F) ||
           (code >= 0x2066 && code <= 0x2069) || code == 0xFEFF || code == 0xFFFE ||
           code == 0xFFFF || code == NOT_UTF8;
}

/* Near enough to line up tables: none for accents, two for East Asian scripts and emoji. */
static size_t columns_of(uint32_t code)
{
    if (code >= 0x300 && code < 0x370)
        return 0;
    bool wide = (code >= 0x2E80 && code < 0xD7A4) || (code >= 0xFF01 && code < 0xFF61);
    return wide || code >= 0x1F300 ? 2 : 1;
}

/* Spells a character for one kind of output, or returns false if it stands for itself. */
typedef bool (*spell_fn)(struct character c, char *spelling);

static bool spell_hidden(struct character c, const char *backslash, char *spelling)
{
    if (!is_hidden(c.code))
        return false;
    if (c.code == '\n' || c.code == '\t' || c.code == '\r') {
        snprintf(spelling, ESCAPE_SIZE, "%s%c", backslash, "tn..r"[c.code - '\t']);
        return true;
    }
    for (size_t i = 0; i < c.size; i++) {
        size_t used = i ? strlen(spelling) : 0;
        snprintf(spelling + used, ESCAPE_SIZE - used, "%sx%02X", backslash,
                 (unsigned char)c.bytes[i]);
    }
    return true;
}

static bool spell_delimiter(struct character c, char *spelling)
{
    if (c.code != '"' && c.code != '\\')
        return false;
    snprintf(spelling, ESCAPE_SIZE, "\\%c", c.bytes[0]);
    return true;
}

static bool spell_shown(struct character c, char *spelling)
{
    return spell_hidden(c, "\\", spelling);
}

static bool spell_quoted(struct character c, char *spelling)
{
    return spell_delimiter(c, spelling) || spell_shown(c, spelling);
}

static bool spell_json(struct character c, char *spelling)
{
    if (!is_hidden(c.code) || c.code == '\n' || c.code == '\t')
        return spell_quoted(c, spelling);
    snprintf(spelling, ESCAPE_SIZE, "\\u%04" PRIx32, c.code == NOT_UTF8 ? 0xFFFD : c.code);
    return true;
}

static bool spell_dot(struct character c, char *spelling)
{
    if (c.code != '&')
        return spell_delimiter(c, spelling) || spell_hidden(c, "\\\\", spelling);
    /* Graphviz reads entities even in plain labels. */
    snprintf(spelling, ESCAPE_SIZE, "&amp;");
    return true;
}

/* Writes the characters that start before `end`, unless `sink` is NULL. Returns their columns. */
static size_t put_spelled(struct sink *sink, const char *text, const char *end, spell_fn spell)
{
    size_t columns = 0;
    const char *unwritten = text;
    while (text < end) {
        char spelling[ESCAPE_SIZE];
        struct character c = character_at(text);
        bool spelled = spell(c, spelling);
        text += c.size;
        columns += spelled ? strlen(spelling) : columns_of(c.code);
        if (spelled && sink) {
            sink_write(sink, unwritten, (size_t)(c.bytes - unwritten));
            put(sink, spelling);
            unwritten = text;
        }
    }
    if (sink)
        sink_write(sink, unwritten, (size_t)(text - unwritten));
    return columns;
}

static size_t put_in_quotes(struct sink *sink, const char *text, spell_fn spell)
{
    if (sink)
        put(sink, "\"");
    size_t columns = put_spelled(sink, text, text + strlen(text), spell);
    if (sink)
        put(sink, "\"");
    return columns + 2;
}

void put_shown(struct sink *sink, const char *text)
{
    put_spelled(sink, text, text + strlen(text), spell_shown);
}

void say(struct sink *sink, const char *format, ...)
{
    char text[4096];
    va_list arguments;
    va_start(arguments, format);
    bool cut = (size_t)vsnprintf(text, sizeof text, format, arguments) >= sizeof text;
    va_end(arguments);
    bool ends_line = format[strlen(format) - 1] == '\n';
    if (ends_line && !cut)
        text[strlen(text) - 1] = '\0';
    put_shown(sink, text);
    put(sink, cut ? "..." : "");
    put(sink, ends_line ? "\n" : "");
}

static size_t show_name(struct sink *sink, const char *name)
{
    const char *at = name;
    while (*at) {
        struct character c = character_at(at);
        if (is_hidden(c.code) || c.code == ' ' || c.code == '"' || c.code == COMMENT)
            return put_in_quotes(sink, name, spell_quoted);
        at += c.size;
    }
    return put_spelled(sink, name, at, spell_shown);
}

void put_name(struct sink *sink, const char *name)
{
    show_name(sink, name);
}

void put_cell(struct sink *sink, const char *name, size_t width)
{
    size_t columns = show_name(sink, name);
    put_spaces(sink, columns < width ? width - columns : 0);
}

size_t widen(size_t width, const char *name)
{
    size_t columns = show_name(NULL, name);
    return columns > width && columns <= WIDEST_CELL ? columns : width;
}

void put_json_string(struct sink *sink, const char *text)
{
    put_in_quotes(sink, text, spell_json);
}

/* The end of a label's first line: at a space or comma once it is long, and at twice that anywhere.
 */
static const char *end_of_dot_line(const char *text)
{
    for (size_t count = 1; *text; count++) {
        struct character c = character_at(text);
        text += c.size;
        if (count >= (c.code == ' ' || c.code == ',' ? DOT_LINE : 2 * DOT_LINE))
            break;
    }
    return text;
}

void put_dot_text(struct sink *sink, const char *text)
{
    while (*text) {
        const char *end = end_of_dot_line(text);
        put_spelled(sink, text, end, spell_dot);
        /* Joined pieces, since Graphviz limits the length of one string. */
        put(sink, *end ? "\\n\" + \"" : "");
        text = end;
    }
}
