/*
 * Plays one game from its start to its end. It gets each move from the computer, the user or a
 * recording, makes it, records it, and decides when the run is over.
 *
 * Call run_start, and then run_settle and run_move in turn until `outcome` is set.
 */
#ifndef CLI_RUN_H
#define CLI_RUN_H

#include "cli/picture/track.h"
#include "cli/running/players.h"

enum outcome {
    OUTCOME_NONE, /* not yet; an audit leaves it so at a mistake */
    OUTCOME_REACHED,
    OUTCOME_OUT_OF_REACH,
    OUTCOME_STALLED,   /* Env has come round a loop that it will never leave */
    OUTCOME_NO_ACTION, /* under the published rule */
    OUTCOME_LIMIT,
    OUTCOME_STOPPED /* the user quit, or the recording ran out */
};

/* One action, or on a grid one of each person. The sinks are in memory. */
struct move {
    adm_player player;
    struct sink from;
    struct sink name; /* the people's are joined by commas */
    bool is_struck;

    /* Of a move of Sys. The cursor lasts until run_settle. */
    adm_cursor before;
    adm_action action;
    uint32_t sure_moves;
    bool is_mistake;
};

/* An earlier position of the run, kept to notice when the run comes back to it. */
struct checkpoint {
    struct sink key; /* the cursor, or under a pilot the state */
    adm_stage stage;
    adm_total spent;
    uint64_t looks;
    uint64_t random; /* the players' */
    uint64_t age;    /* in moves, since the first checkpoint that it could be compared with */
};

struct run {
    struct job *job;
    struct run_state current;
    struct sink here; /* the state's name */
    struct move last;
    size_t moves;
    size_t rounds;        /* the moves of Sys */
    size_t unsure_rounds; /* those that were sure of less than --look-moves */
    uint32_t least_sure;
    size_t waits; /* how many of the last moves of Sys, in a row, were to wait */
    enum outcome outcome;

    struct sink record; /* under --record */
    struct track track; /* for a picture */

    /* Under --replay. Without a horizon all is read first, and else move by move. */
    struct run_file file;
    struct actions recorded;
    size_t replayed;
    adm_action next;

    struct players players;
    bool has_quit;
    struct checkpoint checkpoint;
};

/* Call run_free whatever the outcome. */
adm_status run_start(struct job *job, adm_objective objective, struct run *run);
/* Sets `outcome`, or gets ready for run_move. */
adm_status run_settle(struct run *run);
/* Makes one move, or sets `outcome`. A recorded move is made even if it is not allowed. */
adm_status run_move(struct run *run);
/* Calls those two in turn, but not past a time of host_seconds, which may be HUGE_VAL. */
adm_status run_to_end(struct run *run, double deadline);
void run_free(struct run *run);

/* Whether the user makes the next move. */
bool run_asks(const struct run *run);

#endif
