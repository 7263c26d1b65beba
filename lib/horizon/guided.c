#include "horizon/guided.h"

#include "game/draft.h"

#define WORK_A_CALL 16 /* of a callback that does not report progress */

void adm_guided_raise(struct adm_guided *guided, uint32_t number, adm_total estimate)
{
    struct adm_look_node *node = &guided->look.nodes[number];
    if (!node->open || estimate <= node->estimate)
        return;
    node->open = estimate != ADM_INFINITY;
    node->estimate = estimate < UINT32_MAX ? (adm_cost)estimate : UINT32_MAX;
    if (guided->nodes[number].aval_low < estimate)
        guided->nodes[number].aval_low = estimate;
}

/* Gives each new node its record. */
static adm_status add_nodes(struct adm_guided *guided)
{
    const struct adm_look *look = &guided->look;
    ADM_TRY(ADM_RESERVE(look->context, guided->nodes, look->node_count));
    for (uint32_t n = (uint32_t)guided->progress.states; n < look->node_count; n++) {
        bool is_goal = look->nodes[n].stage == ADM_STAGE_DONE;
        guided->nodes[n] =
            (struct adm_guided_node){.aval_low = is_goal || look->nodes[n].open ? 0 : ADM_INFINITY,
                                     .aval_high = is_goal ? 0 : ADM_INFINITY};
    }
    guided->progress.states = look->node_count;
    return ADM_OK;
}

adm_status adm_guided_begin(struct adm_guided *guided, const void *start, const adm_cursor *run)
{
    struct adm_look *look = &guided->look;
    guided->progress.bounds = (adm_bounds){0, ADM_INFINITY, 0, ADM_INFINITY};
    look->lazy = true;
    ADM_TRY(adm_look_begin(look, start, run));
    ADM_TRY(add_nodes(guided));
    return look->nodes[0].stage < ADM_STAGE_DONE ? adm_guided_expand(guided, 0) : ADM_OK;
}

void adm_guided_free(struct adm_guided *guided)
{
    adm_block_free(guided->nodes);
    adm_block_free(guided->edges);
    adm_block_free(guided->after);
}

adm_status adm_guided_expand(struct adm_guided *guided, uint32_t number)
{
    struct adm_look *look = &guided->look;
    const struct adm_look_node node = look->nodes[number];
    if (node.expanded)
        return ADM_OK;
    ADM_TRY(adm_look_expand(look, node.model_state));
    const struct adm_model_state from = look->model_states[node.model_state];
    uint64_t first = guided->progress.edges;
    if (first + from.count >= UINT32_MAX)
        return adm_draft_check_room(look->context, UINT32_MAX, "edges");
    ADM_TRY(ADM_RESERVE(look->context, guided->edges, (size_t)first + from.count));
    for (uint32_t i = 0; i < from.count; i++) {
        struct adm_edge *edge = &guided->edges[first + i];
        *edge = look->links[from.first + i].edge;
        ADM_TRY(adm_look_enter(look, edge->state, node.stage, &edge->state));
    }
    ADM_TRY(add_nodes(guided));
    for (const struct adm_edge *edge = guided->edges + first, *end = edge + from.count; edge < end;
         edge++)
        adm_guided_raise(guided, edge->state, adm_less_by(node.estimate, edge->cost));
    look->nodes[number].expanded = true;
    guided->nodes[number].first = (uint32_t)first;
    guided->nodes[number].count = from.count;
    guided->progress.expanded++;
    guided->progress.edges += from.count;
    guided->work += WORK_A_CALL * (1 + (uint64_t)from.count);
    return ADM_OK;
}

adm_status adm_guided_ask(struct adm_guided *guided, adm_heuristic_fn heuristic, uint32_t number,
                          adm_total unknown, uint32_t count, adm_total *cost)
{
    struct adm_look *look = &guided->look;
    const adm_model *model = look->model;
    const struct adm_look_node *node = &look->nodes[number];
    ADM_TRY(ADM_RESERVE(look->context, guided->after, count));
    memset(guided->after, (uint8_t)unknown, count * sizeof *guided->after);
    const void *state = adm_look_load(look, node->model_state);
    uint64_t errors = model->context->error_count;
    guided->work += WORK_A_CALL;
    guided->interruptible = true;
    adm_status status = heuristic
                            ? heuristic(model->user, state, node->stage, cost, guided->after, count)
                            : adm_model_estimate(model, state, node->stage, cost);
    guided->interruptible = false;
    if (status && model->context->error_count == errors)
        return ADM_FAIL(model->context, status, "the model's heuristic stopped: %s",
                        adm_status_text(status));
    return status;
}

static void raise_bound(struct adm_guided *guided, adm_heuristic kind, uint32_t node,
                        adm_total bound)
{
    if (bound > UINT32_MAX && bound != ADM_INFINITY)
        bound = UINT32_MAX;
    if (kind == ADM_HEURISTIC_CVAL)
        adm_guided_raise(guided, node, bound);
    else if (guided->look.nodes[node].open && guided->nodes[node].aval_low < bound)
        guided->nodes[node].aval_low = bound;
}

adm_status adm_guided_bound(struct adm_guided *guided, adm_heuristic kind, uint32_t number,
                            bool of_actions)
{
    const adm_model *model = guided->look.model;
    struct adm_guided_node *node = &guided->nodes[number];
    if (!model->heuristics[kind])
        kind = ADM_HEURISTIC_CVAL;
    uint8_t *asked = of_actions ? &node->asked_actions : &node->asked;
    if (*asked >> kind & 1 || (of_actions && !(model->heuristics[kind] && node->count)))
        return ADM_OK;
    adm_total cost = 0;
    ADM_TRY(adm_guided_ask(guided, model->heuristics[kind], number, 0, of_actions ? node->count : 0,
                           &cost));
    *asked |= (uint8_t)(1U << kind);
    if (!of_actions)
        raise_bound(guided, kind, number, cost);
    for (uint32_t i = 0; of_actions && i < node->count; i++)
        raise_bound(guided, kind, guided->edges[node->first + i].state, guided->after[i]);
    return ADM_OK;
}
