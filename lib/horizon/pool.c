#include "horizon/pool.h"

#include <string.h>

#define FIRST_REGION ((size_t)64 << 10)

/* Comes before each block. Those of a region are listed by address. */
struct piece {
    alignas(max_align_t) struct piece *next;
    size_t size; /* with this header */
};

struct adm_pool_region {
    struct adm_pool_region *next;
    char *end;
    struct piece first; /* holds nothing */
};

static size_t with_header(size_t size)
{
    return (size + 2 * sizeof(struct piece) - 1) / sizeof(struct piece) * sizeof(struct piece);
}

/* From the start of a piece to the start of the next. */
static size_t span(const struct adm_pool_region *region, const struct piece *piece)
{
    return (size_t)((piece->next ? (const char *)piece->next : region->end) - (const char *)piece);
}

static adm_status make_region(struct adm_pool *pool, size_t size, struct adm_pool_region **region)
{
    char *bytes = NULL;
    ADM_TRY(adm_block_reserve(pool->source, &bytes, sizeof **region + size, 1));
    *region = (struct adm_pool_region *)(void *)bytes;
    **region = (struct adm_pool_region){
        NULL, bytes + sizeof **region + size, {NULL, sizeof(struct piece)}};
    return ADM_OK;
}

static void *take_from(struct adm_pool_region *region, size_t size)
{
    for (struct piece *before = &region->first; before; before = before->next)
        if (span(region, before) - before->size >= size) {
            struct piece *piece = before + before->size / sizeof *before;
            *piece = (struct piece){before->next, size};
            before->next = piece;
            return piece + 1;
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
    pool->denial = pool->fixed ? ADM_ERROR_LIMIT : make_region(pool, more, last);
    if (pool->denial)
        return NULL;
    pool->size += more;
    return take_from(*last, size);
}

static struct adm_pool_region *region_of(const struct adm_pool *pool, const struct piece *piece)
{
    struct adm_pool_region *region = pool->regions;
    while ((uintptr_t)piece < (uintptr_t)region || (uintptr_t)piece >= (uintptr_t)region->end)
        region = region->next;
    return region;
}

static void *allocate(void *user, void *block, size_t old_size, size_t new_size)
{
    struct adm_pool *pool = user;
    if (!block)
        return take(pool, with_header(new_size));
    struct piece *piece = (struct piece *)block - 1;
    struct adm_pool_region *region = region_of(pool, piece);
    void *moved = NULL;
    if (new_size) {
        if (with_header(new_size) <= span(region, piece)) {
            piece->size = with_header(new_size);
            return block;
        }
        moved = take(pool, with_header(new_size));
        if (!moved)
            return NULL;
        memcpy(moved, block, old_size);
    }
    struct piece *before = &region->first;
    while (before->next != piece)
        before = before->next;
    before->next = piece->next;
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
