/* How a run ended, in words. */
#ifndef CLI_ENDING_H
#define CLI_ENDING_H

#include "run.h"

/* Why the goal is out of reach. */
enum cause {
    CAUSE_COLLISION,
    CAUSE_BUDGET,
    CAUSE_RISK, /* every way that is left is struck */
    CAUSE_LOST
};

enum cause ending_cause(const struct run *run);

/* As the start of a sentence. */
const char *ending_text(const struct run *run);

/* A line with the cause, for ENDING_OUT_OF_REACH. */
void ending_put_cause(struct sink *sink, const struct run *run);

/* What goes below a picture of the run. */
void ending_put_caption(struct sink *sink, const struct run *run);

#endif
