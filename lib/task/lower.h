/* From a formula as it was written to the few kinds of node that an automaton knows. */
#ifndef ADM_TASK_LOWER_H
#define ADM_TASK_LOWER_H

#include "task/syntax.h"

/* Makes task->nodes and task->neighbour. O(terms + steps of their deadlines). */
adm_status adm_task_lower(adm_context *context, adm_task *task, const struct adm_term *terms,
                          uint32_t count);

#endif
