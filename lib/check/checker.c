/*
 * Finds the positions that a strategy reaches, and its best and worst case at each, by depth-first
 * search. A cycle of positions costs nothing, so it is one of Env's, and Env can stay in it for
 * ever or leave it anywhere. Tarjan's strongly connected components deal with that: the positions
 * of a component share one best case, and their worst case is infinite.
 */
#include "check/checker.h"

#include "check/history.h"

#include <inttypes.h>

struct frame {
    uint32_t position;
    uint32_t next;
};

struct cell {
    struct adm_position_key key;
    alignas(max_align_t) unsigned char memory[];
};
_Static_assert(offsetof(struct cell, memory) == sizeof(struct adm_position_key), "no padding");

struct descent {
    struct adm_search *search;
    struct cell *cell; /* the position at hand */
    struct frame *frames;
    uint32_t *open; /* positions whose component is not complete, in rising order */
    size_t depth;
    size_t open_count;
};

adm_status adm_search_check_count(const struct adm_search *search, uint64_t count)
{
    adm_context *context = search->context;
    uint64_t most = (UINT64_C(1) << 23) + UINT64_C(8) * search->values->game->state_count;
    most /= 1 + search->strategy->memory_size / 128;
    if (context->most_states == ADM_INFINITY && count > most)
        return ADM_FAIL(context, ADM_ERROR_LIMIT,
                        "the strategy reaches more than %" PRIu64
                        " positions, the checker's limit where no state limit is set; lower the "
                        "budget or set a higher state limit",
                        most);
    return adm_check_count(context, count, "positions");
}

static void include_case(struct adm_position *position, adm_total best, adm_total worst)
{
    if (best < position->best)
        position->best = best;
    if (worst > position->worst)
        position->worst = worst;
}

static void include_successor(struct adm_position *position, const struct adm_position *successor)
{
    bool on_cycle = successor->low != ADM_NONE;
    include_case(position, successor->best, on_cycle ? ADM_INFINITY : successor->worst);
    if (successor->low < position->low)
        position->low = successor->low;
}

/* Whether Sys may yet come to a struck action. In the losing region of the whole game it has none.
 */
static bool may_be_struck(const struct adm_search *search, adm_state state)
{
    const adm_values *values = search->values;
    return values->risk != ADM_RISK_TAKE && adm_rank(&values->table, state) != ADM_RANK_LOSING;
}

/* Whether the search ends on arriving here, and if so with what payoff. */
static bool is_settled(const struct adm_search *search, adm_state state, adm_total spent,
                       adm_total *payoff)
{
    const adm_game *game = search->values->game;
    if (search->stops_at_wins) {
        *payoff = adm_search_worst(search, state, spent);
        return *payoff != ADM_INFINITY || adm_search_hope(search, state, spent) == ADM_INFINITY;
    }
    *payoff = adm_search_hope(search, state, spent);
    if (*payoff != ADM_INFINITY)
        return adm_is_goal(game, state);
    /* The play has failed, but a struck action would still be a mistake. */
    return spent > search->budget || !adm_degree(game, state) || !may_be_struck(search, state);
}

/* The state in the strategy's own game. A sink has no origin, but is never a position. */
static adm_state state_for_strategy(const struct adm_search *search, adm_state state)
{
    const adm_game *game = search->values->game;
    return search->strategy->game == game ? state : game->origin[state];
}

/* Opens the position at hand, which has just got its number. */
static adm_status enter(struct descent *descent, uint32_t number)
{
    struct adm_search *search = descent->search;
    adm_context *context = search->context;
    const adm_strategy *strategy = search->strategy;
    const struct cell *cell = descent->cell;
    adm_state state = (adm_state)cell->key.state;
    bool is_env = adm_is_env(search->values->game, state);
    uint32_t degree = adm_degree(search->values->game, state);
    size_t first = search->successor_count;
    size_t end = first + (is_env ? degree : 1);

    ADM_TRY(adm_search_check_count(search, (uint64_t)number + 1));
    ADM_TRY(ADM_RESERVE(context, search->positions, (size_t)number + 1));
    ADM_TRY(ADM_RESERVE(context, search->successors, end));
    ADM_TRY(ADM_RESERVE(context, descent->frames, descent->depth + 1));
    ADM_TRY(ADM_RESERVE(context, descent->open, descent->open_count + 1));

    adm_action action = is_env
                            ? ADM_NONE
                            : strategy->decide(strategy->user, cell->memory,
                                               state_for_strategy(search, state), cell->key.spent);
    bool has_failed = adm_search_hope(search, state, cell->key.spent) == ADM_INFINITY;
    bool halts = !is_env && has_failed && action == ADM_NONE;
    end -= halts;
    search->positions[number] =
        (struct adm_position){ADM_INFINITY, has_failed ? ADM_INFINITY : 0, first, action, number};
    while (search->successor_count < end)
        search->successors[search->successor_count++] = ADM_NONE;
    descent->frames[descent->depth++] = (struct frame){number, 0};
    descent->open[descent->open_count++] = number;
    return is_env || halts || action < degree ? ADM_OK : adm_search_fail_move(search, number);
}

/* Follows one of a position's moves. */
static adm_status follow(struct descent *descent, uint32_t from, uint32_t index)
{
    struct adm_search *search = descent->search;
    const adm_strategy *strategy = search->strategy;
    struct adm_position *position = &search->positions[from];
    struct cell *cell = descent->cell;
    memcpy(cell, adm_table_key(&search->keys, from), search->keys.width);
    adm_state state = (adm_state)cell->key.state;
    adm_action action = position->action == ADM_NONE ? index : position->action;
    struct adm_edge edge = adm_search_edge(search, state, action);
    if (adm_search_strikes(search, state, edge.state)) {
        if (position->action != ADM_NONE)
            position->worst = ADM_INFINITY;
        return ADM_OK;
    }

    adm_total payoff = 0;
    if (is_settled(search, edge.state, cell->key.spent + edge.cost, &payoff)) {
        include_case(position, payoff, payoff);
        return ADM_OK;
    }
    if (strategy->update)
        strategy->update(strategy->user, cell->memory, state_for_strategy(search, state),
                         cell->key.spent, action);
    cell->key = (struct adm_position_key){cell->key.spent + edge.cost, edge.state};

    uint32_t known = search->keys.count;
    uint32_t *to = &search->successors[position->first + index];
    ADM_TRY(adm_table_add(search->context, &search->keys, cell, search->keys.width, to));
    if (*to == known)
        return enter(descent, known);
    include_successor(position, &search->positions[*to]);
    return ADM_OK;
}

/* The first position of a component is left last, and by then includes every way out. */
static void leave(struct descent *descent)
{
    struct adm_position *positions = descent->search->positions;
    uint32_t number = descent->frames[--descent->depth].position;
    struct adm_position *position = &positions[number];
    while (position->low == number) {
        struct adm_position *member = &positions[descent->open[--descent->open_count]];
        member->best = position->best;
        member->low = ADM_NONE;
    }
    if (descent->depth)
        include_successor(&positions[descent->frames[descent->depth - 1].position], position);
}

static adm_status descend(struct descent *descent)
{
    struct adm_search *search = descent->search;
    const adm_strategy *strategy = search->strategy;
    uint32_t start = 0;
    ADM_TRY(adm_block_zeroed(search->context, &descent->cell, 1, search->keys.width));
    descent->cell->key.state = search->values->game->initial;
    memcpy(descent->cell->memory, strategy->memory, strategy->memory_size);
    ADM_TRY(
        adm_table_add(search->context, &search->keys, descent->cell, search->keys.width, &start));
    ADM_TRY(enter(descent, start));

    for (uint64_t steps = 0; descent->depth; steps++) {
        ADM_TRY(adm_progress_step(search->context, ADM_CHECK_STAGE, steps, 0));
        struct frame *top = &descent->frames[descent->depth - 1];
        if (top->next < adm_search_degree(search, top->position))
            ADM_TRY(follow(descent, top->position, top->next++));
        else
            leave(descent);
    }
    search->best = search->positions[start].best;
    search->worst = search->positions[start].worst;
    return ADM_OK;
}

adm_status adm_search_run(struct adm_search *search, adm_total budget)
{
    adm_search_clear(search);
    search->budget = budget;
    search->keys.width = sizeof(struct cell) + search->strategy->memory_size;
    if (is_settled(search, search->values->game->initial, 0, &search->best)) {
        search->worst = search->best;
        return ADM_OK;
    }
    struct descent descent = {.search = search};
    adm_status status = descend(&descent);
    adm_block_free(descent.cell);
    adm_block_free(descent.frames);
    adm_block_free(descent.open);
    return status;
}

void adm_search_clear(struct adm_search *search)
{
    adm_table_free(&search->keys);
    adm_block_free(search->positions);
    adm_block_free(search->successors);
    adm_block_free(search->order);
    adm_block_free(search->parent);
    *search = (struct adm_search){.context = search->context,
                                  .values = search->values,
                                  .strategy = search->strategy,
                                  .stops_at_wins = search->stops_at_wins};
}
