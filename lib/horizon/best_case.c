#include "horizon/best_case.h"

/* Notes the cost of a way to a node, if that is a goal. */
static void note_play(struct adm_guided *guided, uint32_t node, adm_total spent)
{
    adm_total *best = &guided->progress.bounds.cval_high;
    if (guided->look.nodes[node].stage == ADM_STAGE_DONE && spent < *best)
        *best = spent;
}

static adm_status queue(struct adm_guided *guided, struct adm_heap *open, uint32_t number)
{
    const struct adm_look_node *node = &guided->look.nodes[number];
    struct adm_heap_entry entry = {node->spent + node->estimate, node->estimate, number};
    return node->open ? adm_heap_push(guided->look.context, open, entry) : ADM_OK;
}

adm_status adm_astar_begin(struct adm_guided *guided, struct adm_heap *open)
{
    guided->look.nodes[0].spent = 0;
    note_play(guided, 0, 0);
    return queue(guided, open, 0);
}

/*
 * Passes a node's cost so far and its estimate along an edge, so that their sum never falls along
 * a way. Tells whether that is the cheapest way to the successor so far.
 */
static bool relax(struct adm_guided *guided, uint32_t number, struct adm_edge edge)
{
    const struct adm_look_node *node = &guided->look.nodes[number];
    struct adm_look_node *next = &guided->look.nodes[edge.state];
    if (node->spent + edge.cost >= next->spent)
        return false;
    adm_guided_raise(guided, edge.state, adm_less_by(node->estimate, edge.cost));
    next->spent = node->spent + edge.cost;
    guided->nodes[edge.state].closed = false;
    note_play(guided, edge.state, next->spent);
    return true;
}

adm_status adm_astar_step(struct adm_guided *guided, struct adm_heap *open)
{
    /* The entry stays while the model is asked, since the look may be stopped meanwhile. */
    const struct adm_heap_entry entry = open->entries[0];
    const struct adm_look_node *node = &guided->look.nodes[entry.node];
    bool is_due = node->open && !guided->nodes[entry.node].closed;
    if (is_due && node->spent + node->estimate <= entry.total)
        ADM_TRY(adm_guided_bound(guided, ADM_HEURISTIC_CVAL, entry.node, false));
    if (!is_due || !node->open || node->spent + node->estimate > entry.total) {
        adm_heap_pop(open);
        return is_due ? queue(guided, open, entry.node) : ADM_OK;
    }
    ADM_TRY(adm_guided_expand(guided, entry.node));
    ADM_TRY(adm_guided_bound(guided, ADM_HEURISTIC_CVAL, entry.node, true));
    adm_heap_pop(open);
    struct adm_guided_node *own = &guided->nodes[entry.node];
    own->closed = true;
    guided->work += own->count;
    for (uint32_t e = own->first; e < own->first + own->count; e++)
        if (relax(guided, entry.node, guided->edges[e]))
            ADM_TRY(queue(guided, open, guided->edges[e].state));
    return ADM_OK;
}

/* Queues an expanded node by its cost so far alone, so that it is closed only once more. */
static adm_status queue_expanded(struct adm_guided *guided, struct adm_heap *open, uint32_t number)
{
    const struct adm_look_node *node = &guided->look.nodes[number];
    if (!node->open || !node->expanded || node->spent == ADM_INFINITY ||
        guided->nodes[number].closed)
        return ADM_OK;
    return adm_heap_push(guided->look.context, open,
                         (struct adm_heap_entry){node->spent, 0, number});
}

/* Goes on through all that the other searches have expanded, without asking the model. */
static adm_status close_expanded(struct adm_guided *guided, struct adm_heap *open)
{
    open->count = 0;
    for (uint32_t n = 0; n < guided->look.node_count; n++)
        ADM_TRY(queue_expanded(guided, open, n));
    for (uint64_t rounds = 1; open->count; rounds++) {
        uint32_t number = adm_heap_pop(open).node;
        struct adm_guided_node *node = &guided->nodes[number];
        ADM_TRY(adm_progress_step(guided->look.context, "bounding the frontier", rounds, 0));
        if (node->closed)
            continue;
        node->closed = true;
        for (uint32_t e = node->first; e < node->first + node->count; e++)
            if (relax(guided, number, guided->edges[e]))
                ADM_TRY(queue_expanded(guided, open, guided->edges[e].state));
    }
    return ADM_OK;
}

adm_status adm_astar_finish(struct adm_guided *guided, struct adm_heap *open, adm_total budget)
{
    struct adm_look *look = &guided->look;
    ADM_TRY(close_expanded(guided, open));
    adm_total least = ADM_INFINITY;
    for (uint32_t n = 1; n < look->node_count; n++) {
        struct adm_look_node *node = &look->nodes[n];
        node->open &= node->spent != ADM_INFINITY; /* or only lost nodes lead to it */
        node->expanded &= node->open;
        if (adm_look_is_cut(node) && node->spent + node->estimate < least)
            least = node->spent + node->estimate;
    }
    adm_bounds *bounds = &guided->progress.bounds;
    bounds->cval_low = least < bounds->cval_high ? least : bounds->cval_high;
    look->cut_short = least != ADM_INFINITY && least <= budget;
    return ADM_OK;
}
