/* The frontend's containers: lists, bit sets, and a table that numbers its keys. */
#ifndef PDDL_TABLE_H
#define PDDL_TABLE_H

#include <admissible/admissible.h>

#include <string.h>

#define PDDL_TRY(call)                                                                             \
    do {                                                                                           \
        adm_status tried = (call);                                                                 \
        if (tried)                                                                                 \
            return tried;                                                                          \
    } while (0)

#define PDDL_LIST(type)                                                                            \
    struct {                                                                                       \
        type *items; /* NOLINT(bugprone-macro-parentheses): a type takes none */                   \
        uint32_t count;                                                                            \
    }

/* Appends an item, or returns from the calling function. */
#define PDDL_PUSH(context, list, ...)                                                              \
    do {                                                                                           \
        PDDL_TRY(                                                                                  \
            pddl_reserve(context, &(list).items, (size_t)(list).count + 1, sizeof *(list).items)); \
        (list).items[(list).count] = __VA_ARGS__;                                                  \
        (list).count++;                                                                            \
    } while (0)

typedef PDDL_LIST(uint32_t) pddl_numbers;
typedef PDDL_LIST(char) pddl_string;

/* As adm_block_reserve, for fewer than 2^31 items. */
adm_status pddl_reserve(adm_context *context, void *block, size_t count, size_t size);
adm_status pddl_zeroed(adm_context *context, void *block, size_t count, size_t size);

/* Appends text. A NUL follows it, and is not counted. */
adm_status pddl_append(adm_context *context, pddl_string *string, const char *text);

static inline bool pddl_bit(const uint32_t *set, uint32_t bit)
{
    return set[bit / 32] >> bit % 32 & 1;
}

static inline void pddl_set_bit(uint32_t *set, uint32_t bit)
{
    set[bit / 32] |= UINT32_C(1) << bit % 32;
}

static inline void pddl_clear_bit(uint32_t *set, uint32_t bit)
{
    set[bit / 32] &= ~(UINT32_C(1) << bit % 32);
}

/* The least member that is at least `from`, or ADM_NONE. */
static inline uint32_t pddl_next_bit(const uint32_t *set, uint32_t words, uint32_t from)
{
    uint32_t mask = UINT32_MAX << from % 32;
    for (uint32_t word = from / 32; word < words; word++, mask = UINT32_MAX)
        if (set[word] & mask)
            return word * 32 + (uint32_t)__builtin_ctz(set[word] & mask);
    return ADM_NONE;
}

#define PDDL_EACH_BIT(bit, set, words)                                                             \
    for (uint32_t bit = pddl_next_bit(set, words, 0); (bit) != ADM_NONE;                           \
         (bit) = pddl_next_bit(set, words, (bit) + 1))

struct pddl_entry {
    uint32_t start; /* in the pool */
    uint32_t size;  /* in bytes */
    uint32_t hash;
};

/* Numbers keys from 0 as they are added. A key is a name, or a row of numbers. */
struct pddl_table {
    struct pddl_entry *entries;
    uint32_t count;
    pddl_numbers pool; /* the keys, each followed by a NUL */
    uint32_t *slots;
    uint32_t slot_count; /* 0 or a power of two */
};

/* The key's number, or ADM_NONE. */
uint32_t pddl_table_find(const struct pddl_table *table, const void *key, size_t size);

/* Gives the key's number, adding it if it is new. That moves the other keys. */
adm_status pddl_table_add(adm_context *context, struct pddl_table *table, const void *key,
                          size_t size, uint32_t *number);

/* Lists the numbers of all rows, in the rows' lexicographic order. */
adm_status pddl_table_sort(adm_context *context, const struct pddl_table *table, uint32_t **order);

/* Forgets the keys and keeps the memory. */
void pddl_table_clear(struct pddl_table *table);
void pddl_table_free(struct pddl_table *table);

static inline const uint32_t *pddl_row(const struct pddl_table *table, uint32_t number)
{
    return table->pool.items + table->entries[number].start;
}

static inline uint32_t pddl_row_length(const struct pddl_table *table, uint32_t number)
{
    return table->entries[number].size / (uint32_t)sizeof(uint32_t);
}

static inline const char *pddl_name(const struct pddl_table *table, uint32_t number)
{
    return (const char *)pddl_row(table, number);
}

static inline uint32_t pddl_find_name(const struct pddl_table *table, const char *name)
{
    return pddl_table_find(table, name, strlen(name));
}

#endif
