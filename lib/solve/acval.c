/*
 * The safe paths behind acVal: one backward label-setting pass, by rising need and then cost. A
 * path is kept if it is cheaper than all of its state that need no more, the tight one included.
 */
#include "solve/lookahead.h"
#include "solve/passes.h"

/* How far ahead a loop asks for what it will read at random. */
#define AHEAD 32

struct found {
    struct adm_safe_path path;
    adm_state state;
};

struct search {
    adm_context *context;
    const adm_game *game;
    struct adm_worth *worth;
    /* By state, side by side: aVal, and in `tight` the cost to beat, which is 0 if none can. */
    struct adm_forced *bar;

    struct adm_queue *by_need; /* offers; the tag is the cost */
    struct adm_queue *by_cost; /* the offers of the current need */

    struct found *found;
    uint32_t found_count;
};

/* Offers `from` the path that takes an edge and then `rest`. */
static adm_status offer(struct search *search, adm_state from, adm_cost edge_cost,
                        struct adm_safe_path rest)
{
    adm_total aval = search->bar[from].aval;
    adm_total need = rest.need + edge_cost > aval ? rest.need + edge_cost : aval;
    return adm_queue_push(search->by_need, (struct adm_item){need, from, rest.cost + edge_cost});
}

/* Offers the tight paths, which are not listed, to their predecessors. */
static adm_status seed(struct search *search)
{
    const adm_game *game = search->game;
    const struct adm_worth *worth = search->worth;
    for (adm_state v = 0; v < game->state_count; v++) {
        ADM_TRY(adm_tick(search->context, "looking for safe gambles", v, game->state_count));
        adm_total tight = adm_tight(worth, v);
        if (tight == ADM_INFINITY || tight == adm_cval(worth, v))
            tight = 0;
        search->bar[v] = (struct adm_forced){adm_aval(worth, v), tight};
        for (uint32_t e = game->first[v]; tight && e < game->first[v + 1]; e++) {
            if (game->edge_count - e > AHEAD)
                __builtin_prefetch(&worth->forced[game->edges[e + AHEAD].state]);
            struct adm_edge edge = game->edges[e];
            struct adm_safe_path rest = {adm_tight(worth, edge.state), adm_aval(worth, edge.state)};
            if (rest.cost < tight && rest.cost + edge.cost < tight)
                ADM_TRY(offer(search, v, edge.cost, rest));
        }
    }
    return ADM_OK;
}

static adm_status keep(struct search *search, adm_state state, struct adm_safe_path path)
{
    const adm_game *game = search->game;
    ADM_TRY(adm_tick(search->context, "following safe gambles", search->found_count, 0));
    if (search->found_count == UINT32_MAX)
        return ADM_FAIL(search->context, ADM_ERROR_LIMIT,
                        "more safe paths than the library's limit");
    ADM_TRY(ADM_RESERVE(search->context, search->found, (size_t)search->found_count + 1));
    search->found[search->found_count++] = (struct found){path, state};
    search->bar[state].tight = path.cost;
    for (uint32_t e = game->back_first[state]; e < game->back_first[state + 1]; e++) {
        struct adm_edge back = game->back[e];
        if (path.cost + back.cost >= search->bar[back.state].tight)
            continue;
        if (back.cost == 0 && search->bar[back.state].aval <= path.need)
            ADM_TRY(adm_queue_push(search->by_cost, (struct adm_item){path.cost, back.state, 0}));
        else
            ADM_TRY(offer(search, back.state, back.cost, path));
    }
    return ADM_OK;
}

/* Moves all offers of the least need to `by_cost`. */
static adm_status gather(struct search *search, struct adm_item *batch)
{
    adm_queue_rewind(search->by_cost);
    do {
        uint32_t count = 0;
        ADM_TRY(adm_queue_pop(search->by_need, batch, &count));
        for (const struct adm_item *item = batch; item < batch + count; item++)
            if (item->tag < search->bar[item->state].tight)
                ADM_TRY(
                    adm_queue_push(search->by_cost, (struct adm_item){item->tag, item->state, 0}));
    } while (adm_queue_has_more(search->by_need));
    return ADM_OK;
}

static adm_status set_labels(struct search *search)
{
    struct adm_item batch[ADM_BATCH];
    while (!adm_queue_is_empty(search->by_need)) {
        ADM_TRY(gather(search, batch));
        while (!adm_queue_is_empty(search->by_cost)) {
            uint32_t count = 0;
            ADM_TRY(adm_queue_pop(search->by_cost, batch, &count));
            for (const struct adm_item *item = batch; item < batch + count; item++)
                if (item->key < search->bar[item->state].tight)
                    ADM_TRY(keep(search, item->state,
                                 (struct adm_safe_path){item->key, search->by_need->last}));
        }
    }
    return ADM_OK;
}

static adm_status list_by_state(const struct search *search)
{
    struct adm_worth *worth = search->worth;
    uint32_t states = search->game->state_count;
    ADM_TRY(ADM_NEW(search->context, worth->safe_first, (size_t)states + 2));
    ADM_TRY(ADM_RESERVE(search->context, worth->safe, search->found_count));
    for (uint32_t i = 0; i < search->found_count; i++)
        worth->safe_first[search->found[i].state + 2]++;
    uint32_t *next = adm_start_lists(worth->safe_first, states);
    for (uint32_t i = search->found_count; i-- > 0;)
        worth->safe[next[search->found[i].state]++] = search->found[i].path;
    return ADM_OK;
}

static adm_status find(struct search *search)
{
    ADM_TRY(ADM_RESERVE(search->context, search->bar, search->game->state_count));
    adm_queue_rewind(search->by_need);
    ADM_TRY(adm_queue_create(search->context, &search->by_cost));
    const struct adm_lookahead ahead = {search->game, NULL, search->bar};
    search->by_need->foresee = adm_look_ahead;
    search->by_need->user = &ahead;
    ADM_TRY(seed(search));
    return set_labels(search);
}

adm_status adm_find_safe_paths(struct adm_queue *queue, const adm_game *game,
                               struct adm_worth *worth)
{
    struct search search = {
        .context = queue->context, .game = game, .worth = worth, .by_need = queue};
    adm_status status = find(&search);
    adm_block_free(search.bar);
    adm_queue_destroy(search.by_cost);
    if (!status)
        status = list_by_state(&search);
    adm_block_free(search.found);
    return status;
}
