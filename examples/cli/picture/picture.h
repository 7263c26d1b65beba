/* Runs on a grid as SVG: still, or animated. */
#ifndef PICTURE_PICTURE_H
#define PICTURE_PICTURE_H

#include "cli/picture/track.h"

struct panel {
    const char *title;   /* above the board */
    const char *caption; /* below it; may be NULL */
    struct track track;  /* with its start at least */
    uint32_t look_moves; /* 0 for a run that had no such horizon */
};

/* One board for each of at least one run on the same grid, side by side. The rounds are numbered,
 * unless there are several people or a horizon on a large board. */
adm_status picture_draw(adm_context *context, const struct panel *panels, size_t count,
                        adm_write_fn write, void *user);

/* The run over and over, with no script. A viewer that does not animate shows everyone at the
 * start, and the robot's whole way. */
adm_status picture_animate(adm_context *context, const struct panel *panel, adm_write_fn write,
                           void *user);

#endif
