/* Chooses the moves that the computer makes: for Sys by --prefer, and for Env by --against. */
#ifndef CLI_PLAYERS_H
#define CLI_PLAYERS_H

#include "cli/input/run_file.h"
#include "cli/running/run_state.h"

/* Call players_free whatever the outcome. */
struct players {
    uint64_t random; /* the state of the seeded random numbers */
    adm_walkers *walkers;
    struct actions plan; /* the helper's next moves, the last first */
    uint64_t plan_looks; /* a plan holds for one look */
};

adm_status players_start(const struct job *job, struct players *players);
void players_free(struct players *players);
/* Gives ADM_NONE if there is no move. */
adm_status players_move(struct players *players, struct run_state *current, adm_action *action);

#endif
