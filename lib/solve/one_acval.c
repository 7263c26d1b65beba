/* One state's acVal with no lists: Dijkstra forward, where cost so far + aVal stays at its aVal. */
#include "base/queue.h"
#include "solve/values.h"

struct search {
    const adm_game *game;
    const struct adm_value_table *table;
    struct adm_queue *queue;
    adm_total aval;
    adm_total best;   /* the cheapest such path so far */
    adm_total *slack; /* by state: aval + 1 less its least cost so far, and 0 if it has none */
};

static adm_status reach(struct search *search, adm_state state, adm_total cost)
{
    const struct adm_value_table *table = search->table;
    if (adm_cut(search->aval, cost, adm_aval(table, state)) == ADM_INFINITY ||
        search->aval + 1 - cost <= search->slack[state])
        return ADM_OK;
    search->slack[state] = search->aval + 1 - cost;
    /* From a state that is reached safely, its tight path is safe too. */
    if (cost + adm_tight(table, state) < search->best)
        search->best = cost + adm_tight(table, state);
    if (cost + adm_cval(table, state) >= search->best)
        return ADM_OK;
    return adm_queue_push(search->queue, (struct adm_item){cost, state, 0});
}

static adm_status find(adm_context *context, struct search *search, adm_state start)
{
    const adm_game *game = search->game;
    ADM_TRY(adm_queue_create(context, &search->queue));
    ADM_TRY(ADM_NEW(context, search->slack, game->state_count));
    ADM_TRY(reach(search, start, 0));
    struct adm_item batch[ADM_BATCH];
    for (uint32_t settled = 0, count = 1; count;) {
        ADM_TRY(adm_queue_pop(search->queue, batch, &count));
        for (const struct adm_item *item = batch; item < batch + count; item++) {
            adm_state v = item->state;
            if (search->aval + 1 - item->key != search->slack[v])
                continue;
            ADM_TRY(
                adm_progress_step(context, "following safe gambles", settled++, game->state_count));
            for (uint32_t e = game->first[v]; e < game->first[v + 1]; e++)
                if (!adm_is_struck(search->table, v, game->edges[e].state))
                    ADM_TRY(reach(search, game->edges[e].state, item->key + game->edges[e].cost));
        }
    }
    return ADM_OK;
}

adm_status adm_values_find_acval(adm_context *context, const adm_values *values, adm_state state,
                                 adm_total *acval)
{
    ADM_REQUIRE(context, context != NULL && values != NULL && acval != NULL);
    ADM_REQUIRE(context, state < values->game->state_count);
    const struct adm_value_table *table = &values->table;
    if (table->safe_first)
        return adm_values_get(values, state, ADM_VALUE_ACVAL, acval);
    if (adm_aval(table, state) == ADM_INFINITY || adm_tight(table, state) == adm_cval(table, state))
        return adm_values_get(values, state, ADM_VALUE_CVAL, acval);
    struct search search = {values->game, table, NULL, adm_aval(table, state), ADM_INFINITY, NULL};
    adm_status status = find(context, &search, state);
    adm_queue_destroy(search.queue);
    adm_block_free(search.slack);
    if (!status)
        *acval = search.best;
    return status;
}
