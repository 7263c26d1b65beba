/* Making the whole game, and telling early when it is too large. */
#ifndef CLI_ENUMERATE_H
#define CLI_ENUMERATE_H

#include "cli/job/job.h"

/* Sets the job's `game` and `world` from what was read. For a grid or PDDL it can be done again. */
adm_status enumerate(struct job *job);

/* The same telling, for a call that makes a whole game of its own. */
adm_status enumerate_by(struct job *job, adm_status (*make)(struct job *, void *), void *user);

/* Names the flags that look only so far, in one line. */
void advise_horizon(struct job *job);

#endif
