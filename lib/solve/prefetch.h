/* Loads what the backward passes will soon read, so that their cache misses overlap. */
#ifndef ADM_SOLVE_PREFETCH_H
#define ADM_SOLVE_PREFETCH_H

#include "base/queue.h"
#include "game/game.h"

/* The arrays that a pass reads for a state and its predecessors. Either may be NULL. */
struct adm_pass_arrays {
    const adm_game *game;
    const adm_total *totals;
    const void *records;
    size_t record_size;
};

/* An adm_prefetch_fn, for a struct adm_pass_arrays. */
void adm_prefetch_queued(const void *arrays, const struct adm_item *items, uint32_t count);

/* For each state of a breadth-first pass, which has `count` more in its list from `next` on. */
static inline void adm_prefetch_listed(const adm_game *game, const adm_state *next, uint32_t count)
{
    if (count <= 16)
        return;
    __builtin_prefetch(&game->back_first[next[16]]);
    __builtin_prefetch(&game->back[game->back_first[next[8]]]);
}

#endif
