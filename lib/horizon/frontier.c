#include "horizon/frontier.h"

#include "game/derive.h"
#include "horizon/impossible_task.h"
#include "task/product_map.h"

#include <inttypes.h>
#include <stdio.h>

#define BEYOND "beyond"

/* Whether a model state is on the frontier of `world`. With a task, its nodes have the estimates.
 */
static bool model_state_is_cut(const struct adm_look *look, adm_state state)
{
    if (!look->model->task)
        return adm_look_is_cut(&look->nodes[state]);
    return look->model_states[state].has_edges && !look->model_states[state].expanded;
}

static bool any_node_is_cut(const struct adm_look *look)
{
    for (uint32_t n = 0; n < look->node_count; n++)
        if (adm_look_is_cut(&look->nodes[n]))
            return true;
    return false;
}

static bool any_model_state_is_cut(const struct adm_look *look)
{
    for (adm_state v = 0; v < look->world->state_count; v++)
        if (model_state_is_cut(look, v))
            return true;
    return false;
}

/* Adds the goal that the frontier leads to, and names the action that does. */
static adm_status add_beyond(struct adm_look *look, uint32_t *action)
{
    adm_context *context = look->context;
    adm_game *world = look->world;
    world->beyond = world->state_count;
    ADM_TRY(adm_draft_add_state(context, world, ADM_FLAG_GOAL));
    ADM_TRY(adm_draft_number(context, &world->action_names, BEYOND, action));
    /* An image needs bytes for every state. A search for these finds the start first. */
    char *bytes = NULL;
    ADM_TRY(ADM_NEW(context, bytes, world->keys.width));
    memcpy(bytes, world->keys.bytes, world->keys.width);
    adm_status status = adm_table_append(context, &world->keys, bytes, world->keys.width);
    adm_block_free(bytes);
    if (status || !world->state_names.count)
        return status;
    char name[32] = BEYOND;
    for (uint32_t n = 2; adm_game_find_state(world, name) != ADM_NONE; n++)
        snprintf(name, sizeof name, BEYOND "-%" PRIu32, n);
    return adm_draft_name_state(context, world, world->beyond, name);
}

/* A draft adds edges to its last state, and here all states are there already. */
static adm_status add_link(adm_context *context, adm_game *world, struct adm_link link)
{
    ADM_TRY(adm_draft_reserve_edges(context, world, 1));
    ADM_TRY(adm_draft_name_edge(context, &world->edge_name, world->edge_count, link.name));
    world->edges[world->edge_count++] = link.edge;
    return ADM_OK;
}

/* Gives the model states their edges. Without a task, that is the look's game. */
static adm_status finish_world(struct adm_look *look, uint32_t *beyond_action)
{
    adm_context *context = look->context;
    adm_game *world = look->world;
    uint32_t count = world->state_count;
    if (any_node_is_cut(look) || any_model_state_is_cut(look))
        ADM_TRY(add_beyond(look, beyond_action));
    for (adm_state v = 0; v < count; v++) {
        bool is_node = !look->model->task;
        struct adm_model_state from = look->model_states[v];
        struct adm_link cut = {{world->beyond, is_node ? look->nodes[v].estimate : 0},
                               *beyond_action};
        for (uint32_t i = 0; i < from.count && (!is_node || look->nodes[v].expanded); i++) {
            if (from.has_marks && adm_is_marked(look->marks, from.first + i))
                ADM_TRY(adm_marks_add(context, &world->marks, world->edge_count));
            ADM_TRY(add_link(context, world, look->links[from.first + i]));
        }
        if (model_state_is_cut(look, v))
            ADM_TRY(add_link(context, world, cut));
        world->first[v + 1] = world->edge_count;
    }
    world->first[world->state_count] = world->edge_count;
    adm_block_free(look->links);
    look->links = NULL;
    world->cut_short = look->model->task ? world->beyond != 0 : look->cut_short;
    adm_move repeat;
    ADM_TRY(adm_draft_check_actions(context, world, &repeat));
    return adm_draft_finish(context, world);
}

static adm_status add_product_edges(struct adm_look *look, adm_game *game,
                                    struct adm_look_node node, uint32_t beyond_action)
{
    adm_context *context = look->context;
    const adm_game *world = look->world;
    uint32_t count = node.expanded ? adm_degree(world, node.model_state) : 0;
    ADM_TRY(ADM_RESERVE(context, game->product.sensed, (size_t)game->edge_count + count + 1));
    if (adm_look_is_cut(&node)) {
        game->product.sensed[game->edge_count] = world->beyond;
        return adm_draft_add_edge(context, game, (struct adm_edge){game->beyond, node.estimate},
                                  beyond_action);
    }
    for (uint32_t e = world->first[node.model_state]; count-- > 0; e++) {
        struct adm_entry pair;
        ADM_TRY(adm_look_pair(look, world->edges[e].state, node.stage, &pair));
        game->product.sensed[game->edge_count] = world->edges[e].state;
        ADM_TRY(adm_derive_add_edge(context, game, e,
                                    adm_table_find(&look->pairs, &pair, sizeof pair)));
    }
    return ADM_OK;
}

/* `pairs` gets each state's origin, and its stage as the automaton numbers it. */
static adm_status add_product_states(struct adm_look *look, adm_game *game, struct adm_entry *pairs,
                                     uint32_t beyond_action)
{
    adm_context *context = look->context;
    uint32_t accepted = 0;
    ADM_TRY(adm_automaton_add_stage(&look->model->automaton, ADM_ACCEPTED, &accepted));
    game->product.sink = ADM_NONE;
    game->beyond = any_node_is_cut(look) ? look->node_count : 0;
    for (uint32_t n = 0; n < look->node_count; n++) {
        struct adm_look_node node = look->nodes[n];
        bool done = node.stage == ADM_STAGE_DONE;
        pairs[n] = (struct adm_entry){node.model_state, done ? accepted : node.stage};
        ADM_TRY(adm_progress_step(context, "making the product", n, look->node_count));
        if (node.stage == ADM_STAGE_FAILED) {
            game->product.sink = n;
            ADM_TRY(adm_derive_add_sink(context, game, "task-failed"));
            continue;
        }
        ADM_TRY(adm_derive_add_state(context, game, node.model_state, done, "@q", pairs[n].value));
        ADM_TRY(add_product_edges(look, game, node, beyond_action));
    }
    if (!game->beyond)
        return ADM_OK;
    pairs[game->beyond] = (struct adm_entry){look->world->beyond, accepted};
    return adm_derive_add_state(context, game, look->world->beyond, true, "@q", accepted);
}

/* With a task, the look's game has the nodes as its states, and `world` as its base. */
static adm_status finish_product(struct adm_look *look, adm_game *game, struct adm_entry *pairs,
                                 uint32_t beyond_action)
{
    adm_context *context = look->context;
    const adm_game *world = look->world;
    const adm_model *model = look->model;
    game->cut_short = look->cut_short;
    ADM_TRY(ADM_NEW(context, game->product.sensed, 0));
    ADM_TRY(ADM_NEW(context, game->product.letter, world->state_count));
    for (adm_state v = 0; v < world->state_count; v++)
        game->product.letter[v] = v && v == world->beyond ? ADM_NONE : look->model_states[v].letter;
    ADM_TRY(add_product_states(look, game, pairs, beyond_action));
    ADM_TRY(adm_product_map_finish(context, game, &model->automaton, pairs));
    ADM_TRY(adm_formulas_write(context, &model->automaton, model->flags, look->from, pairs[0].value,
                               game));
    return adm_draft_finish(context, game);
}

adm_status adm_look_finish(struct adm_look *look, adm_game **game)
{
    uint32_t beyond_action = ADM_NONE;
    bool impossible = false;
    ADM_TRY(adm_look_task_is_impossible(look, &impossible));
    if (impossible) {
        look->nodes[0] = (struct adm_look_node){.model_state = ADM_NONE, .stage = ADM_STAGE_FAILED};
        look->node_count = 1;
    }
    ADM_TRY(finish_world(look, &beyond_action));
    if (!look->model->task) {
        *game = adm_game_retain(look->world);
        return ADM_OK;
    }
    adm_game *product = NULL;
    struct adm_entry *pairs = NULL;
    ADM_TRY(adm_derive_create(look->context, look->world, &product));
    adm_status status = ADM_NEW(look->context, pairs, (size_t)look->node_count + 1);
    if (!status)
        status = finish_product(look, product, pairs, beyond_action);
    adm_block_free(pairs);
    if (status)
        adm_game_destroy(product);
    else
        *game = product;
    return status;
}
