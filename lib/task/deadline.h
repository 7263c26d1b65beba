/* The brackets of X[3], F[1..5] and G[2..!], in the forms that Spot reads. */
#ifndef ADM_TASK_DEADLINE_H
#define ADM_TASK_DEADLINE_H

#include "task/syntax.h"

/*
 * Reads the brackets at `*at`, if there are any, and moves past them. They hold a range, or else
 * one number. Adds to `steps`, and fails if that passes ADM_MOST_STEPS.
 */
adm_status adm_deadline_read(adm_text *text, size_t *at, bool is_range, uint32_t *steps,
                             struct adm_deadline *deadline);

#endif
