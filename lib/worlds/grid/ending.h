/*
 * The robot's last move before a pilot's horizon, and the people's round before it, in brief.
 *
 * Rank the robot's options by cost plus distance. After that round, all that any objective or risk
 * can tell is the first option that nobody threatens, and the first that nobody stands on. Call
 * that pair an outcome. So a round of any number of people is the set of its outcomes, and most
 * rounds share a few such sets.
 *
 * It needs distances that do not depend on a stage, so it is not for tasks.
 */
#ifndef ADM_WORLDS_GRID_ENDING_H
#define ADM_WORLDS_GRID_ENDING_H

#include "worlds/grid/rules.h"

/* The outcomes are numbered from 0, and one more stands for a collision in the round itself. */
#define ADM_OUTCOME_COLLISION 21U

#define ADM_OPTIONS_A_SIDE 8
#define ADM_ENDING_SIDE 8

/* The robot's actions on a cell that keep a goal in reach, by rank. */
struct adm_options {
    uint32_t spot;
    uint8_t count;
    uint8_t ways[ADM_WAYS];
    uint32_t totals[ADM_WAYS + 1]; /* cost plus distance; ADM_NONE from `count` on */
    uint16_t open;                 /* the bits of a grip that can hold here */
    uint16_t better[ADM_WAYS + 1]; /* by rank: those of them for the ranks before it */
    uint8_t first[1 << ADM_WAYS];  /* by a set of actions: the first rank outside it, or `count` */
};

struct adm_ending {
    const struct adm_rules *rules;
    const uint32_t *distances; /* by cell, before the scale */
    /* By a person's offset from the robot: its grip after each of its actions, in 12 bits. */
    uint64_t grips[ADM_ENDING_SIDE * ADM_ENDING_SIDE];
    uint64_t *each;                /* scratch, for each person */
    uint64_t lanes[1 << ADM_WAIT]; /* by a set of directions: their bits in that */
    struct adm_options options[ADM_OPTIONS_A_SIDE * ADM_OPTIONS_A_SIDE]; /* the last ones needed */
};

/* `distances` must be set before the other calls. */
void adm_ending_init(struct adm_ending *ending, const struct adm_rules *rules);

void adm_options_fill(const struct adm_ending *ending, uint32_t spot, struct adm_options *options);

/* They last until those of a cell 8 or more steps away are asked for. */
static inline const struct adm_options *adm_ending_options(struct adm_ending *ending, uint32_t spot)
{
    struct adm_options *options =
        &ending->options[(spot >> 16) % ADM_OPTIONS_A_SIDE * ADM_OPTIONS_A_SIDE +
                         spot % ADM_OPTIONS_A_SIDE];
    if (options->spot != spot)
        adm_options_fill(ending, spot, options);
    return options;
}

struct adm_round {
    uint32_t outcomes; /* a bit for each */
    uint32_t worst;    /* the total that the robot can force, or ADM_NONE */
};

/* The round of people who are all yet to move, and none of whom is on the robot's spot. */
struct adm_round adm_ending_round(struct adm_ending *ending, uint32_t robot, const uint32_t *people,
                                  uint32_t count);

/* The outcome of two ranks. `vacant` is at most `clear`, and equal if it is no better. */
static inline uint32_t adm_outcome_of(uint32_t clear, uint32_t vacant)
{
    return clear * (clear + 1) / 2 + vacant;
}

static inline void adm_outcome_ranks(uint32_t outcome, uint32_t *clear, uint32_t *vacant)
{
    for (*clear = 0; outcome > *clear;)
        outcome -= ++*clear;
    *vacant = outcome;
}

#endif
