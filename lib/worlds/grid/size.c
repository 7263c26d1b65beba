/*
 * Counts the states that the whole game has at least. Every figure errs on the low side, so a game
 * that would fit is never refused.
 */
#include "worlds/grid/size.h"

#include <inttypes.h>
#include <stdio.h>

/* Less than the library holds while it explores. */
#define BYTES_A_STATE 12
#define BYTES_A_NAME 20
#define BYTES_AN_EDGE 16

#define MOST_STATES INT32_MAX

/* Counts of the cells that one agent could reach if it were alone. */
struct range {
    uint64_t reached;
    uint64_t cells;   /* those on which play goes on */
    uint64_t actions; /* summed over those */
    bool has_junction;
};

struct tally {
    adm_context *context;
    const adm_grid *grid;
    const struct adm_rules *rules;
    struct adm_flood robot_flood, flood;
    struct range robot, first_person;
    uint64_t actions;       /* in 1/256, of a cell, summed over the agents */
    uint64_t anywhere;      /* ways to place the people, wherever the robot is; or 0 */
    uint64_t beside_start;  /* the same while the robot waits at its start */
    uint64_t in_a_corridor; /* states of the robot and one person who cannot pass each other */
};

static uint64_t times(uint64_t a, uint64_t b)
{
    return b && a > UINT64_MAX / b ? UINT64_MAX : a * b;
}

static uint64_t greater(uint64_t a, uint64_t b)
{
    return a > b ? a : b;
}

static adm_status count_range(const struct tally *tally, struct adm_flood *flood,
                              enum adm_agent agent, uint32_t start, struct range *range)
{
    const struct adm_rules *rules = tally->rules;
    adm_flood_clear(flood);
    ADM_TRY(adm_flood_spread(tally->context, flood, &rules->moves, agent, start));
    *range = (struct range){.reached = flood->count};
    for (uint32_t i = 0; i < flood->count; i++) {
        if (!rules->has_task && adm_board_is_goal(&rules->board, flood->cells[i]))
            continue;
        int actions = __builtin_popcount(adm_moves_at(&rules->moves, flood->cells[i], agent));
        range->cells++;
        range->actions += (uint64_t)actions;
        range->has_junction |= actions > 3;
    }
    return ADM_OK;
}

static uint64_t mean_actions(const struct range *range)
{
    return range->cells ? 256 * range->actions / range->cells : 0;
}

/*
 * All can wait, and people do not block each other. So one junction lets the robot and the people
 * take any cells; in a bare corridor they may be stuck in their first order.
 */
static adm_status count_person(struct tally *tally, uint32_t person)
{
    const struct adm_board *board = &tally->rules->board;
    uint32_t index = adm_board_index(board, tally->grid->people[person]);
    uint32_t start = adm_board_index(board, tally->grid->start);
    /* One who was sensed in a wall or on a goal counts from the first step off it. If that is onto
     * the robot, nothing is known of where they can go. */
    index += tally->rules->moves.step[adm_way_out(board, &tally->rules->moves, index)];
    if (index == start) {
        tally->anywhere = 0;
        return ADM_OK;
    }
    struct range range;
    ADM_TRY(count_range(tally, &tally->flood, ADM_PERSON, index, &range));
    if (!person)
        tally->first_person = range;
    tally->actions += mean_actions(&range);
    bool meets_robot = tally->robot_flood.reached[index];
    bool blocks = meets_robot && !range.has_junction;
    tally->anywhere = blocks ? 0 : times(tally->anywhere, range.cells - meets_robot);
    if (blocks)
        tally->in_a_corridor = greater(tally->in_a_corridor, range.cells * (range.cells - 1));

    adm_flood_clear(&tally->flood);
    tally->flood.reached[start] = true;
    adm_status status =
        adm_flood_spread(tally->context, &tally->flood, &tally->rules->moves, ADM_PERSON, index);
    tally->flood.reached[start] = false;
    tally->beside_start = times(tally->beside_start, tally->flood.count);
    return status;
}

static uint64_t least_states(const struct tally *tally)
{
    uint64_t places = greater(times(tally->robot.cells, tally->anywhere), tally->beside_start);
    return greater(times(places, tally->grid->people_count + UINT64_C(1)), tally->in_a_corridor);
}

static adm_status count_states(struct tally *tally, uint64_t *states)
{
    const struct adm_board *board = &tally->rules->board;
    ADM_TRY(adm_flood_create(tally->context, board, &tally->robot_flood));
    tally->robot_flood.ends = tally->rules->has_task ? NULL : board;
    ADM_TRY(count_range(tally, &tally->robot_flood, ADM_ROBOT,
                        adm_board_index(board, tally->grid->start), &tally->robot));
    tally->actions = mean_actions(&tally->robot);
    *states = 1;
    if (!tally->robot.cells)
        return ADM_OK;
    if (tally->grid->people_count)
        ADM_TRY(adm_flood_create(tally->context, board, &tally->flood));
    for (uint32_t i = 0; i < tally->grid->people_count && tally->beside_start <= MOST_STATES; i++)
        ADM_TRY(count_person(tally, i));
    /* If that ended early, someone who was not counted may block the robot. */
    if (tally->beside_start > MOST_STATES)
        tally->anywhere = 0;
    *states = least_states(tally);
    return ADM_OK;
}

static adm_status refuse(const struct tally *tally, uint64_t states, const char *excess,
                         bool can_raise)
{
    uint32_t count = tally->grid->people_count;
    char people[48] = "";
    if (count == 1)
        snprintf(people, sizeof people, " and Env %" PRIu64, tally->first_person.reached);
    else if (count)
        snprintf(people, sizeof people, " among %" PRIu32 " people", count);
    return ADM_FAIL(
        tally->context, ADM_ERROR_LIMIT,
        "the grid is too large: Sys can reach %" PRIu64 " cells%s, which makes at least "
        "%" PRIu64 " states, %s; %slook only some moves or states ahead",
        tally->robot.reached, people, states, excess, can_raise ? "raise the limit, or " : "");
}

static adm_status check_limits(const struct tally *tally, uint64_t states, bool has_names)
{
    if (states > MOST_STATES)
        return refuse(tally, states, "past the limit of 2^31 for any game", false);
    char excess[128];
    uint64_t most = adm_context_limit(tally->context, ADM_LIMIT_STATES);
    if (states > most) {
        snprintf(excess, sizeof excess, "past the state limit of %" PRIu64, most);
        return refuse(tally, states, excess, true);
    }
    /* Where the robot may be blocked, it may never see the open part of its range. */
    uint64_t agents = tally->grid->people_count + UINT64_C(1);
    uint64_t edges = tally->anywhere ? states / agents * tally->actions / 256 : states;
    uint64_t bytes =
        states * (BYTES_A_STATE + (has_names ? BYTES_A_NAME : 0U)) + edges * BYTES_AN_EDGE;
    most = adm_context_limit(tally->context, ADM_LIMIT_MEMORY);
    if (bytes <= most)
        return ADM_OK;
    unsigned shift = most >= 10 << 20 ? 20 : 0;
    const char *unit = shift ? "MiB" : "bytes";
    snprintf(excess, sizeof excess,
             "or over %" PRIu64 " %s, past the memory limit of %" PRIu64 " %s", bytes >> shift,
             unit, most >> shift, unit);
    return refuse(tally, states, excess, true);
}

adm_status adm_check_grid_size(adm_context *context, const adm_grid *grid,
                               const struct adm_rules *rules, bool has_names, uint64_t *states)
{
    struct tally tally = {context, grid, rules, .anywhere = 1, .beside_start = 1};
    adm_status status = count_states(&tally, states);
    adm_flood_free(&tally.robot_flood);
    adm_flood_free(&tally.flood);
    return status ? status : check_limits(&tally, *states, has_names);
}
