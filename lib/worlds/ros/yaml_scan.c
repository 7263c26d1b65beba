#include "worlds/ros/yaml_scan.h"

#include "worlds/common/cold.h"

#include <stdlib.h>
#include <string.h>

void adm_yaml_skip_line(struct adm_yaml *yaml)
{
    yaml->at += strcspn(yaml->string + yaml->at, "\n");
}

static void skip_blanks(struct adm_yaml *yaml)
{
    yaml->at += strspn(yaml->string + yaml->at, " \t\n");
}

void adm_yaml_skip_space(struct adm_yaml *yaml)
{
    for (skip_blanks(yaml); adm_yaml_peek(yaml) == '#'; skip_blanks(yaml))
        adm_yaml_skip_line(yaml);
}

size_t adm_yaml_indent(const struct adm_yaml *yaml)
{
    if (!adm_yaml_peek(yaml))
        return 0;
    size_t start = yaml->at;
    while (start > 0 && (yaml->string[start - 1] == ' ' || yaml->string[start - 1] == '\t'))
        start--;
    return start == 0 || yaml->string[start - 1] == '\n' ? yaml->at - start : SIZE_MAX;
}

static void put(struct adm_yaml *yaml, char byte)
{
    yaml->pool[yaml->used++] = byte;
}

static void trim(struct adm_yaml *yaml, size_t start)
{
    while (yaml->used > start && adm_yaml_is_space(yaml->pool[yaml->used - 1]))
        yaml->used--;
}

static void put_character(struct adm_yaml *yaml, unsigned long code)
{
    static const unsigned char first_bytes[] = {0x00, 0xC0, 0xE0, 0xF0};
    int more = (code > 0x7F) + (code > 0x7FF) + (code > 0xFFFF);
    put(yaml, (char)(first_bytes[more] | code >> 6 * more));
    for (int shift = 6 * (more - 1); shift >= 0; shift -= 6)
        put(yaml, (char)(0x80 | (code >> shift & 0x3F)));
}

/* The character of an escape such as \xE9, or 0 if it is none. */
static unsigned long take_code(struct adm_yaml *yaml, char letter)
{
    size_t count = letter == 'x' ? 2 : letter == 'u' ? 4 : letter == 'U' ? 8 : 0;
    char digits[9] = "";
    strncat(digits, yaml->string + yaml->at, count);
    if (strspn(digits, "0123456789abcdefABCDEF") < count)
        return 0;
    yaml->at += count;
    unsigned long code = strtoul(digits, NULL, 16);
    return code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF) ? 0 : code;
}

/* The text ends in a newline, so something follows the backslash. */
static adm_status take_escape(struct adm_yaml *yaml)
{
    size_t start = yaml->at;
    char letter = yaml->string[start + 1];
    yaml->at += 2;
    if (letter == '\n') {
        skip_blanks(yaml);
        return ADM_OK;
    }
    unsigned long code = strchr("\\\"/ ", letter) ? (unsigned char)letter
                         : letter == 't'          ? '\t'
                         : letter == 'n'          ? '\n'
                                                  : take_code(yaml, letter);
    if (!code)
        return ADM_YAML_FAIL(yaml, start, "this escape cannot be read; write a backslash as \\\\");
    put_character(yaml, code);
    return ADM_OK;
}

static adm_status take_quoted(struct adm_yaml *yaml)
{
    size_t opening = yaml->at++;
    size_t start = yaml->used;
    char quote = yaml->string[opening];
    for (char byte; (byte = adm_yaml_peek(yaml));) {
        if (byte == '\\' && quote == '"') {
            ADM_TRY(take_escape(yaml));
        } else if (byte == '\n') {
            trim(yaml, start);
            put(yaml, ' ');
            skip_blanks(yaml);
        } else {
            yaml->at++;
            if (byte == quote && (quote == '"' || adm_yaml_peek(yaml) != quote))
                return ADM_OK;
            yaml->at += byte == quote;
            put(yaml, byte);
        }
    }
    return ADM_YAML_FAIL(yaml, opening, "this quote is never closed");
}

/* Takes the rest of a line, up to a comment or one of the `stops`. */
static void take_run(struct adm_yaml *yaml, const char *stops)
{
    size_t start = yaml->used;
    for (char byte; !strchr(stops, byte = adm_yaml_peek(yaml)); yaml->at++) {
        if (byte == '#' && (yaml->at == 0 || adm_yaml_is_space(yaml->string[yaml->at - 1])))
            break;
        put(yaml, byte);
    }
    trim(yaml, start);
}

/* Lines that are indented more than the keys go on with the value, after a space. */
static adm_status take_further_lines(struct adm_yaml *yaml, size_t start)
{
    for (adm_yaml_skip_space(yaml); adm_yaml_indent(yaml) > yaml->indent;
         adm_yaml_skip_space(yaml)) {
        size_t line = yaml->at;
        if (yaml->used > start)
            put(yaml, ' ');
        for (take_run(yaml, ":\n"); adm_yaml_peek(yaml) == ':'; take_run(yaml, ":\n")) {
            if (adm_yaml_is_space(yaml->string[++yaml->at]))
                return ADM_YAML_FAIL(yaml, line, "this key is indented more than the first one");
            put(yaml, ':');
        }
    }
    return ADM_OK;
}

static adm_status take_plain(struct adm_yaml *yaml, enum adm_yaml_place place)
{
    size_t start = yaml->used;
    char first = adm_yaml_peek(yaml);
    if (place == ADM_YAML_VALUE && (first == '>' || first == '|'))
        adm_yaml_skip_line(yaml);
    else
        take_run(yaml, place == ADM_YAML_KEY ? ":\n" : place == ADM_YAML_FLOW ? ",[]{}\n" : "\n");
    return place == ADM_YAML_VALUE ? take_further_lines(yaml, start) : ADM_OK;
}

ADM_COLD adm_status adm_yaml_scan(struct adm_yaml *yaml, enum adm_yaml_place place, adm_word *word)
{
    size_t start = yaml->used;
    *word = (adm_word){.string = yaml->pool + start, .offset = yaml->at};
    char first = adm_yaml_peek(yaml);
    ADM_TRY(first == '"' || first == '\'' ? take_quoted(yaml) : take_plain(yaml, place));
    word->length = yaml->used - start;
    put(yaml, '\0');
    return ADM_OK;
}
