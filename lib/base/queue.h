/*
 * The one priority queue: a radix heap in base 256, for keys that never fall below the last one
 * popped. An item lies in the bucket of the highest byte in which its key differs from that one, so
 * it moves at most seven times, and not at all where costs are small. It needs only the public API,
 * so both libraries compile it in.
 */
#ifndef ADM_BASE_QUEUE_H
#define ADM_BASE_QUEUE_H

#include "base/errors.h"

#define ADM_QUEUE_BUCKETS (8 * 256)
#define ADM_BATCH 63

struct __attribute__((packed, aligned(4))) adm_item {
    uint64_t key;
    adm_state state;
    uint64_t tag; /* the caller's */
};

/* A bucket is a list of chunks. Chunk 0 is always full and ends every list. */
struct adm_chunk {
    uint32_t next;
    uint32_t count;
    struct adm_item items[ADM_BATCH];
};

/* Is given items that are soon to be popped, so that it can prefetch their data. */
typedef void (*adm_prefetch_fn)(const void *user, const struct adm_item *items, uint32_t count);

struct adm_queue {
    adm_context *context;
    adm_prefetch_fn prefetch; /* may be NULL */
    const void *user;
    uint64_t last;
    uint64_t prefetched; /* the end of the last range of keys that was passed to prefetch */
    struct adm_chunk *chunks;
    uint32_t chunk_count;
    uint32_t spare;     /* a list of chunks not in use */
    uint32_t used_rows; /* bit i: whether used[i] is not 0 */
    uint64_t used[ADM_QUEUE_BUCKETS / 64];
    uint32_t heads[ADM_QUEUE_BUCKETS];
};

/* Destroy the queue even if this fails. */
adm_status adm_queue_create(adm_context *context, struct adm_queue **queue);
void adm_queue_destroy(struct adm_queue *queue);

/* Empties the queue, keeps its memory, and lets it take any key again. */
void adm_queue_clear(struct adm_queue *queue);

/* Gives a bucket a new, empty first chunk. */
adm_status adm_queue_extend(struct adm_queue *queue, unsigned bucket);

/* Takes out up to ADM_BATCH items of the least key, or none if the queue is empty. */
adm_status adm_queue_pop(struct adm_queue *queue, struct adm_item *batch, uint32_t *count);

static inline bool adm_queue_is_empty(const struct adm_queue *queue)
{
    return !queue->used_rows;
}

/* Lets an empty queue take any key again. */
static inline void adm_queue_rewind(struct adm_queue *queue)
{
    queue->last = queue->prefetched = 0;
}

/* Whether items with the key of the last batch remain. */
static inline bool adm_queue_has_more(const struct adm_queue *queue)
{
    return queue->heads[queue->last & 255] != 0;
}

static inline adm_status adm_queue_push(struct adm_queue *queue, struct adm_item item)
{
    unsigned byte = (unsigned)(63 ^ __builtin_clzll((item.key ^ queue->last) | 1)) / 8;
    unsigned bucket = byte * 256 + (unsigned)(item.key >> byte * 8 & 255);
    if (queue->chunks[queue->heads[bucket]].count == ADM_BATCH)
        ADM_TRY(adm_queue_extend(queue, bucket));
    struct adm_chunk *chunk = &queue->chunks[queue->heads[bucket]];
    chunk->items[chunk->count++] = item;
    return ADM_OK;
}

#endif
