/* Decoded text, and places in it. */
#ifndef ADM_BASE_TEXT_H
#define ADM_BASE_TEXT_H

#include "base/context.h"
#include "base/utf8.h"

struct adm_text {
    adm_context *context;
    char *source; /* may be NULL */
    char *string; /* every line ends in '\n', and a NUL follows the last */
    size_t size;
    char comment;
    size_t *gaps; /* in order: where a no-break space stood between digits, as in 1 500 */
    size_t gap_count;
    size_t next;     /* where the next line starts */
    adm_word *words; /* of the current line */
    char *spelling;  /* their strings */
};

/* The line and column of a byte offset. O(offset). */
struct adm_place adm_text_place(const adm_text *text, size_t offset);

/* Whether the space at `offset` was one of the gaps. O(log gaps). */
bool adm_text_is_gap(const adm_text *text, size_t offset);

#endif
