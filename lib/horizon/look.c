/* adm_game_look: expands in order of cost so far plus estimate, up to a budget and a cap. */
#include "horizon/frontier.h"
#include "horizon/heap.h"

#include <admissible/horizon.h>

struct search {
    struct adm_look look;
    adm_total budget;
    struct adm_heap heap;
};

/* Queues a node if this is the cheapest way to it so far, and may be within the budget. */
static adm_status reach(struct search *search, uint32_t number, adm_total spent)
{
    struct adm_look_node *node = &search->look.nodes[number];
    if (!node->open || spent >= node->spent || spent + node->estimate > search->budget)
        return ADM_OK;
    node->spent = spent;
    return adm_heap_push(search->look.context, &search->heap,
                         (struct adm_heap_entry){spent + node->estimate, node->estimate, number});
}

static adm_status expand_node(struct search *search, uint32_t number)
{
    struct adm_look *look = &search->look;
    look->nodes[number].expanded = true;
    struct adm_look_node node = look->nodes[number];
    ADM_TRY(adm_look_expand(look, node.model_state));
    struct adm_model_state from = look->model_states[node.model_state];
    for (uint32_t i = from.first; i < from.first + from.count; i++) {
        struct adm_edge edge = look->links[i].edge;
        uint32_t next = 0;
        ADM_TRY(adm_look_enter(look, edge.state, node.stage, &next));
        ADM_TRY(reach(search, next, node.spent + edge.cost));
    }
    return ADM_OK;
}

static adm_status explore(struct search *search, adm_total spent, uint64_t most_states)
{
    struct adm_look *look = &search->look;
    look->nodes[0].spent = spent;
    if (look->nodes[0].stage < ADM_STAGE_DONE)
        ADM_TRY(expand_node(search, 0));
    for (uint64_t expanded = 1, rounds = 0; search->heap.count; rounds++) {
        /* An estimate can be slow, so this reports more often than adm_progress_step. */
        if (rounds % 256 == 0)
            ADM_TRY(adm_context_report(look->context, "looking ahead", expanded,
                                       most_states == ADM_INFINITY ? 0 : most_states));
        struct adm_heap_entry entry = adm_heap_pop(&search->heap);
        const struct adm_look_node *node = &look->nodes[entry.node];
        if (entry.total != node->spent + node->estimate)
            continue;
        if (!node->expanded && expanded++ >= most_states) {
            look->cut_short = true;
            break;
        }
        ADM_TRY(expand_node(search, entry.node));
    }
    return ADM_OK;
}

adm_status adm_game_look(adm_context *context, adm_model *model, const void *start,
                         adm_total budget, uint64_t most_states, const adm_cursor *run,
                         adm_game **game)
{
    ADM_REQUIRE_RESULT(context, game);
    ADM_REQUIRE(context, model != NULL && start != NULL);
    ADM_REQUIRE(context, budget <= ADM_MAX_BUDGET || budget == ADM_INFINITY);
    struct search search = {.look = {.context = context, .model = model}, .budget = budget};
    uint64_t errors = model->context->error_count;
    adm_status status = adm_look_begin(&search.look, start, run);
    if (!status)
        status = explore(&search, adm_cursor_spent(run), most_states);
    adm_block_free(search.heap.entries);
    if (!status)
        status = adm_look_finish(&search.look, game);
    adm_look_free(&search.look);
    if (status)
        adm_pass_error(model->context, errors, context);
    return status;
}
