/* Deepening: the games of 1, 2, ... moves, and the answers from the last that is won. */
#include "horizon/tick.h"

#include "game/draft.h"
#include "horizon/depth.h"
#include "horizon/sweep.h"

#include <admissible/risk.h>
#include <admissible/transducer.h>

#include <inttypes.h>

struct attempt {
    adm_game *game;
    struct adm_sweep sweep;
};

static void discard(struct attempt *attempt)
{
    adm_sweep_free(&attempt->sweep);
    adm_game_destroy(attempt->game);
    attempt->game = NULL;
}

static adm_status require_index(adm_context *memory, adm_game *game)
{
    return game->back_first ? ADM_OK : adm_draft_index(memory, game);
}

/* Whatever the risk, sure means sure against every Env. */
static adm_status is_won(adm_pilot *pilot, struct attempt *attempt, bool *won)
{
    adm_context *memory = &pilot->pool.context;
    ADM_TRY(adm_sweep_values(memory, attempt->game, &attempt->sweep));
    adm_values *values = attempt->sweep.values;
    if (!values) {
        ADM_TRY(require_index(memory, attempt->game));
        ADM_TRY(adm_values_solve(memory, attempt->game, 0, &values));
    }
    *won = adm_cut(pilot->budget, pilot->spent, adm_aval(&values->worth, 0)) != ADM_INFINITY;
    if (!attempt->sweep.values)
        adm_values_destroy(values);
    return ADM_OK;
}

static bool is_out_of_room(const adm_pilot *pilot, adm_status status)
{
    return status == ADM_ERROR_MEMORY && pilot->pool.denial == ADM_ERROR_LIMIT;
}

static adm_status fail_too_large(const adm_pilot *pilot, uint64_t most_states)
{
    return ADM_FAIL(pilot->model->context, ADM_ERROR_LIMIT,
                    "even one move ahead makes more states than the limit of %" PRIu64
                    "; raise it, or let the model forget what cannot matter",
                    most_states);
}

/* Leaves the game to answer from in `best`, and its depth in `reached`. */
static adm_status deepen(adm_pilot *pilot, struct adm_depths *depths, uint32_t most_moves,
                         struct attempt *best, uint32_t *reached)
{
    pilot->sure_moves = 0;
    for (uint32_t moves = 1; moves <= most_moves; moves++) {
        struct attempt attempt = {0};
        bool won = false;
        adm_status status = adm_depths_explore(depths, moves, &attempt.game);
        if (!status && !depths->gave_up)
            status = is_won(pilot, &attempt, &won);
        if (status || depths->gave_up || (!won && moves > 1)) {
            discard(&attempt);
            if (moves == 1)
                return status ? status : fail_too_large(pilot, depths->most_states);
            if (status && !is_out_of_room(pilot, status))
                return status;
            adm_pool_forgive(&pilot->pool);
            break;
        }
        discard(best);
        *best = attempt;
        *reached = moves;
        if (!won)
            break;
        /* With no frontier, every deeper game has the same plays. */
        pilot->sure_moves = depths->has_frontier ? moves : pilot->moves;
        if (!depths->has_frontier)
            break;
    }
    return ADM_OK;
}

/* Only the start's actions have names. */
static adm_status name_actions(adm_pilot *pilot, adm_game *game)
{
    adm_context *memory = &pilot->pool.context;
    const adm_expansion *start = &pilot->start;
    uint32_t count = adm_degree(game, 0);
    if (count && count != start->offer_count)
        return ADM_FAIL(pilot->model->context, ADM_ERROR_INPUT,
                        "the model gives a state %" PRIu32 " actions, and %" PRIu32
                        " with few moves left; only their targets may forget",
                        start->offer_count, count);
    if (!count || !pilot->action_names.count)
        return ADM_OK;
    ADM_TRY(ADM_RESERVE(memory, game->edge_name, game->edge_count));
    memset(game->edge_name, 0xFF, game->edge_count * sizeof *game->edge_name);
    for (uint32_t i = 0; i < count; i++)
        game->edge_name[i] = start->offers[i].name;
    game->action_names = pilot->action_names;
    return ADM_OK;
}

static adm_status answer(adm_pilot *pilot, struct attempt *best)
{
    adm_context *memory = &pilot->pool.context;
    adm_objective objective = pilot->objective;
    if (!best->sweep.values || pilot->risk != ADM_RISK_TAKE ||
        objective == ADM_OBJECTIVE_LEAST_REGRET) {
        adm_sweep_free(&best->sweep);
        ADM_TRY(require_index(memory, best->game));
        return adm_transducer_solve_with_risk(memory, best->game, objective, pilot->risk,
                                              &pilot->answers);
    }
    if (objective == ADM_OBJECTIVE_ADMISSIBLE_WINNING)
        ADM_TRY(adm_sweep_safe_paths(memory, &best->sweep));
    return adm_transducer_from_values(memory, best->sweep.values, objective, &pilot->answers);
}

static adm_status solve_within(adm_pilot *pilot, adm_stage stage, uint32_t most_moves,
                               uint32_t *reached)
{
    adm_context *memory = &pilot->pool.context;
    uint64_t limit = pilot->model->context->most_states;
    struct adm_depths depths = {
        .model = pilot->model,
        .memory = memory,
        .start = pilot->next,
        .stage = stage,
        .most_states = pilot->most_states < limit ? pilot->most_states : limit,
        .stop = pilot->stop,
        .stop_user = pilot->stop_user,
        .expansion = adm_model_expansion(pilot->model, memory, pilot->bits)};
    struct attempt best = {0};
    *reached = 0;
    adm_status status = deepen(pilot, &depths, most_moves, &best, reached);
    adm_depths_free(&depths);
    if (!status)
        status = name_actions(pilot, best.game);
    if (!status)
        status = answer(pilot, &best);
    if (best.game) {
        pilot->state_count = best.game->state_count;
        pilot->edge_count = best.game->edge_count;
        best.game->action_names = (struct adm_table){0}; /* it was lent, and stays the pilot's */
    }
    discard(&best);
    return status;
}

adm_status adm_pilot_solve(adm_pilot *pilot, adm_stage stage)
{
    uint32_t reached = 0;
    adm_status status = solve_within(pilot, stage, pilot->moves, &reached);
    /* A game may fit where its answers do not. */
    while (is_out_of_room(pilot, status) && reached > 1) {
        adm_pool_forgive(&pilot->pool);
        status = solve_within(pilot, stage, reached - 1, &reached);
    }
    return status;
}
