/* Reading the operands, whatever their format. */
#ifndef CLI_INPUT_H
#define CLI_INPUT_H

#include "cli/job/job.h"

/* Sets the job's `task`, and one of `game`, `grid` and `pddl`, from the first operands. */
adm_status input_read(struct job *job, size_t operand_count);

#endif
