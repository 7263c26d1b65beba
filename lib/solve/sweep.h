/*
 * The step that the backward passes share: from many states of one key, along the edges into them.
 * On a large game the time goes to cache misses and to branches that cannot be predicted. So each
 * kind of work is done for all the states in a loop of its own, which asks ahead for what it reads.
 */
#ifndef ADM_SOLVE_SWEEP_H
#define ADM_SOLVE_SWEEP_H

#include "base/queue.h"
#include "game/game.h"

enum {
    ADM_SWEEP_STATES = 4 * ADM_BATCH,
    ADM_SWEEP_EDGES = 256,
    ADM_SWEEP_STRIDE = 8, /* edges that are copied at once, whether the state has them or not */
    ADM_SWEEP_AHEAD = 32
};

struct adm_sweep {
    const adm_game *game;
    uint32_t all;   /* the edges that the game lists backward */
    uint32_t count; /* of the states */
    uint32_t next;  /* the first of them with edges still to gather */
    struct adm_item states[ADM_SWEEP_STATES];
    uint32_t first[ADM_SWEEP_STATES];
    uint32_t end[ADM_SWEEP_STATES];
    struct adm_edge edges[ADM_SWEEP_EDGES + ADM_SWEEP_STRIDE];
    uint8_t into[ADM_SWEEP_EDGES + ADM_SWEEP_STRIDE]; /* each edge's place in `states` */
    struct adm_item offers[ADM_SWEEP_EDGES + ADM_SWEEP_STRIDE];
};

/* Fills `states` from a queue, with items of its least key. */
static inline adm_status adm_sweep_pop(struct adm_sweep *sweep, struct adm_queue *queue)
{
    sweep->count = 0;
    do {
        uint32_t count = 0;
        ADM_TRY(adm_queue_pop(queue, sweep->states + sweep->count, &count));
        sweep->count += count;
    } while (sweep->count + ADM_BATCH <= ADM_SWEEP_STATES && adm_queue_has_more(queue));
    return ADM_OK;
}

/* Asks for the first stride of a state's edges. */
__attribute__((always_inline)) static inline void adm_sweep_ask(const struct adm_sweep *sweep,
                                                                uint32_t i)
{
    const struct adm_edge *back = sweep->game->back + sweep->first[i];
    bool whole = sweep->all - sweep->first[i] >= ADM_SWEEP_STRIDE;
    __builtin_prefetch(back);
    __builtin_prefetch(back + (whole ? ADM_SWEEP_STRIDE - 1 : 0));
}

/* Begins on the edges into the first `count` of `states`. */
static inline void adm_sweep_begin(struct adm_sweep *sweep, uint32_t count)
{
    const adm_game *game = sweep->game;
    sweep->count = count;
    sweep->next = 0;
    sweep->all = game->back_first[game->state_count];
    for (uint32_t i = 0; i < count; i++) {
        sweep->first[i] = game->back_first[sweep->states[i].state];
        sweep->end[i] = game->back_first[sweep->states[i].state + 1];
        if (i < ADM_SWEEP_AHEAD)
            adm_sweep_ask(sweep, i);
    }
}

/* Fills `edges` and `into` with the next of those edges, and tells their number. */
static inline uint32_t adm_sweep_gather(struct adm_sweep *sweep)
{
    const struct adm_edge *back = sweep->game->back;
    uint32_t count = 0;
    uint32_t i = sweep->next;
    while (i < sweep->count && count < ADM_SWEEP_EDGES) {
        if (i + ADM_SWEEP_AHEAD < sweep->count)
            adm_sweep_ask(sweep, i + ADM_SWEEP_AHEAD);
        uint32_t first = sweep->first[i];
        uint32_t degree = sweep->end[i] - first;
        if (sweep->all - first >= ADM_SWEEP_STRIDE)
            memcpy(sweep->edges + count, back + first, ADM_SWEEP_STRIDE * sizeof *back);
        else
            for (uint32_t e = 0; e < degree; e++)
                sweep->edges[count + e] = back[first + e];
        memset(sweep->into + count, (int)i, ADM_SWEEP_STRIDE);
        if (degree > ADM_SWEEP_STRIDE) {
            sweep->first[i] += ADM_SWEEP_STRIDE;
            count += ADM_SWEEP_STRIDE;
        } else {
            count += degree;
            i++;
        }
    }
    sweep->next = i;
    return count;
}

/* `one` if the condition holds and else `other`, with no branch. */
static inline uint64_t adm_select(bool condition, uint64_t one, uint64_t other)
{
    return other ^ ((one ^ other) & -(uint64_t)condition);
}

/* As adm_tick, for a loop whose count of work done is about to grow by `more`. */
static inline adm_status adm_tick_by(adm_context *context, const char *stage, uint64_t *done,
                                     uint32_t more, uint64_t total)
{
    uint64_t before = *done;
    *done += more;
    bool due = (before - 1) / 16384 != (*done - 1) / 16384;
    return due ? adm_context_report(context, stage, before, total) : ADM_OK;
}

#endif
