/*
 * The step that the backward passes share: from many states of one key, along the edges into them.
 * On a large game the time goes to cache misses and to branches that cannot be predicted. So each
 * kind of work is done for all the states in a loop of its own, which asks ahead for what it reads.
 */
#ifndef ADM_SOLVE_WAVE_H
#define ADM_SOLVE_WAVE_H

#include "base/queue.h"
#include "game/game.h"

enum {
    ADM_WAVE_STATES = 4 * ADM_BATCH,
    ADM_WAVE_EDGES = 256,
    ADM_WAVE_STRIDE = 8, /* edges that are copied at once, whether the state has them or not */
    ADM_WAVE_AHEAD = 32
};

struct adm_wave {
    const adm_game *game;
    uint32_t all;   /* the edges that the game lists backward */
    uint32_t count; /* of the states */
    uint32_t next;  /* the first of them with edges still to gather */
    struct adm_item states[ADM_WAVE_STATES];
    uint32_t first[ADM_WAVE_STATES];
    uint32_t end[ADM_WAVE_STATES];
    struct adm_edge edges[ADM_WAVE_EDGES + ADM_WAVE_STRIDE];
    uint8_t into[ADM_WAVE_EDGES + ADM_WAVE_STRIDE]; /* each edge's place in `states` */
    struct adm_item offers[ADM_WAVE_EDGES + ADM_WAVE_STRIDE];
};

/* Fills `states` from a queue, with items of its least key. */
static inline adm_status adm_wave_pop(struct adm_wave *wave, struct adm_queue *queue)
{
    wave->count = 0;
    do {
        uint32_t count = 0;
        ADM_TRY(adm_queue_pop(queue, wave->states + wave->count, &count));
        wave->count += count;
    } while (wave->count + ADM_BATCH <= ADM_WAVE_STATES && adm_queue_has_more(queue));
    return ADM_OK;
}

/* Asks for the first stride of a state's edges. */
__attribute__((always_inline)) static inline void adm_wave_ask(const struct adm_wave *wave,
                                                               uint32_t i)
{
    const struct adm_edge *back = wave->game->back + wave->first[i];
    bool whole = wave->all - wave->first[i] >= ADM_WAVE_STRIDE;
    __builtin_prefetch(back);
    __builtin_prefetch(back + (whole ? ADM_WAVE_STRIDE - 1 : 0));
}

/* Begins on the edges into the first `count` of `states`. */
static inline void adm_wave_begin(struct adm_wave *wave, uint32_t count)
{
    const adm_game *game = wave->game;
    wave->count = count;
    wave->next = 0;
    wave->all = game->back_first[game->state_count];
    for (uint32_t i = 0; i < count; i++) {
        wave->first[i] = game->back_first[wave->states[i].state];
        wave->end[i] = game->back_first[wave->states[i].state + 1];
        if (i < ADM_WAVE_AHEAD)
            adm_wave_ask(wave, i);
    }
}

/* Fills `edges` and `into` with the next of those edges, and tells their number. */
static inline uint32_t adm_wave_gather(struct adm_wave *wave)
{
    const struct adm_edge *back = wave->game->back;
    uint32_t count = 0;
    uint32_t i = wave->next;
    while (i < wave->count && count < ADM_WAVE_EDGES) {
        if (i + ADM_WAVE_AHEAD < wave->count)
            adm_wave_ask(wave, i + ADM_WAVE_AHEAD);
        uint32_t first = wave->first[i];
        uint32_t degree = wave->end[i] - first;
        if (wave->all - first >= ADM_WAVE_STRIDE)
            memcpy(wave->edges + count, back + first, ADM_WAVE_STRIDE * sizeof *back);
        else
            for (uint32_t e = 0; e < degree; e++)
                wave->edges[count + e] = back[first + e];
        memset(wave->into + count, (int)i, ADM_WAVE_STRIDE);
        if (degree > ADM_WAVE_STRIDE) {
            wave->first[i] += ADM_WAVE_STRIDE;
            count += ADM_WAVE_STRIDE;
        } else {
            count += degree;
            i++;
        }
    }
    wave->next = i;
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
