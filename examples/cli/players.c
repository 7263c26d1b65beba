/* The computer's moves. They depend on the cursor and the seed alone, so that an image plays as its
 * source does. */
#include "positions.h"
#include "run.h"

/* SplitMix64. */
static uint32_t random_below(uint64_t *state, uint32_t bound)
{
    uint64_t bits = *state += UINT64_C(0x9E3779B97F4A7C15);
    bits = (bits ^ bits >> 30) * UINT64_C(0xBF58476D1CE4E5B9);
    bits = (bits ^ bits >> 27) * UINT64_C(0x94D049BB133111EB);
    return (uint32_t)((bits ^ bits >> 31) % bound);
}

static adm_action any_allowed(struct run *run)
{
    adm_action chosen = ADM_NONE;
    uint32_t seen = 0;
    for (adm_action action = 0; action < adm_cursor_action_count(&run->cursor); action++)
        if (adm_cursor_allows(&run->cursor, action) && random_below(&run->random, ++seen) == 0)
            chosen = action;
    return chosen;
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

/* Every position but the first has an edge into it from an earlier one, so one sweep leads back. */
static adm_status plan_way(struct run *run, const struct positions *turn, adm_state to)
{
    for (adm_state from = to; from-- > 0;)
        for (uint32_t edge = 0; edge < adm_game_action_count(turn->game, from); edge++) {
            adm_move move = positions_edge(turn, from, edge);
            if (move.state == to) {
                TRY(actions_add(run->job->context, &run->plan, move.action));
                to = from;
                break;
            }
        }
    return ADM_OK;
}

/* The helper plans a whole turn, since one move at a time could go round a free loop for ever. */
static adm_status most_helpful(struct run *run, adm_action *action)
{
    if (run->plan.count == 0) {
        struct positions turn = {.within_env_turn = true, .most = ADM_INFINITY};
        TRY(positions_explore(run->job->context, &run->cursor, &turn));
        adm_status status = plan_way(run, &turn, best_exit(&turn));
        adm_game_destroy(turn.game);
        TRY(status);
    }
    *action = run->plan.count ? run->plan.items[--run->plan.count] : ADM_NONE;
    return ADM_OK;
}

adm_status players_move(struct run *run, adm_action *action)
{
    const struct options *options = &run->job->options;
    bool sys = adm_cursor_turn(&run->cursor) == ADM_PLAYER_SYS;
    if (sys ? options->prefer == PREFER_RANDOM : options->against == AGAINST_RANDOM)
        *action = any_allowed(run);
    else if (sys)
        return adm_cursor_choose(&run->cursor, (adm_choice)options->prefer, action);
    else if (options->against == AGAINST_ADVERSARY)
        *action = most_harmful(&run->cursor);
    else
        return most_helpful(run, action);
    return ADM_OK;
}
