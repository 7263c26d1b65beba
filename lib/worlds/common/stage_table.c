#include "worlds/common/stage_table.h"

#include <inttypes.h>

void adm_stage_table_reset(struct adm_stage_table *table, uint32_t kind_count, uint32_t most_rows)
{
    table->rows.width = sizeof(adm_stage);
    adm_table_clear(&table->rows);
    table->kind_count = kind_count;
    table->most_rows = most_rows;
    table->known_rows = 0;
}

void adm_stage_table_free(struct adm_stage_table *table)
{
    adm_table_free(&table->rows);
    adm_block_free(table->after);
}

static adm_status add_row(adm_context *context, struct adm_stage_table *table, adm_stage stage,
                          uint32_t *row)
{
    *row = stage;
    if (stage >= ADM_STAGE_DONE)
        return ADM_OK;
    if (table->rows.count >= table->most_rows &&
        adm_table_find(&table->rows, &stage, sizeof stage) == ADM_NONE)
        return ADM_FAIL(context, ADM_ERROR_LIMIT,
                        "the task has more than %" PRIu32 " stages, too many to keep the distances "
                        "for each; give its errands an order, or split it",
                        table->most_rows);
    return adm_table_add(context, &table->rows, &stage, sizeof stage, row);
}

adm_status adm_stage_table_discover(adm_context *context, struct adm_stage_table *table,
                                    adm_stage stage, adm_stage_step_fn step, void *user)
{
    uint32_t row = 0;
    ADM_TRY(add_row(context, table, stage, &row));
    for (; table->known_rows < table->rows.count; table->known_rows++) {
        if (table->known_rows % 256 == 0)
            ADM_TRY(adm_context_report(context, "finding stages", table->known_rows, 0));
        size_t first = (size_t)table->known_rows * table->kind_count;
        ADM_TRY(adm_block_reserve(context, &table->after, first + table->kind_count,
                                  sizeof *table->after));
        for (uint32_t kind = 0; kind < table->kind_count; kind++) {
            memcpy(&stage, adm_table_key(&table->rows, table->known_rows), sizeof stage);
            ADM_TRY(step(user, kind, &stage));
            ADM_TRY(add_row(context, table, stage, &table->after[first + kind]));
        }
    }
    return ADM_OK;
}
