#include "horizon/sure_win.h"

#define WEIGHT 2 /* of the guess, once the cost matters */

static void enter(struct adm_guided *guided, struct adm_path_step *step, uint32_t node,
                  adm_total bound)
{
    *step = (struct adm_path_step){bound, node, 0};
    guided->nodes[node].attempt = guided->attempt;
}

/* After a failure, the next search need not go through the same nodes again. */
static adm_status begin_play(struct adm_guided *guided, struct adm_sure_win *search, uint32_t node)
{
    bool afresh = search->greedy.end != ADM_NONE || node == 0;
    return adm_greedy_begin(guided, &search->greedy, node, afresh);
}

static adm_status descend(struct adm_guided *guided, struct adm_sure_win *search, uint32_t node,
                          adm_total bound)
{
    ADM_TRY(ADM_RESERVE(guided->look.context, search->path, search->depth + 1));
    enter(guided, &search->path[search->depth++], node, bound);
    return begin_play(guided, search, node);
}

/* Adds the play that greedy search has found to the path, and ends that search. */
static adm_status add_play(struct adm_guided *guided, struct adm_sure_win *search)
{
    struct adm_greedy *greedy = &search->greedy;
    uint32_t root = search->path[search->depth - 1].node;
    adm_total bound = search->path[search->depth - 1].bound;
    size_t depth = search->depth;
    for (uint32_t node = greedy->end; node != root; node = greedy->ways[node].parent)
        depth++;
    ADM_TRY(ADM_RESERVE(guided->look.context, search->path, depth));
    search->depth = depth;
    for (uint32_t node = greedy->end; node != root; node = greedy->ways[node].parent)
        enter(guided, &search->path[--depth], node,
              bound == ADM_INFINITY ? bound : bound - greedy->ways[node].spent);
    greedy->all.count = 0;
    return ADM_OK;
}

static adm_status look_for_play(struct adm_guided *guided, struct adm_sure_win *search)
{
    search->greedy.bound = search->path[search->depth - 1].bound;
    ADM_TRY(adm_greedy_step(guided, &search->greedy));
    if (search->greedy.end != ADM_NONE)
        return add_play(guided, search);
    search->balance -= !search->greedy.all.count;
    search->depth -= !search->greedy.all.count;
    return ADM_OK;
}

/* What the successors that are won say of a node's worst case. */
static adm_total back_up(struct adm_guided *guided, uint32_t number, bool is_env)
{
    const struct adm_guided_node *node = &guided->nodes[number];
    adm_total worst = is_env ? 0 : ADM_INFINITY;
    for (uint32_t e = node->first; e < node->first + node->count; e++) {
        struct adm_edge edge = guided->edges[e];
        adm_total high = adm_more_by(guided->nodes[edge.state].aval_high, edge.cost);
        worst = (high > worst) == is_env ? high : worst;
    }
    guided->work += node->count;
    return worst;
}

/* Wins the last node of the path, gives it up, or begins on what it still needs. */
static adm_status close_node(struct adm_guided *guided, struct adm_sure_win *search)
{
    struct adm_path_step *step = &search->path[search->depth - 1];
    struct adm_guided_node *node = &guided->nodes[step->node];
    bool is_env = adm_guided_is_env(guided, step->node);
    for (; is_env && step->won < node->count; step->won++) {
        struct adm_edge edge = guided->edges[node->first + step->won];
        if (adm_guided_wins(guided, edge.state, edge.cost, step->bound))
            continue;
        if (!adm_guided_is_barred(guided, edge.state, edge.cost, step->bound))
            return descend(guided, search, edge.state, adm_less_by(step->bound, edge.cost));
        search->balance--;
        search->depth--;
        return ADM_OK;
    }
    adm_total high = back_up(guided, step->node, is_env);
    search->balance += high < node->aval_high;
    search->has_won |= high < node->aval_high;
    node->aval_high = high < node->aval_high ? high : node->aval_high;
    if (!adm_guided_wins(guided, step->node, 0, step->bound))
        return begin_play(guided, search, step->node);
    return ADM_OK;
}

adm_status adm_sure_win_step(struct adm_guided *guided, struct adm_sure_win *search)
{
    if (search->greedy.all.count)
        return look_for_play(guided, search);
    for (; search->depth; search->depth--) {
        struct adm_path_step step = search->path[search->depth - 1];
        if (!adm_guided_wins(guided, step.node, 0, step.bound))
            return close_node(guided, search);
        guided->nodes[step.node].attempt = 0;
        search->has_won |= search->depth == 1;
    }
    search->gave_up = guided->attempt && !search->has_won;
    search->has_won = false;
    search->balance = 0;
    guided->attempt++;
    search->greedy.weight = guided->nodes[0].aval_high == ADM_INFINITY ? 0 : WEIGHT;
    return descend(guided, search, 0, adm_less_by(guided->nodes[0].aval_high, 1));
}
