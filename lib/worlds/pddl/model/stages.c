#include "worlds/pddl/model/stages.h"

/* A search that would be longer is given up. That can only lower the estimate. */
#define MOST_OPEN_ATOMS 12
#define MOST_STEPS 32768
#define MOST_STAGES 512

#define EITHER (ADM_MAY_FAIL | ADM_MAY_HOLD)

adm_status adm_pddl_stages_make(struct pddl_stages *stages, adm_context *context, adm_model *model)
{
    stages->context = context;
    stages->model = model;
    stages->atom_count = adm_task_atom_count(adm_model_task(model));
    stages->questions.width = stages->atom_count + sizeof(adm_stage);
    stages->met.width = sizeof(adm_stage);
    ADM_TRY(adm_pddl_reserve(context, &stages->letter, stages->atom_count, sizeof *stages->letter));
    return adm_pddl_zeroed(context, &stages->values, stages->questions.width, 1);
}

void adm_pddl_stages_free(struct pddl_stages *stages)
{
    adm_block_free(stages->values);
    adm_block_free(stages->letter);
    adm_block_free(stages->answers.items);
    adm_table_free(&stages->questions);
    adm_table_free(&stages->met);
}

/* The bits of `choice` are the values of the atoms that can take either. */
static void spell_letter(struct pddl_stages *stages, uint32_t choice)
{
    for (uint32_t atom = 0; atom < stages->atom_count; atom++) {
        stages->letter[atom] = stages->values[atom] == ADM_MAY_HOLD;
        if (stages->values[atom] == EITHER) {
            stages->letter[atom] = choice & 1;
            choice >>= 1;
        }
    }
}

/* Where the formula alone leaves it open: breadth first, over every letter. */
static adm_status search(struct pddl_stages *stages, adm_stage stage, bool *may)
{
    uint32_t open = 0;
    uint32_t number = 0;
    for (uint32_t atom = 0; atom < stages->atom_count; atom++)
        open += stages->values[atom] == EITHER;
    ADM_TRY(adm_model_may_finish(stages->model, stage, stages->values, may));
    if (!*may || open > MOST_OPEN_ATOMS)
        return ADM_OK;
    adm_table_clear(&stages->met);
    ADM_TRY(adm_table_add(stages->context, &stages->met, &stage, sizeof stage, &number));
    for (uint32_t step = 0; step >> open < stages->met.count; step++) {
        if (step == MOST_STEPS || stages->met.count > MOST_STAGES)
            return ADM_OK;
        memcpy(&stage, adm_table_key(&stages->met, step >> open), sizeof stage);
        spell_letter(stages, ~step); /* most tasks end soonest if all holds */
        ADM_TRY(adm_model_next_stage(stages->model, stage, stages->letter, &stage));
        if (stage == ADM_STAGE_DONE)
            return ADM_OK;
        if (stage != ADM_STAGE_FAILED)
            ADM_TRY(adm_table_add(stages->context, &stages->met, &stage, sizeof stage, &number));
    }
    *may = false;
    return ADM_OK;
}

adm_status adm_pddl_may_finish(struct pddl_stages *stages, adm_stage stage, bool *may)
{
    size_t size = stages->questions.width;
    memcpy(stages->values + stages->atom_count, &stage, sizeof stage);
    uint32_t number = adm_table_find(&stages->questions, stages->values, size);
    if (number == ADM_NONE) {
        ADM_TRY(search(stages, stage, may));
        stages->answers.count = stages->questions.count;
        PDDL_PUSH(stages->context, stages->answers, *may);
        ADM_TRY(adm_table_add(stages->context, &stages->questions, stages->values, size, &number));
    }
    *may = stages->answers.items[number];
    return ADM_OK;
}
