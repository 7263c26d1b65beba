/*
 * The computer's ways of choosing a move. Each depends on the position and the seed alone, so that
 * a saved transducer plays as the game that it was made from does.
 */
#include "cli/running/players.h"

#include "cli/input/nominal.h"
#include "cli/results/positions.h"

adm_status players_start(const struct job *job, struct players *players)
{
    *players = (struct players){.random = job->options.seed};
    if (job->options.against != AGAINST_WALKERS)
        return ADM_OK;

    return adm_walkers_create(job->context, job->grid, job->options.seed, &players->walkers);
}

void players_free(struct players *players)
{
    adm_walkers_destroy(players->walkers);
    adm_block_free(players->plan.items);
}

/* SplitMix64. A seed must give the same run in every release, so this cannot change. */
static uint32_t random_below(struct players *players, uint32_t bound)
{
    uint64_t bits = players->random += UINT64_C(0x9E3779B97F4A7C15);
    bits = (bits ^ bits >> 30) * UINT64_C(0xBF58476D1CE4E5B9);
    bits = (bits ^ bits >> 27) * UINT64_C(0x94D049BB133111EB);
    return (uint32_t)((bits ^ bits >> 31) % bound);
}

static adm_action any_allowed(struct players *players, const struct menu *menu)
{
    adm_action chosen = ADM_NONE;
    uint32_t seen = 0;
    for (adm_action action = 0; action < menu->count; action++)
        if (menu_allows(menu, action) && random_below(players, ++seen) == 0)
            chosen = action;
    return chosen;
}

/* Draws no lot where there is one nominal move. A person with none may make any. */
static adm_action any_nominal(struct players *players, struct job *job, const struct menu *menu)
{
    adm_action chosen = ADM_NONE;
    uint32_t seen = 0;
    for (adm_action action = 0; action < menu->count; action++) {
        bool is_nominal = menu->cursor ? adm_cursor_is_nominal(menu->cursor, action)
                                       : nominal_has_name(job, menu->names[action]);
        if (is_nominal && (++seen == 1 || random_below(players, seen) == 0))
            chosen = action;
    }
    return seen ? chosen : any_allowed(players, menu);
}

/* Compares two positions by one payoff and then by another. */
static bool is_less(const adm_cursor *a, const adm_cursor *b,
                    adm_total (*first)(const adm_cursor *), adm_total (*then)(const adm_cursor *))
{
    return first(a) != first(b) ? first(a) < first(b) : then(a) < then(b);
}

static adm_action most_harmful(const adm_cursor *cursor)
{
    adm_action chosen = ADM_NONE;
    adm_cursor worst = *cursor;
    for (adm_action action = 0; action < adm_cursor_action_count(cursor); action++) {
        adm_cursor next = *cursor;
        adm_cursor_take(&next, action);
        if (action == 0 || is_less(&worst, &next, adm_cursor_worst, adm_cursor_hope)) {
            worst = next;
            chosen = action;
        }
    }
    return chosen;
}

/* The position, of those that end Env's turn, that is best for Sys. */
static adm_state best_exit(const struct positions *turn)
{
    adm_state chosen = 0;
    adm_cursor best = positions_cursor(turn, 0);
    for (adm_state position = 1; position < turn->count; position++) {
        adm_cursor cursor = positions_cursor(turn, position);
        if (!positions_go_on(turn, &cursor) &&
            (chosen == 0 || is_less(&cursor, &best, adm_cursor_hope, adm_cursor_worst))) {
            best = cursor;
            chosen = position;
        }
    }
    return chosen;
}

/* Finds the moves from the first position to `to`. Positions are numbered breadth first, so each
 * has an edge into it from an earlier one, and one pass from `to` down to 0 finds them all. */
static adm_status plan_way(adm_context *context, struct actions *plan, const struct positions *turn,
                           adm_state to)
{
    for (adm_state from = to; from-- > 0;)
        for (uint32_t edge = 0; edge < adm_game_action_count(turn->game, from); edge++) {
            adm_move move = positions_edge(turn, from, edge);
            if (move.state == to) {
                TRY(actions_add(context, plan, move.action));
                to = from;
                break;
            }
        }
    return ADM_OK;
}

/* The helper plans a whole turn, since one move at a time could go round a free loop for ever. */
static adm_status most_helpful(struct players *players, const struct run_state *current,
                               adm_action *action)
{
    adm_context *context = current->job->context;
    struct actions *plan = &players->plan;
    if (plan->count == 0 || players->plan_looks != current->looks) {
        struct positions turn = {.within_env_turn = true, .most = ADM_INFINITY};
        plan->count = 0;
        players->plan_looks = current->looks;
        TRY(positions_explore(context, &current->cursor, &turn));
        adm_status status = plan_way(context, plan, &turn, best_exit(&turn));
        adm_game_destroy(turn.game);
        TRY(status);
    }
    *action = plan->count ? plan->items[--plan->count] : ADM_NONE;
    return ADM_OK;
}

static uint32_t steps_between(adm_cell a, adm_cell b)
{
    return (a.x > b.x ? a.x - b.x : b.x - a.x) + (a.y > b.y ? a.y - b.y : b.y - a.y);
}

/* What a person's move leaves Sys, in the order in which it counts. */
struct harm {
    adm_total first, then, tie;
};

static bool is_less_harm(struct harm a, struct harm b)
{
    return a.first != b.first ? a.first < b.first
           : a.then != b.then ? a.then < b.then
                              : a.tie < b.tie;
}

/*
 * A pilot sees too little to settle most moves of a person. So the adversary's people also close in
 * on the robot. The helper's keep the best case and else move at random, as any fixed rule would
 * sooner or later leave one standing in the way for ever.
 */
static adm_status move_person(struct players *players, struct run_state *current,
                              adm_action *chosen)
{
    const struct options *options = &current->job->options;
    const struct menu menu = run_state_person_menu(current);
    adm_cell robot = current->scene.robot;
    bool harms = options->against == AGAINST_ADVERSARY;
    bool is_near =
        steps_between(current->people[current->person - 1], robot) <= 2 * options->look_moves + 1;
    struct harm best = {0};
    if (is_near)
        TRY(run_state_evaluate(current));
    for (adm_action action = 0; action < menu.count; action++) {
        struct harm harm = {.tie = harms ? UINT32_MAX -
                                               steps_between(current->turn.cells[action], robot)
                                         : random_below(players, UINT32_MAX)};
        if (is_near) {
            adm_cursor next = current->cursor;
            adm_cursor_take(&next, action);
            harm.first = harms ? adm_cursor_worst(&next) : adm_cursor_hope(&next);
            harm.then = harms ? adm_cursor_hope(&next) : 0;
        }
        if (action == 0 || (harms ? is_less_harm(best, harm) : is_less_harm(harm, best))) {
            best = harm;
            *chosen = action;
        }
    }
    return ADM_OK;
}

adm_status players_move(struct players *players, struct run_state *current, adm_action *action)
{
    const struct options *options = &current->job->options;
    const struct menu menu = run_state_menu(current);
    bool sys = menu.player == ADM_PLAYER_SYS;
    if (sys ? options->prefer == PREFER_RANDOM : options->against == AGAINST_RANDOM)
        *action = any_allowed(players, &menu);
    else if (sys)
        return adm_cursor_choose(&current->cursor, (adm_choice)options->prefer, action);
    else if (options->against == AGAINST_NOMINAL)
        *action = any_nominal(players, current->job, &menu);
    else if (players->walkers)
        *action = adm_walkers_move(players->walkers, current->person - 1);
    else if (current->person && current->job->pilot)
        return move_person(players, current, action);
    else if (options->against == AGAINST_ADVERSARY)
        *action = most_harmful(&current->cursor);
    else
        return most_helpful(players, current, action);
    return ADM_OK;
}
