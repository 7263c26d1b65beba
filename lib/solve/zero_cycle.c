/* Cycles of cost 0, from the strongly connected components of the free edges (Kosaraju). */
#include "solve/passes.h"

#include <stdio.h>

struct search {
    adm_context *context;
    const adm_game *game;
    uint32_t *mark; /* first 1 more than the edges tried, and 0 if unseen; then the component */
    adm_state *stack;
    adm_state *order;
    uint32_t finished;
    adm_state no_goal;
};

/* Depth first from a state, adding each state to `order` as it is left. */
static adm_status order_from(struct search *search, adm_state root)
{
    const adm_game *game = search->game;
    search->mark[root] = 1;
    search->stack[0] = root;
    for (uint32_t depth = 1; depth > 0;) {
        adm_state v = search->stack[depth - 1];
        if (adm_is_goal(game, v) || search->mark[v] > adm_degree(game, v)) {
            ADM_TRY(adm_progress_step(search->context, "looking for free cycles", search->finished,
                                      game->state_count));
            search->order[search->finished++] = v;
            depth--;
            continue;
        }
        struct adm_edge edge = game->edges[game->first[v] + search->mark[v]++ - 1];
        if (edge.cost == 0 && !search->mark[edge.state]) {
            search->mark[edge.state] = 1;
            search->stack[depth++] = edge.state;
        }
    }
    return ADM_OK;
}

/*
 * Breadth first against the free edges, through the states whose mark is ADM_NONE. Each gets the
 * root as its mark, or else its next state on a shortest way to the root.
 */
static void flood(const adm_game *game, const struct adm_value_table *table, adm_state root,
                  bool mark_with_root, uint32_t *mark, adm_state *queue)
{
    queue[0] = root;
    for (uint32_t head = 0, tail = 1; head < tail; head++) {
        adm_state v = queue[head];
        for (uint32_t e = game->back_first[v]; e < game->back_first[v + 1]; e++) {
            struct adm_edge back = game->back[e];
            if (back.cost != 0 || mark[back.state] != ADM_NONE ||
                adm_is_struck(table, back.state, v))
                continue;
            mark[back.state] = mark_with_root ? root : v;
            if (back.state != root)
                queue[tail++] = back.state;
        }
    }
}

static bool stays_in_component(const struct search *search, adm_state v)
{
    const adm_game *game = search->game;
    for (uint32_t e = game->first[v]; e < game->first[v + 1]; e++)
        if (game->edges[e].cost == 0 && search->mark[game->edges[e].state] == search->mark[v])
            return true;
    return false;
}

/* Makes `order` say of each state whether it can reach a goal other than `no_goal`. */
static void find_ways_to_goals(struct search *search, const struct adm_value_table *table)
{
    const adm_game *game = search->game;
    uint32_t tail = 0;
    for (adm_state v = 0; v < game->state_count; v++) {
        search->order[v] = adm_is_goal(game, v) && v != search->no_goal;
        if (search->order[v])
            search->stack[tail++] = v;
    }
    for (uint32_t head = 0; head < tail; head++) {
        adm_state v = search->stack[head];
        for (uint32_t e = game->back_first[v]; e < game->back_first[v + 1]; e++) {
            adm_state from = game->back[e].state;
            if (search->order[from] || adm_is_struck(table, from, v))
                continue;
            search->order[from] = true;
            search->stack[tail++] = from;
        }
    }
}

static adm_status find(struct search *search, const struct adm_value_table *table, adm_state *state)
{
    const adm_game *game = search->game;
    uint32_t count = game->state_count;
    ADM_TRY(ADM_NEW(search->context, search->mark, count));
    ADM_TRY(ADM_NEW(search->context, search->stack, count));
    ADM_TRY(ADM_NEW(search->context, search->order, count));
    for (adm_state v = 0; v < count; v++)
        if (!search->mark[v])
            ADM_TRY(order_from(search, v));
    memset(search->mark, 0xFF, count * sizeof *search->mark);
    for (uint32_t i = count; i-- > 0;) {
        adm_state root = search->order[i];
        if (search->mark[root] == ADM_NONE) {
            search->mark[root] = root;
            flood(game, table, root, true, search->mark, search->stack);
        }
    }
    if (search->no_goal != ADM_NONE)
        find_ways_to_goals(search, table);
    for (adm_state v = 0; v < count && *state == ADM_NONE; v++)
        if (!game->flags[v] && adm_cval(table, v) != ADM_INFINITY &&
            (search->no_goal == ADM_NONE || search->order[v]) && stays_in_component(search, v))
            *state = v;
    return ADM_OK;
}

adm_status adm_find_zero_cycle(adm_context *context, const adm_game *game,
                               const struct adm_value_table *table, adm_state no_goal,
                               adm_state *state)
{
    *state = ADM_NONE;
    if (!game->has_free_sys_edge)
        return ADM_OK;
    struct search search = {.context = context, .game = game, .no_goal = no_goal};
    adm_status status = find(&search, table, state);
    adm_block_free(search.mark);
    adm_block_free(search.stack);
    adm_block_free(search.order);
    return status;
}

adm_status adm_fail_zero_cycle(adm_context *context, const adm_game *game,
                               const struct adm_value_table *table, adm_state state)
{
    size_t count = game->state_count;
    adm_state *next = NULL;
    ADM_TRY(adm_block_reserve(context, &next, count, 2 * sizeof *next));
    memset(next, 0xFF, count * sizeof *next);
    flood(game, table, state, false, next, next + count);

    char cycle[1024] = "";
    size_t used = 0;
    adm_state v = state;
    do {
        used += (size_t)sprintf(cycle + used, "%s -> ", adm_state_title(game, v).text);
        v = next[v];
    } while (v != state && used + sizeof(struct adm_title) + 4 < sizeof cycle);
    adm_block_free(next);
    return ADM_FAIL(context, ADM_ERROR_ZERO_CYCLE,
                    "Sys can go round the cycle %s%s%s at zero cost, and so put off the goal for "
                    "ever; give one of its edges a cost",
                    cycle, v == state ? "" : "... -> ", adm_state_title(game, state).text);
}
