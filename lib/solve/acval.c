/*
 * The safe paths behind acVal: one backward label-setting pass, by rising cost. A path is kept if
 * it is cheaper than its state's tight one, and needs less than all that were kept before it.
 * The tight paths are not listed, so the pass starts from the edges that undercut them.
 */
#include "solve/batch.h"
#include "solve/passes.h"
#include "solve/prefetch.h"

/* How far ahead a loop over all edges prefetches what it will read at random. */
#define AHEAD 32

struct __attribute__((packed, aligned(4))) found {
    adm_total cost;
    adm_total need;
    adm_state state;
};

/* All are 0 outside the winning region, which no path can beat. */
struct node {
    adm_total aval;
    adm_total tight;
    adm_total cost_to_beat; /* a path that costs less may be its cheapest; 0 once one is kept */
    adm_total need;         /* of its last kept path, or before that of the cheapest queued */
};

struct search {
    adm_context *context;
    const adm_game *game;
    struct adm_value_table *table;
    struct node *room;
    struct node *nodes;        /* in `room`, so that none lies in two cache lines */
    struct adm_queue *by_cost; /* candidate paths; the tag is the need */
    struct adm_queue *by_need; /* those of the current cost, across free edges; NULL until then */
    struct found *found;
    uint32_t count;
    uint64_t work;
};

/* Queues each edge that leads to a tight path and is cheaper than its own. Env has none such. */
static adm_status seed(struct search *search)
{
    const adm_game *game = search->game;
    const struct adm_value_table *table = search->table;
    adm_queue_rewind(search->by_cost);
    for (adm_state v = 0; v < game->state_count; v++) {
        ADM_TRY(
            adm_progress_step(search->context, "looking for safe gambles", v, game->state_count));
        adm_total tight = adm_tight(table, v);
        if (game->flags[v] || tight == ADM_INFINITY)
            continue;
        for (uint32_t e = game->first[v], end = game->first[v + 1]; e < end; e++) {
            if (game->edge_count - e > AHEAD)
                __builtin_prefetch(&table->forced[game->edges[e + AHEAD].state]);
            struct adm_edge edge = game->edges[e];
            struct adm_forced rest = table->forced[edge.state];
            if (adm_add(rest.tight, edge.cost) < tight)
                ADM_TRY(adm_queue_push(search->by_cost, (struct adm_item){rest.tight + edge.cost, v,
                                                                          rest.aval + edge.cost}));
        }
    }
    return ADM_OK;
}

/* Keeps the candidates of a queue's least key that beat their state's last path. */
static inline adm_status keep(struct search *search, struct adm_batch *batch,
                              struct adm_queue *queue)
{
    do {
        ADM_TRY(adm_batch_pop(batch, queue));
        if (search->count > UINT32_MAX - ADM_BATCH_STATES)
            return ADM_FAIL(search->context, ADM_ERROR_LIMIT,
                            "more safe paths than the library's limit");
        ADM_TRY(ADM_RESERVE(search->context, search->found, (size_t)search->count + batch->count));
        ADM_TRY(adm_progress_steps(search->context, "following safe gambles", &search->work,
                                   batch->count, 0));
        for (uint32_t i = 1; i < batch->count; i++) {
            __builtin_prefetch(&search->nodes[batch->states[i].state]);
            __builtin_prefetch(&search->game->back_first[batch->states[i].state]);
        }
        const adm_total cost = search->by_cost->last;
        struct found *next = search->found + search->count;
        for (const struct adm_item *item = batch->states; item < batch->states + batch->count;
             item++) {
            struct node *node = &search->nodes[item->state];
            adm_total need = item->tag;
            bool kept = (cost < node->cost_to_beat) | (need < node->need);
            node->need = adm_select(kept, need, node->need);
            node->cost_to_beat = 0;
            *next = (struct found){cost, need, item->state};
            next += kept;
        }
        search->count = (uint32_t)(next - search->found);
    } while (adm_queue_has_more(queue));
    return ADM_OK;
}

/* Makes candidates along the gathered edges, and tells their number. */
static inline uint32_t relax(const struct search *search, struct adm_batch *batch, uint32_t count)
{
    struct node *nodes = search->nodes;
    const adm_total key = search->by_cost->last;
    uint32_t candidates = 0;
    for (uint32_t i = 1; i < count && i < ADM_BATCH_AHEAD; i++)
        __builtin_prefetch(&nodes[batch->edges[i].state]);
    for (uint32_t i = 0; i < count; i++) {
        if (i + ADM_BATCH_AHEAD < count)
            __builtin_prefetch(&nodes[batch->edges[i + ADM_BATCH_AHEAD].state]);
        struct adm_edge back = batch->edges[i];
        struct node *node = &nodes[back.state];
        adm_total cost = key + back.cost;
        adm_total need = batch->states[batch->into[i]].tag + back.cost;
        need = need > node->aval ? need : node->aval;
        bool cheapest = cost < node->cost_to_beat;
        batch->candidates[candidates] = (struct adm_item){cost, back.state, need};
        candidates += cheapest | ((cost < node->tight) & (need < node->need));
        node->cost_to_beat = adm_select(cheapest, cost + 1, node->cost_to_beat);
        node->need = adm_select(cheapest, need, node->need);
    }
    return candidates;
}

/* Candidates of the current cost go by need, so that a state passes on at most two paths of a cost.
 */
static inline adm_status push(struct search *search, struct adm_batch *batch, uint32_t count)
{
    for (const struct adm_item *candidate = batch->candidates;
         candidate < batch->candidates + count; candidate++) {
        if (candidate->key != search->by_cost->last) {
            ADM_TRY(adm_queue_push(search->by_cost, *candidate));
            continue;
        }
        if (!search->by_need)
            ADM_TRY(adm_queue_create(search->context, &search->by_need));
        ADM_TRY(adm_queue_push(
            search->by_need, (struct adm_item){candidate->tag, candidate->state, candidate->tag}));
    }
    return ADM_OK;
}

/* Passes on the paths from `first` on, but for those that another of them has beaten. */
static inline adm_status propagate(struct search *search, struct adm_batch *batch, uint32_t first)
{
    uint32_t left = first;
    for (uint32_t i = first; i < search->count; i++) {
        struct found found = search->found[i];
        search->found[left] = found;
        left += found.need == search->nodes[found.state].need;
    }
    search->count = left;
    while (first < search->count) {
        uint32_t count = 0;
        for (; count < ADM_BATCH_STATES && first < search->count; count++, first++) {
            batch->states[count].state = search->found[first].state;
            batch->states[count].tag = search->found[first].need;
        }
        adm_batch_begin(batch, count);
        while (batch->next < batch->count)
            ADM_TRY(push(search, batch, relax(search, batch, adm_batch_gather(batch))));
    }
    return ADM_OK;
}

static adm_status set_labels(struct search *search)
{
    const adm_game *game = search->game;
    ADM_TRY(ADM_RESERVE(search->context, search->room, (size_t)game->state_count + 1));
    search->nodes = (void *)((char *)search->room + -(uintptr_t)search->room % sizeof(struct node));
    for (adm_state v = 0; v < game->state_count; v++) {
        struct adm_forced own = search->table->forced[v];
        search->nodes[v] = own.aval == ADM_INFINITY
                               ? (struct node){0, 0, 0, 0}
                               : (struct node){own.aval, own.tight, own.tight, ADM_INFINITY};
    }
    const struct adm_pass_arrays ahead = {game, NULL, search->nodes, sizeof *search->nodes};
    search->by_cost->prefetch = adm_prefetch_queued;
    search->by_cost->user = &ahead;
    struct adm_batch batch;
    batch.game = game;
    for (;;) {
        struct adm_queue *queue = search->by_need;
        if (queue && adm_queue_is_empty(queue))
            adm_queue_rewind(queue);
        if (!queue || adm_queue_is_empty(queue))
            queue = search->by_cost;
        if (adm_queue_is_empty(queue))
            return ADM_OK;
        uint32_t first = search->count;
        ADM_TRY(keep(search, &batch, queue));
        ADM_TRY(propagate(search, &batch, first));
    }
}

/* Across a free edge a state may have got a second path of one cost, which beats the first. */
static void drop_beaten(struct adm_value_table *table, uint32_t states)
{
    uint32_t kept = 0;
    for (uint32_t v = 0, i = 0; v < states; v++) {
        for (uint32_t end = table->safe_first[v + 1]; i < end; i++)
            if (i + 1 == end || table->safe[i].cost != table->safe[i + 1].cost)
                table->safe[kept++] = table->safe[i];
        table->safe_first[v + 1] = kept;
    }
}

static adm_status list_by_state(const struct search *search)
{
    struct adm_value_table *table = search->table;
    const struct found *found = search->found;
    uint32_t states = search->game->state_count;
    ADM_TRY(ADM_NEW(search->context, table->safe_first, (size_t)states + 2));
    if (!search->count)
        return ADM_OK;
    ADM_TRY(ADM_RESERVE(search->context, table->safe, search->count));
    for (uint32_t i = 0; i < search->count; i++)
        table->safe_first[found[i].state + 2]++;
    uint32_t *next = adm_start_lists(table->safe_first, states);
    for (uint32_t i = 0; i < search->count; i++) {
        if (search->count - i > AHEAD) {
            __builtin_prefetch(&next[found[i + AHEAD].state]);
            __builtin_prefetch(&table->safe[next[found[i + AHEAD / 2].state]]);
        }
        table->safe[next[found[i].state]++] = (struct adm_safe_path){found[i].cost, found[i].need};
    }
    if (search->by_need)
        drop_beaten(table, states);
    return ADM_OK;
}

adm_status adm_find_safe_paths(struct adm_queue *queue, const adm_game *game,
                               struct adm_value_table *table)
{
    struct search search = {
        .context = queue->context, .game = game, .table = table, .by_cost = queue};
    adm_status status = seed(&search);
    if (!status && !adm_queue_is_empty(queue))
        status = set_labels(&search);
    adm_block_free(search.room);
    if (!status)
        status = list_by_state(&search);
    adm_queue_destroy(search.by_need);
    adm_block_free(search.found);
    return status;
}
