/*
 * Saves a pilot most of its states, by working out directly what the people can do just before the
 * robot's last move. Played out one person at a time, that round would have up to 5^n states for n
 * people nearby, though all that they decide is which last move the robot can take.
 *
 * The robot's possible last moves are its "options", ranked by their cost plus the distance that is
 * then left to the goal. After the people's round, an option is "vacant" if nobody stands on its
 * cell, and "clear" if also nobody can step there. The worst case is then that of the first clear
 * option, and the best case that of the first vacant one. No objective or risk needs more, so that
 * pair of ranks is the round's "outcome". There are only 21 outcomes, and a round of any number of
 * people is replaced by one choice among those that they can bring about.
 *
 * A task's distances depend on its stage, so with a task the round is played out in full.
 */
#ifndef ADM_WORLDS_GRID_LAST_ROUND_H
#define ADM_WORLDS_GRID_LAST_ROUND_H

#include "worlds/grid/rules.h"

/* The outcomes are numbered from 0, and one more stands for a collision in the round itself. */
#define ADM_OUTCOME_COLLISION 21U

#define ADM_OPTIONS_A_SIDE 8
#define ADM_LAST_ROUND_SIDE 8

/* The robot's actions on a cell that keep a goal in reach, by rank. */
struct adm_options {
    uint32_t spot;
    uint8_t count;
    uint8_t ways[ADM_WAYS];
    uint32_t totals[ADM_WAYS + 1]; /* cost plus distance; ADM_NONE from `count` on */
    uint16_t open;                 /* the bits of a threat mask that can hold here */
    uint16_t better[ADM_WAYS + 1]; /* by rank: those of them for the ranks before it */
    uint8_t first[1 << ADM_WAYS];  /* by a set of actions: the first rank outside it, or `count` */
};

struct adm_last_round {
    const struct adm_rules *rules;
    const uint32_t *distances; /* by cell, before the scale */
    /* By a person's place relative to the robot: the threat mask after each of their actions. */
    uint64_t threat_masks[ADM_LAST_ROUND_SIDE * ADM_LAST_ROUND_SIDE];
    uint64_t *each;                /* scratch: such a word for each person */
    uint64_t lanes[1 << ADM_WAIT]; /* by a set of directions: their lanes in such a word */
    struct adm_options options[ADM_OPTIONS_A_SIDE * ADM_OPTIONS_A_SIDE]; /* a cache, by cell */
};

/* `distances` must be set before the other calls. */
void adm_last_round_init(struct adm_last_round *last_round, const struct adm_rules *rules);

void adm_options_fill(const struct adm_last_round *last_round, uint32_t spot,
                      struct adm_options *options);

/* The options on a cell. They last until those of a cell 8 or more steps away are asked for. */
static inline const struct adm_options *adm_last_round_options(struct adm_last_round *last_round,
                                                               uint32_t spot)
{
    struct adm_options *options =
        &last_round->options[(spot >> 16) % ADM_OPTIONS_A_SIDE * ADM_OPTIONS_A_SIDE +
                             spot % ADM_OPTIONS_A_SIDE];
    if (options->spot != spot)
        adm_options_fill(last_round, spot, options);
    return options;
}

struct adm_round {
    uint32_t outcomes; /* a bit for each */
    uint32_t worst;    /* the total that the robot can force, or ADM_NONE */
};

/* The round of people who are all yet to move, and none of whom is on the robot's spot. */
struct adm_round adm_last_round_solve(struct adm_last_round *last_round, uint32_t robot,
                                      const uint32_t *people, uint32_t count);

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
