/* aVal, tight and cVal, by value iteration in Dijkstra's order: backward, least value first. */
#include "solve/batch.h"
#include "solve/passes.h"
#include "solve/prefetch.h"

/* Inlined, so that each kind of pass gets loops of its own. */
#define FOR_KIND __attribute__((always_inline)) static inline

struct pass {
    const adm_game *game;
    struct adm_queue *queue;
    struct adm_forced *forced;
    adm_total *cval;
};

enum kind {
    FORCED,   /* aVal and tight at once */
    TIGHT,    /* tight alone, into cval */
    CHEAPEST, /* cVal */
};

/*
 * Tells a state that a successor has settled. Until an Env state settles, its aVal is the greatest
 * so far, and its cval counts the successors that it waits for; for Sys that count is 0.
 * Returns whether the state is to be queued at its aVal.
 */
static inline bool relax_forced(struct adm_forced *own, adm_total *waiting,
                                struct adm_forced candidate)
{
    bool is_env = *waiting != 0;
    bool is_last = *waiting == 1;
    bool is_less = candidate.aval < own->aval;
    bool improves = is_less & !is_env;
    bool tightens = (is_env | (candidate.aval == own->aval)) & (candidate.tight < own->tight);
    own->aval = adm_select(is_less != is_env, candidate.aval, own->aval);
    own->tight = adm_select(improves | tightens, candidate.tight, own->tight);
    *waiting -= is_env;
    return improves | is_last;
}

static inline bool is_tight(struct pass pass, struct adm_edge back, adm_total target_aval)
{
    adm_total aval = pass.forced[back.state].aval;
    return aval != ADM_INFINITY &&
           (adm_is_env(pass.game, back.state) || back.cost + target_aval == aval);
}

FOR_KIND void prefetch_values(struct pass pass, enum kind kind, adm_state state)
{
    __builtin_prefetch(&pass.cval[state]);
    if (kind != CHEAPEST)
        __builtin_prefetch(&pass.forced[state]);
}

/* What a settled state's predecessors need to know of it, besides the key. */
FOR_KIND adm_total tag_of(struct pass pass, enum kind kind, adm_state state)
{
    if (kind == CHEAPEST)
        return 0;
    return kind == FORCED ? pass.forced[state].tight : pass.forced[state].aval;
}

/* False if the state has found a lower value since it was queued. */
FOR_KIND bool is_current(struct pass pass, enum kind kind, adm_state state, adm_total key)
{
    return key == (kind == FORCED ? pass.forced[state].aval : pass.cval[state]);
}

/* Follows an edge back from a settled state. Returns whether `candidate` is to be queued. */
FOR_KIND bool relax(struct pass pass, enum kind kind, struct adm_edge back, adm_total key,
                    adm_total tag, struct adm_item *candidate)
{
    adm_total value = key + back.cost;
    adm_total *cval = &pass.cval[back.state];
    bool queued = false;
    if (kind == FORCED) {
        struct adm_forced *own = &pass.forced[back.state];
        queued = relax_forced(own, cval, (struct adm_forced){value, tag + back.cost});
        value = own->aval;
    } else {
        queued = value < *cval && (kind == CHEAPEST || is_tight(pass, back, tag));
        *cval = adm_select(queued, value, *cval);
    }
    *candidate = (struct adm_item){value, back.state, 0};
    return queued;
}

/* Relaxes the next edges of a batch, and tells the number of candidates to queue. */
FOR_KIND uint32_t relax_many(struct pass pass, enum kind kind, struct adm_batch *batch)
{
    const adm_total key = pass.queue->last;
    const uint32_t count = adm_batch_gather(batch);
    uint32_t candidates = 0;
    for (uint32_t i = 0; i < count && i < ADM_BATCH_AHEAD; i++)
        prefetch_values(pass, kind, batch->edges[i].state);
    for (uint32_t i = 0; i < count; i++) {
        if (i + ADM_BATCH_AHEAD < count)
            prefetch_values(pass, kind, batch->edges[i + ADM_BATCH_AHEAD].state);
        candidates += relax(pass, kind, batch->edges[i], key, batch->states[batch->into[i]].tag,
                            &batch->candidates[candidates]);
    }
    return candidates;
}

FOR_KIND adm_status settle_many(struct pass pass, enum kind kind, struct adm_batch *batch)
{
    const adm_total key = pass.queue->last;
    for (uint32_t i = 0; i < batch->count; i++) {
        adm_state state = batch->states[i].state;
        __builtin_prefetch(kind == FORCED ? (void *)&pass.forced[state] : &pass.cval[state]);
        __builtin_prefetch(&pass.game->back_first[state]);
    }
    uint32_t kept = 0;
    for (uint32_t i = 0; i < batch->count; i++) {
        adm_state state = batch->states[i].state;
        batch->states[kept].state = state;
        batch->states[kept].tag = tag_of(pass, kind, state);
        kept += is_current(pass, kind, state, key);
    }
    adm_batch_begin(batch, kept);
    while (batch->next < batch->count) {
        uint32_t candidates = relax_many(pass, kind, batch);
        for (uint32_t i = 0; i < candidates; i++)
            ADM_TRY(adm_queue_push(pass.queue, batch->candidates[i]));
    }
    return ADM_OK;
}

/* Where keys differ there is nothing to overlap, and the queue has prefetched the state. */
FOR_KIND adm_status settle_one(struct pass pass, enum kind kind, struct adm_batch *batch)
{
    const adm_total key = pass.queue->last;
    const adm_state state = batch->states[0].state;
    batch->count = is_current(pass, kind, state, key);
    if (!batch->count)
        return ADM_OK;
    const adm_total tag = tag_of(pass, kind, state);
    const uint32_t *first = pass.game->back_first + state;
    for (uint32_t e = first[0], end = first[1]; e < end; e++) {
        struct adm_item candidate;
        if (relax(pass, kind, pass.game->back[e], key, tag, &candidate))
            ADM_TRY(adm_queue_push(pass.queue, candidate));
    }
    return ADM_OK;
}

/* Settles the queued states, and all that lead to them. */
FOR_KIND adm_status settle(struct pass pass, enum kind kind, const char *stage)
{
    const struct adm_pass_arrays ahead = {
        pass.game, pass.cval, kind == CHEAPEST ? NULL : pass.forced, sizeof *pass.forced};
    pass.queue->prefetch = adm_prefetch_queued;
    pass.queue->user = &ahead;
    struct adm_batch batch;
    batch.game = pass.game;
    for (uint64_t settled = 0; !adm_queue_is_empty(pass.queue);) {
        ADM_TRY(adm_batch_pop(&batch, pass.queue));
        ADM_TRY(batch.count == 1 ? settle_one(pass, kind, &batch)
                                 : settle_many(pass, kind, &batch));
        ADM_TRY(adm_progress_steps(pass.queue->context, stage, &settled, batch.count,
                                   pass.game->state_count));
    }
    return ADM_OK;
}

FOR_KIND adm_status queue_goals(struct pass pass, enum kind kind)
{
    const adm_game *game = pass.game;
    adm_queue_rewind(pass.queue);
    for (adm_state v = 0; v < game->state_count; v++) {
        bool goal = adm_is_goal(game, v);
        if (kind == FORCED) {
            pass.cval[v] = game->flags[v] == ADM_FLAG_ENV ? adm_degree(game, v) : 0;
            pass.forced[v] = (struct adm_forced){goal || pass.cval[v] ? 0 : ADM_INFINITY,
                                                 goal ? 0 : ADM_INFINITY};
        } else {
            pass.cval[v] = goal ? 0 : ADM_INFINITY;
        }
        if (goal)
            ADM_TRY(adm_queue_push(pass.queue, (struct adm_item){0, v, 0}));
    }
    return ADM_OK;
}

adm_status adm_find_worst_cases(struct adm_queue *queue, const adm_game *game,
                                struct adm_value_table *table, uint32_t *winning)
{
    ADM_TRY(ADM_RESERVE(queue->context, table->forced, game->state_count));
    ADM_TRY(ADM_RESERVE(queue->context, table->cval, game->state_count));
    const struct pass pass = {game, queue, table->forced, table->cval};
    ADM_TRY(queue_goals(pass, FORCED));
    ADM_TRY(settle(pass, FORCED, "solving for the worst case"));
    uint32_t count = 0;
    for (adm_state v = 0; v < game->state_count; v++) {
        if (pass.cval[v])
            pass.forced[v] = (struct adm_forced){ADM_INFINITY, ADM_INFINITY};
        count += pass.forced[v].aval != ADM_INFINITY;
    }
    *winning = count;
    /* Across a free edge, a Sys state can settle before an equally good successor does, and so
     * pass on a tight that is too high. */
    if (!game->has_free_sys_edge)
        return ADM_OK;
    ADM_TRY(queue_goals(pass, TIGHT));
    ADM_TRY(settle(pass, TIGHT, "solving for the cautious best case"));
    for (adm_state v = 0; v < game->state_count; v++)
        pass.forced[v].tight = pass.cval[v];
    return ADM_OK;
}

/*
 * The cheapest safe path is the cheapest that stays in the winning region. So only the paths that
 * leave it are still to be found, from the edges that come back in.
 */
static adm_status queue_returns(struct pass pass, const struct adm_value_table *table)
{
    const adm_game *game = pass.game;
    adm_queue_rewind(pass.queue);
    for (adm_state v = 0; v < game->state_count; v++) {
        uint32_t first = table->safe_first[v];
        pass.cval[v] =
            first < table->safe_first[v + 1] ? table->safe[first].cost : adm_tight(table, v);
    }
    for (adm_state v = 0; v < game->state_count; v++) {
        if (pass.cval[v] != ADM_INFINITY)
            continue;
        adm_total least = ADM_INFINITY;
        for (uint32_t e = game->first[v]; e < game->first[v + 1]; e++) {
            adm_total value = adm_add(game->edges[e].cost, pass.cval[game->edges[e].state]);
            least = value < least ? value : least;
        }
        pass.cval[v] = least;
        if (least != ADM_INFINITY)
            ADM_TRY(adm_queue_push(pass.queue, (struct adm_item){least, v, 0}));
    }
    return ADM_OK;
}

adm_status adm_find_best_cases(struct adm_queue *queue, const adm_game *game,
                               struct adm_value_table *table, uint32_t winning)
{
    const struct pass pass = {game, queue, table->forced, table->cval};
    if (table->safe_first && winning > game->state_count - game->state_count / 4)
        ADM_TRY(queue_returns(pass, table));
    else
        ADM_TRY(queue_goals(pass, CHEAPEST));
    return settle(pass, CHEAPEST, "solving for the best case");
}
