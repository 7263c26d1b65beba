#include "game/derive.h"

struct pair {
    uint64_t state; /* as wide as the rest, so that there is no padding */
    adm_total spent;
};

static const struct pair over_budget = {ADM_NONE, ADM_INFINITY};

static adm_status add_pair(adm_context *context, adm_game *game, struct adm_table *pairs,
                           struct pair pair, adm_total budget)
{
    const adm_game *base = game->base;
    adm_state state = (adm_state)pair.state;
    ADM_TRY(ADM_RESERVE(context, game->spent, (size_t)game->state_count + 1));
    game->spent[game->state_count] = pair.spent;
    if (state == ADM_NONE)
        return adm_derive_add_sink(context, game, "over-budget");

    bool goal = adm_is_goal(base, state);
    ADM_TRY(adm_derive_add_state(context, game, state, goal, "@", pair.spent));
    for (uint32_t e = base->first[state]; !goal && e < base->first[state + 1]; e++) {
        struct pair next = {base->edges[e].state, pair.spent + base->edges[e].cost};
        if (next.spent > budget)
            next = over_budget;
        adm_state target = 0;
        ADM_TRY(adm_table_add(context, pairs, &next, sizeof next, &target));
        ADM_TRY(adm_derive_add_edge(context, game, e, target));
    }
    return ADM_OK;
}

/* Breadth first: the table of pairs is also the queue. */
static adm_status unroll(adm_context *context, adm_game *game, struct adm_table *pairs,
                         adm_total budget)
{
    struct pair pair = {game->base->initial, 0};
    ADM_TRY(adm_table_add(context, pairs, &pair, sizeof pair, &game->initial));
    for (uint32_t next = 0; next < pairs->count; next++) {
        ADM_TRY(adm_progress_step(context, "unrolling", next, 0));
        memcpy(&pair, adm_table_key(pairs, next), sizeof pair);
        ADM_TRY(add_pair(context, game, pairs, pair, budget));
    }
    return ADM_OK;
}

adm_status adm_game_unroll(adm_context *context, const adm_game *game, adm_total budget,
                           adm_game **unrolled)
{
    ADM_REQUIRE_RESULT(context, unrolled);
    ADM_REQUIRE(context, game != NULL);
    ADM_REQUIRE(context, budget <= ADM_MAX_BUDGET);
    ADM_TRY(adm_game_require_goal(context, game));
    adm_game *made = NULL;
    ADM_TRY(adm_derive_create(context, game, &made));
    struct adm_table pairs = {.width = sizeof(struct pair)};
    adm_status status = unroll(context, made, &pairs, budget);
    adm_table_free(&pairs);
    if (!status)
        status = adm_draft_finish(context, made);
    if (status)
        adm_game_destroy(made);
    else
        *unrolled = made;
    return status;
}
