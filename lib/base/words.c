/* Words and numbers of line-by-line formats, read and written. */
#include "base/words.h"

#include "base/decimal.h"
#include "base/memory.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

static const char escape_letters[] = "\"\\ntr";
static const char escaped_bytes[] = "\"\\\n\t\r";

static bool is_blank(char c)
{
    return c == ' ' || c == '\t' || c == '\f' || c == '\v';
}

static bool ends_word(char c, char comment)
{
    return c == comment || ((unsigned char)c <= ' ' && (c == '\n' || is_blank(c)));
}

static int hex_digit(char c)
{
    int letter = c | 0x20;
    return c >= '0' && c <= '9' ? c - '0' : letter >= 'a' && letter <= 'f' ? letter - 'a' + 10 : -1;
}

size_t adm_unescape(const char *at, char *byte)
{
    const char *letter = strchr(escape_letters, at[1]);
    if (letter) {
        *byte = escaped_bytes[letter - escape_letters];
        return 2;
    }
    if (at[1] == 'x' && hex_digit(at[2]) >= 0 && hex_digit(at[3]) >= 0) {
        *byte = (char)(hex_digit(at[2]) * 16 + hex_digit(at[3]));
        return 4;
    }
    *byte = '\\';
    return 1;
}

static adm_status spell_quoted(adm_text *text, adm_word *word, char *to, size_t *end)
{
    size_t at = word->offset + 1;
    while (text->string[at] != '"') {
        char byte = text->string[at];
        if (byte == '\n')
            return adm_text_fail(text, word->offset,
                                 "this quote is not closed; end the name with \" on the same line");
        size_t length = byte == '\\' ? adm_unescape(text->string + at, &byte) : 1;
        if (!byte)
            return adm_text_fail(text, at, "a name cannot hold \\x00; leave it out");
        to[word->length++] = byte;
        at += length;
    }
    *end = at + 1;
    if (!ends_word(text->string[*end], text->comment))
        return adm_text_fail(text, *end,
                             "text follows a closing quote; put a blank between two names, "
                             "or write \\\" for a quote in a name");
    return ADM_OK;
}

/* Splits the line at `at`. The spelling must have room for the line. */
static adm_status split(adm_text *text, size_t at, size_t *count)
{
    const char *string = text->string;
    const char comment = text->comment;
    char *to = text->spelling;
    for (size_t found = 0;; found++) {
        while (is_blank(string[at]))
            at++;
        if (string[at] == '\n' || string[at] == comment) {
            *count = found;
            return ADM_OK;
        }
        adm_word word = {to, 0, at};
        if (string[at] == '"') {
            size_t end = 0;
            ADM_TRY(spell_quoted(text, &word, to, &end));
            at = end;
            to += word.length;
        } else {
            while (!ends_word(string[at], comment))
                *to++ = string[at++];
            word.length = at - word.offset;
        }
        *to++ = '\0';
        ADM_TRY(ADM_RESERVE(text->context, text->words, found + 1));
        text->words[found] = word;
    }
}

size_t adm_text_line_end(const adm_text *text)
{
    const char *newline = memchr(text->string + text->next, '\n', text->size - text->next);
    return (size_t)(newline - text->string) + 1;
}

adm_status adm_text_next_line(adm_text *text, const adm_word **words, size_t *count)
{
    if (!text)
        return ADM_ERROR_ARGUMENT;
    ADM_REQUIRE(text->context, words != NULL && count != NULL);
    *count = 0;
    while (*count == 0 && text->next < text->size) {
        size_t end = adm_text_line_end(text);
        ADM_TRY(ADM_RESERVE(text->context, text->spelling, end - text->next));
        ADM_TRY(split(text, text->next, count));
        text->next = end;
    }
    *words = text->words;
    return ADM_OK;
}

adm_status adm_text_number(adm_text *text, const adm_word *word, const char *what, uint64_t most,
                           uint64_t *number)
{
    if (!text)
        return ADM_ERROR_ARGUMENT;
    ADM_REQUIRE(text->context, word && word->string && what && number);
    bool fraction = false;
    uint64_t value = 0;
    ADM_TRY(adm_decimal_read(text, word, what, 1, most, &value, &fraction));
    if (fraction)
        return adm_text_fail(text, word->offset,
                             "the %s \"%.*s\" has a fraction; scale all costs by one factor, and "
                             "write a whole number from 0 to %" PRIu64,
                             what, (int)adm_utf8_prefix(word->string, word->length, 60),
                             word->string, most);
    *number = value;
    return ADM_OK;
}

/* The length of the character at `at` if it may stand for itself between quotes, or else 0. */
static size_t literal_length(const char *at)
{
    unsigned char byte = (unsigned char)*at;
    if (byte < 0x80)
        return byte >= ' ' && byte != 0x7F && byte != '"' && byte != '\\';
    bool control = byte == 0xC2 && (unsigned char)at[1] < 0xA0;
    return control || adm_invisible_length(at) ? 0 : adm_utf8_length(at);
}

static bool write_escape(char byte, adm_write_fn write, void *user)
{
    char escape[8];
    const char *known = strchr(escaped_bytes, byte);
    int length = known ? sprintf(escape, "\\%c", escape_letters[known - escaped_bytes])
                       : sprintf(escape, "\\x%02X", (unsigned char)byte);
    return write(user, escape, (size_t)length);
}

adm_status adm_word_write(const char *name, adm_write_fn write, void *user)
{
    if (!name || !write)
        return ADM_ERROR_ARGUMENT;
    const char *at = name;
    for (size_t length; *at != ' ' && *at != '#' && (length = literal_length(at));)
        at += length;
    if (at > name && !*at)
        return write(user, name, (size_t)(at - name)) ? ADM_OK : ADM_ERROR_IO;

    bool written = write(user, "\"", 1);
    for (at = name; written && *at;) {
        size_t length = literal_length(at);
        written = length ? write(user, at, length) : write_escape(*at, write, user);
        at += length ? length : 1;
    }
    return written && write(user, "\"", 1) ? ADM_OK : ADM_ERROR_IO;
}
