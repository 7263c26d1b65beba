#include "task/product_map.h"

/* Item i belongs in the list places[i].key, under the key places[i].value. */
struct items {
    uint32_t count;
    const struct adm_entry *places;
    const uint32_t *values; /* NULL if the value of item i is i */
    uint32_t omitted;       /* items of this value are left out */
    uint32_t list_count;
    uint32_t key_count;
};

static uint32_t value_of(const struct items *items, uint32_t i)
{
    return items->values ? items->values[i] : i;
}

static adm_status sort_by_key(adm_context *context, const struct items *items, uint32_t *order,
                              uint32_t *count)
{
    uint32_t *first = NULL;
    ADM_TRY(ADM_NEW(context, first, (size_t)items->key_count + 2));
    for (uint32_t i = 0; i < items->count; i++)
        if (value_of(items, i) != items->omitted)
            first[items->places[i].value + 2]++;
    uint32_t *next = adm_start_lists(first, items->key_count);
    *count = next[items->key_count];
    for (uint32_t i = 0; i < items->count; i++)
        if (value_of(items, i) != items->omitted)
            order[next[items->places[i].value]++] = i;
    adm_block_free(first);
    return ADM_OK;
}

/* Two counting sorts, of which the second keeps the order of the first. */
static adm_status sort(adm_context *context, const struct items *items, uint32_t *order,
                       uint32_t **first, struct adm_entry **entries)
{
    uint32_t count = 0;
    ADM_TRY(sort_by_key(context, items, order, &count));
    ADM_TRY(ADM_NEW(context, *first, (size_t)items->list_count + 2));
    ADM_TRY(ADM_NEW(context, *entries, count));
    for (uint32_t i = 0; i < count; i++)
        (*first)[items->places[order[i]].key + 2]++;
    uint32_t *next = adm_start_lists(*first, items->list_count);
    for (uint32_t i = 0; i < count; i++) {
        ADM_TRY(adm_progress_step(context, "mapping the product", i, count));
        struct adm_entry place = items->places[order[i]];
        (*entries)[next[place.key]++] = (struct adm_entry){place.value, value_of(items, order[i])};
    }
    return ADM_OK;
}

static adm_status make_lists(adm_context *context, const struct items *items, uint32_t **first,
                             struct adm_entry **entries)
{
    uint32_t *order = NULL;
    ADM_TRY(ADM_NEW(context, order, items->count));
    adm_status status = sort(context, items, order, first, entries);
    adm_block_free(order);
    return status;
}

adm_status adm_product_map_finish(adm_context *context, adm_game *product,
                                  const struct adm_automaton *automaton,
                                  const struct adm_entry *pairs)
{
    struct adm_product_map *map = &product->product;
    map->stage_count = automaton->stages.count;
    ADM_TRIM(map->sensed, product->edge_count);
    ADM_TRY(ADM_NEW(context, map->stage, product->state_count));
    for (adm_state v = 0; v < product->state_count; v++)
        map->stage[v] = pairs[v].value;

    /* A step that fails needs a sink to lead to. No step has the value stage_count. */
    struct items steps = {.count = automaton->steps.count,
                          .places = (const void *)automaton->steps.bytes,
                          .values = automaton->next,
                          .omitted = map->sink == ADM_NONE ? ADM_NONE : map->stage_count,
                          .list_count = map->stage_count,
                          .key_count = automaton->letters->count};
    ADM_TRY(make_lists(context, &steps, &map->step_first, &map->steps));
    struct items states = {.count = product->state_count,
                           .places = pairs,
                           .omitted = map->sink,
                           .list_count = product->base->state_count,
                           .key_count = map->stage_count};
    return make_lists(context, &states, &map->pair_first, &map->pairs);
}
