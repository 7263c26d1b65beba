/*
 * Decides which edges a risk strikes, and makes the game without them. Edges are not listed: a
 * state gets a *floor*, and those of its edges that lead to a lower rank are struck
 * (solve/layout.h).
 */
#include "solve/passes.h"

static void set_floor(uint8_t *ranks, adm_state state, unsigned floor)
{
    ranks[state] = (uint8_t)(ranks[state] | floor << ADM_FLOOR_SHIFT);
}

static void avoid(const adm_game *game, struct adm_value_table *table)
{
    for (adm_state v = 0; v < game->state_count; v++)
        if (!game->flags[v] && adm_rank(table, v) > ADM_LEVEL_EXPOSED)
            set_floor(table->ranks, v, adm_rank(table, v));
}

static bool leads_to_recoverable(const adm_game *game, const struct adm_value_table *table,
                                 adm_state v)
{
    for (uint32_t e = game->first[v]; e < game->first[v + 1]; e++)
        if (adm_rank(table, game->edges[e].state) == ADM_LEVEL_RECOVERABLE)
            return true;
    return false;
}

/*
 * Gives a floor to the safe states that keep a goal in reach even so: those with a path through
 * safe states to a recoverable one. A floor also shows that the search has been there. It strikes
 * no edge of Env at such a state.
 */
static adm_status protect_safe_states(adm_context *context, const adm_game *game,
                                      struct adm_value_table *table, adm_state *list)
{
    uint32_t count = 0;
    for (adm_state v = 0; v < game->state_count; v++)
        if (table->ranks[v] == ADM_LEVEL_SAFE && leads_to_recoverable(game, table, v)) {
            set_floor(table->ranks, v, ADM_LEVEL_SAFE);
            list[count++] = v;
        }
    for (uint32_t i = 0; i < count; i++) {
        ADM_TRY(adm_progress_step(context, "finding where to trust", i, game->state_count));
        for (uint32_t e = game->back_first[list[i]]; e < game->back_first[list[i] + 1]; e++) {
            adm_state v = game->back[e].state;
            if (table->ranks[v] == ADM_LEVEL_SAFE) {
                set_floor(table->ranks, v, ADM_LEVEL_SAFE);
                list[count++] = v;
            }
        }
    }
    return ADM_OK;
}

static adm_status trust(adm_context *context, const adm_game *game, struct adm_value_table *table)
{
    for (adm_state v = 0; v < game->state_count; v++) {
        unsigned binding = adm_is_env(game, v) ? ADM_LEVEL_EXPOSED : ADM_LEVEL_RECOVERABLE;
        if (!adm_is_goal(game, v) && adm_rank(table, v) == binding)
            set_floor(table->ranks, v, binding);
    }
    adm_state *list = NULL;
    ADM_TRY(ADM_RESERVE(context, list, game->state_count));
    adm_status status = protect_safe_states(context, game, table, list);
    adm_block_free(list);
    return status;
}

/* Whether a state lies below the floor of one that has an edge to it. */
static bool strikes_any(const adm_game *game, const struct adm_value_table *table)
{
    for (adm_state u = 0; u < game->state_count; u++)
        if (adm_rank(table, u) != ADM_LEVEL_RECOVERABLE)
            for (uint32_t e = game->back_first[u]; e < game->back_first[u + 1]; e++)
                if (adm_is_struck(table, game->back[e].state, u))
                    return true;
    return false;
}

static adm_status copy_kept(adm_context *context, const adm_game *game,
                            const struct adm_value_table *table, adm_game *left)
{
    uint32_t ahead = 0;
    uint32_t behind = 0;
    left->first[0] = left->back_first[0] = 0;
    for (adm_state v = 0; v < game->state_count; v++) {
        ADM_TRY(adm_progress_step(context, "striking risks", v, game->state_count));
        for (uint32_t e = game->first[v], end = game->first[v + 1]; e < end; e++) {
            left->edges[ahead] = game->edges[e];
            ahead += !adm_is_struck(table, v, game->edges[e].state);
        }
        for (uint32_t e = game->back_first[v], end = game->back_first[v + 1]; e < end; e++) {
            left->back[behind] = game->back[e];
            behind += !adm_is_struck(table, game->back[e].state, v);
        }
        left->first[v + 1] = ahead;
        left->back_first[v + 1] = behind;
    }
    left->edge_count = ahead;
    return ADM_OK;
}

adm_status adm_strike(adm_context *context, const adm_game *game, adm_risk risk,
                      struct adm_value_table *table, adm_game **left)
{
    if (risk == ADM_RISK_AVOID)
        avoid(game, table);
    else
        ADM_TRY(trust(context, game, table));
    if (!strikes_any(game, table))
        return ADM_OK;

    /* One block: the game, its edges each way, and their offsets, which take an edge a state. */
    size_t lists = (size_t)game->state_count + 1;
    size_t edges = (size_t)game->edge_count + game->back_first[game->state_count];
    size_t head = (sizeof **left + sizeof *game->edges - 1) / sizeof *game->edges;
    ADM_TRY(adm_block_reserve(context, left, head + edges + lists, sizeof *game->edges));
    struct adm_edge *room = (struct adm_edge *)*left + head;
    **left = (adm_game){
        .state_count = game->state_count,
        .has_free_sys_edge = game->has_free_sys_edge,
        .flags = game->flags,
        .edges = room,
        .back = room + game->edge_count,
        .first = (uint32_t *)(room + edges),
        .back_first = (uint32_t *)(room + edges) + lists,
    };
    return copy_kept(context, game, table, *left);
}
