#include "game/builder.h"

/* The start of a builder's function. */
#define REQUIRE_BUILDER(builder, condition)                                                        \
    do {                                                                                           \
        if (!(builder))                                                                            \
            return ADM_ERROR_ARGUMENT;                                                             \
        ADM_REQUIRE((builder)->context, condition);                                                \
    } while (0)

static adm_status require_state(const adm_builder *builder, adm_state state)
{
    if (!builder)
        return ADM_ERROR_ARGUMENT;
    if (state < builder->game->state_count)
        return ADM_OK;
    return ADM_FAIL(builder->context, ADM_ERROR_ARGUMENT,
                    "there is no state %u in a builder of %u states; add it first", state,
                    builder->game->state_count);
}

static void start_over(adm_builder *builder, adm_game *game)
{
    adm_block_free(builder->sources);
    adm_block_free(builder->edges);
    adm_block_free(builder->edge_name);
    adm_block_free(builder->marks.bits);
    adm_block_free(builder->labels);
    *builder = (adm_builder){.context = builder->context,
                             .game = game,
                             .initial = ADM_NONE,
                             .repeat = {ADM_NONE, ADM_NONE}};
}

adm_status adm_builder_create(adm_context *context, adm_builder **builder)
{
    ADM_REQUIRE_RESULT(context, builder);
    adm_game *game = NULL;
    ADM_TRY(adm_draft_create(context, &game));
    adm_status status = ADM_NEW(context, *builder, 1);
    if (status) {
        adm_game_destroy(game);
        return status;
    }
    (*builder)->context = context;
    start_over(*builder, game);
    return ADM_OK;
}

void adm_builder_destroy(adm_builder *builder)
{
    if (!builder)
        return;
    adm_game_destroy(builder->game);
    start_over(builder, NULL);
    adm_block_free(builder);
}

adm_status adm_builder_add_state(adm_builder *builder, adm_player owner, const char *name,
                                 adm_state *state)
{
    REQUIRE_BUILDER(builder, owner == ADM_PLAYER_SYS || owner == ADM_PLAYER_ENV);
    adm_game *game = builder->game;
    adm_state next = game->state_count;
    ADM_TRY(adm_check_count(builder->context, (uint64_t)next + 1, "states"));
    ADM_TRY(ADM_RESERVE(builder->context, game->flags, (size_t)next + 1));
    if (name)
        ADM_TRY(adm_draft_name_state(builder->context, game, next, name));
    game->flags[game->state_count++] = owner == ADM_PLAYER_ENV ? ADM_FLAG_ENV : 0;
    if (state)
        *state = next;
    return ADM_OK;
}

adm_state adm_builder_find_state(const adm_builder *builder, const char *name)
{
    return builder ? adm_game_find_state(builder->game, name) : ADM_NONE;
}

adm_status adm_builder_add_numbered_edge(adm_builder *builder, adm_state from, struct adm_edge edge,
                                         uint32_t name)
{
    adm_context *context = builder->context;
    uint32_t next = builder->edge_count;
    ADM_TRY(adm_draft_check_room(context, next, "edges"));
    ADM_TRY(ADM_RESERVE(context, builder->sources, (size_t)next + 1));
    ADM_TRY(ADM_RESERVE(context, builder->edges, (size_t)next + 1));
    ADM_TRY(adm_draft_name_edge(context, &builder->edge_name, next, name));
    builder->sources[next] = from;
    builder->edges[next] = edge;
    builder->edge_count++;
    return ADM_OK;
}

adm_status adm_builder_add_edge(adm_builder *builder, adm_state from, adm_state to, adm_cost cost,
                                const char *action)
{
    ADM_TRY(require_state(builder, from));
    ADM_TRY(require_state(builder, to));
    uint32_t name = ADM_NONE;
    ADM_TRY(adm_draft_number(builder->context, &builder->game->action_names, action, &name));
    return adm_builder_add_numbered_edge(builder, from, (struct adm_edge){to, cost}, name);
}

adm_status adm_builder_mark_nominal(adm_builder *builder)
{
    if (!builder)
        return ADM_ERROR_ARGUMENT;
    if (!builder->edge_count)
        return ADM_FAIL(builder->context, ADM_ERROR_ARGUMENT, ADM_NO_EDGE_TO_MARK);
    uint32_t last = builder->edge_count - 1;
    if (!adm_is_env(builder->game, builder->sources[last]))
        return ADM_OK;
    return adm_marks_add(builder->context, &builder->marks, last);
}

adm_status adm_builder_set_initial(adm_builder *builder, adm_state state)
{
    ADM_TRY(require_state(builder, state));
    builder->initial = state;
    return ADM_OK;
}

adm_status adm_builder_set_goal(adm_builder *builder, adm_state state)
{
    ADM_TRY(require_state(builder, state));
    builder->game->flags[state] |= ADM_FLAG_GOAL;
    return ADM_OK;
}

adm_status adm_builder_add_label(adm_builder *builder, adm_state state, const char *atom)
{
    REQUIRE_BUILDER(builder, atom != NULL);
    ADM_TRY(require_state(builder, state));
    adm_context *context = builder->context;
    struct adm_entry label = {state, 0};
    ADM_TRY(adm_draft_check_room(context, builder->label_count, "labels"));
    ADM_TRY(ADM_RESERVE(context, builder->labels, (size_t)builder->label_count + 1));
    ADM_TRY(adm_draft_number(context, &builder->game->atoms, atom, &label.value));
    builder->labels[builder->label_count++] = label;
    return ADM_OK;
}

adm_status adm_builder_add_atom(adm_builder *builder, const char *atom)
{
    REQUIRE_BUILDER(builder, atom != NULL);
    uint32_t number = 0;
    return adm_draft_number(builder->context, &builder->game->atoms, atom, &number);
}

static adm_status sort_edges(const adm_builder *builder, adm_game *game)
{
    adm_context *context = builder->context;
    uint32_t count = builder->edge_count;
    ADM_TRY(ADM_NEW(context, game->first, (size_t)game->state_count + 2));
    ADM_TRY(ADM_RESERVE(context, game->edges, count));
    if (builder->edge_name)
        ADM_TRY(ADM_RESERVE(context, game->edge_name, count));
    for (uint32_t i = 0; i < count; i++)
        game->first[builder->sources[i] + 2]++;
    uint32_t *next = adm_start_lists(game->first, game->state_count);
    for (uint32_t i = 0; i < count; i++) {
        ADM_TRY(adm_progress_step(context, "sorting edges", i, count));
        uint32_t place = next[builder->sources[i]]++;
        game->edges[place] = builder->edges[i];
        if (builder->edge_name)
            game->edge_name[place] = builder->edge_name[i];
        if (adm_is_marked(builder->marks, i))
            ADM_TRY(adm_marks_add(context, &game->marks, place));
    }
    game->edge_count = count;
    return ADM_OK;
}

static adm_status sort_labels(const adm_builder *builder, adm_game *game)
{
    ADM_TRY(ADM_NEW(builder->context, game->label_first, (size_t)game->state_count + 2));
    ADM_TRY(ADM_NEW(builder->context, game->labels, builder->label_count));
    for (uint32_t i = 0; i < builder->label_count; i++)
        game->label_first[builder->labels[i].key + 2]++;
    uint32_t *next = adm_start_lists(game->label_first, game->state_count);
    for (uint32_t i = 0; i < builder->label_count; i++)
        game->labels[next[builder->labels[i].key]++] = builder->labels[i].value;
    return ADM_OK;
}

static adm_status complete(adm_builder *builder, adm_game *game)
{
    game->initial = builder->initial;
    ADM_TRY(sort_edges(builder, game));
    if (builder->label_count)
        ADM_TRY(sort_labels(builder, game));
    ADM_TRY(adm_draft_check_actions(builder->context, game, &builder->repeat));
    return adm_draft_finish(builder->context, game);
}

/* Exchanges what a builder keeps in its game. */
static void swap_states(adm_game *a, adm_game *b)
{
    adm_game *games[] = {a, b};
    const adm_game was[] = {*b, *a};
    for (size_t i = 0; i < 2; i++) {
        games[i]->state_count = was[i].state_count;
        games[i]->flags = was[i].flags;
        games[i]->state_names = was[i].state_names;
        games[i]->action_names = was[i].action_names;
        games[i]->atoms = was[i].atoms;
    }
}

adm_status adm_builder_finish(adm_builder *builder, adm_game **game)
{
    adm_context *context = builder ? builder->context : NULL;
    ADM_REQUIRE_RESULT(context, game);
    if (builder->initial == ADM_NONE)
        return ADM_FAIL(context, ADM_ERROR_INPUT,
                        "there is no initial state; call adm_builder_set_initial");
    ADM_TRIM(builder->sources, builder->edge_count);
    ADM_TRIM(builder->edges, builder->edge_count);

    /* The new game borrows the states, and on failure gives them back. */
    adm_game *made = NULL;
    ADM_TRY(adm_draft_create(context, &made));
    swap_states(made, builder->game);
    adm_status status = complete(builder, made);
    if (status) {
        swap_states(made, builder->game);
        adm_game_destroy(made);
        return status;
    }
    start_over(builder, builder->game);
    *game = made;
    return ADM_OK;
}
