/*
 * Finds fronts: each state's Pareto-best pairs of worst case and value. The value is the regret, or
 * for `sure` the nominal case. It is one backward label-setting pass, by rising worst case.
 *
 * For `sure`, an edge adds its cost to both parts. The edges that are not nominal are left out: all
 * they ask is a worst case of at least the state's aVal.
 *
 * No pair's regret exceeds its worst case less cVal. At a state of Sys an edge has exactly that
 * regret, unless it is the *best edge*, the only one that achieves cVal. So such a state has the
 * pair (aVal, aVal - cVal) or a better one, and takes all others from its best edge as they come.
 * So for regret, only the states of Env wait in the queue.
 */
#include "solve/passes.h"

#include <inttypes.h>

/* How far ahead a loop prefetches what it will read at random. */
#define AHEAD 16

struct found {
    struct adm_front_pair pair;
    adm_state state;   /* ADM_NONE once a pair of the same worst case has replaced it */
    uint32_t previous; /* the state's pair before this one, or ADM_NONE */
};

struct node {
    adm_total value; /* of its latest pair; infinite before the first, and 0 if it cannot win */
    adm_total bound; /* Sys: the best case of the other edges. Env: aVal. */
    uint32_t latest;
    /* Sys: where the best edge leads, or ADM_NONE. Env: the edges known to beat `value`. */
    uint32_t watch;
    adm_cost cost; /* of the best edge */
    bool is_env;
    bool has_many;
};

struct search {
    adm_context *context;
    const adm_game *game;
    const struct adm_value_table *table;
    bool nominal; /* whether the value is the nominal case */
    /* States by the worst case at which to look at them again. Those of Sys bring a value. */
    struct adm_queue *queue;
    struct node *nodes;
    struct found *found;
    uint32_t count;
    uint32_t propagated; /* how many pairs have been passed to the predecessors */
    uint64_t work;
};

static adm_status report_progress(struct search *search)
{
    return adm_progress_step(search->context,
                             search->nominal ? "finding the nominal fronts"
                                             : "finding the fronts of regret",
                             search->work++, 0);
}

/* Adds a pair with less value than the state's latest, and no better a worst case. */
static inline adm_status keep(struct search *search, adm_state state, struct adm_front_pair pair)
{
    if (search->count == ADM_NONE)
        return ADM_FAIL(search->context, ADM_ERROR_LIMIT, "the library's limit is reached");
    ADM_TRY(ADM_RESERVE(search->context, search->found, (size_t)search->count + 1));
    struct node *node = &search->nodes[state];
    uint32_t previous = node->latest;
    if (previous != ADM_NONE && search->found[previous].pair.worst == pair.worst) {
        search->found[previous].state = ADM_NONE;
        previous = search->found[previous].previous;
    }
    node->value = pair.value;
    node->has_many = previous != ADM_NONE;
    node->latest = search->count;
    search->found[search->count++] = (struct found){pair, state, previous};
    return ADM_OK;
}

/*
 * Finds a Sys state's best edge, and tells whether that is sure to achieve aVal too. A free one may
 * only seem to, by leading round a cycle that a look has let stand.
 */
static bool find_best_edge(const struct search *search, adm_state v, struct node *node)
{
    const adm_game *game = search->game;
    const struct adm_value_table *table = search->table;
    adm_total least = ADM_INFINITY;
    adm_total other = ADM_INFINITY;
    struct adm_edge best_edge = {0, 0};
    for (uint32_t e = game->first[v]; e < game->first[v + 1]; e++) {
        if (game->edge_count - e > 2 * AHEAD)
            __builtin_prefetch(&table->cval[game->edges[e + 2 * AHEAD].state]);
        struct adm_edge edge = game->edges[e];
        adm_total hope = adm_add(edge.cost, adm_cval(table, edge.state));
        adm_total greater = hope < least ? least : hope;
        other = greater < other ? greater : other;
        best_edge = hope < least ? edge : best_edge;
        least = hope < least ? hope : least;
    }
    if (other == least)
        return false;
    node->bound = other;
    node->watch = best_edge.state;
    node->cost = best_edge.cost;
    return best_edge.cost &&
           adm_add(best_edge.cost, adm_aval(table, best_edge.state)) == adm_aval(table, v);
}

/* Where nVal is aVal, no pair can be better than that. A state of Env may owe its aVal to an edge
 * that is left out, so no successor would queue it there. */
static adm_status seed_nominal(struct search *search, adm_state v, adm_total aval)
{
    if (search->table->nval[v] == aval)
        return keep(search, v, (struct adm_front_pair){aval, aval});
    return search->nodes[v].is_env ? adm_queue_push(search->queue, (struct adm_item){aval, v, 0})
                                   : ADM_OK;
}

static adm_status seed(struct search *search)
{
    const adm_game *game = search->game;
    for (adm_state v = 0; v < game->state_count; v++) {
        ADM_TRY(report_progress(search));
        adm_total aval = adm_aval(search->table, v);
        adm_total gap = aval - adm_cval(search->table, v);
        bool is_env = adm_is_env(game, v);
        struct node *node = &search->nodes[v];
        *node =
            (struct node){ADM_INFINITY, aval, ADM_NONE, is_env ? 0 : ADM_NONE, 0, is_env, false};
        if (aval == ADM_INFINITY)
            node->value = 0;
        else if (search->nominal)
            ADM_TRY(seed_nominal(search, v, aval));
        else if (!gap || (!is_env && !find_best_edge(search, v, node)))
            ADM_TRY(keep(search, v, (struct adm_front_pair){aval, gap}));
    }
    return ADM_OK;
}

/* What an edge adds to the value. */
static inline adm_total value_cost(const struct search *search, struct adm_edge edge)
{
    return search->nominal ? edge.cost : 0;
}

static inline adm_status relax(struct search *search, struct adm_edge back,
                               const struct found *found)
{
    const struct node *node = &search->nodes[back.state];
    struct adm_front_pair pair = {found->pair.worst + back.cost,
                                  found->pair.value + value_cost(search, back)};
    if (pair.value >= node->value)
        return ADM_OK;
    if (node->is_env)
        return pair.worst < node->bound
                   ? ADM_OK
                   : adm_queue_push(search->queue, (struct adm_item){pair.worst, back.state, 0});
    if (search->nominal)
        return adm_queue_push(search->queue, (struct adm_item){pair.worst, back.state, pair.value});
    if (node->watch != found->state || node->cost != back.cost)
        return ADM_OK;
    pair.value = adm_regret_against(pair, node->bound);
    return pair.value < node->value ? keep(search, back.state, pair) : ADM_OK;
}

static inline void prefetch_found(const struct search *search)
{
    const adm_game *game = search->game;
    const struct found *next = search->found + search->propagated;
    if (search->count - search->propagated <= AHEAD)
        return;
    if (next[AHEAD].state != ADM_NONE)
        __builtin_prefetch(&game->back_first[next[AHEAD].state]);
    if (next[AHEAD / 2].state != ADM_NONE)
        __builtin_prefetch(&game->back[game->back_first[next[AHEAD / 2].state]]);
    adm_state soon = next[AHEAD / 4].state;
    if (soon != ADM_NONE)
        for (uint32_t e = game->back_first[soon]; e < game->back_first[soon + 1]; e++)
            __builtin_prefetch(&search->nodes[game->back[e].state]);
}

static adm_status propagate(struct search *search)
{
    const adm_game *game = search->game;
    while (search->propagated < search->count) {
        ADM_TRY(report_progress(search));
        prefetch_found(search);
        const struct found found = search->found[search->propagated++];
        if (found.state == ADM_NONE)
            continue;
        for (uint32_t e = game->back_first[found.state], end = game->back_first[found.state + 1];
             e < end; e++)
            ADM_TRY(relax(search, game->back[e], &found));
    }
    return ADM_OK;
}

/* The least value so far after an edge of Env, for a worst case of at least that state's aVal. */
static inline adm_total value_after(const struct search *search, struct adm_edge edge,
                                    adm_total worst)
{
    const struct node *node = &search->nodes[edge.state];
    if (!node->has_many)
        return adm_add(node->value, value_cost(search, edge));
    const struct found *found = &search->found[node->latest];
    while (found->pair.worst + edge.cost > worst)
        found = &search->found[found->previous];
    return found->pair.value + value_cost(search, edge);
}

/* Gives a state of Env a pair of this worst case, if all its edges now beat its latest. */
static adm_status update_env_state(struct search *search, adm_state state, adm_total worst)
{
    struct node *node = &search->nodes[state];
    const struct adm_edge *edges = search->game->edges + search->game->first[state];
    uint32_t degree = adm_degree(search->game, state);
    for (; node->watch < degree; node->watch++)
        if (value_after(search, edges[node->watch], worst) >= node->value)
            return ADM_OK;
    adm_total most = 0;
    for (uint32_t i = 0; i < degree; i++) {
        adm_total value = value_after(search, edges[i], worst);
        most = value > most ? value : most;
    }
    node->watch = 0;
    return keep(search, state, (struct adm_front_pair){worst, most});
}

static adm_status update(struct search *search, struct adm_item item)
{
    const struct node *node = &search->nodes[item.state];
    if (node->is_env)
        return update_env_state(search, item.state, item.key);
    return item.tag < node->value
               ? keep(search, item.state, (struct adm_front_pair){item.key, item.tag})
               : ADM_OK;
}

/* An adm_prefetch_fn. */
static void prefetch_queued(const void *user, const struct adm_item *items, uint32_t count)
{
    const struct search *search = user;
    const adm_game *game = search->game;
    for (const struct adm_item *item = items; item < items + count; item++) {
        __builtin_prefetch(&search->nodes[item->state]);
        __builtin_prefetch(&game->edges[game->first[item->state]]);
        __builtin_prefetch(&game->back[game->back_first[item->state]]);
    }
    for (const struct adm_item *item = items; item < items + count; item++) {
        uint32_t e = game->first[item->state];
        uint32_t degree = adm_degree(game, item->state);
        for (uint32_t end = e + (degree < AHEAD ? degree : AHEAD); e < end; e++)
            __builtin_prefetch(&search->nodes[game->edges[e].state]);
    }
}

static adm_status set_labels(struct search *search)
{
    ADM_TRY(ADM_RESERVE(search->context, search->nodes, search->game->state_count));
    ADM_TRY(ADM_RESERVE(search->context, search->found, search->game->state_count));
    adm_queue_rewind(search->queue);
    search->queue->prefetch = prefetch_queued;
    search->queue->user = search;
    ADM_TRY(seed(search));
    struct adm_item batch[ADM_BATCH];
    for (uint32_t count = 1; count;) {
        /* Pairs of one worst case may replace each other, and only the last is worth passing on. */
        if (!adm_queue_has_more(search->queue))
            ADM_TRY(propagate(search));
        ADM_TRY(adm_queue_pop(search->queue, batch, &count));
        if (count > 1)
            prefetch_queued(search, batch, count);
        for (const struct adm_item *item = batch; item < batch + count; item++) {
            ADM_TRY(report_progress(search));
            ADM_TRY(update(search, *item));
        }
    }
    return ADM_OK;
}

/* Copies a state's pairs, which are linked from the last, and tells their number. */
static uint32_t copy_front(const struct search *search, adm_state v, struct adm_front_pair *pairs)
{
    const struct node *node = &search->nodes[v];
    if (node->latest == ADM_NONE)
        return 0;
    if (!node->has_many) {
        pairs[0] = (struct adm_front_pair){adm_aval(search->table, v), node->value};
        return 1;
    }
    uint32_t count = 0;
    for (uint32_t i = node->latest; i != ADM_NONE; i = search->found[i].previous)
        count++;
    pairs += count;
    for (uint32_t i = node->latest; i != ADM_NONE; i = search->found[i].previous)
        *--pairs = search->found[i].pair;
    return count;
}

static adm_status list_by_state(struct search *search, struct adm_fronts *fronts)
{
    uint32_t states = search->game->state_count;
    ADM_TRY(ADM_RESERVE(search->context, fronts->first, (size_t)states + 1));
    ADM_TRY(ADM_RESERVE(search->context, fronts->pairs, search->count));
    uint32_t listed = fronts->first[0] = 0;
    for (adm_state v = 0; v < states; v++) {
        ADM_TRY(report_progress(search));
        listed += copy_front(search, v, fronts->pairs + listed);
        fronts->first[v + 1] = listed;
    }
    ADM_TRIM(fronts->pairs, listed);
    return ADM_OK;
}

adm_status adm_find_fronts(struct adm_queue *queue, const adm_game *game,
                           const struct adm_value_table *table, struct adm_fronts *fronts)
{
    adm_context *context = queue->context;
    struct search search = {.context = context,
                            .game = game,
                            .table = table,
                            .nominal = fronts == &table->sure,
                            .queue = queue};
    adm_status status = set_labels(&search);
    if (!status)
        status = list_by_state(&search, fronts);
    adm_block_free(search.nodes);
    adm_block_free(search.found);
    if (status != ADM_ERROR_LIMIT || search.count <= game->state_count)
        return status;
    return ADM_FAIL(
        context, status,
        "the %s have grown to %" PRIu32 " pairs for %" PRIu32 " states, and %s needs none: %s",
        search.nominal ? "nominal fronts" : "fronts of least regret", search.count,
        game->state_count, search.nominal ? "a game with no marks" : "admissible winning",
        adm_context_error(context));
}
