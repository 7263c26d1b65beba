#include "horizon/greedy.h"

#define BOOST 1000 /* turns of the helpful queue after a new least guess */

static adm_status add_ways(const struct adm_guided *guided, struct adm_greedy *greedy)
{
    uint32_t count = guided->look.node_count;
    ADM_TRY(ADM_RESERVE(guided->look.context, greedy->ways, count));
    memset(greedy->ways + greedy->way_count, 0, (count - greedy->way_count) * sizeof *greedy->ways);
    greedy->way_count = count;
    return ADM_OK;
}

adm_status adm_greedy_begin(struct adm_guided *guided, struct adm_greedy *greedy, uint32_t root,
                            bool afresh)
{
    ADM_TRY(add_ways(guided, greedy));
    greedy->round++;
    if (afresh)
        greedy->first_round = greedy->round;
    greedy->ways[root] = (struct adm_way){.parent = root, .round = greedy->round};
    greedy->end = ADM_NONE;
    greedy->all.count = greedy->helpful.count = 0;
    greedy->helpful_turns = 0;
    greedy->least_guess = ADM_INFINITY;
    return adm_heap_push(guided->look.context, &greedy->all, (struct adm_heap_entry){0, 0, root});
}

void adm_greedy_free(struct adm_greedy *greedy)
{
    adm_block_free(greedy->ways);
    adm_block_free(greedy->all.entries);
    adm_block_free(greedy->helpful.entries);
}

static bool is_sure(const struct adm_greedy *greedy)
{
    return greedy->guide == ADM_HEURISTIC_SURE_GUIDE;
}

static bool joins_a_win(const struct adm_guided *guided, const struct adm_greedy *greedy,
                        uint32_t node)
{
    return is_sure(greedy) &&
           adm_guided_wins(guided, node, greedy->ways[node].spent, greedy->bound);
}

static bool is_barred(const struct adm_guided *guided, const struct adm_greedy *greedy,
                      uint32_t node, struct adm_edge edge)
{
    return is_sure(greedy) &&
           adm_guided_is_barred(guided, edge.state, greedy->ways[node].spent + edge.cost,
                                greedy->bound);
}

/*
 * The rank of an edge among equal guesses. Where a guide marks the helpful moves of Sys, those are
 * tried in the order found. All else goes first, the latest before the rest and siblings shuffled:
 * a long turn of Env is then not searched breadth first, nor does it always end the same way.
 */
static uint32_t tie_of(const struct adm_guided *guided, const struct adm_greedy *greedy,
                       uint32_t node, struct adm_edge edge)
{
    if (joins_a_win(guided, greedy, edge.state))
        return 0;
    if (adm_guided_guide(guided, greedy->guide) && !adm_guided_is_env(guided, node))
        return UINT32_MAX;
    return UINT32_MAX - (greedy->steps << 4 | adm_table_hash(&edge.state, sizeof edge.state) % 16);
}

static adm_status follow(struct adm_guided *guided, struct adm_greedy *greedy, uint32_t number,
                         struct adm_edge edge, adm_total after)
{
    const struct adm_way from = greedy->ways[number];
    struct adm_way *way = &greedy->ways[edge.state];
    if (way->round != greedy->round)
        *way = (struct adm_way){ADM_INFINITY, number, greedy->round, way->closed};
    if (from.spent + edge.cost < way->spent) {
        way->spent = from.spent + edge.cost;
        way->parent = number;
    }
    if (guided->look.nodes[edge.state].stage == ADM_STAGE_DONE && way->spent <= greedy->bound) {
        greedy->end = edge.state;
        greedy->bound = adm_less_by(way->spent, 1);
    }
    if (way->closed >= greedy->first_round || !guided->look.nodes[edge.state].open)
        return ADM_OK;
    bool helpful = after <= greedy->guess;
    struct adm_heap_entry entry = {helpful ? after : greedy->guess,
                                   tie_of(guided, greedy, number, edge), edge.state};
    if (greedy->weight) {
        entry.estimate = entry.total < UINT32_MAX ? (adm_cost)entry.total : UINT32_MAX;
        entry.total = way->spent + (adm_total)greedy->weight * entry.estimate;
    }
    ADM_TRY(adm_heap_push(guided->look.context, &greedy->all, entry));
    return helpful ? adm_heap_push(guided->look.context, &greedy->helpful, entry) : ADM_OK;
}

/*
 * A winning strategy has a play for each edge of Env, so any one will do for the first. There is
 * none if Env can go back, or on to a node that is of no use.
 */
static adm_status follow_env(struct adm_guided *guided, struct adm_greedy *greedy, uint32_t number)
{
    const struct adm_guided_node *node = &guided->nodes[number];
    const struct adm_edge *edges = guided->edges + node->first;
    for (uint32_t i = 0; is_sure(greedy) && i < node->count; i++)
        if (edges[i].state == greedy->ways[number].parent ||
            is_barred(guided, greedy, number, edges[i]))
            return ADM_OK;
    for (uint32_t i = 0; i < node->count; i++) {
        if (!adm_look_is_nominal(&guided->look, number, i))
            continue;
        ADM_TRY(follow(guided, greedy, number, edges[i], greedy->guess));
        if (is_sure(greedy))
            break;
    }
    return ADM_OK;
}

static adm_status follow_guide(struct adm_guided *guided, struct adm_greedy *greedy,
                               uint32_t number)
{
    adm_total *guess = &greedy->guess;
    adm_heuristic_fn guide = adm_guided_guide(guided, greedy->guide);
    ADM_TRY(
        adm_guided_ask(guided, guide, number, ADM_INFINITY, guided->nodes[number].count, guess));
    if (!guide)
        adm_guided_raise(guided, number, *guess); /* it is the estimate */
    /* A cheaper win is only hoped for, so its search may trust the guess. */
    if (*guess == ADM_INFINITY ||
        (is_sure(greedy) && *guess > greedy->bound - greedy->ways[number].spent))
        return ADM_OK;
    if (*guess < greedy->least_guess) {
        greedy->least_guess = *guess;
        greedy->helpful_turns += BOOST;
    }
    const struct adm_guided_node *node = &guided->nodes[number];
    for (uint32_t i = 0; i < node->count; i++) {
        struct adm_edge edge = guided->edges[node->first + i];
        if (!is_barred(guided, greedy, number, edge))
            ADM_TRY(follow(guided, greedy, number, edge, guided->after[i]));
    }
    return ADM_OK;
}

adm_status adm_greedy_step(struct adm_guided *guided, struct adm_greedy *greedy)
{
    bool helpful = greedy->helpful.count && greedy->helpful_turns > 0;
    struct adm_heap_entry entry = adm_heap_pop(helpful ? &greedy->helpful : &greedy->all);
    uint32_t number = entry.node;
    const struct adm_look_node *node = &guided->look.nodes[number];
    struct adm_way *way = &greedy->ways[number];
    if (way->closed >= greedy->first_round || !node->open ||
        way->spent + node->estimate > greedy->bound)
        return ADM_OK;
    if (joins_a_win(guided, greedy, number)) {
        greedy->end = number;
        return ADM_OK;
    }
    way->closed = greedy->round;
    greedy->helpful_turns += helpful ? -1 : 1;
    greedy->steps++;
    greedy->guess = greedy->weight ? entry.estimate : entry.total;
    ADM_TRY(adm_guided_expand(guided, number));
    ADM_TRY(add_ways(guided, greedy));
    guided->work += guided->nodes[number].count;
    if (greedy->guide != ADM_HEURISTIC_GUIDE && adm_guided_is_env(guided, number))
        return follow_env(guided, greedy, number);
    return follow_guide(guided, greedy, number);
}
