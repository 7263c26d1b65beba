/* A look at the job's model, which --look-seconds or --look-states ends. */
#ifndef CLI_LOOK_H
#define CLI_LOOK_H

#include "cli/job/job.h"

/* Makes the context cancel all work once --look-seconds have passed, until the next look is over.
 */
void look_start_clock(struct job *job);

/* Whether a call has failed because the time is over or Ctrl-C was pressed, under --look-seconds.
 */
bool look_ran_out(const struct job *job, adm_status status);

/*
 * Looks from a state, and under --look-seconds fills the job's `look`. `solve` and a run then get
 * the game of adm_game_close_for_run.
 */
adm_status look_from(struct job *job, const void *start, const adm_cursor *run, adm_game **game);

/* For a look that the library makes: begins its time, and is its adm_look_fn, with the job. */
void look_begin(struct job *job);
bool look_watch(void *user, const adm_look_progress *progress);

/* Why the last look is not exact, as in "cut short by --look-states 20". */
void look_put_end(struct sink *sink, const struct job *job);

#endif
