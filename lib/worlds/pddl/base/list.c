/* Allocates the lists and indexes of the PDDL code, and sorts the rows of a table. */
#include "worlds/pddl/base/list.h"

adm_status adm_pddl_reserve(adm_context *context, void *block, size_t count, size_t size)
{
    if (count > INT32_MAX)
        return ADM_FAIL(context, ADM_ERROR_LIMIT,
                        "the PDDL problem needs a table of 2^31 items; use a smaller problem");
    return adm_block_reserve(context, block, count, size);
}

adm_status adm_pddl_zeroed(adm_context *context, void *block, size_t count, size_t size)
{
    ADM_TRY(adm_pddl_reserve(context, block, count, size));
    void *items = NULL;
    memcpy(&items, block, sizeof items);
    memset(items, 0, count * size);
    return ADM_OK;
}

adm_status adm_pddl_append(adm_context *context, pddl_string *string, const char *text)
{
    size_t length = strlen(text);
    ADM_TRY(adm_pddl_reserve(context, &string->items, string->count + length + 1, 1));
    memcpy(string->items + string->count, text, length + 1);
    string->count += (uint32_t)length;
    return ADM_OK;
}

adm_status adm_pddl_index_add(adm_context *context, struct pddl_index *index, uint32_t key,
                              uint32_t value)
{
    PDDL_PUSH(context, index->added, (struct pddl_pair){key, value});
    return ADM_OK;
}

adm_status adm_pddl_index_finish(adm_context *context, struct pddl_index *index, uint32_t keys)
{
    const struct pddl_pair *pairs = index->added.items;
    ADM_TRY(adm_pddl_zeroed(context, &index->starts, (size_t)keys + 1, sizeof *index->starts));
    ADM_TRY(adm_pddl_reserve(context, &index->values, index->added.count, sizeof *index->values));
    for (uint32_t i = 0; i < index->added.count; i++)
        index->starts[pairs[i].key]++;
    for (uint32_t key = 0; key < keys; key++)
        index->starts[key + 1] += index->starts[key];
    for (uint32_t i = index->added.count; i-- > 0;)
        index->values[--index->starts[pairs[i].key]] = pairs[i].value;
    adm_block_free(index->added.items);
    index->added.items = NULL;
    return ADM_OK;
}

void adm_pddl_index_free(struct pddl_index *index)
{
    adm_block_free(index->added.items);
    adm_block_free(index->starts);
    adm_block_free(index->values);
}

/* Rows that start with the same number are equally long, so two rows differ within both. */
static bool precedes(const struct adm_table *table, uint32_t a, uint32_t b)
{
    const uint32_t *left = pddl_row(table, a);
    const uint32_t *right = pddl_row(table, b);
    for (; *left == *right; left++)
        right++;
    return *left < *right;
}

/* Merges each two neighbouring sorted runs. */
static void merge_runs(const struct adm_table *table, size_t run, const uint32_t *from,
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

adm_status adm_pddl_sort_rows(adm_context *context, const struct adm_table *table, uint32_t **order)
{
    uint32_t *spare = NULL;
    ADM_TRY(adm_pddl_reserve(context, order, table->count, sizeof **order));
    adm_status status = adm_pddl_reserve(context, &spare, table->count, sizeof *spare);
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
