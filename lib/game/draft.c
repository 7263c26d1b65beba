#include "game/draft.h"

#include <inttypes.h>

adm_status adm_draft_create(adm_context *context, adm_game **game)
{
    ADM_TRY(ADM_NEW(context, *game, 1));
    atomic_init(&(*game)->references, 1);
    return ADM_OK;
}

adm_status adm_draft_add_state(adm_context *context, adm_game *game, uint8_t flags)
{
    size_t state = game->state_count;
    ADM_TRY(adm_check_count(context, state + 1, "states"));
    ADM_TRY(ADM_RESERVE(context, game->flags, state + 1));
    ADM_TRY(ADM_RESERVE(context, game->first, state + 2));
    game->flags[state] = flags;
    game->first[state] = game->first[state + 1] = game->edge_count;
    if (game->label_first) {
        ADM_TRY(ADM_RESERVE(context, game->label_first, state + 2));
        game->label_first[state + 1] = game->label_first[state];
    }
    game->state_count++;
    return ADM_OK;
}

adm_status adm_draft_number(adm_context *context, struct adm_table *names, const char *name,
                            uint32_t *number)
{
    *number = ADM_NONE;
    if (!name)
        return ADM_OK;
    ADM_TRY(adm_draft_check_name(context, name));
    return adm_table_add(context, names, name, strlen(name), number);
}

adm_status adm_draft_set_unread(adm_context *context, adm_game *game, adm_state state)
{
    if (state >= game->unread_count) {
        ADM_TRY(ADM_RESERVE(context, game->unread, (size_t)state + 1));
        memset(game->unread + game->unread_count, 0, state - game->unread_count);
        game->unread_count = state + 1;
    }
    game->unread[state] = true;
    return ADM_OK;
}

adm_status adm_draft_name_state(adm_context *context, adm_game *game, adm_state state,
                                const char *name)
{
    uint32_t number = 0;
    ADM_TRY(adm_table_pad(context, &game->state_names, state));
    ADM_TRY(adm_draft_number(context, &game->state_names, name, &number));
    if (number != state)
        return ADM_FAIL(context, ADM_ERROR_INPUT,
                        "states %" PRIu32 " and %" PRIu32 " are both named \"%s\"; rename one",
                        number, state, adm_title(name, 0).text);
    return ADM_OK;
}

adm_status adm_draft_check_room(adm_context *context, uint32_t count, const char *what)
{
    if (count < UINT32_MAX)
        return ADM_OK;
    return ADM_FAIL(context, ADM_ERROR_LIMIT, "more than %" PRIu32 " %s, the library's limit",
                    count, what);
}

adm_status adm_draft_add_label(adm_context *context, adm_game *game, uint32_t atom)
{
    if (!game->label_first)
        ADM_TRY(ADM_NEW(context, game->label_first, (size_t)game->state_count + 1));
    uint32_t *count = &game->label_first[game->state_count];
    ADM_TRY(adm_draft_check_room(context, *count, "labels"));
    ADM_TRY(ADM_RESERVE(context, game->labels, (size_t)*count + 1));
    game->labels[(*count)++] = atom;
    return ADM_OK;
}

adm_status adm_draft_name_edge(adm_context *context, uint32_t **names, uint32_t edge, uint32_t name)
{
    bool first = !*names;
    if (first && name == ADM_NONE)
        return ADM_OK;
    ADM_TRY(ADM_RESERVE(context, *names, (size_t)edge + 1));
    if (first)
        memset(*names, 0xFF, edge * sizeof **names);
    (*names)[edge] = name;
    return ADM_OK;
}

adm_status adm_draft_add_edge(adm_context *context, adm_game *game, struct adm_edge edge,
                              uint32_t name)
{
    ADM_TRY(adm_draft_check_room(context, game->edge_count, "edges"));
    ADM_TRY(ADM_RESERVE(context, game->edges, (size_t)game->edge_count + 1));
    ADM_TRY(adm_draft_name_edge(context, &game->edge_name, game->edge_count, name));
    game->edges[game->edge_count++] = edge;
    game->first[game->state_count] = game->edge_count;
    return ADM_OK;
}

adm_status adm_draft_check_actions(adm_context *context, const adm_game *game, adm_move *repeat)
{
    *repeat = (adm_move){ADM_NONE, ADM_NONE};
    if (!game->edge_name)
        return ADM_OK;
    uint32_t *user = NULL; /* by name: 1 more than the last state that has it */
    ADM_TRY(ADM_NEW(context, user, game->action_names.count));
    for (adm_state v = 0; v < game->state_count && repeat->state == ADM_NONE; v++)
        for (uint32_t e = game->first[v]; e < game->first[v + 1]; e++) {
            uint32_t name = game->edge_name[e];
            if (name == ADM_NONE)
                continue;
            if (user[name] == v + 1) {
                *repeat = (adm_move){v, e - game->first[v]};
                break;
            }
            user[name] = v + 1;
        }
    adm_block_free(user);
    if (repeat->state == ADM_NONE)
        return ADM_OK;
    return ADM_FAIL(context, ADM_ERROR_INPUT,
                    "the state \"%s\" has two actions named \"%s\"; give each a name of its own",
                    adm_state_title(game, repeat->state).text,
                    adm_action_title(game, repeat->state, repeat->action).text);
}

static adm_status drop_repeated_labels(adm_context *context, adm_game *game)
{
    uint32_t *holder = NULL; /* by atom: 1 more than the last state that has it */
    ADM_TRY(ADM_NEW(context, holder, game->atoms.count));
    uint32_t kept = 0;
    for (uint32_t v = 0, i = 0; v < game->state_count; v++) {
        for (; i < game->label_first[v + 1]; i++)
            if (holder[game->labels[i]] != v + 1) {
                holder[game->labels[i]] = v + 1;
                game->labels[kept++] = game->labels[i];
            }
        game->label_first[v + 1] = kept;
    }
    adm_block_free(holder);
    ADM_TRIM(game->label_first, (size_t)game->state_count + 1);
    ADM_TRIM(game->labels, kept);
    return ADM_OK;
}

static adm_status count_edges_back(adm_context *context, adm_game *game)
{
    game->goal_count = 0;
    game->has_free_sys_edge = false;
    for (adm_state v = 0; v < game->state_count; v++) {
        ADM_TRY(adm_progress_step(context, "indexing", v, 2 * (uint64_t)game->state_count));
        if (adm_is_goal(game, v)) {
            game->goal_count++;
            continue;
        }
        bool has_free_edge = false;
        for (uint32_t e = game->first[v], end = game->first[v + 1]; e < end; e++) {
            game->back_first[game->edges[e].state + 2]++;
            has_free_edge |= game->edges[e].cost == 0;
        }
        game->has_free_sys_edge |= has_free_edge && !adm_is_env(game, v);
    }
    return ADM_OK;
}

adm_status adm_draft_index(adm_context *context, adm_game *game)
{
    uint32_t count = game->state_count;
    ADM_TRY(ADM_NEW(context, game->back_first, (size_t)count + 2));
    ADM_TRY(count_edges_back(context, game));
    uint32_t *next = adm_start_lists(game->back_first, count);
    ADM_TRY(ADM_RESERVE(context, game->back, next[count]));
    for (adm_state v = 0; v < count; v++) {
        if (v % 16384 == 0)
            ADM_TRY(adm_context_report(context, "indexing", count + v, 2 * (uint64_t)count));
        if (!adm_is_goal(game, v))
            for (uint32_t e = game->first[v], end = game->first[v + 1]; e < end; e++)
                game->back[next[game->edges[e].state]++] =
                    (struct adm_edge){v, game->edges[e].cost};
    }
    return ADM_OK;
}

static void trim_table(struct adm_table *table)
{
    if (!table->count)
        return;
    ADM_TRIM(table->bytes,
             table->width ? table->count * table->width : table->offsets[table->count]);
    ADM_TRIM(table->offsets, (size_t)table->count + 1);
    table->byte_room = table->offset_room = 0;
}

/* In place: byte e lies in a number that has been read already. */
static void trim_edge_names(adm_game *game)
{
    if (game->edge_name && game->action_names.count <= UINT8_MAX) {
        uint8_t *narrow = (uint8_t *)game->edge_name;
        const uint32_t *wide = game->edge_name;
        for (uint32_t e = 0, count = game->edge_count; e < count; e++)
            narrow[e] = (uint8_t)wide[e];
        game->narrow_name = narrow;
        game->edge_name = NULL;
    }
    ADM_TRIM(game->edge_name, game->edge_count);
    ADM_TRIM(game->narrow_name, game->edge_count);
}

adm_status adm_draft_finish(adm_context *context, adm_game *game)
{
    ADM_TRIM(game->flags, game->state_count);
    ADM_TRIM(game->first, (size_t)game->state_count + 1);
    ADM_TRIM(game->edges, game->edge_count);
    ADM_TRIM(game->marks.bits, game->marks.size);
    trim_edge_names(game);
    ADM_TRIM(game->origin, game->state_count);
    ADM_TRIM(game->spent, game->state_count);
    trim_table(&game->state_names);
    trim_table(&game->action_names);
    trim_table(&game->keys);
    if (game->label_first)
        ADM_TRY(drop_repeated_labels(context, game));
    return adm_draft_index(context, game);
}
