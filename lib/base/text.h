/* Decoded text, and places in it. */
#ifndef ADM_BASE_TEXT_H
#define ADM_BASE_TEXT_H

#include "base/context.h"

struct adm_text {
    adm_context *context;
    char *source; /* may be NULL */
    char *string; /* every line ends in '\n', and a NUL follows the last */
    size_t size;
    char comment;
    size_t next;     /* where the next line starts */
    adm_word *words; /* of the current line */
    char *spelling;  /* their strings */
};

/* The line and column of a byte offset. O(offset). */
struct adm_place adm_text_place(const adm_text *text, size_t offset);

/* Where the line after the next one starts. There must be a next one. */
size_t adm_text_line_end(const adm_text *text);

/* The length of the UTF-8 character that a string starts with, or 0 if it is invalid. */
size_t adm_utf8_length(const char *bytes);

/* How many of `length` bytes to keep, at most `most`, so as to cut between two characters. */
size_t adm_utf8_prefix(const char *bytes, size_t length, size_t most);

/* The length of the no-break space or byte-order mark at `bytes`, or 0. Decoding removes these. */
size_t adm_invisible_length(const char *bytes);

/* Gives the byte that the backslash at `at` stands for in quotes, and the length of the escape. */
size_t adm_unescape(const char *at, char *byte);

#endif
