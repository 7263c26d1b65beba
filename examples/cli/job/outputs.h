/* Keeps a job from losing a file to one of its own outputs. */
#ifndef CLI_OUTPUTS_H
#define CLI_OUTPUTS_H

#include "cli/options/options.h"

/* Refuses, before any work, to write over an input or to write one file twice. An output that
 * standard output is appended to is sent there. */
adm_status check_outputs(adm_context *context, struct options *options);

#endif
