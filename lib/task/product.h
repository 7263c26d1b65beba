/* Making a product, for a new run or for one that is under way. */
#ifndef ADM_TASK_PRODUCT_H
#define ADM_TASK_PRODUCT_H

#include "task/stage_formulas.h"

/* If `from` has formulas, the product also holds `state` at that stage. */
adm_status adm_product_make(adm_context *context, const adm_game *game, const adm_task *task,
                            uint32_t flags, struct adm_product_stage from, adm_state state,
                            adm_game **product);

#endif
