/*
 * Blocks. Each knows its size and its context, so a growing array is just a pointer and a count.
 * A `block` parameter is the address of the caller's pointer, which a failure leaves unchanged.
 */
#ifndef ADM_BASE_MEMORY_H
#define ADM_BASE_MEMORY_H

#include "base/context.h"

#include <stdalign.h>

struct adm_block {
    alignas(max_align_t) size_t size;
    adm_context *context;
};

/* A new block of exactly `count` cleared items. Never NULL on success, even for no items. */
adm_status adm_block_zeroed(adm_context *context, void *block, size_t count, size_t size);

/* Gives back what lies past `count` items, if the allocator will have it. */
void adm_block_trim(void *block, size_t count, size_t size);

static inline size_t adm_block_size(const void *items)
{
    return items ? ((const struct adm_block *)items - 1)->size : 0;
}

/* NOLINTBEGIN(bugprone-sizeof-expression): the items may be pointers. */
/* Sets `array` to `count` new, cleared items. */
#define ADM_NEW(context, array, count) adm_block_zeroed(context, &(array), count, sizeof *(array))

/* Makes room for `count` items in `array`, which starts as NULL. New items are not cleared. */
#define ADM_RESERVE(context, array, count)                                                         \
    ((array) && (size_t)(count) <= adm_block_size(array) / sizeof *(array)                         \
         ? ADM_OK                                                                                  \
         : adm_block_reserve(context, &(array), count, sizeof *(array)))

#define ADM_TRIM(array, count) adm_block_trim(&(array), count, sizeof *(array))
/* NOLINTEND(bugprone-sizeof-expression) */

#endif
