/*
 * Works out how a task advances as the robot enters each kind of cell, which distance.h needs to
 * know before it can measure the way to the task's end.
 */
#ifndef ADM_WORLDS_GRID_STAGES_H
#define ADM_WORLDS_GRID_STAGES_H

#include "worlds/common/stage_table.h"
#include "worlds/grid/rules.h"

/* Cells on which the task reads the same are of one kind. A row is a stage at the robot's turn. */
struct adm_stages {
    adm_context *context;
    adm_model *model; /* NULL without a task */
    const struct adm_rules *rules;
    bool reads_env;
    bool *letter; /* by the task's atom; false between uses */
    uint32_t goal_atom, collision_atom;
    uint32_t *kind_of_mark; /* even; on a goal the kind is 1 more */
    uint32_t *atom_of_kind; /* by half the kind */
    bool *occurs;           /* by kind */
    struct adm_stage_table table;
};

/* `stages` is cleared at first, and must be freed even after a failure. `task` may be NULL. */
adm_status adm_stages_create(adm_context *context, const struct adm_rules *rules, adm_model *model,
                             const adm_task *task, uint32_t flags, struct adm_stages *stages);
void adm_stages_free(struct adm_stages *stages);

static inline uint32_t adm_stages_kind(const struct adm_stages *stages, uint32_t index)
{
    const struct adm_board *board = &stages->rules->board;
    return stages->kind_of_mark[adm_board_mark(board, index)] + adm_board_is_goal(board, index);
}

/* The stage after the people's round, if that goes as well as it can. */
adm_status adm_stages_end_round(struct adm_stages *stages, adm_stage stage, uint32_t kind,
                                adm_stage *next);

/* Gives a stage its row, and fills the table for it and all that it leads to. */
adm_status adm_stages_discover(struct adm_stages *stages, adm_stage stage);

#endif
