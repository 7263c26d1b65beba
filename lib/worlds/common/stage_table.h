/* The stages that a task can come to as the robot enters places of a few kinds, and the steps. */
#ifndef ADM_WORLDS_COMMON_STAGE_TABLE_H
#define ADM_WORLDS_COMMON_STAGE_TABLE_H

#include "base/table.h"

#include <admissible/model.h>

/* Moves a stage on, as entering a kind of place does. */
typedef adm_status (*adm_stage_step_fn)(void *user, uint32_t kind, adm_stage *stage);

/* A row is a stage's number here; a stage that ends the task is its own. Zero it, then reset it. */
struct adm_stage_table {
    struct adm_table rows; /* of stages */
    uint32_t kind_count, most_rows;
    uint32_t known_rows;
    uint32_t *after; /* by row and kind: a row */
};

/* Forgets the rows, and keeps the memory. */
void adm_stage_table_reset(struct adm_stage_table *table, uint32_t kind_count, uint32_t most_rows);
void adm_stage_table_free(struct adm_stage_table *table);

/* Gives a stage its row, and fills `after` for it and all that it leads to. */
adm_status adm_stage_table_discover(adm_context *context, struct adm_stage_table *table,
                                    adm_stage stage, adm_stage_step_fn step, void *user);

static inline uint32_t adm_stage_table_after(const struct adm_stage_table *table, uint32_t row,
                                             uint32_t kind)
{
    return row >= ADM_STAGE_DONE ? row : table->after[(size_t)row * table->kind_count + kind];
}

#endif
