#include "horizon/pool.h"

#include <string.h>

#define FIRST_REGION ((size_t)64 << 10)

/* Comes before each block. Those of a region are listed by address. */
struct header {
    alignas(max_align_t) struct header *next;
    size_t size; /* with this header */
};

struct adm_pool_region {
    struct adm_pool_region *next;
    char *end;
    struct header first; /* holds nothing */
};

static size_t with_header(size_t size)
{
    return (size + 2 * sizeof(struct header) - 1) / sizeof(struct header) * sizeof(struct header);
}

/* The most that a block can grow to in place: the bytes from its header to the next. */
static size_t span(const struct adm_pool_region *region, const struct header *header)
{
    return (size_t)((header->next ? (const char *)header->next : region->end) -
                    (const char *)header);
}

static adm_status make_region(struct adm_pool *pool, size_t size, struct adm_pool_region **region)
{
    char *bytes = NULL;
    ADM_TRY(adm_block_reserve(pool->source, &bytes, sizeof **region + size, 1));
    *region = (struct adm_pool_region *)(void *)bytes;
    **region = (struct adm_pool_region){
        NULL, bytes + sizeof **region + size, {NULL, sizeof(struct header)}};
    return ADM_OK;
}

static void *take_from(struct adm_pool_region *region, size_t size)
{
    for (struct header *before = &region->first; before; before = before->next)
        if (span(region, before) - before->size >= size) {
            struct header *header = before + before->size / sizeof *before;
            *header = (struct header){before->next, size};
            before->next = header;
            return header + 1;
        }
    return NULL;
}

static void *take(struct adm_pool *pool, size_t size)
{
    struct adm_pool_region **last = &pool->regions;
    for (; *last; last = &(*last)->next) {
        void *block = take_from(*last, size);
        if (block)
            return block;
    }
    size_t more = 2 * size > pool->size ? 2 * size : pool->size;
    more = more > FIRST_REGION ? more : FIRST_REGION;
    pool->failure = pool->fixed ? ADM_ERROR_LIMIT : make_region(pool, more, last);
    if (pool->failure)
        return NULL;
    pool->size += more;
    return take_from(*last, size);
}

static struct adm_pool_region *region_of(const struct adm_pool *pool, const struct header *header)
{
    struct adm_pool_region *region = pool->regions;
    while ((uintptr_t)header < (uintptr_t)region || (uintptr_t)header >= (uintptr_t)region->end)
        region = region->next;
    return region;
}

static void *allocate(void *user, void *block, size_t old_size, size_t new_size)
{
    struct adm_pool *pool = user;
    if (!block)
        return take(pool, with_header(new_size));
    struct header *header = (struct header *)block - 1;
    struct adm_pool_region *region = region_of(pool, header);
    void *moved = NULL;
    if (new_size) {
        if (with_header(new_size) <= span(region, header)) {
            header->size = with_header(new_size);
            return block;
        }
        moved = take(pool, with_header(new_size));
        if (!moved)
            return NULL;
        memcpy(moved, block, old_size);
    }
    struct header *before = &region->first;
    while (before->next != header)
        before = before->next;
    before->next = header->next;
    return moved;
}

void adm_pool_init(struct adm_pool *pool, adm_context *source)
{
    /* The context counts itself as held for ever, so no block's release frees it. */
    *pool = (struct adm_pool){.context = {.held = sizeof pool->context,
                                          .allocate = allocate,
                                          .allocate_user = pool,
                                          .cost_scale = 1,
                                          .most_states = ADM_INFINITY,
                                          .most_memory = ADM_INFINITY},
                              .source = source};
}

void adm_pool_free(struct adm_pool *pool)
{
    while (pool->regions) {
        struct adm_pool_region *next = pool->regions->next;
        adm_block_free(pool->regions);
        pool->regions = next;
    }
    pool->size = 0;
}

adm_status adm_pool_fix(struct adm_pool *pool, uint64_t size)
{
    if (size != ADM_INFINITY) {
        struct adm_pool_region *region = NULL;
        size_t bytes = size < SIZE_MAX / 2 ? (size_t)size : SIZE_MAX / 2;
        ADM_TRY(make_region(pool, bytes, &region));
        /* So that no tick waits for a page. */
        memset(region + 1, 0, bytes);
        adm_pool_free(pool);
        pool->regions = region;
        pool->size = bytes;
    }
    pool->fixed = size != ADM_INFINITY;
    return ADM_OK;
}
