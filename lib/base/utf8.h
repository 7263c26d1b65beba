/* Characters of UTF-8. */
#ifndef ADM_BASE_UTF8_H
#define ADM_BASE_UTF8_H

#include <stddef.h>

/* The length of the UTF-8 character that a string starts with, or 0 if it is invalid. */
size_t adm_utf8_length(const char *bytes);

/* How many of `length` bytes to keep, at most `most`, so as to cut between two characters. */
static inline size_t adm_utf8_prefix(const char *bytes, size_t length, size_t most)
{
    if (length <= most)
        return length;
    while (most > 0 && (bytes[most] & 0xC0) == 0x80)
        most--;
    return most;
}

/* The length of the no-break space or byte-order mark at `bytes`, or 0. Decoding removes these. */
size_t adm_invisible_length(const char *bytes);

#endif
