#include "base/queue.h"

#include <string.h>

/* As many items as leave their data in the cache until they are popped. */
#define MOST_PREFETCHED 1024

/* Enough for a small game with few different costs. */
#define FIRST_CHUNKS 4

adm_status adm_queue_create(adm_context *context, struct adm_queue **queue)
{
    *queue = NULL;
    ADM_TRY(adm_block_reserve(context, queue, 1, sizeof **queue));
    memset(*queue, 0, sizeof **queue);
    (*queue)->context = context;
    (*queue)->chunk_count = 1;
    ADM_TRY(adm_block_reserve(context, &(*queue)->chunks, FIRST_CHUNKS, sizeof(struct adm_chunk)));
    (*queue)->chunks[0] = (struct adm_chunk){.count = ADM_BATCH};
    return ADM_OK;
}

void adm_queue_destroy(struct adm_queue *queue)
{
    if (queue)
        adm_block_free(queue->chunks);
    adm_block_free(queue);
}

void adm_queue_clear(struct adm_queue *queue)
{
    for (unsigned row = 0; row < ADM_QUEUE_BUCKETS / 64; row++)
        for (; queue->used[row]; queue->used[row] &= queue->used[row] - 1)
            queue->heads[row * 64 + (unsigned)__builtin_ctzll(queue->used[row])] = 0;
    queue->used_rows = queue->spare = 0;
    queue->chunk_count = 1;
    adm_queue_rewind(queue);
}

adm_status adm_queue_extend(struct adm_queue *queue, unsigned bucket)
{
    uint32_t number = queue->spare;
    if (number) {
        queue->spare = queue->chunks[number].next;
    } else {
        ADM_TRY(adm_block_reserve(queue->context, &queue->chunks, (size_t)queue->chunk_count + 1,
                                  sizeof *queue->chunks));
        number = queue->chunk_count++;
    }
    queue->chunks[number].next = queue->heads[bucket];
    queue->chunks[number].count = 0;
    queue->heads[bucket] = number;
    queue->used[bucket / 64] |= UINT64_C(1) << bucket % 64;
    queue->used_rows |= UINT32_C(1) << bucket / 64;
    return ADM_OK;
}

/* Moves the items of a bucket's first chunk to `batch`, and tells their number. */
static uint32_t take_chunk(struct adm_queue *queue, unsigned bucket, struct adm_item *batch)
{
    uint32_t number = queue->heads[bucket];
    struct adm_chunk *chunk = &queue->chunks[number];
    queue->heads[bucket] = chunk->next;
    if (!chunk->next && !(queue->used[bucket / 64] ^= UINT64_C(1) << bucket % 64))
        queue->used_rows ^= UINT32_C(1) << bucket / 64;
    chunk->next = queue->spare;
    queue->spare = number;
    for (uint32_t i = 0; i < chunk->count; i++)
        batch[i] = chunk->items[i];
    return chunk->count;
}

/* Makes a bucket's least key the last, which sends all its items to lower buckets. */
static adm_status redistribute(struct adm_queue *queue, unsigned bucket, struct adm_item *batch)
{
    uint64_t least = UINT64_MAX;
    uint32_t total = 0;
    for (uint32_t number = queue->heads[bucket]; number; number = queue->chunks[number].next) {
        const struct adm_chunk *chunk = &queue->chunks[number];
        total += chunk->count;
        for (uint32_t i = 0; i < chunk->count; i++)
            least = chunk->items[i].key < least ? chunk->items[i].key : least;
    }
    queue->last = least;
    /* Where keys differ, batches are too short for their misses to overlap. */
    bool soon = queue->prefetch && total <= MOST_PREFETCHED && least > queue->prefetched;
    if (soon)
        queue->prefetched = least | ((UINT64_C(1) << bucket / 256 * 8) - 1);
    while (queue->heads[bucket]) {
        uint32_t count = take_chunk(queue, bucket, batch);
        if (soon)
            queue->prefetch(queue->user, batch, count);
        for (uint32_t i = 0; i < count; i++)
            ADM_TRY(adm_queue_push(queue, batch[i]));
    }
    return ADM_OK;
}

adm_status adm_queue_pop(struct adm_queue *queue, struct adm_item *batch, uint32_t *count)
{
    *count = 0;
    if (!queue->used_rows)
        return ADM_OK;
    unsigned row = (unsigned)__builtin_ctzl(queue->used_rows);
    unsigned bucket = row * 64 + (unsigned)__builtin_ctzll(queue->used[row]);
    const struct adm_chunk *head = &queue->chunks[queue->heads[bucket]];
    if (bucket >= 256 && (head->next || head->count > 1)) {
        ADM_TRY(redistribute(queue, bucket, batch));
        bucket = queue->last & 255;
    }
    queue->last = queue->chunks[queue->heads[bucket]].items[0].key;
    *count = take_chunk(queue, bucket, batch);
    return ADM_OK;
}
