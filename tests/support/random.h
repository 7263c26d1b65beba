/* Seeded random numbers, the same on every machine. */
#ifndef TESTS_RANDOM_H
#define TESTS_RANDOM_H

#include <stdint.h>

/* The next number below `bound` of the sequence that `seed` stands in. */
static inline uint32_t random_below(uint64_t *seed, uint32_t bound)
{
    *seed = *seed * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
    uint64_t mixed = (*seed ^ *seed >> 29) * UINT64_C(0xbf58476d1ce4e5b9);
    return (uint32_t)((mixed >> 32) * bound >> 32);
}

static inline double uniform(uint64_t *seed, double least, double most)
{
    return least + (most - least) * random_below(seed, 1U << 30) / (1U << 30);
}

#endif
