/* A run told to a person, or in JSON. */
#ifndef CLI_STORY_H
#define CLI_STORY_H

#include "run.h"

/* The robot's moves that share one line. */
struct stretch {
    size_t rounds;
    size_t last_round;
    uint32_t counts[WAYS];
    uint32_t sure_moves;
    adm_cell cell;
    adm_total spent;
};

/* Start it as {.run = run}. */
struct story {
    const struct run *run;
    struct stretch stretch;
};

/* What is told at the start, before each move, after it, and at the end. Any may be NULL. */
struct teller {
    void (*start)(struct story *story);
    adm_status (*position)(struct story *story);
    void (*move)(struct story *story);
    adm_status (*end)(struct story *story);
};

extern const struct teller json_teller;

/* The teller in words that suits the run and its flags. */
const struct teller *story_teller(const struct run *run);

#endif
