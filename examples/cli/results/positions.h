/* The transducer's reachable part: a game whose states are cursors. */
#ifndef CLI_POSITIONS_H
#define CLI_POSITIONS_H

#include "cli/host/common.h"

struct positions {
    const adm_choice *choice; /* Sys makes only this choice; NULL for every allowed action */
    bool within_env_turn;     /* stops where Sys is to move or something has been spent */
    uint64_t most;            /* past so many positions, the rest are not followed */

    adm_game *game; /* the caller destroys it */
    uint64_t count;
    bool cut;        /* `most` was reached */
    adm_total spent; /* at the start */
};

/* Fills the last four fields, breadth first. */
adm_status positions_explore(adm_context *context, const adm_cursor *start,
                             struct positions *positions);

adm_cursor positions_cursor(const struct positions *positions, adm_state position);

/* Whether the search goes on from a cursor. */
bool positions_go_on(const struct positions *positions, const adm_cursor *cursor);

/* Of a position's edge: the position that it leads to, and the cursor's action that it stands for.
 */
adm_move positions_edge(const struct positions *positions, adm_state position, uint32_t edge);

#endif
