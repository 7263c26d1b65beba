/* Keeps a job from losing a file to one of its own outputs. */
#ifndef CLI_OUTPUTS_H
#define CLI_OUTPUTS_H

#include "options.h"

/* Refuses, before any work, to write over an input or to write one file twice. */
adm_status check_outputs(adm_context *context, const struct options *options);

#endif
