/* Where a run stands in its task. */
#ifndef ADM_HORIZON_CARRY_H
#define ADM_HORIZON_CARRY_H

#include "task/stage_formulas.h"

#include <admissible/carry.h>

/*
 * Sets `from` to the stage of a run. Fails unless the run goes on and has this task. If neither has
 * a task, `from` has no formulas.
 */
adm_status adm_carry_mark(adm_context *context, const adm_cursor *cursor, const adm_task *task,
                          struct adm_product_stage *from);

#endif
