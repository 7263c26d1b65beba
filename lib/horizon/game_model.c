/* A game as a model, whose states' bytes are their numbers. */
#include "horizon/model.h"

#include <inttypes.h>

static adm_status expand_state(void *user, const void *bytes, adm_expansion *expansion)
{
    const adm_game *game = user;
    adm_state state = *(const adm_state *)bytes;
    if (state >= game->state_count)
        return ADM_FAIL(expansion->context, ADM_ERROR_ARGUMENT,
                        "there is no state %" PRIu32 "; the game has %" PRIu32, state,
                        game->state_count);
    adm_expansion_set_owner(expansion, adm_game_owner(game, state));
    adm_expansion_set_name(expansion, adm_game_state_name(game, state));
    if (adm_is_goal(game, state))
        adm_expansion_set_goal(expansion);
    if (adm_game_is_unread(game, state))
        adm_expansion_set_unread(expansion);
    for (uint32_t i = 0; i < adm_game_label_count(game, state); i++)
        adm_expansion_add_label(expansion,
                                adm_game_atom_name(game, adm_game_label(game, state, i)));
    if (!adm_degree(game, state) || adm_expansion_skip_edges(expansion))
        return ADM_OK;
    for (adm_action a = 0; a < adm_degree(game, state); a++) {
        const struct adm_edge *edge = &game->edges[game->first[state] + a];
        adm_expansion_add_edge(expansion, &edge->state, edge->cost,
                               adm_game_action_name(game, state, a));
        if (adm_is_marked(game->marks, game->first[state] + a))
            adm_expansion_mark_nominal(expansion);
    }
    return ADM_OK;
}

static void release_game(void *game)
{
    adm_game_destroy(game);
}

adm_status adm_model_from_game(adm_context *context, const adm_game *game, adm_model **model)
{
    ADM_REQUIRE_RESULT(context, model);
    ADM_REQUIRE(context, game != NULL);
    if (game->base)
        return ADM_FAIL(context, ADM_ERROR_ARGUMENT,
                        "this game is a product or unrolled; make the model of its base, and give "
                        "that the task");
    adm_model *made = NULL;
    ADM_TRY(adm_model_create(context, sizeof(adm_state), expand_state, adm_game_retain(game),
                             release_game, &made));
    made->game = game;
    adm_status status = adm_table_copy(context, &game->atoms, &made->atoms);
    if (status)
        adm_model_destroy(made);
    else
        *model = made;
    return status;
}
