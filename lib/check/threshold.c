/*
 * A winning strategy has a regret of at most r if and only if, at each of its turns, its worst case
 * is within r of the best case of every other action. A smaller worst case after a move only helps
 * the moves before it. So for one r it is enough to find each state's least worst case under that
 * condition, least first, and the least r is found by halving.
 */
#include "check/threshold.h"

#include "base/queue.h"

struct node {
    adm_total first;  /* Sys: the least cost + cVal of its edges */
    adm_total second; /* Sys: the next, which may be the same */
    adm_total worst;  /* so far: the least of Sys's permitted edges, or the greatest of Env's */
    uint32_t waiting; /* Env: its edges whose targets are not settled */
    bool is_settled;
};

struct trial {
    const struct adm_search *search;
    const adm_total *room;
    adm_total most_room;
    adm_total regret;
    struct node *states;
    struct adm_queue *queue;
};

static struct node initial_node(const struct adm_search *search, adm_state state)
{
    const adm_game *game = search->values->game;
    struct node node = {.first = ADM_INFINITY,
                        .second = ADM_INFINITY,
                        .worst = adm_is_env(game, state) ? 0 : ADM_INFINITY};
    for (adm_action action = 0; action < adm_degree(game, state); action++) {
        struct adm_edge edge = adm_search_edge(search, state, action);
        if (adm_search_strikes(search, state, edge.state))
            continue;
        adm_total hope = adm_search_value(search, edge);
        if (hope < node.second)
            node.second = hope < node.first ? node.first : hope;
        if (hope < node.first)
            node.first = hope;
        node.waiting++;
    }
    return node;
}

static adm_status enqueue(struct trial *trial, adm_state state, adm_total worst)
{
    if (worst > trial->most_room)
        return ADM_OK;
    return adm_queue_push(trial->queue, (struct adm_item){.key = worst, .state = state});
}

/* Tells a state the worst case of one of its edges. */
static adm_status relax(struct trial *trial, adm_state state, struct adm_edge edge, adm_total worst)
{
    struct node *node = &trial->states[state];
    if (adm_is_env(trial->search->values->game, state)) {
        node->worst = worst > node->worst ? worst : node->worst;
        return --node->waiting ? ADM_OK : enqueue(trial, state, node->worst);
    }
    bool is_first = adm_search_value(trial->search, edge) == node->first;
    adm_total other = is_first ? node->second : node->first;
    if (worst >= node->worst || (worst > other && worst - other > trial->regret))
        return ADM_OK;
    node->worst = worst;
    return enqueue(trial, state, worst);
}

static adm_status settle(struct trial *trial, adm_state state, adm_total worst)
{
    const adm_game *game = trial->search->values->game;
    if (trial->states[state].is_settled)
        return ADM_OK;
    trial->states[state].is_settled = true;
    trial->states[state].worst = worst;
    for (uint32_t e = game->back_first[state]; e < game->back_first[state + 1]; e++) {
        struct adm_edge back = game->back[e];
        if (!adm_search_strikes(trial->search, back.state, state))
            ADM_TRY(
                relax(trial, back.state, (struct adm_edge){state, back.cost}, worst + back.cost));
    }
    return ADM_OK;
}

static adm_status try_regret(struct trial *trial, bool *is_enough)
{
    const struct adm_search *search = trial->search;
    const adm_game *game = search->values->game;
    adm_queue_rewind(trial->queue);
    for (adm_state v = 0; v < game->state_count; v++) {
        ADM_TRY(adm_progress_step(search->context, ADM_CHECK_REGRET_STAGE, v, game->state_count));
        trial->states[v] = initial_node(search, v);
        if (adm_is_goal(game, v))
            ADM_TRY(enqueue(trial, v, 0));
    }
    for (uint64_t done = 0; !adm_queue_is_empty(trial->queue);) {
        struct adm_item batch[ADM_BATCH];
        uint32_t count = 0;
        ADM_TRY(adm_queue_pop(trial->queue, batch, &count));
        for (uint32_t i = 0; i < count; i++) {
            ADM_TRY(adm_progress_step(search->context, ADM_CHECK_REGRET_STAGE, done++, 0));
            ADM_TRY(settle(trial, batch[i].state, batch[i].key));
        }
    }
    *is_enough = true;
    for (adm_state v = 0; v < game->state_count; v++)
        *is_enough &= trial->room[v] == ADM_INFINITY ||
                      (trial->states[v].is_settled && trial->states[v].worst <= trial->room[v]);
    return ADM_OK;
}

/* The first try is just below the bound, as that is all that a strategy of least regret needs. */
static adm_status bisect(struct trial *trial, adm_total *high)
{
    const struct adm_search *search = trial->search;
    ADM_TRY(ADM_NEW(search->context, trial->states, search->values->game->state_count));
    ADM_TRY(adm_queue_create(search->context, &trial->queue));
    trial->regret = *high - 1;
    for (adm_total low = 0; low < *high; trial->regret = low + (*high - low) / 2) {
        bool is_enough = false;
        ADM_TRY(try_regret(trial, &is_enough));
        if (is_enough)
            *high = trial->regret;
        else
            low = trial->regret + 1;
    }
    return ADM_OK;
}

adm_status adm_least_threshold(const struct adm_search *search, const adm_total *room,
                               adm_total known, adm_total *least)
{
    struct trial trial = {.search = search, .room = room};
    *least = 0; /* to play for aVal leaves at most aVal to regret */
    for (adm_state v = 0; v < search->values->game->state_count; v++) {
        if (room[v] == ADM_INFINITY)
            continue;
        adm_total aval = adm_aval(&search->values->table, v);
        *least = aval > *least ? aval : *least;
        trial.most_room = room[v] > trial.most_room ? room[v] : trial.most_room;
    }
    *least = known < *least ? known : *least;
    adm_status status = *least ? bisect(&trial, least) : ADM_OK;
    adm_block_free(trial.states);
    adm_queue_destroy(trial.queue);
    return status;
}
