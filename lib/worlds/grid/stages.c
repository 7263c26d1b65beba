#include "worlds/grid/stages.h"

/* Entries in the tables of all stages. At a cost of 9 each, a way through all fits in 32 bits. */
#define MOST_ENTRIES (UINT32_C(1) << 28)

static uint32_t find_atom(const adm_task *task, const char *name)
{
    for (uint32_t atom = 0; atom < adm_task_atom_count(task); atom++)
        if (!strcmp(adm_task_atom_name(task, atom), name))
            return atom;
    return ADM_NONE;
}

static adm_status sort_cells(struct adm_stages *stages, const adm_task *task)
{
    const struct adm_board *board = &stages->rules->board;
    size_t marks = board->atoms.count + 1;
    ADM_TRY(adm_block_reserve(stages->context, &stages->kind_of_mark, marks, sizeof(uint32_t)));
    ADM_TRY(adm_block_reserve(stages->context, &stages->atom_of_kind, marks, sizeof(uint32_t)));
    ADM_TRY(adm_block_reserve(stages->context, &stages->occurs, 2 * marks, sizeof(bool)));
    memset(stages->kind_of_mark, 0, marks * sizeof(uint32_t));
    memset(stages->occurs, 0, 2 * marks * sizeof(bool));
    stages->atom_of_kind[0] = ADM_NONE;
    uint32_t kinds = 2;
    for (uint32_t atom = 0; atom < adm_task_atom_count(task); atom++) {
        const char *name = adm_task_atom_name(task, atom);
        uint32_t number = adm_table_find(&board->atoms, name, strlen(name));
        if (number == ADM_NONE)
            continue;
        stages->kind_of_mark[number + 1] = kinds;
        stages->atom_of_kind[kinds / 2] = atom;
        kinds += 2;
    }
    uint32_t area = adm_board_area(board);
    adm_stage_table_reset(&stages->table, kinds,
                          MOST_ENTRIES / (area > 64 * kinds ? area : 64 * kinds));
    for (uint32_t index = 0; index < area; index++)
        stages->occurs[adm_stages_kind(stages, index)] |= !adm_board_is_blocked(board, index);
    return ADM_OK;
}

adm_status adm_stages_create(adm_context *context, const struct adm_rules *rules, adm_model *model,
                             const adm_task *task, uint32_t flags, struct adm_stages *stages)
{
    *stages = (struct adm_stages){.context = context,
                                  .model = task ? model : NULL,
                                  .rules = rules,
                                  .reads_env = rules->room && !(flags & ADM_PRODUCT_SYS_LETTERS),
                                  .goal_atom = find_atom(task, ADM_ATOM_GOAL),
                                  .collision_atom = find_atom(task, ADM_ATOM_COLLISION)};
    size_t atoms = (size_t)adm_task_atom_count(task) + 1;
    ADM_TRY(adm_block_reserve(context, &stages->letter, atoms, sizeof(bool)));
    memset(stages->letter, 0, atoms * sizeof(bool));
    return sort_cells(stages, task);
}

void adm_stages_free(struct adm_stages *stages)
{
    adm_block_free(stages->letter);
    adm_block_free(stages->kind_of_mark);
    adm_block_free(stages->atom_of_kind);
    adm_block_free(stages->occurs);
    adm_stage_table_free(&stages->table);
}

static void set_atoms(bool *letter, uint32_t first, uint32_t second, bool hold)
{
    if (first != ADM_NONE)
        letter[first] = hold;
    if (second != ADM_NONE)
        letter[second] = hold;
}

static adm_status read_atoms(struct adm_stages *stages, adm_stage stage, uint32_t first,
                             uint32_t second, adm_stage *next)
{
    set_atoms(stages->letter, first, second, true);
    adm_status status = adm_model_next_stage(stages->model, stage, stages->letter, next);
    set_atoms(stages->letter, first, second, false);
    return status;
}

/*
 * The task reads the robot's cell, or else a collision, if there are people. Only a collision that
 * fulfils the task helps, as the play ends there; but then the estimate must count on it.
 */
adm_status adm_stages_end_round(struct adm_stages *stages, adm_stage stage, uint32_t kind,
                                adm_stage *next)
{
    *next = !stages->model && kind % 2 ? ADM_STAGE_DONE : stage;
    if (!stages->model || stage >= ADM_STAGE_DONE)
        return ADM_OK;
    if (stages->rules->room) {
        ADM_TRY(read_atoms(stages, stage, stages->collision_atom, ADM_NONE, next));
        if (*next == ADM_STAGE_DONE)
            return ADM_OK;
    }
    return read_atoms(stages, stage, stages->atom_of_kind[kind / 2],
                      kind % 2 ? stages->goal_atom : ADM_NONE, next);
}

static adm_status enter(void *user, uint32_t kind, adm_stage *stage)
{
    struct adm_stages *stages = user;
    *stage = stages->occurs[kind] ? *stage : ADM_STAGE_FAILED;
    for (int reads = stages->reads_env ? 2 : 1; reads; reads--)
        ADM_TRY(adm_stages_end_round(stages, *stage, kind, stage));
    return ADM_OK;
}

adm_status adm_stages_discover(struct adm_stages *stages, adm_stage stage)
{
    return adm_stage_table_discover(stages->context, &stages->table, stage, enter, stages);
}
