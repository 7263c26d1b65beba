#include "solve/prefetch.h"

/* Past this many edges, a state's own loop gives the processor enough to do. */
#define MOST_EDGES 16

static inline void load_values(const struct adm_pass_arrays *ahead, adm_state state)
{
    if (ahead->totals)
        __builtin_prefetch(&ahead->totals[state]);
    if (ahead->records)
        __builtin_prefetch((const char *)ahead->records + state * ahead->record_size);
}

void adm_prefetch_queued(const void *arrays, const struct adm_item *items, uint32_t count)
{
    const struct adm_pass_arrays ahead = *(const struct adm_pass_arrays *)arrays;
    const uint32_t *first = ahead.game->back_first;
    const struct adm_edge *back = ahead.game->back;
    for (const struct adm_item *item = items; item < items + count; item++) {
        load_values(&ahead, item->state);
        __builtin_prefetch(&back[first[item->state]]);
    }
    for (const struct adm_item *item = items; item < items + count; item++) {
        uint32_t e = first[item->state];
        uint32_t degree = first[item->state + 1] - e;
        for (uint32_t end = e + (degree < MOST_EDGES ? degree : MOST_EDGES); e < end; e++)
            load_values(&ahead, back[e].state);
    }
}
