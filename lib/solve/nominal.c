/* The nominal values: those of the game in which Env has only its nominal edges. */
#include "game/draft.h"
#include "solve/passes.h"

/* The edges of a state that are not struck; and if any of those is marked, only such. */
static void copy_edges(const adm_game *game, const struct adm_value_table *table, adm_state v,
                       adm_game *nominal)
{
    uint32_t count = nominal->edge_count;
    bool has_mark = false;
    for (uint32_t e = game->first[v], end = game->first[v + 1]; e < end; e++) {
        if (adm_is_struck(table, v, game->edges[e].state))
            continue;
        bool marked = adm_is_marked(game->marks, e);
        if (marked && !has_mark)
            count = nominal->edge_count;
        has_mark |= marked;
        if (marked == has_mark)
            nominal->edges[count++] = game->edges[e];
    }
    nominal->first[v + 1] = nominal->edge_count = count;
}

static adm_status make_nominal_game(adm_context *context, const adm_game *game,
                                    const struct adm_value_table *table, adm_game *nominal)
{
    ADM_TRY(ADM_NEW(context, nominal->first, (size_t)game->state_count + 1));
    for (adm_state v = 0; v < game->state_count; v++) {
        ADM_TRY(adm_progress_step(context, "finding the nominal edges", v, game->state_count));
        ADM_TRY(adm_draft_reserve_edges(context, nominal, adm_degree(game, v)));
        copy_edges(game, table, v, nominal);
    }
    ADM_TRY(adm_draft_index(context, nominal));
    nominal->has_free_sys_edge = false; /* which spares the pass for tight, as that is not kept */
    return ADM_OK;
}

static adm_status find_values(struct adm_queue *queue, const adm_game *nominal,
                              struct adm_value_table *own, struct adm_value_table *table)
{
    uint32_t winning = 0;
    ADM_TRY(adm_find_worst_cases(queue, nominal, own, &winning));
    ADM_TRY(adm_find_best_cases(queue, nominal, own, winning));
    ADM_TRY(ADM_RESERVE(queue->context, table->nval, nominal->state_count));
    for (adm_state v = 0; v < nominal->state_count; v++)
        table->nval[v] = adm_aval(own, v);
    return ADM_OK;
}

adm_status adm_find_nominal(struct adm_queue *queue, const adm_game *game,
                            struct adm_value_table *table, bool with_fronts)
{
    adm_game nominal = {.state_count = game->state_count, .flags = game->flags};
    struct adm_value_table own = {0};
    adm_status status = make_nominal_game(queue->context, game, table, &nominal);
    if (!status)
        status = find_values(queue, &nominal, &own, table);
    table->ncval = own.cval;
    adm_block_free(own.forced);
    if (!status && with_fronts)
        status = adm_find_fronts(queue, &nominal, table, &table->sure);
    adm_block_free(nominal.first);
    adm_block_free(nominal.edges);
    adm_block_free(nominal.back_first);
    adm_block_free(nominal.back);
    return status;
}
