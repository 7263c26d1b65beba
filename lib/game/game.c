#include "game/game.h"

#include "base/text.h"

#include <admissible/explore.h>

#include <inttypes.h>
#include <stdio.h>

adm_game *adm_game_retain(const adm_game *game)
{
    adm_game *shared = (adm_game *)game;
    atomic_fetch_add(&shared->references, 1);
    return shared;
}

adm_status adm_game_borrow(adm_context *context, const adm_game *lender, adm_game **game)
{
    ADM_TRY(ADM_NEW(context, *game, 1));
    atomic_init(&(*game)->references, 1);
    const size_t shared = offsetof(adm_game, state_count); /* all after the count of references */
    memcpy((char *)*game + shared, (const char *)lender + shared, sizeof *lender - shared);
    (*game)->lender = adm_game_retain(lender);
    return ADM_OK;
}

void adm_game_destroy(adm_game *game)
{
    while (game && atomic_fetch_sub(&game->references, 1) == 1) {
        if (game->lender) {
            adm_game *lender = game->lender;
            if (game->flags != lender->flags)
                adm_block_free(game->flags);
            if (game->marks.bits != lender->marks.bits)
                adm_block_free(game->marks.bits);
            adm_block_free(game);
            game = lender;
            continue;
        }
        adm_game *base = game->base;
        const struct adm_product_map *map = &game->product;
        adm_table_free(&game->state_names);
        adm_table_free(&game->action_names);
        adm_table_free(&game->atoms);
        adm_table_free(&game->keys);
        if (game->formulas)
            game->free_formulas(game->formulas);
        void *source = (char *)game->missing_goal.source;
        void *blocks[] = {game->flags,
                          game->first,
                          game->edges,
                          game->back_first,
                          game->back,
                          game->marks.bits,
                          game->edge_name,
                          game->narrow_name,
                          game->label_first,
                          game->labels,
                          game->unread,
                          game->numbered,
                          game->origin,
                          game->spent,
                          map->stage,
                          map->sensed,
                          map->letter,
                          map->step_first,
                          map->steps,
                          map->pair_first,
                          map->pairs,
                          source,
                          game};
        for (size_t i = 0; i < sizeof blocks / sizeof *blocks; i++)
            adm_block_free(blocks[i]);
        game = base;
    }
}

adm_status adm_game_require_goal(adm_context *context, const adm_game *game)
{
    if (!game->missing_goal.line)
        return ADM_OK;
    adm_fail_at(context, game->missing_goal,
                "there is no goal and no task; add a line \"goal STATE\", or give a task");
    return ADM_ERROR_INPUT;
}

struct adm_title adm_title(const char *name, uint32_t number)
{
    struct adm_title title;
    if (!name) {
        snprintf(title.text, sizeof title.text, "#%" PRIu32, number);
        return title;
    }
    size_t length = strlen(name);
    size_t kept = adm_utf8_prefix(name, length, sizeof title.text - sizeof "...");
    snprintf(title.text, sizeof title.text, "%.*s%s", (int)kept, name, kept < length ? "..." : "");
    return title;
}

struct adm_title adm_state_title(const adm_game *game, adm_state state)
{
    return adm_title(adm_game_state_name(game, state), state);
}

struct adm_title adm_action_title(const adm_game *game, adm_state state, adm_action action)
{
    return adm_title(adm_game_action_name(game, state, action), action);
}

static bool has_state(const adm_game *game, adm_state state)
{
    return game && state < game->state_count;
}

uint32_t adm_game_state_count(const adm_game *game)
{
    return game ? game->state_count : 0;
}

uint64_t adm_game_edge_count(const adm_game *game)
{
    return game ? game->edge_count : 0;
}

uint32_t adm_game_goal_count(const adm_game *game)
{
    return game ? game->goal_count : 0;
}

adm_state adm_game_initial(const adm_game *game)
{
    return game ? game->initial : ADM_NONE;
}

adm_player adm_game_owner(const adm_game *game, adm_state state)
{
    if (!has_state(game, state))
        return ADM_PLAYER_NONE;
    return adm_is_env(game, state) ? ADM_PLAYER_ENV : ADM_PLAYER_SYS;
}

bool adm_game_is_goal(const adm_game *game, adm_state state)
{
    return has_state(game, state) && adm_is_goal(game, state);
}

uint32_t adm_game_action_count(const adm_game *game, adm_state state)
{
    return has_state(game, state) ? adm_degree(game, state) : 0;
}

adm_status adm_game_edge(const adm_game *game, adm_state state, adm_action action,
                         adm_state *target, adm_cost *cost)
{
    if (action >= adm_game_action_count(game, state))
        return ADM_ERROR_ARGUMENT;
    struct adm_edge edge = game->edges[game->first[state] + action];
    if (target)
        *target = edge.state;
    if (cost)
        *cost = edge.cost;
    return ADM_OK;
}

const char *adm_game_state_name(const adm_game *game, adm_state state)
{
    return game ? adm_table_name(&game->state_names, state) : NULL;
}

const char *adm_game_action_name(const adm_game *game, adm_state state, adm_action action)
{
    if (action >= adm_game_action_count(game, state))
        return NULL;
    return adm_table_name(&game->action_names, adm_action_name(game, state, action));
}

adm_state adm_game_find_state(const adm_game *game, const char *name)
{
    return game && name ? adm_table_find(&game->state_names, name, strlen(name)) : ADM_NONE;
}

adm_action adm_game_find_action(const adm_game *game, adm_state state, const char *name)
{
    if (!has_state(game, state) || !name)
        return ADM_NONE;
    uint32_t number = adm_table_find(&game->action_names, name, strlen(name));
    for (adm_action a = 0; number != ADM_NONE && a < adm_degree(game, state); a++)
        if (adm_action_name(game, state, a) == number)
            return a;
    return ADM_NONE;
}

uint32_t adm_game_atom_count(const adm_game *game)
{
    return game ? game->atoms.count : 0;
}

const char *adm_game_atom_name(const adm_game *game, uint32_t atom)
{
    return game ? adm_table_name(&game->atoms, atom) : NULL;
}

uint32_t adm_game_label_count(const adm_game *game, adm_state state)
{
    if (!has_state(game, state) || !game->label_first)
        return 0;
    return game->label_first[state + 1] - game->label_first[state];
}

uint32_t adm_game_label(const adm_game *game, adm_state state, uint32_t index)
{
    if (index >= adm_game_label_count(game, state))
        return ADM_NONE;
    return game->labels[game->label_first[state] + index];
}

const void *adm_game_state_bytes(const adm_game *game, adm_state state)
{
    if (!game || state >= game->keys.count || (game->beyond && state == game->beyond))
        return NULL;
    return adm_table_key(&game->keys, state);
}

size_t adm_game_state_size(const adm_game *game)
{
    return game ? game->keys.width : 0;
}

adm_state adm_game_find_bytes(const adm_game *game, const void *bytes, size_t size)
{
    if (!game || !bytes || size != game->keys.width)
        return ADM_NONE;
    if (!game->numbered)
        return adm_table_find(&game->keys, bytes, size);
    uint32_t number = 0;
    memcpy(&number, bytes, sizeof number);
    return number < game->number_count ? game->numbered[number] - 1 : ADM_NONE;
}

const adm_game *adm_game_base(const adm_game *game)
{
    return game ? game->base : NULL;
}

adm_state adm_game_origin(const adm_game *game, adm_state state)
{
    if (!has_state(game, state))
        return ADM_NONE;
    return game->origin ? game->origin[state] : state;
}

adm_status adm_game_spent(const adm_game *game, adm_state state, adm_total *spent)
{
    if (!has_state(game, state) || !game->spent || !spent)
        return ADM_ERROR_ARGUMENT;
    *spent = game->spent[state];
    return ADM_OK;
}
