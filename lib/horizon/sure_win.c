#include "horizon/sure_win.h"

static void enter(struct adm_guided *guided, struct adm_path_step *step, uint32_t node)
{
    *step = (struct adm_path_step){node, 0};
    guided->nodes[node].attempt = guided->attempt;
}

static adm_status descend(struct adm_guided *guided, struct adm_sure_win *search, uint32_t node)
{
    ADM_TRY(ADM_RESERVE(guided->look.context, search->path, search->depth + 1));
    enter(guided, &search->path[search->depth++], node);
    return adm_greedy_begin(guided, &search->greedy, node);
}

/* Adds the play that greedy search has found to the path, and ends that search. */
static adm_status add_play(struct adm_guided *guided, struct adm_sure_win *search)
{
    struct adm_greedy *greedy = &search->greedy;
    uint32_t root = search->path[search->depth - 1].node;
    size_t depth = search->depth;
    for (uint32_t node = greedy->end; node != root; node = greedy->ways[node].parent)
        depth++;
    ADM_TRY(ADM_RESERVE(guided->look.context, search->path, depth));
    search->depth = depth;
    for (uint32_t node = greedy->end; node != root; node = greedy->ways[node].parent)
        enter(guided, &search->path[--depth], node);
    greedy->all.count = 0;
    greedy->round++;
    return ADM_OK;
}

/* A search that fails keeps its round, so that the next does not go through its nodes again. */
static adm_status look_for_play(struct adm_guided *guided, struct adm_sure_win *search)
{
    search->greedy.bound = ADM_INFINITY;
    ADM_TRY(adm_greedy_step(guided, &search->greedy));
    if (search->greedy.end != ADM_NONE)
        return add_play(guided, search);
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
        uint32_t next = guided->edges[node->first + step->won].state;
        if (adm_guided_is_won(guided, next))
            continue;
        if (!adm_guided_is_barred(guided, next))
            return descend(guided, search, next);
        search->depth--;
        return ADM_OK;
    }
    node->aval_high = back_up(guided, step->node, is_env);
    if (!adm_guided_is_won(guided, step->node))
        return adm_greedy_begin(guided, &search->greedy, step->node);
    search->has_won = true;
    return ADM_OK;
}

adm_status adm_sure_win_step(struct adm_guided *guided, struct adm_sure_win *search)
{
    if (search->greedy.all.count)
        return look_for_play(guided, search);
    while (search->depth && adm_guided_is_won(guided, search->path[search->depth - 1].node))
        search->depth--;
    if (search->depth)
        return close_node(guided, search);
    search->gave_up = guided->attempt && !search->has_won;
    search->has_won = false;
    search->greedy.round++;
    guided->attempt++;
    return descend(guided, search, 0);
}
