/* A task's stages on a board, and the robot's own cost from each, found by plain iteration. */
#ifndef TESTS_GRID_JUDGE_H
#define TESTS_GRID_JUDGE_H

#include "plain.h"

#define MOST_STAGES 64
#define LETTERS 5

struct judge {
    const struct random_board *board;
    bool has_people, reads_env;
    uint32_t stage_count;
    adm_stage after[MOST_STAGES][LETTERS];
    adm_total alone[MOST_STAGES][RANDOM_SIDE][RANDOM_SIDE]; /* the estimate */
};

static inline adm_total plus(adm_total a, adm_total b)
{
    return b == ADM_INFINITY ? b : a + b;
}

static inline adm_total least(adm_total a, adm_total b)
{
    return a < b ? a : b;
}

/* `task` may be NULL. */
void judge_prepare(struct judge *judge, const struct random_board *board, const adm_task *task,
                   uint32_t flags);

/* The stage after the task has read a position, if it does. */
adm_stage judge_enter(const struct judge *judge, adm_stage stage, const struct position *position);

/* The estimate at the robot's turn. */
adm_total judge_alone(const struct judge *judge, adm_stage stage, adm_cell cell);

#endif
