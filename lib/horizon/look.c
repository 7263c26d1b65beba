/*
 * The search of a look, by cost so far plus estimate. The model is asked about a state twice: what
 * it is when it is first met, and for its edges when it is first expanded.
 */
#include "game/draft.h"
#include "horizon/carry.h"
#include "horizon/frontier.h"
#include "horizon/heap.h"

#include <admissible/horizon.h>

struct search {
    struct adm_look look;
    adm_total budget;
    struct adm_heap heap;
    adm_expansion glance;
    adm_expansion expansion;
    uint8_t *bits;
    char *bytes; /* aligned room for a state */
};

static adm_status ask(struct search *search, adm_expansion *expansion, adm_state site)
{
    const adm_model *model = search->look.model;
    return adm_expansion_ask(expansion, model->expand, model->user, search->bytes, site);
}

static void load(struct search *search, adm_state site)
{
    const struct adm_table *keys = &search->look.world->keys;
    memcpy(search->bytes, adm_table_key(keys, site), keys->width);
}

/* The site of the state in `bytes`. */
static adm_status meet(struct search *search, adm_state *site)
{
    struct adm_look *look = &search->look;
    adm_game *world = look->world;
    ADM_TRY(adm_table_add(look->context, &world->keys, search->bytes, world->keys.width, site));
    if (*site < world->state_count)
        return ADM_OK;
    ADM_TRY(ask(search, &search->glance, *site));
    ADM_TRY(adm_expansion_add_state(&search->glance, world));
    ADM_TRY(ADM_RESERVE(look->context, look->sites, world->state_count));
    look->sites[*site] = (struct adm_site){.has_edges = adm_expansion_has_edges(&search->glance)};
    return adm_model_letter(look->model, &search->glance, &look->sites[*site].letter);
}

static adm_status expand_site(struct search *search, adm_state site)
{
    struct adm_look *look = &search->look;
    const adm_expansion *expansion = &search->expansion;
    load(search, site);
    ADM_TRY(ask(search, &search->expansion, site));
    uint32_t first = look->link_count;
    for (uint32_t i = 0; i < expansion->offer_count; i++) {
        struct adm_link link = {{0, expansion->offers[i].cost}, expansion->offers[i].name};
        adm_expansion_target(expansion, i, search->bytes);
        ADM_TRY(meet(search, &link.edge.state));
        ADM_TRY(adm_draft_check_room(look->context, look->link_count, "edges"));
        ADM_TRY(ADM_RESERVE(look->context, look->links, (size_t)look->link_count + 1));
        look->links[look->link_count++] = link;
    }
    look->sites[site].first = first;
    look->sites[site].count = expansion->offer_count;
    look->sites[site].expanded = true;
    return ADM_OK;
}

static adm_status find_node(struct search *search, struct adm_entry pair, uint32_t *number)
{
    struct adm_look *look = &search->look;
    *number = pair.key;
    if (look->model->task)
        ADM_TRY(adm_table_add(look->context, &look->pairs, &pair, sizeof pair, number));
    if (*number < look->node_count)
        return ADM_OK;
    ADM_TRY(adm_check_count(look->context, (uint64_t)look->node_count + 1, "states"));
    adm_total estimate = ADM_INFINITY;
    if (pair.value < ADM_STAGE_DONE && look->sites[pair.key].has_edges) {
        load(search, pair.key);
        ADM_TRY(adm_model_estimate(look->model, search->bytes, pair.value, &estimate));
    }
    ADM_TRY(ADM_RESERVE(look->context, look->nodes, (size_t)look->node_count + 1));
    look->nodes[look->node_count++] = (struct adm_look_node){.spent = ADM_INFINITY,
                                                             .site = pair.key,
                                                             .stage = pair.value,
                                                             .estimate = (adm_cost)estimate,
                                                             .open = estimate != ADM_INFINITY};
    return ADM_OK;
}

static adm_status reach(struct search *search, uint32_t number, adm_total spent)
{
    struct adm_look_node *node = &search->look.nodes[number];
    if (!node->open || spent >= node->spent || spent + node->estimate > search->budget)
        return ADM_OK;
    node->spent = spent;
    return adm_heap_push(search->look.context, &search->heap,
                         (struct adm_lead){spent + node->estimate, node->estimate, number});
}

static adm_status expand_node(struct search *search, uint32_t number)
{
    struct adm_look *look = &search->look;
    look->nodes[number].expanded = true;
    struct adm_look_node node = look->nodes[number];
    if (!look->sites[node.site].expanded)
        ADM_TRY(expand_site(search, node.site));
    struct adm_site site = look->sites[node.site];
    for (uint32_t i = site.first; i < site.first + site.count; i++) {
        struct adm_edge edge = look->links[i].edge;
        struct adm_entry pair;
        uint32_t next = 0;
        ADM_TRY(adm_look_pair(look, edge.state, node.stage, &pair));
        ADM_TRY(find_node(search, pair, &next));
        ADM_TRY(reach(search, next, node.spent + edge.cost));
    }
    return ADM_OK;
}

static adm_status begin(struct search *search, const void *start, adm_total spent)
{
    struct adm_look *look = &search->look;
    adm_state site = 0;
    memcpy(search->bytes, start, look->model->state_size);
    ADM_TRY(meet(search, &site));
    struct adm_entry pair = {site, 0};
    if (look->from.book) {
        ADM_TRY(adm_book_resume(look->from, &look->model->automaton, &pair.value));
        pair.key = pair.value == ADM_STAGE_FAILED ? ADM_NONE : site;
    } else {
        ADM_TRY(adm_look_pair(look, site, ADM_STAGE_START, &pair));
    }
    uint32_t number = 0;
    ADM_TRY(find_node(search, pair, &number));
    look->nodes[number].spent = spent;
    return pair.value < ADM_STAGE_DONE ? expand_node(search, number) : ADM_OK;
}

static adm_status go_on(struct search *search, uint64_t most_states)
{
    struct adm_look *look = &search->look;
    for (uint64_t expanded = 1, rounds = 0; search->heap.count; rounds++) {
        /* An estimate can be slow, so this reports more often than adm_tick. */
        if (rounds % 256 == 0)
            ADM_TRY(adm_context_report(look->context, "looking ahead", expanded,
                                       most_states == ADM_INFINITY ? 0 : most_states));
        struct adm_lead lead = adm_heap_pop(&search->heap);
        const struct adm_look_node *node = &look->nodes[lead.node];
        if (lead.total != node->spent + node->estimate)
            continue;
        if (!node->expanded && expanded++ >= most_states) {
            look->cut_short = true;
            break;
        }
        ADM_TRY(expand_node(search, lead.node));
    }
    return ADM_OK;
}

static adm_status prepare(struct search *search)
{
    struct adm_look *look = &search->look;
    adm_context *context = look->context;
    const adm_model *model = look->model;
    ADM_TRY(adm_draft_create(context, &look->world));
    look->world->keys.width = model->state_size;
    ADM_TRY(adm_table_copy(context, &model->atoms, &look->world->atoms));
    ADM_TRY(ADM_NEW(context, search->bytes, model->state_size));
    ADM_TRY(ADM_NEW(context, search->bits, adm_model_letter_size(model)));
    search->glance = adm_model_expansion(model, context, search->bits);
    search->glance.skipping = ADM_SKIP_ALWAYS;
    search->glance.keeps_name = true;
    search->glance.atoms = &look->world->atoms;
    search->expansion = adm_model_expansion(model, context, NULL);
    search->glance.may_forget = search->expansion.may_forget = true;
    search->expansion.action_names = &look->world->action_names;
    return ADM_OK;
}

adm_status adm_game_look(adm_context *context, adm_model *model, const void *start,
                         adm_total budget, uint64_t most_states, const adm_cursor *run,
                         adm_game **game)
{
    ADM_REQUIRE_RESULT(context, game);
    ADM_REQUIRE(context, model != NULL && start != NULL);
    ADM_REQUIRE(context, budget <= ADM_MAX_BUDGET || budget == ADM_INFINITY);
    ADM_TRY(adm_model_require_goal(context, model));
    struct search search = {
        .look = {.context = context, .model = model, .pairs.width = sizeof(struct adm_entry)},
        .budget = budget};
    struct adm_look *look = &search.look;
    if (run)
        ADM_TRY(adm_carry_mark(context, run, model->task, &look->from));

    uint64_t errors = model->context->error_count;
    adm_status status = prepare(&search);
    if (!status)
        status = begin(&search, start, adm_cursor_spent(run));
    if (!status)
        status = go_on(&search, most_states);
    adm_block_free(search.heap.leads);
    adm_block_free(search.bits);
    adm_block_free(search.bytes);
    adm_expansion_free(&search.glance);
    adm_expansion_free(&search.expansion);
    if (!status)
        status = adm_look_finish(look, game);
    adm_game_destroy(look->world);
    adm_block_free(look->sites);
    adm_block_free(look->links);
    adm_block_free(look->nodes);
    adm_table_free(&look->pairs);
    if (status)
        adm_pass_error(model->context, errors, context);
    return status;
}
