/* Single plays that bear out a value: one that costs the worst case, one that costs the best. */
#ifndef CLI_PLAYS_H
#define CLI_PLAYS_H

#include "cli/job/job.h"

/* How the players move. Neither takes a struck edge. */
enum aim {
    AIM_WORST,  /* Sys plays for aVal, or for cVal where that is infinite, and Env hinders */
    AIM_BEST,   /* both play for cVal */
    AIM_TIGHT,  /* Sys plays for aVal, which is finite, and Env helps */
    AIM_SAFE,   /* both keep the cursor's best case, inside the winning region */
    AIM_RUIN,   /* Sys plays for cVal, and Env takes a shortest way to the losing region */
    AIM_REGRET, /* Sys plays for the cursor's least regret, and Env for the most */
};

enum play_end {
    END_GOAL, /* perhaps past the budget */
    END_LOST,
    END_LOOP,
    END_UNEXPLORED, /* by a look; or the play is too long to follow */
};

struct play {
    adm_move *moves; /* a block */
    size_t length;
    enum play_end end;
    adm_state state; /* at the end */
    adm_total cost;
    size_t repeated; /* so many of the last moves are the loop */
    size_t harm;     /* the move of Env that raises the best case most, from 1; or 0 */
};

adm_status play_add(adm_context *context, struct play *play, adm_move move);

/* Goes on with a play, whose moves so far lead from `start`, and fills its other fields. `values`
 * are of the job's game. O(edges), but for AIM_REGRET. */
adm_status play_finish(const struct job *job, const adm_values *values, const adm_cursor *start,
                       enum aim aim, struct play *play);

adm_total value_at(const adm_values *values, adm_state state, adm_value value);
/* The cost of a move plus a value of its target. */
adm_total value_after(const adm_game *game, const adm_values *values, adm_move move,
                      adm_value value);

#endif
