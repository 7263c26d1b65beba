/* Marking Env's nominal actions, by --nominal or by the input's default. */
#ifndef CLI_NOMINAL_H
#define CLI_NOMINAL_H

#include "cli/job/job.h"

/* Makes the job's `pddl` mark its games and models, if the flags ask for that. */
adm_status nominal_mark_pddl(struct job *job);
/* The same for the `game` of another input, before any product. */
adm_status nominal_mark_game(struct job *job);
/* The same for the `model` of a grid. */
adm_status nominal_mark_model(struct job *job);

/* An adm_nominal_fn on the job: whether --nominal, or a grid's default, has a name. */
bool nominal_has_name(void *job, const char *action);

/* Whether a state is Env's and has an action that is not nominal. */
bool nominal_is_marked(const adm_game *game, adm_state state);

/* Sets `lacks_marks` for a game or image just read, and warns if the flags need marks. */
void nominal_note_marks(struct job *job);

#endif
