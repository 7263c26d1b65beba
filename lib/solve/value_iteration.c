/* aVal, tight and cVal, by value iteration in Dijkstra's order: backward, least value first. */
#include "solve/lookahead.h"
#include "solve/passes.h"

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

static inline adm_status push(const struct pass *pass, adm_state state, adm_total value)
{
    return adm_queue_push(pass->queue, (struct adm_item){value, state, 0});
}

/*
 * Tells a state that a successor has settled. Until an Env state settles, its aVal is the greatest
 * so far, and its cval counts the successors that it waits for; for Sys that count is 0.
 */
static inline adm_status relax_forced(const struct pass *pass, adm_state state,
                                      struct adm_forced offer)
{
    struct adm_forced *own = &pass->forced[state];
    adm_total *waiting = &pass->cval[state];
    if (*waiting) {
        own->aval = offer.aval > own->aval ? offer.aval : own->aval;
        own->tight = offer.tight < own->tight ? offer.tight : own->tight;
        return --*waiting ? ADM_OK : push(pass, state, own->aval);
    }
    if (offer.aval < own->aval) {
        *own = offer;
        return push(pass, state, offer.aval);
    }
    if (offer.aval == own->aval && offer.tight < own->tight)
        own->tight = offer.tight;
    return ADM_OK;
}

static inline bool is_tight(const struct pass *pass, struct adm_edge back, adm_state target)
{
    adm_total aval = pass->forced[back.state].aval;
    return aval != ADM_INFINITY &&
           (adm_is_env(pass->game, back.state) || back.cost + pass->forced[target].aval == aval);
}

static inline adm_status settle(const struct pass *pass, enum kind kind, struct adm_item item)
{
    const adm_game *game = pass->game;
    adm_total tight = kind == FORCED ? pass->forced[item.state].tight : 0;
    const struct adm_edge *end = game->back + game->back_first[item.state + 1];
    for (const struct adm_edge *back = game->back + game->back_first[item.state]; back < end;
         back++) {
        adm_total value = item.key + back->cost;
        if (kind == FORCED) {
            ADM_TRY(
                relax_forced(pass, back->state, (struct adm_forced){value, tight + back->cost}));
        } else if (value < pass->cval[back->state] &&
                   (kind == CHEAPEST || is_tight(pass, *back, item.state))) {
            pass->cval[back->state] = value;
            ADM_TRY(push(pass, back->state, value));
        }
    }
    return ADM_OK;
}

/* Drops the items whose states have found a lower value since. */
static inline uint32_t prepare(const struct pass *pass, enum kind kind, struct adm_item *batch,
                               uint32_t count)
{
    uint32_t kept = 0;
    for (uint32_t i = 0; i < count; i++) {
        adm_state state = batch[i].state;
        batch[kept] = batch[i];
        kept += batch[i].key == (kind == FORCED ? pass->forced[state].aval : pass->cval[state]);
    }
    return kept;
}

/* Inlined, so that each kind gets a loop of its own. */
__attribute__((always_inline)) static inline adm_status run(const struct pass *pass, enum kind kind,
                                                            const char *stage)
{
    const adm_game *game = pass->game;
    const struct adm_lookahead ahead = {game, pass->cval, kind == CHEAPEST ? NULL : pass->forced};
    pass->queue->foresee = adm_look_ahead;
    pass->queue->user = &ahead;
    adm_queue_rewind(pass->queue);
    for (adm_state v = 0; v < game->state_count; v++) {
        bool goal = adm_is_goal(game, v);
        if (kind == FORCED) {
            pass->cval[v] = game->flags[v] == ADM_FLAG_ENV ? adm_degree(game, v) : 0;
            pass->forced[v] = (struct adm_forced){goal || pass->cval[v] ? 0 : ADM_INFINITY,
                                                  goal ? 0 : ADM_INFINITY};
        } else {
            pass->cval[v] = goal ? 0 : ADM_INFINITY;
        }
        if (goal)
            ADM_TRY(push(pass, v, 0));
    }
    struct adm_item batch[ADM_BATCH];
    for (uint32_t settled = 0, count = 0;;) {
        ADM_TRY(adm_queue_pop(pass->queue, batch, &count));
        if (!count)
            return ADM_OK;
        count = prepare(pass, kind, batch, count);
        for (uint32_t i = 0; i < count; i++) {
            ADM_TRY(adm_tick(pass->queue->context, stage, settled++, game->state_count));
            ADM_TRY(settle(pass, kind, batch[i]));
        }
    }
}

static adm_status run_all(const struct pass *pass)
{
    const adm_game *game = pass->game;
    ADM_TRY(run(pass, FORCED, "solving for the worst case"));
    for (adm_state v = 0; v < game->state_count; v++)
        if (pass->cval[v])
            pass->forced[v] = (struct adm_forced){ADM_INFINITY, ADM_INFINITY};
    /* Across a free edge, a Sys state can settle before an equally good successor does, and so
     * pass on a tight that is too high. */
    if (game->has_free_sys_edge) {
        ADM_TRY(run(pass, TIGHT, "solving for the cautious best case"));
        for (adm_state v = 0; v < game->state_count; v++)
            pass->forced[v].tight = pass->cval[v];
    }
    return run(pass, CHEAPEST, "solving for the best case");
}

adm_status adm_iterate_values(struct adm_queue *queue, const adm_game *game,
                              struct adm_worth *worth)
{
    ADM_TRY(ADM_RESERVE(queue->context, worth->forced, game->state_count));
    ADM_TRY(ADM_RESERVE(queue->context, worth->cval, game->state_count));
    return run_all(&(struct pass){game, queue, worth->forced, worth->cval});
}
