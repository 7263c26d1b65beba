/* admissible execute */
#include "cli/input/input.h"
#include "cli/job/files.h"

adm_status command_execute(struct job *job)
{
    if (job->options.operand_count && job->options.format != FORMAT_PDDL)
        return USAGE_ERROR(job->context, "'execute' takes PDDL: DOMAIN.pddl PROBLEM.pddl");
    TRY(claim_stdin(job));
    return input_read(job, job->options.operand_count);
}
