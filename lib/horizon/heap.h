/* A binary heap. The radix queue will not do, as an inconsistent estimate makes keys fall. */
#ifndef ADM_HORIZON_HEAP_H
#define ADM_HORIZON_HEAP_H

#include "base/memory.h"

struct adm_heap_entry {
    adm_total total; /* cost so far plus estimate */
    adm_cost estimate;
    uint32_t node;
};

struct adm_heap {
    struct adm_heap_entry *entries;
    size_t count;
};

adm_status adm_heap_push(adm_context *context, struct adm_heap *heap, struct adm_heap_entry entry);

/* The heap is not empty. Its first entry is the one that this takes. */
struct adm_heap_entry adm_heap_pop(struct adm_heap *heap);

#endif
