/* Telling of --prefer nominal, after a run that has failed without it. */
#ifndef CLI_HINT_H
#define CLI_HINT_H

#include "cli/running/run.h"

/* Whether a cautious, bold or least-regret run has failed, and the nominal choice is worth a try.
 */
bool hint_is_due(const struct run *run);

/* Plays again, unseen, with the nominal choice, and says so if that arrives. It changes the job's
 * options and its game, so it comes last. `seconds` is what the failed run took. Only a signal
 * makes it fail. */
adm_status hint_try_nominal(struct job *job, double seconds);

#endif
