/* --animate, for `play` and `draw`. */
#ifndef CLI_ANIMATE_H
#define CLI_ANIMATE_H

#include "run.h"

/* Refuses, before the run, an input or a file name that does not suit. */
adm_status animate_check(const struct job *job);

/* Saves a run that has ended, if the flag was given. */
adm_status animate_save(const struct run *run);

#endif
