/*
 * A whole product starts in `task-failed`, and so has no action, if no sequence of the world's
 * letters could fulfil the task. A look that found no goal asks here whether to do the same.
 */
#ifndef ADM_HORIZON_IMPOSSIBLE_TASK_H
#define ADM_HORIZON_IMPOSSIBLE_TASK_H

#include "horizon/explored.h"

/* A small world is surveyed for its letters. In a large one, any letter is taken to occur. */
adm_status adm_look_task_is_impossible(struct adm_look *look, bool *impossible);

#endif
