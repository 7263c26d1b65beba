/* Seeded random numbers that are the same on every machine. */
#ifndef ADM_WORLDS_GRID_CHANCE_H
#define ADM_WORLDS_GRID_CHANCE_H

#include <stdint.h>

/* SplitMix64 (Steele, Lea and Flood, 2014). */
static inline uint64_t adm_chance_next(uint64_t *seed)
{
    uint64_t bits = *seed += UINT64_C(0x9E3779B97F4A7C15);
    bits = (bits ^ bits >> 30) * UINT64_C(0xBF58476D1CE4E5B9);
    bits = (bits ^ bits >> 27) * UINT64_C(0x94D049BB133111EB);
    return bits ^ bits >> 31;
}

static inline uint32_t adm_chance_below(uint64_t *seed, uint32_t bound)
{
    return (uint32_t)((adm_chance_next(seed) >> 32) * bound >> 32);
}

#endif
