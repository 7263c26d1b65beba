/* Prints a run as it is played, in words or in JSON. */
#ifndef CLI_TRANSCRIPT_H
#define CLI_TRANSCRIPT_H

#include "cli/running/run.h"

enum {
    WAYS = 5 /* north, south, east, west, wait */
};

/* Several moves of the robot, which a long run prints as one line. */
struct summary {
    size_t rounds;
    size_t last_round;
    uint32_t counts[WAYS];
    uint32_t sure_moves;
    adm_cell cell;
    adm_total spent;
};

/* Start it as {.run = run}. */
struct transcript {
    const struct run *run;
    struct summary summary;
};

/* What is told at the start, before each move, after it, and at the end. Any may be NULL. */
struct transcript_format {
    void (*start)(struct transcript *transcript);
    adm_status (*position)(struct transcript *transcript);
    void (*move)(struct transcript *transcript);
    adm_status (*end)(struct transcript *transcript);
};

extern const struct transcript_format json_format;

/* The format in words that suits the run and its flags. */
const struct transcript_format *transcript_format_for(const struct run *run);

#endif
