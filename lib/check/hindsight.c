#include "check/hindsight.h"

#include "check/history.h"

/* Both plays, one after the other. */
struct plays {
    const struct adm_search *search;
    const struct adm_fold *fold;
    adm_move *moves;
    size_t count;
    size_t *left_by; /* by place: the count after the play's move there, or 0 */
    adm_move *way;   /* by state: the move that a cheapest path enters it by */
    adm_state *queue;
};

static adm_status add(struct plays *plays, adm_move move)
{
    ADM_TRY(adm_progress_step(plays->search->context, ADM_CHECK_REGRET_STAGE, plays->count, 0));
    ADM_TRY(ADM_RESERVE(plays->search->context, plays->moves, plays->count + 1));
    plays->moves[plays->count++] = move;
    return ADM_OK;
}

/* Env's move to the strategy's worst case. Of several, the first that leaves the least hope. */
static adm_action worst_move(const struct adm_search *search, uint32_t number)
{
    const struct adm_position *position = &search->positions[number];
    struct adm_position_key key = adm_search_key(search, number);
    adm_action chosen = ADM_NONE;
    adm_total greatest = 0;
    for (adm_action action = 0; action < adm_search_degree(search, number); action++) {
        struct adm_edge edge = adm_search_edge(search, (adm_state)key.state, action);
        uint32_t next = search->successors[position->first + action];
        adm_total hope = adm_search_hope(search, edge.state, key.spent + edge.cost);
        adm_total worst = next == ADM_NONE ? hope : search->positions[next].worst;
        if (!adm_search_strikes(search, (adm_state)key.state, edge.state) &&
            worst == position->worst && (chosen == ADM_NONE || hope > greatest)) {
            chosen = action;
            greatest = hope;
        }
    }
    return chosen;
}

/* Past the stretch that repeats, the same position one period earlier. */
static uint32_t wrapped(const struct plays *plays, uint32_t number)
{
    struct adm_position_key key = adm_search_key(plays->search, number);
    if (key.spent < plays->fold->same_below)
        return number;
    while (key.spent >= plays->fold->same_below)
        key.spent -= plays->fold->period;
    return adm_table_find(&plays->search->keys, &key, sizeof key);
}

/* What tells that a play has come round: its position, or just its state once a table goes by that
 * alone. States are numbered after the positions. */
static size_t place_of(const struct adm_search *search, uint32_t number)
{
    struct adm_position_key key = adm_search_key(search, number);
    bool is_steady = search->strategy->is_table && key.spent >= search->strategy->steady_from;
    return is_steady ? search->keys.count + (size_t)key.state : number;
}

/* Goes on from a position until the payoff is settled, or the play comes round. */
static adm_status add_worst_play(struct plays *plays, uint32_t number, size_t *repeated)
{
    const struct adm_search *search = plays->search;
    size_t places = (size_t)search->keys.count + search->values->game->state_count;
    ADM_TRY(ADM_NEW(search->context, plays->left_by, places));
    while (!plays->left_by[place_of(search, number)]) {
        const struct adm_position *position = &search->positions[number];
        struct adm_position_key key = adm_search_key(search, number);
        if (adm_search_hope(search, (adm_state)key.state, key.spent) == ADM_INFINITY)
            return ADM_OK;
        bool is_env = position->action == ADM_NONE;
        adm_action action = is_env ? worst_move(search, number) : position->action;
        ADM_TRY(add(plays, (adm_move){(adm_state)key.state, action}));
        plays->left_by[place_of(search, number)] = plays->count;
        number = search->successors[position->first + (is_env ? action : 0)];
        if (number == ADM_NONE)
            return ADM_OK;
        number = wrapped(plays, number);
    }
    *repeated = plays->count + 1 - plays->left_by[place_of(search, number)];
    return ADM_OK;
}

/* Breadth first over the edges that keep cVal, since Env may have free loops among them. */
static adm_status find_way(struct plays *plays, adm_state start, adm_state *goal)
{
    const struct adm_search *search = plays->search;
    const adm_game *game = search->values->game;
    ADM_TRY(ADM_NEW(search->context, plays->way, game->state_count));
    ADM_TRY(ADM_NEW(search->context, plays->queue, game->state_count));
    memset(plays->way, 0xFF, game->state_count * sizeof *plays->way);
    plays->way[start].state = plays->queue[0] = *goal = start;
    for (uint32_t done = 0, queued = 1; !adm_is_goal(game, *goal); *goal = plays->queue[++done]) {
        ADM_TRY(adm_progress_step(search->context, ADM_CHECK_REGRET_STAGE, done, 0));
        adm_state state = *goal;
        for (adm_action action = 0; action < adm_degree(game, state); action++) {
            struct adm_edge edge = adm_search_edge(search, state, action);
            if (plays->way[edge.state].state != ADM_NONE ||
                adm_search_strikes(search, state, edge.state) ||
                adm_search_value(search, edge) != adm_cval(&search->values->table, state))
                continue;
            plays->way[edge.state] = (adm_move){state, action};
            plays->queue[queued++] = edge.state;
        }
    }
    return ADM_OK;
}

static adm_status add_cheapest_path(struct plays *plays, adm_state start)
{
    adm_state goal = start;
    ADM_TRY(find_way(plays, start, &goal));
    for (adm_state at = goal; at != start; at = plays->way[at].state)
        ADM_TRY(add(plays, plays->way[at]));
    adm_move *move = plays->moves + plays->count;
    for (adm_state at = goal; at != start; at = plays->way[at].state)
        *--move = plays->way[at];
    return ADM_OK;
}

static adm_status add_plays(struct plays *plays, uint32_t position, adm_move reply,
                            adm_hindsight *hindsight)
{
    ADM_TRY(adm_search_history(plays->search, position, &plays->moves, &plays->count));
    hindsight->shared = plays->count;
    ADM_TRY(add_worst_play(plays, position, &hindsight->repeated));
    hindsight->play_length = plays->count;
    for (size_t i = 0; i < hindsight->shared; i++)
        ADM_TRY(add(plays, plays->moves[i]));
    ADM_TRY(add(plays, reply));
    ADM_TRY(
        add_cheapest_path(plays, adm_search_edge(plays->search, reply.state, reply.action).state));
    hindsight->reply_length = plays->count - hindsight->play_length;
    hindsight->play = plays->moves;
    hindsight->reply = plays->moves + hindsight->play_length;
    return ADM_OK;
}

adm_status adm_show_hindsight(const struct adm_search *search, const struct adm_fold *fold,
                              uint32_t position, adm_action better, adm_report *report)
{
    struct adm_verdict *verdict = &report->verdicts[ADM_OBJECTIVE_LEAST_REGRET];
    adm_hindsight *hindsight = &report->hindsight;
    struct adm_position_key key = adm_search_key(search, position);
    adm_move reply = {(adm_state)key.state, better};
    struct plays plays = {.search = search, .fold = fold};
    adm_status status = add_plays(&plays, position, reply, hindsight);
    verdict->moves = plays.moves;
    adm_block_free(plays.left_by);
    adm_block_free(plays.way);
    adm_block_free(plays.queue);
    ADM_TRY(status);

    struct adm_edge edge = adm_search_edge(search, reply.state, better);
    hindsight->paid = search->positions[position].worst;
    hindsight->reply_paid = adm_search_hope(search, edge.state, key.spent + edge.cost);
    verdict->mistake = ADM_MISTAKE_REGRET;
    verdict->counterexample = (adm_counterexample){
        .history = hindsight->play,
        .length = hindsight->shared,
        .spent = key.spent,
        .best = search->positions[position].best,
        .worst = hindsight->paid,
        .better_best = hindsight->reply_paid,
        .better_worst = adm_search_worst(search, edge.state, key.spent + edge.cost),
        .state = reply.state,
        .action = search->positions[position].action,
        .better = better,
    };
    return ADM_OK;
}
