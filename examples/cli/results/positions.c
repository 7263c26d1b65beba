#include "cli/results/positions.h"

#include <string.h>

/* The edges of this game need no cost, so that field holds the cursor's action. */
static void follow(adm_cursor cursor, adm_action action, adm_expansion *expansion)
{
    if (adm_cursor_take(&cursor, action) == ADM_OK)
        adm_expansion_add_edge(expansion, &cursor, action, NULL);
}

adm_move positions_edge(const struct positions *positions, adm_state position, uint32_t edge)
{
    adm_move move = {0};
    adm_game_edge(positions->game, position, edge, &move.state, &move.action);
    return move;
}

bool positions_go_on(const struct positions *positions, const adm_cursor *cursor)
{
    if (adm_cursor_done(cursor))
        return false;
    return !positions->within_env_turn || (adm_cursor_turn(cursor) == ADM_PLAYER_ENV &&
                                           adm_cursor_spent(cursor) == positions->spent);
}

static adm_status expand(void *user, const void *state, adm_expansion *expansion)
{
    struct positions *positions = user;
    const adm_cursor *cursor = state;
    bool sys = adm_cursor_turn(cursor) == ADM_PLAYER_SYS;
    adm_action action = 0;
    adm_expansion_set_owner(expansion, sys ? ADM_PLAYER_SYS : ADM_PLAYER_ENV);
    positions->cut = ++positions->count > positions->most;
    if (positions->cut || !positions_go_on(positions, cursor))
        return ADM_OK;
    if (!sys || !positions->choice)
        for (; action < adm_cursor_action_count(cursor); action++)
            follow(*cursor, action, expansion);
    else if (adm_cursor_choose(cursor, *positions->choice, &action) == ADM_OK)
        follow(*cursor, action, expansion);
    return ADM_OK;
}

adm_status positions_explore(adm_context *context, const adm_cursor *start,
                             struct positions *positions)
{
    positions->spent = adm_cursor_spent(start);
    return adm_game_explore(context, start, 1, sizeof *start, expand, positions, &positions->game);
}

adm_cursor positions_cursor(const struct positions *positions, adm_state position)
{
    adm_cursor cursor;
    memcpy(&cursor, adm_game_state_bytes(positions->game, position), sizeof cursor);
    return cursor;
}
