/* The layout of an image, which docs/image.md gives byte by byte. */
#ifndef ADM_IMAGE_IMAGE_H
#define ADM_IMAGE_IMAGE_H

#include "strategy/transducer.h"

#include <admissible/image.h>

#define ADM_IMAGE_MAGIC UINT64_C(0x0a1a0a0d4d444189) /* "\x89" "ADM\r\n\x1a\n" */
#define ADM_IMAGE_VERSION 3
#define ADM_IMAGE_SECTIONS 28
#define ADM_LITTLE_ENDIAN (__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__)

typedef uint64_t __attribute__((may_alias)) adm_image_word;

struct __attribute__((may_alias)) adm_image_header {
    uint64_t magic;
    uint32_t version;
    uint32_t objective;
    uint64_t size;
    struct adm_shape shape;
    /* Version 1 ends before these, and they count as 0. */
    uint32_t risk;
    uint32_t front_pairs;
    /* Likewise version 2. */
    uint32_t mark_bytes;
    uint32_t sure_pairs;
};

/* The oldest version that can hold what the header describes, which is the one to use. */
static inline uint32_t adm_image_version(const struct adm_image_header *header)
{
    if (header->mark_bytes)
        return 3;
    return header->risk || header->objective == ADM_OBJECTIVE_LEAST_REGRET ? 2 : 1;
}

/* Each version has added 8 bytes. */
static inline size_t adm_image_header_size(uint32_t version)
{
    return offsetof(struct adm_image_header, risk) + (version > 1 ? 8 : 0) + (version > 2 ? 8 : 0);
}

/* `present` and `count` are the offsets of numbers that the header gives or implies. */
struct adm_image_section {
    uint16_t pointer; /* where a transducer keeps its pointer to the section */
    uint8_t present;  /* the section is empty if that number is 0 */
    uint8_t count;    /* of its items */
    uint8_t is_index; /* 1 if it parts the next section into lists, and so has one more item */
    uint8_t size;     /* of an item */
};
extern const struct adm_image_section adm_image_sections[ADM_IMAGE_SECTIONS];

/* Gives each section's size without padding, and returns that of the whole image. */
uint64_t adm_image_measure(const struct adm_image_header *header,
                           uint64_t sizes[ADM_IMAGE_SECTIONS]);

static inline uint64_t adm_image_pad(uint64_t size)
{
    return (size + 7) & ~UINT64_C(7);
}

/* One round of the checksum. It is one-to-one in each argument, so no lone bad word escapes. */
static inline uint64_t adm_image_mix(uint64_t sum, uint64_t word)
{
    sum = (sum ^ word) * UINT64_C(0x9e3779b97f4a7c15);
    return sum ^ sum >> 32;
}

#endif
