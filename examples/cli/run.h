/* One run of a job, with the players or the recording that its flags name. */
#ifndef CLI_RUN_H
#define CLI_RUN_H

#include "picture/track.h"
#include "players.h"

enum ending {
    ENDING_NONE, /* not yet; an audit leaves it so at a mistake */
    ENDING_REACHED,
    ENDING_OUT_OF_REACH,
    ENDING_STALLED,   /* the adversary has come round a loop that it will never leave */
    ENDING_NO_ACTION, /* under the published rule */
    ENDING_LIMIT,
    ENDING_STOPPED /* a person left, or the recording ran out */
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

/* A position that the run has been at. */
struct landmark {
    struct sink key; /* the cursor, or under a pilot the state */
    adm_stage stage;
    adm_total spent;
    uint64_t looks;
    uint64_t age; /* in moves, since the first landmark that it could be compared with */
};

struct run {
    struct job *job;
    struct course course;
    struct sink here; /* the state's name */
    struct move last;
    size_t moves;
    size_t rounds;        /* the moves of Sys */
    size_t unsure_rounds; /* those that were sure of less than --look-moves */
    uint32_t least_sure;
    enum ending ending;

    struct sink record; /* under --record */
    struct track track; /* for a picture */

    /* Under --replay. Without a horizon all is read first, and else move by move. */
    struct run_file file;
    struct actions recorded;
    size_t replayed;
    adm_action next;

    struct players players;
    bool has_left;
    struct landmark landmark;
};

/* Call run_free whatever the outcome. */
adm_status run_start(struct job *job, adm_objective objective, struct run *run);
/* Sets `ending`, or gets ready for run_move. */
adm_status run_settle(struct run *run);
/* Makes one move, or sets `ending`. A recorded move is made even if it is not allowed. */
adm_status run_move(struct run *run);
void run_free(struct run *run);

/* Whether a person makes the next move. */
bool run_asks(const struct run *run);

#endif
