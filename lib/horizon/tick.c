/*
 * Solves one tick by iterative deepening. It tries the games of 1, 2, ... moves (depth.h), and
 * makes the tick's answers from the deepest that is won, or from the game of one move if none is. A
 * game is *won* if the cost so far plus its aVal is within the budget.
 */
#include "horizon/tick.h"

#include "game/draft.h"
#include "horizon/depth.h"
#include "horizon/safe_paths.h"

#include <admissible/risk.h>
#include <admissible/transducer.h>

#include <inttypes.h>

/* A guess at a depth's states, so that small games need not grow by steps. */
#define STATES_A_MOVE 100
#define MOST_GUESSED 1024

/*
 * Where depths may be skipped, a step skips the depth divided by this. With steps of one, the time
 * of a tick would grow as the square of its depth.
 */
#define SKIP_DIVISOR 16

/* The game of one depth, and what is known of it. */
struct attempt {
    adm_values *values; /* NULL if the depth did not fit, or was stopped */
    uint32_t moves;
    bool won;
    bool has_cycle;
    bool has_frontier;
};

/* Whether a call failed only because the pilot's cap on bytes was reached. */
static bool is_out_of_room(const adm_pilot *pilot, adm_status status)
{
    return status == ADM_ERROR_MEMORY && pilot->pool.failure == ADM_ERROR_LIMIT;
}

static adm_status require_index(adm_context *memory, adm_game *game)
{
    return game->back_first ? ADM_OK : adm_draft_index(memory, game);
}

/* Sets `won`. It ignores the pilot's risk, since sure moves must hold against every Env. */
static adm_status find_whether_won(adm_pilot *pilot, struct attempt *attempt)
{
    adm_context *memory = &pilot->pool.context;
    adm_game *game = attempt->values->game;
    adm_values *solved = NULL;
    if (attempt->has_cycle) {
        ADM_TRY(require_index(memory, game));
        ADM_TRY(adm_values_solve(memory, game, 0, &solved));
    }
    adm_total aval = adm_aval(solved ? &solved->table : &attempt->values->table, game->initial);
    attempt->won = adm_cut(pilot->budget, pilot->spent, aval) != ADM_INFINITY;
    adm_values_destroy(solved);
    return ADM_OK;
}

/*
 * Builds the game of one depth. To be stopped or not to fit is no error, and only leaves the
 * attempt without values. But depth 1 must fit, or the tick would have no answers.
 */
static adm_status try_depth(adm_pilot *pilot, struct adm_depth_search *search, uint32_t moves,
                            struct attempt *attempt)
{
    search->expected = moves < MOST_GUESSED / STATES_A_MOVE ? STATES_A_MOVE * moves : MOST_GUESSED;
    adm_status status = adm_depth_search_run(search, moves);
    *attempt =
        (struct attempt){search->values, moves, false, search->has_cycle, search->has_frontier};
    if (!status && !search->gave_up)
        status = find_whether_won(pilot, attempt);
    if (!status && !search->gave_up)
        return ADM_OK;
    adm_values_destroy(attempt->values);
    attempt->values = NULL;
    if (status && (moves == 1 || !is_out_of_room(pilot, status)))
        return status;
    adm_pool_clear_errors(&pilot->pool);
    if (moves > 1)
        return ADM_OK;
    return ADM_FAIL(pilot->model->context, ADM_ERROR_LIMIT,
                    "even one move ahead makes more states than the limit of %" PRIu64
                    "; raise it, or let the model forget what cannot matter",
                    search->most_states);
}

/* Tries a depth, which becomes the best if it is won or is the first. */
static adm_status try_and_keep(adm_pilot *pilot, struct adm_depth_search *search, uint32_t moves,
                               struct attempt *best)
{
    struct attempt attempt;
    ADM_TRY(try_depth(pilot, search, moves, &attempt));
    bool better = attempt.won || moves == 1;
    adm_values_destroy(better ? best->values : attempt.values);
    if (better)
        *best = attempt;
    return ADM_OK;
}

/*
 * With a consistent estimate, or none, a depth is won only if all smaller ones are, so those need
 * not be tried. But with a stop callback they are, so that a stop finds a finished depth to answer
 * from.
 */
static bool may_skip_depths(const adm_pilot *pilot)
{
    return (pilot->model->consistent || !pilot->model->estimate) && !pilot->stop;
}

/*
 * Leaves the deepest game that is won in `best`. It begins at the depth `moves`, which must be 1
 * unless depths may be skipped. A depth that is lost, stopped or too big lowers `most_moves`, and
 * the search goes on between the best so far and that.
 */
static adm_status deepen(adm_pilot *pilot, struct adm_depth_search *search, uint32_t moves,
                         uint32_t most_moves, struct attempt *best)
{
    while (moves <= most_moves) {
        ADM_TRY(try_and_keep(pilot, search, moves, best));
        if (best->moves != moves) {
            most_moves = moves - 1;
            /* Its arrays may have left no room for a smaller depth. */
            adm_depth_search_free(search);
        }
        /* With no frontier, every deeper game has the same plays. */
        if (best->moves && !(best->won && best->has_frontier))
            break;
        /* It skips no more than half of the depths that are left, so it closes in on a lost one. */
        uint32_t skip = may_skip_depths(pilot) ? best->moves / SKIP_DIVISOR : 0;
        uint32_t half = (most_moves - best->moves) / 2;
        moves = best->moves + 1 + (skip < half ? skip : half);
    }
    return ADM_OK;
}

/*
 * Fails if two actions share a name. The table numbers names as they come and holds no others, so a
 * name that does not have the next number is a repeat.
 */
static adm_status require_distinct_names(const adm_pilot *pilot)
{
    for (uint32_t i = 0, named = 0; i < pilot->start.offer_count; i++) {
        uint32_t name = pilot->start.offers[i].name;
        if (name != ADM_NONE && name != named++)
            return ADM_FAIL(pilot->model->context, ADM_ERROR_INPUT,
                            "the tick's state has two actions named \"%s\"; give each a name of "
                            "its own",
                            adm_title(adm_table_name(&pilot->action_names, name), 0).text);
    }
    return ADM_OK;
}

/*
 * Gives the actions of the game's start the names that the model gave them. No other action needs
 * one. The game only borrows the table of names.
 */
static adm_status name_actions(adm_pilot *pilot, adm_game *game)
{
    const adm_expansion *start = &pilot->start;
    uint32_t count = adm_degree(game, game->initial);
    if (count && count != start->offer_count)
        return ADM_FAIL(pilot->model->context, ADM_ERROR_INPUT,
                        "the model gives a state %" PRIu32 " actions, and %" PRIu32
                        " with few moves left; only their targets may forget",
                        start->offer_count, count);
    if (!count || !pilot->action_names.count)
        return ADM_OK;
    ADM_TRY(require_distinct_names(pilot));
    ADM_TRY(ADM_RESERVE(&pilot->pool.context, game->edge_name, game->edge_count));
    memset(game->edge_name, 0xFF, game->edge_count * sizeof *game->edge_name);
    for (uint32_t i = 0; i < count; i++)
        game->edge_name[game->first[game->initial] + i] = start->offers[i].name;
    game->action_names = pilot->action_names;
    return ADM_OK;
}

/*
 * Makes the transducer of the best game. The search's own values serve, unless the game has a
 * cycle or marks, or the risk or least regret needs further passes; then lib/solve solves it anew.
 */
static adm_status make_answers(adm_pilot *pilot, const struct attempt *best)
{
    adm_context *memory = &pilot->pool.context;
    adm_objective objective = pilot->objective;
    adm_game *game = best->values->game;
    ADM_TRY(name_actions(pilot, game));
    if (best->has_cycle || game->marks.size || pilot->risk != ADM_RISK_TAKE ||
        objective == ADM_OBJECTIVE_LEAST_REGRET) {
        ADM_TRY(require_index(memory, game));
        return adm_transducer_solve_with_risk(memory, game, objective, pilot->risk,
                                              &pilot->answers);
    }
    if (objective == ADM_OBJECTIVE_ADMISSIBLE_WINNING)
        ADM_TRY(adm_sweep_safe_paths(memory, best->values));
    return adm_transducer_from_values(memory, best->values, objective, &pilot->answers);
}

/*
 * Least regret depends on the edges that Sys passes up, so it allows no pruning. The levels of a
 * risk depend on all the edges of Env, so only Sys's may be pruned then.
 */
static enum adm_pruning pruning_for(const adm_pilot *pilot)
{
    if (!pilot->model->consistent || pilot->objective == ADM_OBJECTIVE_LEAST_REGRET)
        return ADM_PRUNE_NONE;
    return pilot->risk == ADM_RISK_TAKE ? ADM_PRUNE_BOTH : ADM_PRUNE_SYS;
}

/* Deepens from the depth `first` to at most `most_moves`, and stores the results in the pilot. */
static adm_status solve_within(adm_pilot *pilot, adm_stage stage, uint32_t first,
                               uint32_t most_moves)
{
    adm_context *memory = &pilot->pool.context;
    uint64_t limit = pilot->model->context->most_states;
    struct adm_depth_search search = {
        .model = pilot->model,
        .memory = memory,
        .start = pilot->next,
        .stage = stage,
        .pruning = pruning_for(pilot),
        .most_states = pilot->most_states < limit ? pilot->most_states : limit,
        .stop = pilot->stop,
        .stop_user = pilot->stop_user,
        .expansion = adm_model_expansion(pilot->model, memory, pilot->bits)};
    search.expansion.may_forget = true;
    search.label_query = search.expansion;
    search.label_query.skipping = ADM_SKIP_ALWAYS;
    adm_model_pass_nominal(pilot->model, &search.expansion);
    struct attempt best = {0};
    adm_status status = deepen(pilot, &search, first, most_moves, &best);
    adm_depth_search_free(&search);
    pilot->depth = best.moves;
    if (!best.values)
        return status;
    if (!status)
        status = make_answers(pilot, &best);
    adm_game *game = best.values->game;
    pilot->sure_moves = !best.won ? 0 : best.has_frontier ? best.moves : pilot->moves;
    pilot->state_count = game->state_count;
    pilot->edge_count = game->edge_count;
    game->action_names = (struct adm_table){0}; /* borrowed, so not to be freed with the game */
    adm_values_destroy(best.values);
    return status;
}

adm_status adm_pilot_solve(adm_pilot *pilot, adm_stage stage)
{
    /* The depth of the last tick is likely to be right again. */
    uint32_t first = pilot->depth && may_skip_depths(pilot) ? pilot->depth : 1;
    adm_status status = solve_within(pilot, stage, first, pilot->moves);
    /* A game may fit in the pool while its transducer does not. Then a smaller depth answers. */
    while (is_out_of_room(pilot, status) && pilot->depth > 1) {
        uint32_t moves = pilot->depth - 1 - pilot->depth / SKIP_DIVISOR;
        adm_pool_clear_errors(&pilot->pool);
        status = solve_within(pilot, stage, pilot->stop ? 1 : moves, moves);
    }
    return status;
}
