/*
 * The pilot's allocator. It takes large regions from a context once, so that later ticks need not
 * allocate, and hands out blocks from them through a context of its own. It uses the first gap that
 * fits, which is quick because a tick holds few blocks at a time.
 */
#ifndef ADM_HORIZON_POOL_H
#define ADM_HORIZON_POOL_H

#include "base/memory.h"

struct adm_pool {
    adm_context context; /* the one to allocate with */
    adm_context *source;
    struct adm_pool_region *regions;
    size_t size;        /* of all regions */
    bool fixed;         /* whether it may not grow */
    adm_status failure; /* why the last block was refused: the source's status, or a limit */
};

/* The pool must not be moved afterwards, since its context points to it. */
void adm_pool_init(struct adm_pool *pool, adm_context *source);

static inline void adm_pool_clear_errors(struct adm_pool *pool)
{
    pool->failure = ADM_OK;
    pool->context.error_count = 0;
}

/* These two need all blocks to be free. */
void adm_pool_free(struct adm_pool *pool);

/* Makes it `size` bytes for good, or lets it grow again with ADM_INFINITY. */
adm_status adm_pool_fix(struct adm_pool *pool, uint64_t size);

#endif
