#include "cli/results/plays.h"

#include <string.h>

enum {
    MOST_REGRET_MOVES = 100000, /* least regret may retry a gamble as often as the costs are high */
    NODES_A_REPORT = 4096
};

struct node {
    adm_cursor cursor;
    size_t parent;
    adm_action action; /* from the parent */
};

/* Breadth first, over the moves that serve the aim. */
struct search {
    const struct job *job;
    const adm_values *values;
    enum aim aim;
    struct node *nodes; /* a block */
    size_t count;
    unsigned char *seen; /* a block: a bit for each state */
};

adm_status play_add(adm_context *context, struct play *play, adm_move move)
{
    TRY(adm_block_reserve(context, &play->moves, play->length + 1, sizeof move));
    play->moves[play->length++] = move;
    return ADM_OK;
}

adm_total value_at(const adm_values *values, adm_state state, adm_value value)
{
    adm_total total = ADM_INFINITY;
    adm_values_get(values, state, value, &total);
    return total;
}

adm_total value_after(const adm_game *game, const adm_values *values, adm_move move,
                      adm_value value)
{
    adm_state target = 0;
    adm_cost cost = 0;
    adm_game_edge(game, move.state, move.action, &target, &cost);
    adm_total rest = value_at(values, target, value);
    return rest == ADM_INFINITY ? rest : cost + rest;
}

static adm_action most_harmful(const struct search *search, const adm_cursor *cursor)
{
    const adm_game *game = search->job->game;
    adm_action chosen = ADM_NONE;
    adm_total most[2] = {0, 0};
    adm_move move = {adm_cursor_product_state(cursor), 0};
    for (; move.action < adm_cursor_action_count(cursor); move.action++) {
        if (adm_values_strikes(search->values, move.state, move.action))
            continue;
        adm_total first = search->aim == AIM_REGRET
                              ? adm_cursor_regret_after(cursor, move.action)
                              : value_after(game, search->values, move, ADM_VALUE_AVAL);
        adm_total then = value_after(game, search->values, move, ADM_VALUE_CVAL);
        if (chosen == ADM_NONE || first > most[0] || (first == most[0] && then > most[1])) {
            chosen = move.action;
            most[0] = first;
            most[1] = then;
        }
    }
    return chosen;
}

/* The one action that serves the aim here, or ADM_NONE if each is to be judged by `serves`. */
static adm_action only_action(const struct search *search, const adm_cursor *cursor)
{
    enum aim aim = search->aim;
    adm_action action = ADM_NONE;
    if (adm_cursor_turn(cursor) == ADM_PLAYER_ENV)
        return aim == AIM_WORST || aim == AIM_REGRET ? most_harmful(search, cursor) : ADM_NONE;
    if (aim == AIM_REGRET)
        adm_cursor_choose(cursor, ADM_CHOICE_CAUTIOUS, &action);
    else if (aim != AIM_SAFE)
        adm_values_action(search->values, adm_cursor_product_state(cursor),
                          aim == AIM_WORST || aim == AIM_TIGHT ? ADM_MEMORYLESS_WCOOP
                                                               : ADM_MEMORYLESS_COOP,
                          &action);
    return action;
}

static bool serves(const struct search *search, const adm_cursor *from, const struct node *to)
{
    const adm_move move = {adm_cursor_product_state(from), to->action};
    adm_value value = search->aim == AIM_TIGHT ? ADM_VALUE_TIGHT : ADM_VALUE_CVAL;
    if (adm_values_strikes(search->values, move.state, move.action))
        return false;
    if (search->aim == AIM_SAFE)
        return adm_cursor_worst(&to->cursor) != ADM_INFINITY &&
               adm_cursor_hope(&to->cursor) == adm_cursor_hope(from);
    return search->aim == AIM_RUIN || value_after(search->job->game, search->values, move, value) ==
                                          value_at(search->values, move.state, value);
}

static adm_status push(struct search *search, const struct node *node)
{
    adm_context *context = search->job->context;
    if (search->count % NODES_A_REPORT == 0)
        TRY(adm_context_report(context, "finding a play", search->count, 0));
    TRY(adm_block_reserve(context, &search->nodes, search->count + 1, sizeof *node));
    search->nodes[search->count++] = *node;
    return ADM_OK;
}

static adm_status expand(struct search *search, size_t parent)
{
    const adm_cursor from = search->nodes[parent].cursor;
    adm_action only = only_action(search, &from);
    for (adm_action action = 0; action < adm_cursor_action_count(&from); action++) {
        struct node to = {from, parent, action};
        if (only != ADM_NONE && action != only)
            continue;
        adm_cursor_force(&to.cursor, action);
        if (action == only || serves(search, &from, &to))
            TRY(push(search, &to));
    }
    return ADM_OK;
}

/* END_LOOP stands for a state from which a play goes on. */
static enum play_end end_at(const struct search *search, adm_state state)
{
    const adm_game *game = search->job->game;
    if (adm_game_is_goal(game, state))
        return END_GOAL;
    if (adm_game_is_frontier(game, state))
        return END_UNEXPLORED;
    if (adm_values_region(search->values, state) != ADM_REGION_LOSING)
        return END_LOOP;
    return search->job->look.is_closed && adm_game_action_count(game, state) ? END_UNEXPLORED
                                                                             : END_LOST;
}

static bool is_first_visit(struct search *search, adm_state state)
{
    unsigned char bit = (unsigned char)(1U << state % 8);
    bool is_first = !(search->seen[state / 8] & bit);
    search->seen[state / 8] |= bit;
    return is_first;
}

/* Only a free loop of Env can keep a value and yet lead nowhere. Once a node is past any such loop,
 * the other nodes are not needed. */
static bool is_progress(const struct search *search, const struct node *node)
{
    return adm_cursor_turn(&node->cursor) == ADM_PLAYER_SYS ||
           adm_cursor_spent(&node->cursor) > adm_cursor_spent(&search->nodes[node->parent].cursor);
}

/* Gives the node at which the play ends: where it has met its aim, or else the last one. */
static adm_status search_from(struct search *search, const adm_cursor *cursor, size_t *last)
{
    const enum aim aim = search->aim;
    size_t size = adm_game_state_count(search->job->game) / 8 + 1;
    TRY(adm_block_reserve(search->job->context, &search->seen, size, 1));
    memset(search->seen, 0, size);
    TRY(push(search, &(struct node){.cursor = *cursor}));
    for (size_t next = 0; next < search->count;) {
        *last = next++;
        const struct node *node = &search->nodes[*last];
        adm_state state = adm_cursor_product_state(&node->cursor);
        enum play_end end = end_at(search, state);
        if (aim == AIM_RUIN ? end == END_LOST : end != END_LOOP)
            break;
        if (aim == AIM_REGRET ? next > MOST_REGRET_MOVES : !is_first_visit(search, state))
            continue;
        if (aim != AIM_RUIN && is_progress(search, node))
            next = search->count;
        if (end == END_LOOP)
            TRY(expand(search, *last));
    }
    return ADM_OK;
}

static adm_status trace_back(const struct search *search, size_t last, struct play *play)
{
    const struct node *nodes = search->nodes;
    size_t added = 0;
    for (size_t node = last; node; node = nodes[node].parent)
        added++;
    play->state = adm_cursor_product_state(&nodes[last].cursor);
    play->cost = adm_cursor_spent(&nodes[last].cursor);
    play->end = end_at(search, play->state);
    TRY(adm_block_reserve(search->job->context, &play->moves, play->length + added,
                          sizeof *play->moves));
    play->length += added;
    for (size_t node = last, back = 1; node; node = nodes[node].parent, back++) {
        adm_state from = adm_cursor_product_state(&nodes[nodes[node].parent].cursor);
        play->moves[play->length - back] = (adm_move){from, nodes[node].action};
        if (from == play->state && search->aim != AIM_REGRET)
            play->repeated = back;
    }
    if (play->end == END_LOOP && !play->repeated)
        play->end = END_UNEXPLORED;
    return ADM_OK;
}

static void find_harm(const adm_game *game, const adm_values *values, struct play *play)
{
    adm_total most = 0;
    for (size_t i = 0; i < play->length; i++) {
        adm_move move = play->moves[i];
        adm_total rise = value_after(game, values, move, ADM_VALUE_CVAL) -
                         value_at(values, move.state, ADM_VALUE_CVAL);
        if (adm_game_owner(game, move.state) == ADM_PLAYER_ENV && rise > most) {
            most = rise;
            play->harm = i + 1;
        }
    }
}

adm_status play_finish(const struct job *job, const adm_values *values, const adm_cursor *start,
                       enum aim aim, struct play *play)
{
    struct search search = {.job = job, .values = values, .aim = aim};
    adm_cursor cursor = *start;
    size_t last = 0;
    for (size_t i = 0; i < play->length; i++)
        adm_cursor_force(&cursor, play->moves[i].action);
    adm_status status = search_from(&search, &cursor, &last);
    if (status == ADM_OK)
        status = trace_back(&search, last, play);
    adm_block_free(search.nodes);
    adm_block_free(search.seen);
    find_harm(job->game, values, play);
    return status;
}
