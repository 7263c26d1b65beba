/*
 * Follows the edges into many states of one key at once, for the backward passes. On a large game
 * the time goes to cache misses and to branches that cannot be predicted. So each kind of work is
 * done for the whole batch in a loop of its own, which prefetches what it reads.
 */
#ifndef ADM_SOLVE_BATCH_H
#define ADM_SOLVE_BATCH_H

#include "base/queue.h"
#include "game/game.h"

enum {
    ADM_BATCH_STATES = 4 * ADM_BATCH,
    ADM_BATCH_EDGES = 256,
    ADM_BATCH_STRIDE = 8, /* edges that are copied at once, whether the state has them or not */
    ADM_BATCH_AHEAD = 32
};

struct adm_batch {
    const adm_game *game;
    uint32_t all;   /* the edges that the game lists backward */
    uint32_t count; /* of the states */
    uint32_t next;  /* the first of them with edges still to gather */
    struct adm_item states[ADM_BATCH_STATES];
    uint32_t first[ADM_BATCH_STATES];
    uint32_t end[ADM_BATCH_STATES];
    struct adm_edge edges[ADM_BATCH_EDGES + ADM_BATCH_STRIDE];
    uint8_t into[ADM_BATCH_EDGES + ADM_BATCH_STRIDE]; /* each edge's place in `states` */
    struct adm_item candidates[ADM_BATCH_EDGES + ADM_BATCH_STRIDE]; /* to be queued */
};

/* Fills `states` from a queue, with items of its least key. */
static inline adm_status adm_batch_pop(struct adm_batch *batch, struct adm_queue *queue)
{
    batch->count = 0;
    do {
        uint32_t count = 0;
        ADM_TRY(adm_queue_pop(queue, batch->states + batch->count, &count));
        batch->count += count;
    } while (batch->count + ADM_BATCH <= ADM_BATCH_STATES && adm_queue_has_more(queue));
    return ADM_OK;
}

/* Prefetches the first stride of a state's edges. */
__attribute__((always_inline)) static inline void adm_batch_prefetch(const struct adm_batch *batch,
                                                                     uint32_t i)
{
    const struct adm_edge *back = batch->game->back + batch->first[i];
    bool whole = batch->all - batch->first[i] >= ADM_BATCH_STRIDE;
    __builtin_prefetch(back);
    __builtin_prefetch(back + (whole ? ADM_BATCH_STRIDE - 1 : 0));
}

/* Begins on the edges into the first `count` of `states`. */
static inline void adm_batch_begin(struct adm_batch *batch, uint32_t count)
{
    const adm_game *game = batch->game;
    batch->count = count;
    batch->next = 0;
    batch->all = game->back_first[game->state_count];
    for (uint32_t i = 0; i < count; i++) {
        batch->first[i] = game->back_first[batch->states[i].state];
        batch->end[i] = game->back_first[batch->states[i].state + 1];
        if (i < ADM_BATCH_AHEAD)
            adm_batch_prefetch(batch, i);
    }
}

/* Fills `edges` and `into` with the next of those edges, and tells their number. */
static inline uint32_t adm_batch_gather(struct adm_batch *batch)
{
    const struct adm_edge *back = batch->game->back;
    uint32_t count = 0;
    uint32_t i = batch->next;
    while (i < batch->count && count < ADM_BATCH_EDGES) {
        if (i + ADM_BATCH_AHEAD < batch->count)
            adm_batch_prefetch(batch, i + ADM_BATCH_AHEAD);
        uint32_t first = batch->first[i];
        uint32_t degree = batch->end[i] - first;
        if (batch->all - first >= ADM_BATCH_STRIDE)
            memcpy(batch->edges + count, back + first, ADM_BATCH_STRIDE * sizeof *back);
        else
            for (uint32_t e = 0; e < degree; e++)
                batch->edges[count + e] = back[first + e];
        memset(batch->into + count, (int)i, ADM_BATCH_STRIDE);
        if (degree > ADM_BATCH_STRIDE) {
            batch->first[i] += ADM_BATCH_STRIDE;
            count += ADM_BATCH_STRIDE;
        } else {
            count += degree;
            i++;
        }
    }
    batch->next = i;
    return count;
}

/* `one` if the condition holds and else `other`, with no branch. */
static inline uint64_t adm_select(bool condition, uint64_t one, uint64_t other)
{
    return other ^ ((one ^ other) & -(uint64_t)condition);
}

/* As adm_progress_step, for a loop whose count of work done is about to grow by `more`. */
static inline adm_status adm_progress_steps(adm_context *context, const char *stage, uint64_t *done,
                                            uint32_t more, uint64_t total)
{
    uint64_t before = *done;
    *done += more;
    bool due = (before - 1) / 16384 != (*done - 1) / 16384;
    return due ? adm_context_report(context, stage, before, total) : ADM_OK;
}

#endif
