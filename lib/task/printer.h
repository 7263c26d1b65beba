/* A task's text, in spellings that mean the same in every dialect. */
#ifndef ADM_TASK_PRINTER_H
#define ADM_TASK_PRINTER_H

#include "task/syntax.h"

/* Whether the task's text puts parentheses around an operand of `op`. */
bool adm_is_grouped(uint32_t op, uint32_t operand_op, bool is_left);

/* Writes task->text. */
adm_status adm_task_print(adm_context *context, adm_task *task, const struct adm_term *terms,
                          uint32_t count);

#endif
