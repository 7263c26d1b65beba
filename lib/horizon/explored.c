/*
 * The model is asked about a state twice: what it is when it is first met, and for its edges when
 * it is first expanded.
 */
#include "horizon/explored.h"

#include "game/draft.h"
#include "horizon/carry.h"

static adm_status ask(struct adm_look *look, adm_expansion *query, adm_state model_state)
{
    const adm_model *model = look->model;
    return adm_expansion_ask(query, model->expand, model->user, look->bytes, model_state);
}

const void *adm_look_load(struct adm_look *look, adm_state model_state)
{
    const struct adm_table *keys = &look->world->keys;
    return memcpy(look->bytes, adm_table_key(keys, model_state), keys->width);
}

adm_status adm_look_meet(struct adm_look *look, adm_state *model_state)
{
    adm_game *world = look->world;
    ADM_TRY(
        adm_table_add(look->context, &world->keys, look->bytes, world->keys.width, model_state));
    if (*model_state < world->state_count)
        return ADM_OK;
    ADM_TRY(ask(look, &look->label_query, *model_state));
    ADM_TRY(adm_expansion_add_state(&look->label_query, world));
    ADM_TRY(ADM_RESERVE(look->context, look->model_states, world->state_count));
    struct adm_model_state *added = &look->model_states[*model_state];
    *added = (struct adm_model_state){.has_edges = adm_expansion_has_edges(&look->label_query)};
    return adm_model_letter(look->model, &look->label_query, &added->letter);
}

adm_status adm_look_expand(struct adm_look *look, adm_state model_state)
{
    const adm_expansion *heard = &look->edge_query;
    if (look->model_states[model_state].expanded)
        return ADM_OK;
    adm_look_load(look, model_state);
    ADM_TRY(ask(look, &look->edge_query, model_state));
    uint32_t first = look->link_count;
    for (uint32_t i = 0; i < heard->offer_count; i++) {
        struct adm_link link = {{0, heard->offers[i].cost}, heard->offers[i].name};
        adm_expansion_target(heard, i, look->bytes);
        ADM_TRY(adm_look_meet(look, &link.edge.state));
        ADM_TRY(adm_draft_check_room(look->context, look->link_count, "edges"));
        ADM_TRY(ADM_RESERVE(look->context, look->links, (size_t)look->link_count + 1));
        if (heard->offers[i].nominal && adm_is_env(look->world, model_state)) {
            ADM_TRY(adm_marks_add(look->context, &look->marks, look->link_count));
            look->model_states[model_state].has_marks = true;
        }
        look->links[look->link_count++] = link;
    }
    look->model_states[model_state].first = first;
    look->model_states[model_state].count = heard->offer_count;
    look->model_states[model_state].expanded = true;
    return ADM_OK;
}

adm_status adm_look_pair(const struct adm_look *look, adm_state model_state, adm_stage stage,
                         struct adm_entry *pair)
{
    ADM_TRY(adm_model_step(look->model, stage, look->world->flags[model_state],
                           look->model_states[model_state].letter, &stage));
    *pair = (struct adm_entry){stage == ADM_STAGE_FAILED ? ADM_NONE : model_state, stage};
    return ADM_OK;
}

static adm_status find_node(struct adm_look *look, struct adm_entry pair, uint32_t *node)
{
    *node = pair.key;
    if (look->model->task)
        ADM_TRY(adm_table_add(look->context, &look->pairs, &pair, sizeof pair, node));
    if (*node < look->node_count)
        return ADM_OK;
    ADM_TRY(adm_check_count(look->context, (uint64_t)look->node_count + 1, "states"));
    bool goes_on = pair.value < ADM_STAGE_DONE && look->model_states[pair.key].has_edges;
    adm_total estimate = goes_on ? 0 : ADM_INFINITY;
    if (goes_on && !look->lazy)
        ADM_TRY(
            adm_model_estimate(look->model, adm_look_load(look, pair.key), pair.value, &estimate));
    ADM_TRY(ADM_RESERVE(look->context, look->nodes, (size_t)look->node_count + 1));
    look->nodes[look->node_count++] = (struct adm_look_node){.spent = ADM_INFINITY,
                                                             .model_state = pair.key,
                                                             .stage = pair.value,
                                                             .estimate = (adm_cost)estimate,
                                                             .open = estimate != ADM_INFINITY};
    return ADM_OK;
}

adm_status adm_look_enter(struct adm_look *look, adm_state model_state, adm_stage stage,
                          uint32_t *node)
{
    struct adm_entry pair;
    ADM_TRY(adm_look_pair(look, model_state, stage, &pair));
    return find_node(look, pair, node);
}

static adm_status prepare(struct adm_look *look)
{
    adm_context *context = look->context;
    const adm_model *model = look->model;
    look->pairs.width = sizeof(struct adm_entry);
    ADM_TRY(adm_draft_create(context, &look->world));
    look->world->keys.width = model->state_size;
    ADM_TRY(adm_table_copy(context, &model->atoms, &look->world->atoms));
    ADM_TRY(ADM_NEW(context, look->bytes, model->state_size));
    ADM_TRY(ADM_NEW(context, look->letter_bits, adm_model_letter_size(model)));
    look->label_query = adm_model_expansion(model, context, look->letter_bits);
    look->label_query.skipping = ADM_SKIP_ALWAYS;
    look->label_query.keeps_name = true;
    look->label_query.atoms = &look->world->atoms;
    look->edge_query = adm_model_expansion(model, context, NULL);
    look->edge_query.action_names = &look->world->action_names;
    adm_model_pass_nominal(model, &look->edge_query);
    look->label_query.may_forget = look->edge_query.may_forget = true;
    look->label_query.lazy = look->edge_query.lazy = look->lazy;
    return ADM_OK;
}

adm_status adm_look_begin(struct adm_look *look, const void *start, const adm_cursor *run)
{
    adm_model *model = look->model;
    ADM_TRY(adm_model_require_goal(look->context, model));
    if (run)
        ADM_TRY(adm_carry_mark(look->context, run, model->task, &look->from));
    ADM_TRY(prepare(look));
    uint32_t first = 0;
    memcpy(look->bytes, start, model->state_size);
    ADM_TRY(adm_look_meet(look, &first));
    if (!look->from.formulas)
        return adm_look_enter(look, first, ADM_STAGE_START, &first);
    /* The run's task has read the start already. */
    adm_stage stage = 0;
    ADM_TRY(adm_formulas_resume(look->from, &model->automaton, &stage));
    return find_node(look, (struct adm_entry){stage == ADM_STAGE_FAILED ? ADM_NONE : first, stage},
                     &first);
}

void adm_look_free(struct adm_look *look)
{
    adm_block_free(look->letter_bits);
    adm_block_free(look->bytes);
    adm_expansion_free(&look->label_query);
    adm_expansion_free(&look->edge_query);
    adm_game_destroy(look->world);
    adm_block_free(look->model_states);
    adm_block_free(look->links);
    adm_block_free(look->marks.bits);
    adm_block_free(look->nodes);
    adm_table_free(&look->pairs);
}
