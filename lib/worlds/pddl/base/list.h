/*
 * The containers of the PDDL code: growing lists, bit sets, indexes from a key to its values, and
 * tables whose keys are rows of numbers, such as a predicate with its objects.
 */
#ifndef ADM_WORLDS_PDDL_LIST_H
#define ADM_WORLDS_PDDL_LIST_H

#include "base/table.h"

#define PDDL_LIST(type)                                                                            \
    struct {                                                                                       \
        type *items; /* NOLINT(bugprone-macro-parentheses): a type takes none */                   \
        uint32_t count;                                                                            \
    }

/* Appends an item, or returns from the calling function. */
#define PDDL_PUSH(context, list, ...)                                                              \
    do {                                                                                           \
        ADM_TRY(adm_pddl_reserve(context, &(list).items, (size_t)(list).count + 1,                 \
                                 sizeof *(list).items));                                           \
        (list).items[(list).count] = __VA_ARGS__;                                                  \
        (list).count++;                                                                            \
    } while (0)

typedef PDDL_LIST(uint32_t) pddl_numbers;
typedef PDDL_LIST(char) pddl_string;

/* As adm_block_reserve, for fewer than 2^31 items. */
adm_status adm_pddl_reserve(adm_context *context, void *block, size_t count, size_t size);
adm_status adm_pddl_zeroed(adm_context *context, void *block, size_t count, size_t size);

/* Appends text. A NUL follows it, and is not counted. */
adm_status adm_pddl_append(adm_context *context, pddl_string *string, const char *text);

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

/* For a few words that were just written one by one, this is faster than memcpy. */
static inline void pddl_copy_bits(uint32_t *to, const uint32_t *from, uint32_t words)
{
    if (words > 4) {
        memcpy(to, from, words * sizeof *to);
        return;
    }
    for (uint32_t i = 0; i < 4; i++)
        if (i < words)
            to[i] = from[i];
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

struct pddl_pair {
    uint32_t key;
    uint32_t value;
};

/* Values by key. Once it is finished, a key's lie from starts[key] to starts[key + 1], as added. */
struct pddl_index {
    PDDL_LIST(struct pddl_pair) added;
    uint32_t *starts;
    uint32_t *values;
};

adm_status adm_pddl_index_add(adm_context *context, struct pddl_index *index, uint32_t key,
                              uint32_t value);
adm_status adm_pddl_index_finish(adm_context *context, struct pddl_index *index, uint32_t keys);
void adm_pddl_index_free(struct pddl_index *index);

/* Some neighbouring items of a list. */
struct pddl_span {
    uint32_t first;
    uint32_t count;
};

/*
 * Pads a row, which has room for one more number, and gives its size as a key. A table puts a NUL
 * after each key, so with three bytes of padding every row in it is aligned.
 */
static inline size_t pddl_key(uint32_t *row, uint32_t length)
{
    row[length] = 0;
    return (length + 1) * sizeof *row - 1;
}

static inline adm_status pddl_add_row(adm_context *context, struct adm_table *table, uint32_t *row,
                                      uint32_t length, uint32_t *number)
{
    return adm_table_add(context, table, row, pddl_key(row, length), number);
}

static inline uint32_t pddl_find_row(const struct adm_table *table, uint32_t *row, uint32_t length)
{
    return adm_table_find(table, row, pddl_key(row, length));
}

static inline const uint32_t *pddl_row(const struct adm_table *table, uint32_t number)
{
    return adm_table_key(table, number);
}

static inline uint32_t pddl_row_length(const struct adm_table *table, uint32_t number)
{
    return (uint32_t)(adm_table_key_size(table, number) / sizeof(uint32_t));
}

/* Lists the numbers of all rows, in the rows' lexicographic order. */
adm_status adm_pddl_sort_rows(adm_context *context, const struct adm_table *table,
                              uint32_t **order);

static inline adm_status pddl_add_name(adm_context *context, struct adm_table *table,
                                       const char *name, uint32_t *number)
{
    return adm_table_add(context, table, name, strlen(name), number);
}

static inline uint32_t pddl_find_name(const struct adm_table *table, const char *name)
{
    return adm_table_find(table, name, strlen(name));
}

static inline const char *pddl_name(const struct adm_table *table, uint32_t number)
{
    return adm_table_key(table, number);
}

#endif
