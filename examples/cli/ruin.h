/* Whether a ready choice risks ruin where it need not. */
#ifndef CLI_RUIN_H
#define CLI_RUIN_H

#include "job.h"

/* If the preferred choice can lead from `start` into the losing region, gives the start's level,
 * which tells what --risk avoid would do. Otherwise gives ADM_LEVEL_NONE. */
adm_status ruin_find(struct job *job, const adm_cursor *start, adm_level *level);

#endif
