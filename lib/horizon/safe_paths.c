#include "horizon/safe_paths.h"

/* Path i of a successor, the tight one being the last, as seen from the state before it. */
static inline struct adm_safe_path extended(const struct adm_worth *worth, adm_state state,
                                            struct adm_edge edge, uint32_t i)
{
    uint32_t at = worth->safe_first[edge.state] + i;
    struct adm_safe_path path = {adm_tight(worth, edge.state), adm_aval(worth, edge.state)};
    if (at < worth->safe_first[edge.state + 1])
        path = worth->safe[at];
    adm_total aval = adm_aval(worth, state);
    return (struct adm_safe_path){path.cost + edge.cost,
                                  path.need + edge.cost > aval ? path.need + edge.cost : aval};
}

/* Merges a successor's paths into the state's list, which is the last so far. */
static adm_status merge(adm_context *context, struct adm_worth *worth, adm_state state,
                        struct adm_edge edge)
{
    uint32_t start = worth->safe_first[state];
    uint32_t end = worth->safe_first[state + 1];
    uint32_t own_count = end - start;
    uint32_t other_count = worth->safe_first[edge.state + 1] - worth->safe_first[edge.state] + 1;
    if (other_count > UINT32_MAX - end)
        return ADM_FAIL(context, ADM_ERROR_LIMIT, "more safe paths than the library's limit");
    ADM_TRY(ADM_RESERVE(context, worth->safe, (size_t)end + own_count + other_count));
    struct adm_safe_path *own = worth->safe + start;
    struct adm_safe_path *merged = worth->safe + end;
    uint32_t count = 0;
    for (uint32_t i = 0, j = 0; i < own_count || j < other_count;) {
        struct adm_safe_path next = {ADM_INFINITY, ADM_INFINITY};
        if (j < other_count)
            next = extended(worth, state, edge, j);
        if (i < own_count &&
            (own[i].cost < next.cost || (own[i].cost == next.cost && own[i].need <= next.need)))
            next = own[i++];
        else
            j++;
        if (next.cost >= adm_tight(worth, state))
            break;
        if (!count || next.need < merged[count - 1].need)
            merged[count++] = next;
    }
    for (uint32_t i = 0; i < count; i++)
        own[i] = merged[i];
    worth->safe_first[state + 1] = start + count;
    return ADM_OK;
}

adm_status adm_sweep_safe_paths(adm_context *context, adm_values *values)
{
    const adm_game *game = values->game;
    struct adm_worth *worth = &values->worth;
    ADM_TRY(ADM_RESERVE(context, worth->safe_first, (size_t)game->state_count + 1));
    ADM_TRY(ADM_RESERVE(context, worth->safe, 64));
    worth->safe_first[0] = 0;
    for (adm_state v = 0; v < game->state_count; v++) {
        adm_total tight = adm_tight(worth, v);
        worth->safe_first[v + 1] = worth->safe_first[v];
        if (tight == ADM_INFINITY || tight == adm_cval(worth, v))
            continue;
        for (uint32_t e = game->first[v]; e < game->first[v + 1]; e++) {
            struct adm_edge edge = game->edges[e];
            if (adm_aval(worth, edge.state) != ADM_INFINITY &&
                extended(worth, v, edge, 0).cost < tight)
                ADM_TRY(merge(context, worth, v, edge));
        }
    }
    values->flags |= ADM_VALUES_ACVAL;
    return ADM_OK;
}
