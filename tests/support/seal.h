/* An image's checksum, written from docs/image.md and not from the library. */
#ifndef TESTS_SEAL_H
#define TESTS_SEAL_H

#include <stdint.h>
#include <string.h>

/* Makes the last word of an image, of at least 8 bytes, the checksum of those before it. */
static inline void seal_image(void *bytes, size_t size)
{
    uint64_t sum = 0;
    char *at = bytes;
    for (; size >= 16; size -= 8, at += 8) {
        uint64_t word = 0;
        memcpy(&word, at, 8);
        sum = (sum ^ word) * UINT64_C(0x9e3779b97f4a7c15);
        sum ^= sum >> 32;
    }
    memcpy(at, &sum, 8);
}

#endif
