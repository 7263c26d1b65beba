/*
 * The one hash table. It numbers keys from 0 in the order that they are added, so data about a key
 * goes in a plain array beside it. A zeroed table holds strings of any length; set `width` first
 * for keys of one size. It needs only the public API, so both libraries compile it in.
 */
#ifndef ADM_BASE_TABLE_H
#define ADM_BASE_TABLE_H

#include "base/errors.h"

#include <string.h>

struct adm_slot {
    uint32_t hash;
    uint32_t entry; /* the key's number plus 1; 0 in an empty slot */
};

struct adm_table {
    size_t width;
    uint32_t count;
    uint32_t mask;     /* slots - 1 */
    char *bytes;       /* the keys in order; a NUL follows each string */
    uint32_t *offsets; /* strings only: count + 1 offsets into bytes */
    struct adm_slot *slots;
    size_t byte_room; /* what `bytes` and `offsets` are known to hold */
    size_t offset_room;
};

uint32_t adm_table_hash(const void *key, size_t size);

/* Whether the key of that number is this one. */
bool adm_table_has_key(const struct adm_table *table, uint32_t number, const void *key,
                       size_t size);

/* The key's number, or ADM_NONE. */
uint32_t adm_table_find_hashed(const struct adm_table *table, const void *key, size_t size,
                               uint32_t hash);

/* The key's number, which is the old count if it is new. The key must not lie in the table. */
adm_status adm_table_add_hashed(adm_context *context, struct adm_table *table, const void *key,
                                size_t size, uint32_t hash, uint32_t *number);

/* Adds a key that cannot be found, unless the caller keeps an index of its own. */
adm_status adm_table_append(adm_context *context, struct adm_table *table, const void *key,
                            size_t size);

/* Adds empty strings, which cannot be found, until there are `count` keys. */
adm_status adm_table_pad(adm_context *context, struct adm_table *table, uint32_t count);

/* Loads what finding strings with these hashes will read, so that the cache misses overlap.
 * The hashes are overwritten. */
void adm_table_prefetch_many(const struct adm_table *table, uint32_t *hashes, size_t count);

adm_status adm_table_copy(adm_context *context, const struct adm_table *from, struct adm_table *to);

/* Forgets the keys and keeps the memory. */
void adm_table_clear(struct adm_table *table);
void adm_table_free(struct adm_table *table);

static inline uint32_t adm_table_find(const struct adm_table *table, const void *key, size_t size)
{
    return adm_table_find_hashed(table, key, size, adm_table_hash(key, size));
}

static inline adm_status adm_table_add(adm_context *context, struct adm_table *table,
                                       const void *key, size_t size, uint32_t *number)
{
    return adm_table_add_hashed(context, table, key, size, adm_table_hash(key, size), number);
}

/* Makes room for `count` strings of `bytes` in all, so that a small table need not grow by steps.
 */
adm_status adm_table_expect(adm_context *context, struct adm_table *table, uint32_t count,
                            size_t bytes);

static inline bool adm_table_has_words(const struct adm_table *table, uint32_t number,
                                       const uint64_t *words, size_t count)
{
    const uint32_t *offsets = table->offsets + number;
    if (offsets[1] - offsets[0] != 8 * count + 1)
        return false;
    uint64_t differs = 0;
    for (size_t i = 0; i < count; i++) {
        uint64_t own = 0;
        memcpy(&own, table->bytes + offsets[0] + 8 * i, 8);
        differs |= own ^ words[i];
    }
    return !differs;
}

/*
 * As adm_table_add for a table that adm_table_expect has prepared, and all of whose keys are a few
 * whole words and come this way. It is the inner loop of a pilot's tick.
 */
__attribute__((always_inline)) static inline adm_status
adm_table_add_words(adm_context *context, struct adm_table *table, const uint64_t *words,
                    size_t count, uint32_t *number)
{
    uint64_t mixed = 0;
    for (size_t i = 0; i < count; i++)
        mixed = ((mixed << 29 | mixed >> 35) ^ words[i]) * UINT64_C(0x9E3779B97F4A7C15);
    uint32_t hash = (uint32_t)((mixed ^ mixed >> 32) * UINT64_C(0x9E3779B97F4A7C15) >> 32);
    uint32_t at = hash & table->mask;
    for (struct adm_slot slot; (slot = table->slots[at]).entry; at = (at + 1) & table->mask)
        if (slot.hash == hash && adm_table_has_words(table, slot.entry - 1, words, count)) {
            *number = slot.entry - 1;
            return ADM_OK;
        }
    uint32_t next = table->count;
    size_t start = table->offsets[next];
    size_t end = start + 8 * count + 1;
    if (next >= table->mask / 3 * 2 || next + 2 > table->offset_room || end > table->byte_room ||
        end >= UINT32_MAX)
        return adm_table_add_hashed(context, table, words, 8 * count, hash, number);
    memcpy(table->bytes + start, words, 8 * count);
    table->offsets[next + 1] = (uint32_t)end;
    table->slots[at] = (struct adm_slot){hash, next + 1};
    table->count = next + 1;
    *number = next;
    return ADM_OK;
}

/* Valid until the next key is added. */
static inline const void *adm_table_key(const struct adm_table *table, uint32_t number)
{
    return table->bytes + (table->width ? number * table->width : table->offsets[number]);
}

static inline size_t adm_table_key_size(const struct adm_table *table, uint32_t number)
{
    return table->width ? table->width : table->offsets[number + 1] - table->offsets[number] - 1;
}

/* A string key, or NULL if it is empty or there is no such number. */
static inline const char *adm_table_name(const struct adm_table *table, uint32_t number)
{
    return number < table->count && adm_table_key_size(table, number) ? adm_table_key(table, number)
                                                                      : NULL;
}

static inline void adm_table_prefetch(const struct adm_table *table, uint32_t hash)
{
    if (table->slots)
        __builtin_prefetch(&table->slots[hash & table->mask]);
}

/* The step after adm_table_prefetch, for keys of one size: loads the key that has this hash. */
static inline void adm_table_prefetch_key(const struct adm_table *table, uint32_t hash)
{
    uint32_t at = hash & table->mask;
    while (table->slots[at].entry && table->slots[at].hash != hash)
        at = (at + 1) & table->mask;
    if (table->slots[at].entry)
        __builtin_prefetch(table->bytes + (table->slots[at].entry - 1) * table->width);
}

#endif
