#include "base/table.h"

static uint64_t mix(uint64_t hash, uint64_t word)
{
    hash = (hash ^ word) * UINT64_C(0x9E3779B97F4A7C15);
    return hash ^ hash >> 32;
}

/* Up to 8 bytes as one word, without a loop: the pieces may overlap. */
static uint64_t load_short(const unsigned char *bytes, size_t size)
{
    if (size < 4)
        return size ? (uint32_t)(bytes[0] | bytes[size / 2] << 8 | bytes[size - 1] << 16) : 0;
    uint32_t low = 0;
    uint32_t high = 0;
    memcpy(&low, bytes, 4);
    memcpy(&high, bytes + size - 4, 4);
    return (uint64_t)high << 32 | low;
}

uint32_t adm_table_hash(const void *key, size_t size)
{
    const unsigned char *bytes = key;
    uint64_t hash = mix(0, size);
    for (; size > 8; bytes += 8, size -= 8)
        hash = mix(hash, load_short(bytes, 8));
    return (uint32_t)mix(mix(hash, load_short(bytes, size)), 0);
}

bool adm_table_has_key(const struct adm_table *table, uint32_t number, const void *key, size_t size)
{
    if (adm_table_key_size(table, number) != size)
        return false;
    const void *own = adm_table_key(table, number);
    if (size > 8 && size <= 16)
        return load_short(own, 8) == load_short(key, 8) &&
               load_short((const unsigned char *)own + size - 8, 8) ==
                   load_short((const unsigned char *)key + size - 8, 8);
    return size <= 8 ? load_short(own, size) == load_short(key, size) : !memcmp(own, key, size);
}

uint32_t adm_table_find_hashed(const struct adm_table *table, const void *key, size_t size,
                               uint32_t hash)
{
    if (!table->slots)
        return ADM_NONE;
    for (uint32_t i = hash & table->mask; table->slots[i].entry; i = (i + 1) & table->mask) {
        struct adm_slot slot = table->slots[i];
        if (slot.hash == hash && adm_table_has_key(table, slot.entry - 1, key, size))
            return slot.entry - 1;
    }
    return ADM_NONE;
}

void adm_table_prefetch_many(const struct adm_table *table, uint32_t *hashes, size_t count)
{
    if (!table->slots)
        return;
    for (size_t i = 0; i < count; i++)
        adm_table_prefetch(table, hashes[i]);
    for (size_t i = 0; i < count; i++) {
        uint32_t at = hashes[i] & table->mask;
        while (table->slots[at].entry && table->slots[at].hash != hashes[i])
            at = (at + 1) & table->mask;
        hashes[i] = table->slots[at].entry - (table->slots[at].entry > 0);
        __builtin_prefetch(&table->offsets[hashes[i]]);
    }
    for (size_t i = 0; i < count; i++)
        __builtin_prefetch(table->bytes + table->offsets[hashes[i]]);
}

static void place(struct adm_slot *slots, uint32_t mask, struct adm_slot slot)
{
    uint32_t i = slot.hash & mask;
    while (slots[i].entry)
        i = (i + 1) & mask;
    slots[i] = slot;
}

/* Keeps the slots at most two thirds full with one more key than `count`. */
static adm_status make_room(adm_context *context, struct adm_table *table, uint32_t count)
{
    if (table->slots && count < table->mask / 3 * 2)
        return ADM_OK;
    uint32_t mask = table->slots ? table->mask * 2 + 1 : 15;
    while (count >= mask / 3 * 2)
        mask = mask * 2 + 1;
    struct adm_slot *slots = NULL;
    ADM_TRY(adm_block_reserve(context, &slots, (size_t)mask + 1, sizeof *slots));
    memset(slots, 0, ((size_t)mask + 1) * sizeof *slots);
    for (size_t i = 0; table->slots && i <= table->mask; i++)
        if (table->slots[i].entry)
            place(slots, mask, table->slots[i]);
    adm_block_free(table->slots);
    table->slots = slots;
    table->mask = mask;
    return ADM_OK;
}

/* A block grows geometrically by itself; the margin only saves calls. */
static inline adm_status reserve(adm_context *context, void *block, size_t *room, size_t count,
                                 size_t size)
{
    if (count <= *room)
        return ADM_OK;
    ADM_TRY(adm_block_reserve(context, block, count + count / 16, size));
    *room = count + count / 16;
    return ADM_OK;
}

adm_status adm_table_expect(adm_context *context, struct adm_table *table, uint32_t count,
                            size_t bytes)
{
    ADM_TRY(make_room(context, table, count));
    ADM_TRY(reserve(context, &table->bytes, &table->byte_room, bytes, 1));
    ADM_TRY(reserve(context, &table->offsets, &table->offset_room, (size_t)count + 1,
                    sizeof *table->offsets));
    table->offsets[0] = 0;
    return ADM_OK;
}

adm_status adm_table_append(adm_context *context, struct adm_table *table, const void *key,
                            size_t size)
{
    if (table->count == INT32_MAX)
        return ADM_FAIL(context, ADM_ERROR_LIMIT, "more than %d entries, the library's limit",
                        INT32_MAX);
    size_t start = table->count * table->width;
    if (table->width) {
        ADM_TRY(reserve(context, &table->bytes, &table->byte_room, start + size, 1));
    } else {
        start = table->count ? table->offsets[table->count] : 0;
        if (size >= UINT32_MAX - start)
            return ADM_FAIL(context, ADM_ERROR_LIMIT,
                            "more than 4 GiB of names, the library's limit; leave names out");
        ADM_TRY(reserve(context, &table->bytes, &table->byte_room, start + size + 1, 1));
        ADM_TRY(reserve(context, &table->offsets, &table->offset_room, (size_t)table->count + 2,
                        sizeof *table->offsets));
        table->bytes[start + size] = '\0';
        table->offsets[table->count] = (uint32_t)start;
        table->offsets[table->count + 1] = (uint32_t)(start + size + 1);
    }
    if (size)
        memcpy(table->bytes + start, key, size);
    table->count++;
    return ADM_OK;
}

adm_status adm_table_add_hashed(adm_context *context, struct adm_table *table, const void *key,
                                size_t size, uint32_t hash, uint32_t *number)
{
    *number = adm_table_find_hashed(table, key, size, hash);
    if (*number != ADM_NONE)
        return ADM_OK;
    ADM_TRY(make_room(context, table, table->count));
    ADM_TRY(adm_table_append(context, table, key, size));
    place(table->slots, table->mask, (struct adm_slot){hash, table->count});
    *number = table->count - 1;
    return ADM_OK;
}

adm_status adm_table_pad(adm_context *context, struct adm_table *table, uint32_t count)
{
    while (table->count < count)
        ADM_TRY(adm_table_append(context, table, "", 0));
    return ADM_OK;
}

adm_status adm_table_copy(adm_context *context, const struct adm_table *from, struct adm_table *to)
{
    for (uint32_t i = 0, number = 0; i < from->count; i++)
        ADM_TRY(adm_table_add(context, to, adm_table_key(from, i), adm_table_key_size(from, i),
                              &number));
    return ADM_OK;
}

void adm_table_clear(struct adm_table *table)
{
    if (table->slots && table->count)
        memset(table->slots, 0, ((size_t)table->mask + 1) * sizeof *table->slots);
    table->count = 0;
}

void adm_table_free(struct adm_table *table)
{
    adm_block_free(table->bytes);
    adm_block_free(table->offsets);
    adm_block_free(table->slots);
    *table = (struct adm_table){.width = table->width};
}
