#include <admissible/explore.h>

#include "game/draft.h"

#include <inttypes.h>

/* Targets are looked up this many at a time, so that their cache misses overlap. */
#define MOST_WAITING 32

struct adm_expansion {
    adm_context *context;
    adm_game *game;
    adm_status status; /* the first error */
    bool has_owner;
    char *current; /* an aligned copy of the state, as the table may move */
    char *targets; /* of the game's last `waiting` edges, which lead nowhere yet */
    uint32_t waiting;
    uint32_t hashes[MOST_WAITING];
};

static adm_status look_up_targets(adm_expansion *expansion)
{
    adm_game *game = expansion->game;
    size_t size = game->keys.width;
    uint32_t first = game->edge_count - expansion->waiting;
    for (uint32_t i = 0; i < expansion->waiting; i++)
        ADM_TRY(adm_table_add_hashed(expansion->context, &game->keys, expansion->targets + i * size,
                                     size, expansion->hashes[i], &game->edges[first + i].state));
    expansion->waiting = 0;
    return adm_check_count(expansion->context, game->keys.count, "states");
}

static adm_status set_owner(adm_expansion *expansion, adm_player owner)
{
    ADM_REQUIRE(expansion->context, owner == ADM_PLAYER_SYS || owner == ADM_PLAYER_ENV);
    uint8_t *flags = &expansion->game->flags[expansion->game->state_count - 1];
    *flags = (uint8_t)((*flags & ADM_FLAG_GOAL) | (owner == ADM_PLAYER_ENV ? ADM_FLAG_ENV : 0));
    expansion->has_owner = true;
    return ADM_OK;
}

static adm_status set_goal(adm_expansion *expansion)
{
    expansion->game->flags[expansion->game->state_count - 1] |= ADM_FLAG_GOAL;
    return ADM_OK;
}

static adm_status set_name(adm_expansion *expansion, const char *name)
{
    adm_game *game = expansion->game;
    adm_state state = game->state_count - 1;
    if (!name)
        return ADM_OK;
    if (game->state_names.count > state)
        return ADM_FAIL(expansion->context, ADM_ERROR_ARGUMENT,
                        "the state \"%s\" is named a second time",
                        adm_state_title(game, state).text);
    return adm_draft_name_state(expansion->context, game, state, name);
}

static adm_status add_edge(adm_expansion *expansion, const void *to, adm_cost cost,
                           const char *action)
{
    adm_context *context = expansion->context;
    adm_game *game = expansion->game;
    ADM_REQUIRE(context, to != NULL);
    uint32_t name = ADM_NONE;
    if (action)
        ADM_TRY(adm_draft_number(context, &game->action_names, action, &name));
    ADM_TRY(adm_draft_add_edge(context, game, (struct adm_edge){ADM_NONE, cost}, name));
    size_t size = game->keys.width;
    uint32_t hash = adm_table_hash(to, size);
    adm_table_prefetch(&game->keys, hash);
    memcpy(expansion->targets + expansion->waiting * size, to, size);
    expansion->hashes[expansion->waiting++] = hash;
    return expansion->waiting == MOST_WAITING ? look_up_targets(expansion) : ADM_OK;
}

static adm_status add_atom(adm_expansion *expansion, const char *atom, bool holds)
{
    ADM_REQUIRE(expansion->context, atom != NULL);
    uint32_t number = 0;
    ADM_TRY(adm_draft_number(expansion->context, &expansion->game->atoms, atom, &number));
    return holds ? adm_draft_add_label(expansion->context, expansion->game, number) : ADM_OK;
}

/* Makes a call unless an earlier one failed, and keeps its status. */
#define UNLESS_FAILED(expansion, call)                                                             \
    (!(expansion)          ? ADM_ERROR_ARGUMENT                                                    \
     : (expansion)->status ? (expansion)->status                                                   \
                           : ((expansion)->status = (call)))

adm_status adm_expansion_set_owner(adm_expansion *expansion, adm_player owner)
{
    return UNLESS_FAILED(expansion, set_owner(expansion, owner));
}

adm_status adm_expansion_set_goal(adm_expansion *expansion)
{
    return UNLESS_FAILED(expansion, set_goal(expansion));
}

adm_status adm_expansion_set_name(adm_expansion *expansion, const char *name)
{
    return UNLESS_FAILED(expansion, set_name(expansion, name));
}

adm_status adm_expansion_add_edge(adm_expansion *expansion, const void *to, adm_cost cost,
                                  const char *action)
{
    return UNLESS_FAILED(expansion, add_edge(expansion, to, cost, action));
}

adm_status adm_expansion_add_label(adm_expansion *expansion, const char *atom)
{
    return UNLESS_FAILED(expansion, add_atom(expansion, atom, true));
}

adm_status adm_expansion_add_atom(adm_expansion *expansion, const char *atom)
{
    return UNLESS_FAILED(expansion, add_atom(expansion, atom, false));
}

static adm_status expand_next(adm_expansion *expansion, adm_expand_fn expand, void *user)
{
    adm_context *context = expansion->context;
    adm_game *game = expansion->game;
    adm_state state = game->state_count;
    ADM_TRY(adm_tick(context, "exploring", state, 0));
    ADM_TRY(adm_draft_add_state(context, game, 0));
    memcpy(expansion->current, adm_table_key(&game->keys, state), game->keys.width);
    expansion->has_owner = false;

    uint64_t errors = context->error_count;
    adm_status status = expand(user, expansion->current, expansion);
    ADM_TRY(expansion->status);
    if (status && context->error_count == errors)
        return ADM_FAIL(context, status, "the model's callback stopped at the state \"%s\": %s",
                        adm_state_title(game, state).text, adm_status_text(status));
    if (!status && !expansion->has_owner)
        return ADM_FAIL(context, ADM_ERROR_INPUT,
                        "the state \"%s\" has no owner; call adm_expansion_set_owner for each one",
                        adm_state_title(game, state).text);
    return status;
}

static adm_status explore(adm_expansion *expansion, const char *starts, size_t start_count,
                          adm_expand_fn expand, void *user)
{
    adm_context *context = expansion->context;
    adm_game *game = expansion->game;
    size_t size = game->keys.width;
    ADM_TRY(ADM_NEW(context, expansion->current, size));
    ADM_TRY(adm_block_zeroed(context, &expansion->targets, MOST_WAITING, size));
    for (size_t i = 0; i < start_count; i++) {
        adm_state start = 0;
        ADM_TRY(adm_table_add(context, &game->keys, starts + i * size, size, &start));
        while (game->state_count < game->keys.count) {
            ADM_TRY(expand_next(expansion, expand, user));
            if (game->state_count == game->keys.count)
                ADM_TRY(look_up_targets(expansion));
        }
    }
    adm_move repeat;
    ADM_TRY(adm_draft_check_actions(context, game, &repeat));
    return adm_draft_finish(context, game);
}

adm_status adm_game_explore(adm_context *context, const void *starts, size_t start_count,
                            size_t state_size, adm_expand_fn expand, void *user, adm_game **game)
{
    ADM_REQUIRE_RESULT(context, game);
    ADM_REQUIRE(context, starts != NULL && start_count > 0 && expand != NULL);
    ADM_REQUIRE(context, state_size > 0 && state_size <= INT32_MAX);
    adm_expansion expansion = {.context = context};
    ADM_TRY(adm_draft_create(context, &expansion.game));
    expansion.game->keys.width = state_size;
    adm_status status = explore(&expansion, starts, start_count, expand, user);
    adm_block_free(expansion.current);
    adm_block_free(expansion.targets);
    if (status)
        adm_game_destroy(expansion.game);
    else
        *game = expansion.game;
    return status;
}
