#include "horizon/worst_case.h"

#include "game/draft.h"
#include "solve/passes.h"

#define VISITS_AN_EXPANSION 32 /* past which a pass counts as mostly walking */

/* The game that is solved has the nodes as its states, and then two more. */
enum {
    BEYOND, /* where the frontier leads: a goal for the lower bounds, and a dead end for the upper
             */
    GOAL    /* Env can always make Sys pay a node's lower bound, by an edge to this state */
};

static adm_status add_node(const struct adm_guided *guided, adm_game *game, uint32_t number)
{
    adm_context *context = guided->look.context;
    const struct adm_guided_node *node = &guided->nodes[number];
    bool is_goal = guided->look.nodes[number].stage == ADM_STAGE_DONE;
    bool has_edges = !is_goal && node->aval_low != ADM_INFINITY;
    bool expanded = guided->look.nodes[number].expanded;
    bool is_env = has_edges && node->count && adm_guided_is_env(guided, number);
    ADM_TRY(adm_draft_add_state(context, game, is_goal ? ADM_FLAG_GOAL : is_env * ADM_FLAG_ENV));
    if (!has_edges)
        return ADM_OK;
    ADM_TRY(adm_draft_reserve_edges(context, game, node->count + 1));
    memcpy(game->edges + game->edge_count, guided->edges + node->first,
           node->count * sizeof *game->edges);
    game->edge_count += node->count;
    if (is_env || !expanded)
        game->edges[game->edge_count++] =
            (struct adm_edge){guided->look.node_count + (expanded ? GOAL : BEYOND),
                              node->aval_low < UINT32_MAX ? (adm_cost)node->aval_low : UINT32_MAX};
    game->first[number + 1] = game->edge_count;
    return ADM_OK;
}

static adm_status solve_game(struct adm_guided *guided, adm_game *game, struct adm_queue *queue,
                             struct adm_value_table *table)
{
    adm_context *context = guided->look.context;
    uint32_t count = guided->look.node_count;
    uint32_t winning = 0;
    for (uint32_t n = 0; n < count; n++)
        ADM_TRY(add_node(guided, game, n));
    ADM_TRY(adm_draft_add_state(context, game, ADM_FLAG_GOAL));
    ADM_TRY(adm_draft_add_state(context, game, ADM_FLAG_GOAL));
    ADM_TRY(adm_draft_index(context, game));
    game->has_free_sys_edge = false; /* which spares a pass for `tight` */
    ADM_TRY(adm_find_worst_cases(queue, game, table, &winning));
    for (uint32_t n = 0; n < count; n++)
        if (guided->nodes[n].aval_low < adm_aval(table, n))
            guided->nodes[n].aval_low = adm_aval(table, n);
    game->flags[count + BEYOND] = 0;
    ADM_TRY(adm_find_worst_cases(queue, game, table, &winning));
    for (uint32_t n = 0; n < count; n++)
        guided->nodes[n].aval_high = adm_aval(table, n);
    return ADM_OK;
}

static adm_status solve_graph(struct adm_guided *guided)
{
    adm_game *game = NULL;
    struct adm_queue *queue = NULL;
    struct adm_value_table table = {0};
    guided->interruptible = true;
    adm_status status = adm_draft_create(guided->look.context, &game);
    if (!status)
        status = adm_queue_create(guided->look.context, &queue);
    if (!status)
        status = solve_game(guided, game, queue, &table);
    guided->interruptible = false;
    adm_block_free(table.forced);
    adm_block_free(table.cval);
    adm_queue_destroy(queue);
    adm_game_destroy(game);
    return status;
}

static adm_status descend(struct adm_guided *guided, struct adm_worst_case *search,
                          struct adm_visit visit)
{
    ADM_TRY(ADM_RESERVE(guided->look.context, search->stack, search->depth + 1));
    search->stack[search->depth++] = visit;
    guided->nodes[visit.node].pass = search->pass;
    return ADM_OK;
}

/* What a node's edges say of it. */
struct backup {
    adm_total low;
    adm_total high;
    const struct adm_edge *next; /* the edge to try, or NULL if this pass cannot meet the bound */
};

/* Sys tries its cheapest edge that is left, and of those the one nearest to a goal. */
static struct backup back_up_sys(struct adm_guided *guided, struct adm_visit visit, uint32_t pass)
{
    const struct adm_guided_node *node = &guided->nodes[visit.node];
    struct backup found = {ADM_INFINITY, ADM_INFINITY, NULL};
    adm_total least = visit.bound;
    for (uint32_t e = node->first; e < node->first + node->count; e++) {
        const struct adm_edge *edge = &guided->edges[e];
        struct adm_guided_node *next = &guided->nodes[edge->state];
        if (next->aval_low < adm_less_by(node->aval_low, edge->cost))
            next->aval_low = adm_less_by(node->aval_low, edge->cost);
        adm_total low = adm_more_by(next->aval_low, edge->cost);
        adm_total high = adm_more_by(next->aval_high, edge->cost);
        found.low = low < found.low ? low : found.low;
        found.high = high < found.high ? high : found.high;
        if (next->pass != pass &&
            (low < least || (low == least && (!found.next || edge->cost > found.next->cost)))) {
            least = low;
            found.next = edge;
        }
    }
    return found;
}

/* Every edge of Env must meet the bound, so the dearest is tried first. */
static struct backup back_up_env(const struct adm_guided *guided, struct adm_visit visit,
                                 uint32_t pass)
{
    const struct adm_guided_node *node = &guided->nodes[visit.node];
    struct backup found = {0, 0, NULL};
    adm_total most = 0;
    bool failed = false;
    for (uint32_t e = node->first; e < node->first + node->count; e++) {
        const struct adm_edge *edge = &guided->edges[e];
        const struct adm_guided_node *next = &guided->nodes[edge->state];
        adm_total low = adm_more_by(next->aval_low, edge->cost);
        adm_total high = adm_more_by(next->aval_high, edge->cost);
        found.low = low > found.low ? low : found.low;
        found.high = high > found.high ? high : found.high;
        failed |= high > visit.bound && next->pass == pass;
        if (high > visit.bound && low >= most) {
            most = low;
            found.next = edge;
        }
    }
    if (failed)
        found.next = NULL;
    return found;
}

static adm_status visit_top(struct adm_guided *guided, struct adm_worst_case *search)
{
    const struct adm_visit visit = search->stack[search->depth - 1];
    const struct adm_guided_node before = guided->nodes[visit.node];
    struct backup found = {0, ADM_INFINITY, NULL};
    if (before.aval_low <= visit.bound)
        ADM_TRY(adm_guided_bound(guided, ADM_HEURISTIC_AVAL, visit.node, false));
    if (guided->nodes[visit.node].aval_low <= visit.bound) {
        ADM_TRY(adm_guided_expand(guided, visit.node));
        ADM_TRY(adm_guided_bound(guided, ADM_HEURISTIC_AVAL, visit.node, true));
        found = guided->nodes[visit.node].count && adm_guided_is_env(guided, visit.node)
                    ? back_up_env(guided, visit, search->pass)
                    : back_up_sys(guided, visit, search->pass);
    }
    struct adm_guided_node *node = &guided->nodes[visit.node];
    node->aval_low = found.low > node->aval_low ? found.low : node->aval_low;
    node->aval_high = found.high < node->aval_high ? found.high : node->aval_high;
    search->pass_helped |= node->aval_low != before.aval_low ||
                           node->aval_high != before.aval_high || node->count != before.count;
    guided->work += 1 + node->count / 2;
    if (node->aval_high <= visit.bound)
        node->pass = 0;
    else if (found.next && node->aval_low <= visit.bound)
        return descend(guided, search,
                       (struct adm_visit){visit.bound - found.next->cost, found.next->state});
    search->depth--;
    return ADM_OK;
}

static adm_total lesser(adm_total one, adm_total other)
{
    return one < other ? one : other;
}

/* A pass aims above the lower bound where passes mostly walk over what is expanded already. */
static adm_status begin_pass(struct adm_guided *guided, struct adm_worst_case *search)
{
    const adm_bounds *bounds = &guided->progress.bounds;
    adm_total low = bounds->aval_low;
    adm_total slack = search->idle_visits > 0 ? 2 * search->slack + 1 : search->slack / 2;
    search->slack = lesser(slack, lesser(low, (bounds->aval_high - low) / 2));
    search->idle_visits = 0;
    search->pass += search->pass == UINT32_MAX ? 2 : 1;
    search->pass_helped = false;
    return descend(guided, search, (struct adm_visit){low + search->slack, 0});
}

adm_status adm_worst_case_step(struct adm_guided *guided, struct adm_worst_case *search,
                               bool *stuck)
{
    const adm_look_progress *progress = &guided->progress;
    const adm_bounds *bounds = &progress->bounds;
    uint64_t solving_work = 2 * progress->states + progress->edges / 2;
    bool is_idle = !search->depth && !search->pass_helped;
    bool has_grown = search->solved_expanded != progress->expanded;
    /* The cheapest play may well be a whole strategy. */
    bool has_cval =
        bounds->cval_low == bounds->cval_high && search->solved_cval != bounds->cval_high;
    *stuck = is_idle && !has_grown;
    if (search->work > 3 * solving_work || has_cval || (is_idle && has_grown)) {
        search->work = 0;
        search->solved_expanded = progress->expanded;
        search->solved_cval = has_cval ? bounds->cval_high : search->solved_cval;
        search->pass_helped = true;
        guided->work += solving_work;
        return solve_graph(guided);
    }
    if (!search->depth) {
        ADM_TRY(begin_pass(guided, search));
    }
    uint64_t work = guided->work;
    uint64_t expanded = progress->expanded;
    ADM_TRY(visit_top(guided, search));
    search->idle_visits += progress->expanded > expanded ? -VISITS_AN_EXPANSION : 1;
    search->work += guided->work - work;
    return ADM_OK;
}
