/* Saves a run on a grid as an animated SVG: the flag --animate of `play` and `draw`. */
#ifndef CLI_ANIMATE_H
#define CLI_ANIMATE_H

#include "cli/running/run.h"

/* Refuses, before the run, an input or a file name that does not suit. */
adm_status animate_check(const struct job *job);
/* Only the part of that which refuses the name of another format. */
adm_status animate_check_name(const struct job *job);

/* Saves a run that has ended, if the flag was given. */
adm_status animate_save(const struct run *run);

#endif
