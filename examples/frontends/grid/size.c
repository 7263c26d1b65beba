/* Refusing a game that cannot fit, before exploring it. Every figure here errs on the low side. */
#include "grid/board.h"

#include <inttypes.h>
#include <stdio.h>

/* Less than the library holds for a named, explored game. */
#define BYTES_A_STATE 32
#define BYTES_AN_EDGE 16

struct census {
    uint64_t cells;   /* on which play goes on */
    uint64_t actions; /* summed over those */
    bool has_junction;
    bool has_env_start;
};

static struct census take_census(const struct grid *grid, enum grid_agent agent)
{
    struct census census = {0};
    for (uint32_t i = 0; i < grid->range[agent].count; i++) {
        const struct grid_spot *spot = &grid->range[agent].spots[i];
        if (!grid->has_task && grid_terrain(grid, spot->cell) == 'G')
            continue;
        unsigned ways = 0;
        for (int way = 0; way < GRID_DIRECTIONS; way++)
            ways += spot->next[way] != ADM_NONE;
        census.cells++;
        census.actions += ways + 1;
        census.has_junction |= ways > 2;
        census.has_env_start |= spot->cell == grid->start[GRID_ENV];
    }
    return census;
}

/*
 * Both agents can wait, so each pair of cells that they can take comes with either turn. One
 * junction lets them take any pair; in a bare corridor they may be stuck in their first order.
 */
static uint64_t least_states(const struct census *sys, const struct census *env)
{
    if (!env->cells)
        return sys->cells;
    if (!sys->has_env_start)
        return 2 * sys->cells * env->cells;
    return (env->has_junction ? 2 * sys->cells : env->cells) * (env->cells - 1);
}

static uint64_t least_bytes(uint64_t states, const struct census *sys, const struct census *env)
{
    if (!env->cells)
        return states * BYTES_A_STATE + sys->actions * BYTES_AN_EDGE;
    if (!states)
        return 0;
    uint64_t edges = states / 2 * env->actions / env->cells;
    /* Behind a corridor, Sys may never see most of its range. */
    const struct census *other = sys->has_env_start && !env->has_junction ? env : sys;
    edges += states / 2 * other->actions / other->cells;
    return states * BYTES_A_STATE + edges * BYTES_AN_EDGE;
}

static adm_status refuse(adm_context *context, const struct grid *grid, uint64_t states,
                         const char *excess, bool can_raise)
{
    char env[48] = "";
    if (grid_has_env(grid))
        snprintf(env, sizeof env, " and Env %" PRIu32, grid->range[GRID_ENV].count);
    return adm_context_fail(
        context, ADM_ERROR_LIMIT,
        "the grid is too large: Sys can reach %" PRIu32 " cells%s, which makes at least %" PRIu64
        " states, %s; %s%s",
        grid->range[GRID_SYS].count, env, states, excess, can_raise ? "raise the limit, " : "",
        *env ? "crop the board, wall Env in or leave it out" : "or crop the board");
}

adm_status grid_check_size(adm_context *context, const struct grid *grid)
{
    struct census sys = take_census(grid, GRID_SYS);
    struct census env = take_census(grid, GRID_ENV);
    uint64_t states = least_states(&sys, &env);
    if (states > INT32_MAX)
        return refuse(context, grid, states, "past the limit of 2^31 for any game", false);
    if (grid->range[GRID_SYS].count * env.cells > INT32_MAX)
        return refuse(context, grid, states, "and more than the limit of 2^31 pairs of cells",
                      false);

    char excess[128];
    uint64_t most = adm_context_limit(context, ADM_LIMIT_STATES);
    if (states > most) {
        snprintf(excess, sizeof excess, "past the state limit of %" PRIu64, most);
        return refuse(context, grid, states, excess, true);
    }
    uint64_t bytes = least_bytes(states, &sys, &env);
    most = adm_context_limit(context, ADM_LIMIT_MEMORY);
    if (bytes <= most)
        return ADM_OK;
    unsigned shift = most >= 10 << 20 ? 20 : 0;
    const char *unit = shift ? "MiB" : "bytes";
    snprintf(excess, sizeof excess,
             "or over %" PRIu64 " %s, past the memory limit of %" PRIu64 " %s", bytes >> shift,
             unit, most >> shift, unit);
    return refuse(context, grid, states, excess, true);
}
