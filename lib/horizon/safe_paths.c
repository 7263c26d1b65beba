#include "horizon/safe_paths.h"

/* Path i of a successor, the tight one being the last, as seen from the state before it. */
static inline struct adm_safe_path extended(const struct adm_value_table *table, adm_state state,
                                            struct adm_edge edge, uint32_t i)
{
    uint32_t at = table->safe_first[edge.state] + i;
    struct adm_safe_path path = {adm_tight(table, edge.state), adm_aval(table, edge.state)};
    if (at < table->safe_first[edge.state + 1])
        path = table->safe[at];
    adm_total aval = adm_aval(table, state);
    return (struct adm_safe_path){path.cost + edge.cost,
                                  path.need + edge.cost > aval ? path.need + edge.cost : aval};
}

/* Merges a successor's paths into the state's list, which is the last so far. */
static adm_status merge(adm_context *context, struct adm_value_table *table, adm_state state,
                        struct adm_edge edge)
{
    uint32_t start = table->safe_first[state];
    uint32_t end = table->safe_first[state + 1];
    uint32_t own_count = end - start;
    uint32_t other_count = table->safe_first[edge.state + 1] - table->safe_first[edge.state] + 1;
    if (other_count > UINT32_MAX - end)
        return ADM_FAIL(context, ADM_ERROR_LIMIT, "more safe paths than the library's limit");
    ADM_TRY(ADM_RESERVE(context, table->safe, (size_t)end + own_count + other_count));
    struct adm_safe_path *own = table->safe + start;
    struct adm_safe_path *merged = table->safe + end;
    uint32_t count = 0;
    for (uint32_t i = 0, j = 0; i < own_count || j < other_count;) {
        struct adm_safe_path next = {ADM_INFINITY, ADM_INFINITY};
        if (j < other_count)
            next = extended(table, state, edge, j);
        if (i < own_count &&
            (own[i].cost < next.cost || (own[i].cost == next.cost && own[i].need <= next.need)))
            next = own[i++];
        else
            j++;
        if (next.cost >= adm_tight(table, state))
            break;
        if (!count || next.need < merged[count - 1].need)
            merged[count++] = next;
    }
    for (uint32_t i = 0; i < count; i++)
        own[i] = merged[i];
    table->safe_first[state + 1] = start + count;
    return ADM_OK;
}

adm_status adm_sweep_safe_paths(adm_context *context, adm_values *values)
{
    const adm_game *game = values->game;
    struct adm_value_table *table = &values->table;
    ADM_TRY(ADM_RESERVE(context, table->safe_first, (size_t)game->state_count + 1));
    ADM_TRY(ADM_RESERVE(context, table->safe, 64));
    table->safe_first[0] = 0;
    for (adm_state v = 0; v < game->state_count; v++) {
        adm_total tight = adm_tight(table, v);
        table->safe_first[v + 1] = table->safe_first[v];
        if (tight == ADM_INFINITY || tight == adm_cval(table, v))
            continue;
        for (uint32_t e = game->first[v]; e < game->first[v + 1]; e++) {
            struct adm_edge edge = game->edges[e];
            if (adm_aval(table, edge.state) != ADM_INFINITY &&
                extended(table, v, edge, 0).cost < tight)
                ADM_TRY(merge(context, table, v, edge));
        }
    }
    values->flags |= ADM_VALUES_ACVAL;
    return ADM_OK;
}
