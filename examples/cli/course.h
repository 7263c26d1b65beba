/* Where a run stands: in a transducer, in one look after another, or under a pilot. */
#ifndef CLI_COURSE_H
#define CLI_COURSE_H

#include "job.h"
#include "menu.h"
#include "picture/board.h"

extern const char *const way_names[WAYS];

struct course {
    struct job *job;
    adm_objective objective;
    adm_cursor cursor; /* it, and any copy, lasts until the course settles after a move */
    bool has_cursor;   /* under a pilot, the people on a grid have none unless it is asked for */
    bool is_settled;
    adm_total spent;

    /* On a grid. */
    struct scene scene;
    adm_cell *people; /* a block */
    uint32_t person;  /* who moves next, from 1; 0 if none does */

    /* Under --look-states, from the second look on. */
    adm_game *game;
    adm_transducer *transducer;
    uint64_t looks; /* after the first */

    /* Under --look-moves. */
    void *state;       /* a block */
    adm_action untold; /* a move of which the pilot has yet to hear, or ADM_NONE */
    uint32_t sure_moves;
};

/* Solves for an objective, unless the job is an image, and stands at the start, settled. Call
 * course_free whatever the outcome. */
adm_status course_start(struct job *job, adm_objective objective, struct course *course);
void course_free(struct course *course);

/* Makes a move, allowed or not, from a settled course. A cursor follows it in the same game. */
adm_status course_take(struct course *course, adm_action action);
/* Gets ready for the next move, which under a horizon means looking again. */
adm_status course_settle(struct course *course);
/* Settles, with a cursor whoever moves next. */
adm_status course_judge(struct course *course);

/* Of a settled course. */
struct menu course_menu(const struct course *course);
/* That of the next person on a grid, by its rules: so a pilot need not solve for each of them. */
struct menu course_person_menu(const struct course *course);

/* Makes a sink in memory hold the state's name. */
adm_status course_name(const struct course *course, struct sink *name);

/* Whether the cursor's payoffs are those of the whole game, and not only lower bounds. */
bool course_is_exact(const struct course *course);

#endif
