/* Says why a run ended, for the last lines of its transcript and the caption of its picture. */
#ifndef CLI_OUTCOME_H
#define CLI_OUTCOME_H

#include "cli/running/run.h"

/* Why the goal is out of reach. */
enum cause {
    CAUSE_COLLISION,
    CAUSE_BUDGET,
    CAUSE_RISK, /* every way that is left is struck */
    CAUSE_LOST
};

enum cause outcome_cause(const struct run *run);

/* As the start of a sentence. */
const char *outcome_text(const struct run *run);

/* A line with the cause, for OUTCOME_OUT_OF_REACH. */
void outcome_put_cause(struct sink *sink, const struct run *run);

/* What goes below a picture of the run. */
void outcome_put_caption(struct sink *sink, const struct run *run);

#endif
