#include "horizon/sweep.h"

/* While a state is not solved, its cVal is one of these. No path costs so much. */
#define FRESH (ADM_INFINITY - 1)
#define WAITING (ADM_INFINITY - 2)

static inline bool is_solved(adm_total cval)
{
    return cval - WAITING > 1;
}

/* False, with nothing changed, if a successor is not solved. A goal has no edges here. */
static inline bool solve_state(const adm_game *game, struct adm_worth worth, adm_state state)
{
    const struct adm_edge *edge = game->edges + game->first[state];
    const struct adm_edge *end = game->edges + game->first[state + 1];
    adm_total cval = adm_is_goal(game, state) ? 0 : ADM_INFINITY;
    struct adm_forced own = {cval, cval};
    bool env = adm_is_env(game, state) && edge < end;
    own.aval = env ? 0 : own.aval;
    for (; edge < end; edge++) {
        adm_total cheapest = worth.cval[edge->state];
        if (!is_solved(cheapest))
            return false;
        cheapest = adm_add(cheapest, edge->cost);
        cval = cheapest < cval ? cheapest : cval;
        adm_total aval = adm_add(worth.forced[edge->state].aval, edge->cost);
        adm_total tight = adm_add(worth.forced[edge->state].tight, edge->cost);
        if (env) {
            own.aval = aval > own.aval ? aval : own.aval;
            own.tight = tight < own.tight ? tight : own.tight;
        } else if (aval < own.aval || (aval == own.aval && tight < own.tight)) {
            own = (struct adm_forced){aval, tight};
        }
    }
    own.tight = own.aval == ADM_INFINITY ? ADM_INFINITY : own.tight;
    worth.forced[state] = own;
    worth.cval[state] = cval;
    return true;
}

/* Depth first. `stack` holds each waiting state and its next edge. False at a cycle. */
static bool solve_below(const adm_game *game, struct adm_worth worth, adm_state root,
                        struct adm_entry *stack, adm_state **order)
{
    struct adm_entry top = {root, game->first[root]};
    for (uint32_t depth = 0;;) {
        uint32_t end = game->first[top.key + 1];
        while (top.value < end && is_solved(worth.cval[game->edges[top.value].state]))
            top.value++;
        if (top.value < end) {
            adm_state next = game->edges[top.value].state;
            worth.cval[top.key] = WAITING;
            if (worth.cval[next] == WAITING)
                return false;
            stack[depth++] = top;
            top = (struct adm_entry){next, game->first[next]};
            continue;
        }
        solve_state(game, worth, top.key);
        *(*order)++ = top.key;
        if (!depth)
            return true;
        top = stack[--depth];
    }
}

/* From the last state to the first, which after exploring breadth first is nearly in order. */
static bool sweep_all(const adm_game *game, const struct adm_sweep *sweep, struct adm_entry *stack)
{
    struct adm_worth worth = sweep->values->worth;
    adm_state *order = sweep->order;
    for (adm_state v = 0; v < game->state_count; v++)
        worth.cval[v] = FRESH;
    for (adm_state v = game->state_count; v-- > 0;) {
        if (worth.cval[v] != FRESH)
            continue;
        if (solve_state(game, worth, v))
            *order++ = v;
        else if (!solve_below(game, worth, v, stack, &order))
            return false;
    }
    return true;
}

adm_status adm_sweep_values(adm_context *context, const adm_game *game, struct adm_sweep *sweep)
{
    ADM_TRY(ADM_NEW(context, sweep->values, 1));
    adm_values *values = sweep->values;
    atomic_init(&values->references, 1);
    values->game = adm_game_retain(game);
    values->zero_cycle = ADM_NONE;
    ADM_TRY(ADM_RESERVE(context, values->worth.forced, game->state_count));
    ADM_TRY(ADM_RESERVE(context, values->worth.cval, game->state_count));
    ADM_TRY(ADM_RESERVE(context, sweep->order, game->state_count));
    struct adm_entry *stack = NULL;
    ADM_TRY(ADM_RESERVE(context, stack, game->state_count));
    if (!sweep_all(game, sweep, stack))
        adm_sweep_free(sweep);
    adm_block_free(stack);
    return ADM_OK;
}

/* The lists as they are made, in the sweep's order. */
struct lists {
    adm_context *context;
    const struct adm_worth *worth;
    struct adm_safe_path *paths;
    uint32_t count;
    struct adm_entry *spans; /* by state: where its list starts, and its length */
};

/* Path i of a successor, the tight one being the last, as seen from the state before it. */
static inline struct adm_safe_path extended(const struct lists *lists, adm_state state,
                                            struct adm_edge edge, uint32_t i)
{
    struct adm_entry span = lists->spans[edge.state];
    struct adm_safe_path path = {adm_tight(lists->worth, edge.state),
                                 adm_aval(lists->worth, edge.state)};
    if (i < span.value)
        path = lists->paths[span.key + i];
    adm_total aval = adm_aval(lists->worth, state);
    return (struct adm_safe_path){path.cost + edge.cost,
                                  path.need + edge.cost > aval ? path.need + edge.cost : aval};
}

/* Merges a successor's paths into the state's list, which is the last and begins at `start`. */
static adm_status merge(struct lists *lists, adm_state state, struct adm_edge edge, uint32_t start)
{
    uint32_t own_count = lists->count - start;
    uint32_t other_count = lists->spans[edge.state].value + 1;
    if (other_count > (UINT32_MAX - lists->count) / 2)
        return ADM_FAIL(lists->context, ADM_ERROR_LIMIT,
                        "more safe paths than the library's limit");
    ADM_TRY(
        ADM_RESERVE(lists->context, lists->paths, (size_t)lists->count + own_count + other_count));
    const struct adm_safe_path *own = lists->paths + start;
    struct adm_safe_path *merged = lists->paths + lists->count;
    uint32_t count = 0;
    for (uint32_t i = 0, j = 0; i < own_count || j < other_count;) {
        struct adm_safe_path next = {ADM_INFINITY, ADM_INFINITY};
        if (j < other_count)
            next = extended(lists, state, edge, j);
        if (i < own_count &&
            (own[i].cost < next.cost || (own[i].cost == next.cost && own[i].need <= next.need)))
            next = own[i++];
        else
            j++;
        if (next.cost >= adm_tight(lists->worth, state))
            break;
        if (!count || next.need < merged[count - 1].need)
            merged[count++] = next;
    }
    for (uint32_t i = 0; i < count; i++)
        lists->paths[start + i] = merged[i];
    lists->count = start + count;
    return ADM_OK;
}

static adm_status make_list(struct lists *lists, const adm_game *game, adm_state state)
{
    const struct adm_worth *worth = lists->worth;
    adm_total tight = adm_tight(worth, state);
    uint32_t start = lists->count;
    if (tight != ADM_INFINITY && tight != adm_cval(worth, state))
        for (uint32_t e = game->first[state]; e < game->first[state + 1]; e++) {
            struct adm_edge edge = game->edges[e];
            if (adm_aval(worth, edge.state) != ADM_INFINITY &&
                extended(lists, state, edge, 0).cost < tight)
                ADM_TRY(merge(lists, state, edge, start));
        }
    lists->spans[state] = (struct adm_entry){start, lists->count - start};
    return ADM_OK;
}

static adm_status make_lists(struct lists *lists, const struct adm_sweep *sweep)
{
    const adm_game *game = sweep->values->game;
    struct adm_worth *worth = &sweep->values->worth;
    ADM_TRY(ADM_RESERVE(lists->context, lists->spans, game->state_count));
    ADM_TRY(ADM_RESERVE(lists->context, lists->paths, 64));
    for (uint32_t i = 0; i < game->state_count; i++)
        ADM_TRY(make_list(lists, game, sweep->order[i]));
    ADM_TRY(ADM_RESERVE(lists->context, worth->safe, lists->count));
    ADM_TRY(ADM_RESERVE(lists->context, worth->safe_first, (size_t)game->state_count + 1));
    uint32_t count = 0;
    for (adm_state v = 0; v < game->state_count; v++) {
        worth->safe_first[v] = count;
        for (uint32_t i = 0; i < lists->spans[v].value; i++)
            worth->safe[count++] = lists->paths[lists->spans[v].key + i];
    }
    worth->safe_first[game->state_count] = count;
    sweep->values->flags |= ADM_VALUES_ACVAL;
    return ADM_OK;
}

adm_status adm_sweep_safe_paths(adm_context *context, const struct adm_sweep *sweep)
{
    struct lists lists = {.context = context, .worth = &sweep->values->worth};
    adm_status status = make_lists(&lists, sweep);
    adm_block_free(lists.paths);
    adm_block_free(lists.spans);
    return status;
}

void adm_sweep_free(struct adm_sweep *sweep)
{
    adm_values_destroy(sweep->values);
    adm_block_free(sweep->order);
    *sweep = (struct adm_sweep){0};
}
