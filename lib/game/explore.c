/* The whole game of a model, breadth first. The game's `keys` are also the queue. */
#include "game/draft.h"
#include "game/expansion.h"

#include <inttypes.h>

/* Targets are looked up this many at a time, so that their cache misses overlap. */
#define MOST_WAITING 32

struct explorer {
    adm_context *context;
    adm_game *game;
    adm_expansion expansion;
    char *current; /* an aligned copy of the state, as the table may move */
    char *targets; /* of the game's last `waiting` edges, which lead nowhere yet */
    uint32_t waiting;
    uint32_t hashes[MOST_WAITING];
    uint32_t recent_names[ADM_MANY_RECENT_NAMES];
};

static adm_status look_up_targets(struct explorer *explorer)
{
    adm_game *game = explorer->game;
    size_t size = game->keys.width;
    uint32_t first = game->edge_count - explorer->waiting;
    for (uint32_t i = 0; i < explorer->waiting; i++)
        adm_table_prefetch_key(&game->keys, explorer->hashes[i]);
    for (uint32_t i = 0; i < explorer->waiting; i++)
        ADM_TRY(adm_table_add_hashed(explorer->context, &game->keys, explorer->targets + i * size,
                                     size, explorer->hashes[i], &game->edges[first + i].state));
    explorer->waiting = 0;
    return adm_check_count(explorer->context, game->keys.count, "states");
}

static adm_status add_hashed_edges(struct explorer *explorer)
{
    const adm_expansion *expansion = &explorer->expansion;
    adm_game *game = explorer->game;
    size_t size = game->keys.width;
    for (uint32_t i = 0; i < expansion->offer_count; i++) {
        game->edges[game->edge_count++].cost = expansion->offers[i].cost;
        char *target = explorer->targets + explorer->waiting * size;
        adm_expansion_target(expansion, i, target);
        uint32_t hash = adm_table_hash(target, size);
        adm_table_prefetch(&game->keys, hash);
        explorer->hashes[explorer->waiting++] = hash;
        if (explorer->waiting == MOST_WAITING)
            ADM_TRY(look_up_targets(explorer));
    }
    return game->state_count == game->keys.count ? look_up_targets(explorer) : ADM_OK;
}

static inline adm_status find_number(struct explorer *explorer, uint32_t number, adm_state *state)
{
    adm_game *game = explorer->game;
    if (number >= game->number_count)
        return ADM_FAIL(explorer->context, ADM_ERROR_INPUT,
                        "an edge of the state \"%s\" leads to the number %" PRIu32
                        ", but all are to be below %" PRIu32,
                        adm_state_title(game, game->state_count - 1).text, number,
                        game->number_count);
    if (!game->numbered[number]) {
        ADM_TRY(adm_table_append(explorer->context, &game->keys, &number, sizeof number));
        game->numbered[number] = game->keys.count;
    }
    *state = game->numbered[number] - 1;
    return ADM_OK;
}

static adm_status add_numbered_edges(struct explorer *explorer)
{
    const adm_expansion *expansion = &explorer->expansion;
    adm_game *game = explorer->game;
    struct adm_edge *edges = game->edges + game->edge_count;
    for (uint32_t i = 0; i < expansion->offer_count; i++) {
        const struct adm_offer *offer = &expansion->offers[i];
        uint32_t number = 0;
        memcpy(&number, expansion->words + offer->start + 1, sizeof number);
        edges[i].cost = offer->cost;
        ADM_TRY(find_number(explorer, number, &edges[i].state));
    }
    game->edge_count += expansion->offer_count;
    return ADM_OK;
}

static adm_status name_edges(struct explorer *explorer)
{
    const adm_expansion *expansion = &explorer->expansion;
    adm_game *game = explorer->game;
    if (!game->action_names.count)
        return ADM_OK;
    bool first = !game->edge_name;
    ADM_TRY(ADM_RESERVE(explorer->context, game->edge_name,
                        (size_t)game->edge_count + expansion->offer_count));
    if (first)
        memset(game->edge_name, 0xFF, game->edge_count * sizeof *game->edge_name);
    for (uint32_t i = 0; i < expansion->offer_count; i++)
        game->edge_name[game->edge_count + i] = expansion->offers[i].name;
    return ADM_OK;
}

static adm_status mark_edges(struct explorer *explorer)
{
    const adm_expansion *expansion = &explorer->expansion;
    adm_game *game = explorer->game;
    for (uint32_t i = 0; i < expansion->offer_count; i++)
        if (expansion->offers[i].nominal)
            ADM_TRY(adm_marks_add(explorer->context, &game->marks, game->edge_count + i));
    return ADM_OK;
}

static adm_status expand_next(struct explorer *explorer, adm_expand_fn expand, void *user)
{
    adm_context *context = explorer->context;
    adm_expansion *expansion = &explorer->expansion;
    adm_game *game = explorer->game;
    adm_state state = game->state_count;
    ADM_TRY(adm_progress_step(context, "exploring", state, 0));
    memcpy(explorer->current, adm_table_key(&game->keys, state), game->keys.width);
    ADM_TRY(adm_expansion_ask(expansion, expand, user, explorer->current, state));
    ADM_TRY(adm_expansion_add_state(expansion, game));
    ADM_TRY(adm_draft_reserve_edges(context, game, expansion->offer_count));
    ADM_TRY(name_edges(explorer));
    if (expansion->has_marks && adm_is_env(game, state))
        ADM_TRY(mark_edges(explorer));
    ADM_TRY(game->numbered ? add_numbered_edges(explorer) : add_hashed_edges(explorer));
    game->first[state + 1] = game->edge_count;
    return ADM_OK;
}

static adm_status explore(struct explorer *explorer, const char *starts, size_t start_count,
                          adm_expand_fn expand, void *user)
{
    adm_context *context = explorer->context;
    adm_game *game = explorer->game;
    size_t size = game->keys.width;
    if (game->number_count)
        ADM_TRY(ADM_NEW(context, game->numbered, game->number_count));
    ADM_TRY(ADM_NEW(context, explorer->current, size));
    ADM_TRY(adm_block_zeroed(context, &explorer->targets, MOST_WAITING, size));
    for (size_t i = 0; i < start_count; i++) {
        adm_state start = 0;
        if (game->numbered)
            ADM_TRY(find_number(explorer, *(const uint32_t *)(const void *)starts, &start));
        else
            ADM_TRY(adm_table_add(context, &game->keys, starts + i * size, size, &start));
        while (game->state_count < game->keys.count)
            ADM_TRY(expand_next(explorer, expand, user));
    }
    adm_move repeat;
    ADM_TRY(adm_draft_check_actions(context, game, &repeat));
    return adm_draft_finish(context, game);
}

/* The states are the numbers below `number_count`, unless that is 0. */
static adm_status make(adm_context *context, const void *starts, size_t start_count, size_t size,
                       uint32_t number_count, adm_expand_fn expand, void *user, adm_game **game)
{
    adm_game *made = NULL;
    ADM_TRY(adm_draft_create(context, &made));
    made->keys.width = size;
    made->number_count = number_count;
    struct explorer explorer = {.context = context,
                                .game = made,
                                .expansion = {.context = context,
                                              .memory = context,
                                              .state_size = size,
                                              .moves_left = ADM_NONE,
                                              .keeps_name = true,
                                              .state_names = &made->state_names,
                                              .action_names = &made->action_names,
                                              .atoms = &made->atoms}};
    explorer.expansion.many_recent = explorer.recent_names;
    adm_status status = explore(&explorer, starts, start_count, expand, user);
    adm_expansion_free(&explorer.expansion);
    adm_block_free(explorer.current);
    adm_block_free(explorer.targets);
    if (status)
        adm_game_destroy(made);
    else
        *game = made;
    return status;
}

adm_status adm_game_explore(adm_context *context, const void *starts, size_t start_count,
                            size_t state_size, adm_expand_fn expand, void *user, adm_game **game)
{
    ADM_REQUIRE_RESULT(context, game);
    ADM_REQUIRE(context, starts != NULL && start_count > 0 && expand != NULL);
    ADM_REQUIRE(context, state_size > 0 && state_size <= INT32_MAX);
    return make(context, starts, start_count, state_size, 0, expand, user, game);
}

adm_status adm_game_explore_numbers(adm_context *context, uint32_t start, uint32_t count,
                                    adm_expand_fn expand, void *user, adm_game **game)
{
    ADM_REQUIRE_RESULT(context, game);
    ADM_REQUIRE(context, start < count && expand != NULL);
    return make(context, &start, 1, sizeof start, count, expand, user, game);
}
