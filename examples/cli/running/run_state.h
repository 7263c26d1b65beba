/*
 * Keeps the position of a run, and what Sys may do there, whichever way the game is solved: whole,
 * in one look after another (--look-states), or by a pilot (--look-moves).
 *
 * After a move the answers may be out of date. To "settle" is to bring them up to date, which may
 * mean solving again from the new position.
 */
#ifndef CLI_RUN_STATE_H
#define CLI_RUN_STATE_H

#include "cli/input/menu.h"
#include "cli/job/job.h"
#include "cli/picture/board.h"

struct run_state {
    struct job *job;
    adm_objective objective;
    adm_cursor cursor; /* it, and any copy, lasts until the run state settles after a move */
    bool has_cursor;   /* under a pilot, the people on a grid have none unless it is asked for */
    bool is_settled;
    adm_total spent;

    /* On a grid. */
    struct scene scene;
    adm_cell *people; /* a block */
    uint32_t person;  /* who moves next, from 1; 0 if none does */

    /* Under --look-seconds or --look-states, from the second look on. */
    adm_game *game;
    adm_transducer *transducer;
    uint64_t looks; /* after the first */

    /* Under a look that is not exact: Sys's turns since anything was last spent. */
    struct {
        uint64_t count;
        adm_total spent;
        struct sink name; /* of the state at one of them */
    } free_turns;

    /* Under --look-moves. */
    void *state;           /* a block */
    adm_action unreported; /* a move not yet given to adm_pilot_take, or ADM_NONE */
    uint32_t sure_moves;
    adm_grid_turn turn; /* on a grid: what the next person can do */
};

/* Solves for an objective, unless the job is an image, and stands at the start, settled. Call
 * run_state_free whatever the outcome. */
adm_status run_state_start(struct job *job, adm_objective objective, struct run_state *current);
void run_state_free(struct run_state *current);

/* Makes a move, allowed or not, from a settled run state. A cursor follows it in the same game. */
adm_status run_state_take(struct run_state *current, adm_action action);
/* Gets ready for the next move, which under a horizon means looking again. */
adm_status run_state_settle(struct run_state *current);
/* Settles, with a cursor whoever moves next. */
adm_status run_state_evaluate(struct run_state *current);

/* Of a settled run state. */
struct menu run_state_menu(const struct run_state *current);
/* That of the next person on a grid under a pilot, which so need not solve for each of them. */
struct menu run_state_person_menu(const struct run_state *current);

/* Makes a sink in memory hold the state's name. */
adm_status run_state_name(const struct run_state *current, struct sink *name);

/* Whether the cursor's payoffs are those of the whole game, and not only lower bounds. */
bool run_state_is_exact(const struct run_state *current);

#endif
