#include "horizon/heap.h"

/* Of equal totals, the one nearer to a goal: that gives an upper bound soonest. */
static bool precedes(struct adm_heap_entry one, struct adm_heap_entry other)
{
    if (one.total != other.total)
        return one.total < other.total;
    return one.estimate != other.estimate ? one.estimate < other.estimate : one.node < other.node;
}

adm_status adm_heap_push(adm_context *context, struct adm_heap *heap, struct adm_heap_entry entry)
{
    ADM_TRY(ADM_RESERVE(context, heap->entries, heap->count + 1));
    size_t at = heap->count++;
    for (; at && precedes(entry, heap->entries[(at - 1) / 2]); at = (at - 1) / 2)
        heap->entries[at] = heap->entries[(at - 1) / 2];
    heap->entries[at] = entry;
    return ADM_OK;
}

struct adm_heap_entry adm_heap_pop(struct adm_heap *heap)
{
    struct adm_heap_entry *entries = heap->entries;
    struct adm_heap_entry least = entries[0];
    struct adm_heap_entry last = entries[--heap->count];
    size_t at = 0;
    for (size_t child = 1; child < heap->count; at = child, child = 2 * child + 1) {
        child += child + 1 < heap->count && precedes(entries[child + 1], entries[child]);
        if (!precedes(entries[child], last))
            break;
        entries[at] = entries[child];
    }
    entries[at] = last;
    return least;
}
