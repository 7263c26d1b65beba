/* Deepening: the games of 1, 2, ... moves, and the answers from the last that is won. */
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

/* Far ahead, the depth changes by this part of itself, or the time would go by its square. */
#define LEAP_SHARE 16

struct attempt {
    adm_values *values; /* NULL if the depth did not fit, or was stopped */
    uint32_t moves;
    bool won;
    bool has_cycle;
    bool has_frontier;
};

static bool is_out_of_room(const adm_pilot *pilot, adm_status status)
{
    return status == ADM_ERROR_MEMORY && pilot->pool.denial == ADM_ERROR_LIMIT;
}

static adm_status require_index(adm_context *memory, adm_game *game)
{
    return game->back_first ? ADM_OK : adm_draft_index(memory, game);
}

/* Whatever the risk, sure means sure against every Env. */
static adm_status judge(adm_pilot *pilot, struct attempt *attempt)
{
    adm_context *memory = &pilot->pool.context;
    adm_game *game = attempt->values->game;
    adm_values *solved = NULL;
    if (attempt->has_cycle) {
        ADM_TRY(require_index(memory, game));
        ADM_TRY(adm_values_solve(memory, game, 0, &solved));
    }
    adm_total aval = adm_aval(solved ? &solved->worth : &attempt->values->worth, game->initial);
    attempt->won = adm_cut(pilot->budget, pilot->spent, aval) != ADM_INFINITY;
    adm_values_destroy(solved);
    return ADM_OK;
}

static adm_status try_depth(adm_pilot *pilot, struct adm_depths *depths, uint32_t moves,
                            struct attempt *attempt)
{
    depths->expected = moves < MOST_GUESSED / STATES_A_MOVE ? STATES_A_MOVE * moves : MOST_GUESSED;
    adm_status status = adm_depths_search(depths, moves);
    *attempt =
        (struct attempt){depths->values, moves, false, depths->has_cycle, depths->has_frontier};
    if (!status && !depths->gave_up)
        status = judge(pilot, attempt);
    if (!status && !depths->gave_up)
        return ADM_OK;
    adm_values_destroy(attempt->values);
    attempt->values = NULL;
    if (status && (moves == 1 || !is_out_of_room(pilot, status)))
        return status;
    adm_pool_forgive(&pilot->pool);
    if (moves > 1)
        return ADM_OK;
    return ADM_FAIL(pilot->model->context, ADM_ERROR_LIMIT,
                    "even one move ahead makes more states than the limit of %" PRIu64
                    "; raise it, or let the model forget what cannot matter",
                    depths->most_states);
}

/* Tries a depth, which becomes the best if it is won or is the first. */
static adm_status improve(adm_pilot *pilot, struct adm_depths *depths, uint32_t moves,
                          struct attempt *best)
{
    struct attempt attempt;
    ADM_TRY(try_depth(pilot, depths, moves, &attempt));
    bool better = attempt.won || moves == 1;
    adm_values_destroy(better ? best->values : attempt.values);
    if (better)
        *best = attempt;
    return ADM_OK;
}

/*
 * With a consistent estimate, or none, a depth is won only if all before it are, so those need not
 * be tried. But a stop must find them done.
 */
static bool may_leap(const adm_pilot *pilot)
{
    return (pilot->model->consistent || !pilot->model->estimate) && !pilot->stop;
}

/* Begins at the depth `moves`. Unless that is 1, to win it must be to win all before it. */
static adm_status deepen(adm_pilot *pilot, struct adm_depths *depths, uint32_t moves,
                         uint32_t most_moves, struct attempt *best)
{
    while (moves <= most_moves) {
        ADM_TRY(improve(pilot, depths, moves, best));
        if (best->moves != moves) {
            most_moves = moves - 1;
            adm_depths_free(depths); /* its arrays may have left no room for a smaller depth */
        }
        /* With no frontier, every deeper game has the same plays. */
        if (best->moves && !(best->won && best->has_frontier))
            break;
        uint32_t leap = may_leap(pilot) ? best->moves / LEAP_SHARE : 0;
        uint32_t half = (most_moves - best->moves) / 2;
        moves = best->moves + 1 + (leap < half ? leap : half);
    }
    return ADM_OK;
}

/* The start's names are the only ones, so each new one has the next number. */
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

/* Only the start's actions have names. The game borrows their table. */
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

static adm_status answer(adm_pilot *pilot, const struct attempt *best)
{
    adm_context *memory = &pilot->pool.context;
    adm_objective objective = pilot->objective;
    adm_game *game = best->values->game;
    ADM_TRY(name_actions(pilot, game));
    if (best->has_cycle || pilot->risk != ADM_RISK_TAKE ||
        objective == ADM_OBJECTIVE_LEAST_REGRET) {
        ADM_TRY(require_index(memory, game));
        return adm_transducer_solve_with_risk(memory, game, objective, pilot->risk,
                                              &pilot->answers);
    }
    if (objective == ADM_OBJECTIVE_ADMISSIBLE_WINNING)
        ADM_TRY(adm_sweep_safe_paths(memory, best->values));
    return adm_transducer_from_values(memory, best->values, objective, &pilot->answers);
}

/* Regret depends on the edges that are passed up, and levels on all of Env's. */
static enum adm_pruning pruning_for(const adm_pilot *pilot)
{
    if (!pilot->model->consistent || pilot->objective == ADM_OBJECTIVE_LEAST_REGRET)
        return ADM_PRUNE_NONE;
    return pilot->risk == ADM_RISK_TAKE ? ADM_PRUNE_BOTH : ADM_PRUNE_SYS;
}

static adm_status solve_within(adm_pilot *pilot, adm_stage stage, uint32_t first,
                               uint32_t most_moves)
{
    adm_context *memory = &pilot->pool.context;
    uint64_t limit = pilot->model->context->most_states;
    struct adm_depths depths = {
        .model = pilot->model,
        .memory = memory,
        .start = pilot->next,
        .stage = stage,
        .pruning = pruning_for(pilot),
        .most_states = pilot->most_states < limit ? pilot->most_states : limit,
        .stop = pilot->stop,
        .stop_user = pilot->stop_user,
        .expansion = adm_model_expansion(pilot->model, memory, pilot->bits)};
    depths.expansion.may_forget = true;
    depths.glance = depths.expansion;
    depths.glance.skipping = ADM_SKIP_ALWAYS;
    struct attempt best = {0};
    adm_status status = deepen(pilot, &depths, first, most_moves, &best);
    adm_depths_free(&depths);
    pilot->depth = best.moves;
    if (!best.values)
        return status;
    if (!status)
        status = answer(pilot, &best);
    adm_game *game = best.values->game;
    pilot->sure_moves = !best.won ? 0 : best.has_frontier ? best.moves : pilot->moves;
    pilot->state_count = game->state_count;
    pilot->edge_count = game->edge_count;
    game->action_names = (struct adm_table){0};
    adm_values_destroy(best.values);
    return status;
}

adm_status adm_pilot_solve(adm_pilot *pilot, adm_stage stage)
{
    uint32_t first = pilot->depth && may_leap(pilot) ? pilot->depth : 1;
    adm_status status = solve_within(pilot, stage, first, pilot->moves);
    /* A game may fit where its answers do not. All depths before it are won. */
    while (is_out_of_room(pilot, status) && pilot->depth > 1) {
        uint32_t moves = pilot->depth - 1 - pilot->depth / LEAP_SHARE;
        adm_pool_forgive(&pilot->pool);
        status = solve_within(pilot, stage, pilot->stop ? 1 : moves, moves);
    }
    return status;
}
