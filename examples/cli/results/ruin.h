/* Whether a ready choice risks ruin where it need not. */
#ifndef CLI_RUIN_H
#define CLI_RUIN_H

#include "cli/job/job.h"

/* Whether the preferred choice can lead from `start` into the losing region, though Sys could stay
 * out of it. */
adm_status ruin_find(struct job *job, const adm_cursor *start, bool *needless);

#endif
