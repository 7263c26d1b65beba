/*
 * The one hash table. It numbers keys from 0 in the order that they are added, so data about a key
 * goes in a plain array beside it. A zeroed table holds strings of any length; set `width` first
 * for keys of one size. It needs only the public API, so both libraries compile it in.
 */
#ifndef ADM_BASE_TABLE_H
#define ADM_BASE_TABLE_H

#include "base/guard.h"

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
void adm_table_foresee(const struct adm_table *table, uint32_t *hashes, size_t count);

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

#endif
