/* Checksums, written from docs/image.md and from PNG's standard, and not from the library. */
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

/* The CRC-32 of a chunk's name and data. */
static inline uint32_t png_checksum(const uint8_t *bytes, size_t size)
{
    uint32_t crc = UINT32_MAX;
    for (size_t bit = 0; bit < 8 * size; bit++)
        crc = crc >> 1 ^ ((crc ^ (uint32_t)bytes[bit / 8] >> bit % 8) & 1) * 0xEDB88320;
    return ~crc;
}

#endif
