/* A binary heap. The radix queue will not do, as an inconsistent estimate makes keys fall. */
#ifndef ADM_HORIZON_HEAP_H
#define ADM_HORIZON_HEAP_H

#include "base/memory.h"

struct adm_lead {
    adm_total total; /* cost so far plus estimate */
    adm_cost estimate;
    uint32_t node;
};

struct adm_heap {
    struct adm_lead *leads;
    size_t count;
};

/* Of equal totals, the one nearer to a goal: that gives an upper bound soonest. */
static inline bool adm_lead_precedes(struct adm_lead one, struct adm_lead other)
{
    if (one.total != other.total)
        return one.total < other.total;
    return one.estimate != other.estimate ? one.estimate < other.estimate : one.node < other.node;
}

static inline adm_status adm_heap_push(adm_context *context, struct adm_heap *heap,
                                       struct adm_lead lead)
{
    ADM_TRY(ADM_RESERVE(context, heap->leads, heap->count + 1));
    size_t at = heap->count++;
    for (; at && adm_lead_precedes(lead, heap->leads[(at - 1) / 2]); at = (at - 1) / 2)
        heap->leads[at] = heap->leads[(at - 1) / 2];
    heap->leads[at] = lead;
    return ADM_OK;
}

/* The heap is not empty. */
static inline struct adm_lead adm_heap_pop(struct adm_heap *heap)
{
    struct adm_lead *leads = heap->leads;
    struct adm_lead least = leads[0];
    struct adm_lead last = leads[--heap->count];
    size_t at = 0;
    for (size_t child = 1; child < heap->count; at = child, child = 2 * child + 1) {
        child += child + 1 < heap->count && adm_lead_precedes(leads[child + 1], leads[child]);
        if (!adm_lead_precedes(leads[child], last))
            break;
        leads[at] = leads[child];
    }
    leads[at] = last;
    return least;
}

#endif
