#include "game/derive.h"

adm_status adm_derive_create(adm_context *context, const adm_game *base, adm_game **game)
{
    ADM_TRY(adm_draft_create(context, game));
    (*game)->base = adm_game_retain(base);
    (*game)->cut_short = base->cut_short;
    adm_status status = adm_table_copy(context, &base->atoms, &(*game)->atoms);
    if (!status)
        status = adm_table_copy(context, &base->action_names, &(*game)->action_names);
    if (status) {
        adm_game_destroy(*game);
        *game = NULL;
    }
    return status;
}

static adm_status add_state(adm_context *context, adm_game *game, adm_state origin, uint8_t flags)
{
    ADM_TRY(adm_draft_add_state(context, game, flags));
    ADM_TRY(ADM_RESERVE(context, game->origin, game->state_count));
    game->origin[game->state_count - 1] = origin;
    return ADM_OK;
}

static adm_status name_last_state(adm_context *context, adm_game *game, const char *name,
                                  const char *separator, uint64_t number)
{
    char digits[24] = "";
    char *digit = digits + sizeof digits - 1;
    do
        *--digit = (char)('0' + number % 10);
    while (number /= 10);

    char brief[256];
    char *lengthy = NULL;
    size_t size = strlen(name) + strlen(separator) + sizeof digits;
    if (size > sizeof brief)
        ADM_TRY(ADM_NEW(context, lengthy, size));
    char *whole = lengthy ? lengthy : brief;
    stpcpy(stpcpy(stpcpy(whole, name), separator), digit);
    adm_status status = adm_draft_name_state(context, game, game->state_count - 1, whole);
    adm_block_free(lengthy);
    return status;
}

adm_status adm_derive_add_state(adm_context *context, adm_game *game, adm_state origin, bool goal,
                                const char *separator, uint64_t number)
{
    const adm_game *base = game->base;
    int flags = (base->flags[origin] & ADM_FLAG_ENV) | (goal ? ADM_FLAG_GOAL : 0);
    ADM_TRY(add_state(context, game, origin, (uint8_t)flags));
    if (base->label_first)
        for (uint32_t i = base->label_first[origin]; i < base->label_first[origin + 1]; i++)
            ADM_TRY(adm_draft_add_label(context, game, base->labels[i]));
    const char *name = adm_table_name(&base->state_names, origin);
    return name ? name_last_state(context, game, name, separator, number) : ADM_OK;
}

adm_status adm_derive_add_sink(adm_context *context, adm_game *game, const char *name)
{
    ADM_TRY(add_state(context, game, ADM_NONE, 0));
    if (!game->base->state_names.count)
        return ADM_OK;
    return adm_draft_name_state(context, game, game->state_count - 1, name);
}

adm_status adm_derive_add_edge(adm_context *context, adm_game *game, uint32_t edge,
                               adm_state target)
{
    const adm_game *base = game->base;
    adm_state origin = game->origin[game->state_count - 1];
    if (adm_is_marked(base->marks, edge))
        ADM_TRY(adm_marks_add(context, &game->marks, game->edge_count));
    return adm_draft_add_edge(context, game, (struct adm_edge){target, base->edges[edge].cost},
                              adm_action_name(base, origin, edge - base->first[origin]));
}
