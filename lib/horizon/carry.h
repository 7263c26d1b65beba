/* Where a run stands in its task. */
#ifndef ADM_HORIZON_CARRY_H
#define ADM_HORIZON_CARRY_H

#include "task/book.h"

#include <admissible/carry.h>

/* Fails unless the run goes on and has this task, or like it none. Then `mark` has no book. */
adm_status adm_carry_mark(adm_context *context, const adm_cursor *cursor, const adm_task *task,
                          struct adm_bookmark *mark);

#endif
