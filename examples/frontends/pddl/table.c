#include "pddl/table.h"

adm_status pddl_reserve(adm_context *context, void *block, size_t count, size_t size)
{
    if (count > INT32_MAX) {
        adm_context_fail(context, ADM_ERROR_LIMIT,
                         "the PDDL problem needs a table of 2^31 items; use a smaller problem");
        return ADM_ERROR_LIMIT;
    }
    return adm_block_reserve(context, block, count, size);
}

adm_status pddl_zeroed(adm_context *context, void *block, size_t count, size_t size)
{
    PDDL_TRY(pddl_reserve(context, block, count, size));
    void *items = NULL;
    memcpy(&items, block, sizeof items);
    memset(items, 0, count * size);
    return ADM_OK;
}

adm_status pddl_append(adm_context *context, pddl_string *string, const char *text)
{
    size_t length = strlen(text);
    PDDL_TRY(pddl_reserve(context, &string->items, string->count + length + 1, 1));
    memcpy(string->items + string->count, text, length + 1);
    string->count += (uint32_t)length;
    return ADM_OK;
}

static uint32_t hash_of(const unsigned char *key, size_t size)
{
    const uint64_t golden = UINT64_C(0x9e3779b97f4a7c15);
    uint64_t hash = size;
    size_t at = 0;
    for (uint32_t word = 0; at + sizeof word <= size; at += sizeof word) {
        memcpy(&word, key + at, sizeof word);
        hash = (hash ^ word ^ hash >> 29) * golden;
    }
    for (; at < size; at++)
        hash = (hash ^ key[at] ^ hash >> 29) * golden;
    return (uint32_t)(hash >> 32);
}

/* The slot that holds the key, or the empty one where it belongs. */
static uint32_t *slot_of(const struct pddl_table *table, const void *key, size_t size,
                         uint32_t hash)
{
    for (uint32_t at = hash;; at++) {
        uint32_t *slot = &table->slots[at & (table->slot_count - 1)];
        if (*slot == ADM_NONE)
            return slot;
        const struct pddl_entry *entry = &table->entries[*slot];
        if (entry->hash == hash && entry->size == size &&
            memcmp(pddl_row(table, *slot), key, size) == 0)
            return slot;
    }
}

uint32_t pddl_table_find(const struct pddl_table *table, const void *key, size_t size)
{
    return table->count ? *slot_of(table, key, size, hash_of(key, size)) : ADM_NONE;
}

static adm_status grow(adm_context *context, struct pddl_table *table)
{
    size_t slot_count = table->slot_count ? 2 * (size_t)table->slot_count : 16;
    PDDL_TRY(pddl_reserve(context, &table->entries, slot_count / 2, sizeof *table->entries));
    PDDL_TRY(pddl_reserve(context, &table->slots, slot_count, sizeof *table->slots));
    table->slot_count = (uint32_t)slot_count;
    memset(table->slots, 0xff, slot_count * sizeof *table->slots);
    for (uint32_t i = 0; i < table->count; i++)
        *slot_of(table, pddl_row(table, i), table->entries[i].size, table->entries[i].hash) = i;
    return ADM_OK;
}

adm_status pddl_table_add(adm_context *context, struct pddl_table *table, const void *key,
                          size_t size, uint32_t *number)
{
    if (table->count == table->slot_count / 2)
        PDDL_TRY(grow(context, table));
    uint32_t hash = hash_of(key, size);
    uint32_t *slot = slot_of(table, key, size, hash);
    if (*slot == ADM_NONE) {
        pddl_numbers *pool = &table->pool;
        size_t end = pool->count + size / sizeof *pool->items + 1;
        PDDL_TRY(pddl_reserve(context, &pool->items, end, sizeof *pool->items));
        pool->items[end - 1] = 0;
        memcpy(pool->items + pool->count, key, size);
        table->entries[table->count] = (struct pddl_entry){pool->count, (uint32_t)size, hash};
        pool->count = (uint32_t)end;
        *slot = table->count++;
    }
    *number = *slot;
    return ADM_OK;
}

/* Rows that start with the same number are equally long, so two rows differ within both. */
static bool precedes(const struct pddl_table *table, uint32_t a, uint32_t b)
{
    const uint32_t *left = pddl_row(table, a);
    const uint32_t *right = pddl_row(table, b);
    for (; *left == *right; left++)
        right++;
    return *left < *right;
}

/* Merges each two neighbouring sorted runs. */
static void merge_runs(const struct pddl_table *table, size_t run, const uint32_t *from,
                       uint32_t *to)
{
    size_t count = table->count;
    for (size_t start = 0; start < count; start += 2 * run) {
        size_t middle = start + run < count ? start + run : count;
        size_t end = middle + run < count ? middle + run : count;
        for (size_t i = start, a = start, b = middle; i < end; i++) {
            bool left = b == end || (a < middle && precedes(table, from[a], from[b]));
            to[i] = from[left ? a++ : b++];
        }
    }
}

adm_status pddl_table_sort(adm_context *context, const struct pddl_table *table, uint32_t **order)
{
    uint32_t *spare = NULL;
    PDDL_TRY(pddl_reserve(context, order, table->count, sizeof **order));
    adm_status status = pddl_reserve(context, &spare, table->count, sizeof *spare);
    for (uint32_t i = 0; i < table->count; i++)
        (*order)[i] = i;
    for (size_t run = 1; !status && run < table->count; run *= 2) {
        uint32_t *from = *order;
        merge_runs(table, run, from, spare);
        *order = spare;
        spare = from;
        if (run >= 1024)
            status = adm_context_report(context, "grounding", run, table->count);
    }
    adm_block_free(spare);
    return status;
}

void pddl_table_clear(struct pddl_table *table)
{
    table->count = 0;
    table->pool.count = 0;
    table->slot_count = 0;
}

void pddl_table_free(struct pddl_table *table)
{
    adm_block_free(table->entries);
    adm_block_free(table->pool.items);
    adm_block_free(table->slots);
}
