/* What looks unintended, on standard error. */
#ifndef CLI_WARNINGS_H
#define CLI_WARNINGS_H

#include "cli/job/job.h"

/* The library's warnings so far. Start it as {.sink = sink}. */
struct warnings {
    struct sink *sink;
    size_t count;
    uint64_t hashes[32];
};

/* An adm_warn_fn, which prints each message once. */
void warn_once(void *warnings, const char *message);

/* Of a start that decides the game, and of a look that leaves the answer open. */
void warn_of_game(struct job *job);

/* Of what --look-moves cannot do. */
void warn_of_pilot(struct job *job);

/* Of a dead end, if it may be why no goal can be reached. It needs the job's values. */
void warn_of_dead_ends(struct job *job);

#endif
