/* One run of a job's transducer, with the players or the recording that its flags name. */
#ifndef CLI_RUN_H
#define CLI_RUN_H

#include "job.h"
#include "run_file.h"

enum ending {
    ENDING_NONE, /* not yet; an audit leaves it so at a mistake */
    ENDING_REACHED,
    ENDING_OUT_OF_REACH,
    ENDING_STALLED,   /* the adversary went round a free loop */
    ENDING_NO_ACTION, /* under the published rule */
    ENDING_LIMIT,
    ENDING_STOPPED /* a person left, or the recording ran out */
};

struct run {
    struct job *job;
    adm_cursor start;
    adm_cursor before; /* the last move */
    adm_cursor cursor;
    struct actions taken; /* by both players */
    enum ending ending;

    struct actions recorded;
    struct actions plan; /* the helper's next moves, the last first */
    uint64_t random;
    adm_cursor landmark; /* a position of the current stretch of free Env moves */
    uint64_t stretch;
};

/* Call run_free whatever the outcome. */
adm_status run_start(struct job *job, struct run *run);
/* Makes one move, or sets `ending`. A recorded move is made even if it is not allowed. */
adm_status run_step(struct run *run);
void run_free(struct run *run);

/* Whether a person makes the next move. */
bool run_asks(const struct run *run);
/* On a grid, writes the board. */
void run_show_board(const struct run *run, struct sink *sink);
/* How the run ended, as the start of a sentence. */
const char *run_ending_text(const struct run *run);

/* The next move of the computer, and of a person. Each gives ADM_NONE if there is none. */
adm_status players_move(struct run *run, adm_action *action);
adm_status ask_move(struct run *run, adm_action *action);

#endif
