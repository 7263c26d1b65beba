/*
 * Decompresses a PNG's data, which is in the zlib format (RFC 1950) with DEFLATE (RFC 1951), piece
 * by piece in constant memory.
 */
#ifndef ADM_ROS_INFLATE_H
#define ADM_ROS_INFLATE_H

#include <admissible/types.h>

enum {
    ADM_INFLATE_MOST_GROWTH = 1032, /* bytes out for a byte in: 258 for two bits */
    ADM_INFLATE_WINDOW = 32768,
    ADM_CODE_LONGEST = 15,
    ADM_CODE_QUICK = 9,
    ADM_CODE_SYMBOLS = 288
};

/* A canonical Huffman code. */
struct adm_code {
    uint16_t quick[1 << ADM_CODE_QUICK];  /* by the next bits: symbol * 16 + length, or 0 */
    uint16_t first[ADM_CODE_LONGEST + 1]; /* the least word of each length */
    uint16_t start[ADM_CODE_LONGEST + 2]; /* where each length begins in `symbols` */
    uint16_t symbols[ADM_CODE_SYMBOLS];
};

struct adm_inflater {
    const char *fault; /* the first thing found wrong, as a clause; nothing is read after it */
    const uint8_t *next;
    const uint8_t *end;
    uint32_t bits;
    unsigned bit_count;
    bool in_coded_block;
    bool in_last_block;
    uint32_t stored; /* bytes left of a stored block */
    uint32_t repeat; /* bytes left of a match */
    uint32_t distance;
    uint64_t written;
    uint32_t sum; /* the halves of Adler-32 */
    uint32_t sum_of_sums;
    struct adm_code literals;
    struct adm_code distances;
    uint8_t window[ADM_INFLATE_WINDOW];
};

void adm_inflate_start(struct adm_inflater *inflater, const uint8_t *bytes, size_t size);

/* Gives exactly the next `size` bytes, or returns false with a fault. */
bool adm_inflate(struct adm_inflater *inflater, uint8_t *bytes, size_t size);

/* Whether the stream ends here, with the right checksum. If not, there is a fault. */
bool adm_inflate_finish(struct adm_inflater *inflater);

#endif
