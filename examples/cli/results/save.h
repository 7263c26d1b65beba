/* What `solve` can save. */
#ifndef CLI_SAVE_H
#define CLI_SAVE_H

#include "cli/job/job.h"

/* Refuses a path that an image would not suit. */
adm_status check_image_path(const struct job *job, const char *path);

/* The transducer's image, or for a .c or .h file the image as a C array. */
adm_status save_image(struct job *job, const char *path);

/* The strategy that makes the preferred choice from `start` on, as a .strategy file. */
adm_status save_strategy(struct job *job, const adm_cursor *start, const char *path);

#endif
