/*
 * The model's estimate: what the robot would still pay from each cell and stage of its task, if no
 * people were in the way.
 */
#ifndef ADM_WORLDS_GRID_DISTANCE_H
#define ADM_WORLDS_GRID_DISTANCE_H

#include "worlds/grid/stages.h"

struct adm_distances {
    struct adm_stages stages;
    uint32_t rows;       /* those of the stages that `costs` has */
    uint32_t *costs;     /* by row and cell, before the scale; ADM_NONE where there is no way */
    adm_stage stage;     /* the last one asked for */
    const uint32_t *row; /* its costs, or NULL */
};

void adm_distances_free(struct adm_distances *distances);

/* Makes `row` that of a stage. The first call makes the tables of all stages that can follow it. */
adm_status adm_distances_select(struct adm_distances *distances, adm_stage stage);

static inline adm_status adm_distances_get(struct adm_distances *distances, const uint32_t *words,
                                           adm_stage stage, adm_total *estimate)
{
    const struct adm_rules *rules = distances->stages.rules;
    uint32_t index = adm_spot_index(&rules->board, words[ADM_WORD_ROBOT]);
    if (words[ADM_WORD_TURN] == ADM_TURN_COLLISION)
        stage = ADM_STAGE_FAILED;
    else if (rules->has_task && words[ADM_WORD_TURN] & ADM_TURN_MOVER)
        ADM_TRY(adm_stages_end_round(&distances->stages, stage,
                                     adm_stages_kind(&distances->stages, index), &stage));
    *estimate = stage == ADM_STAGE_DONE ? 0 : ADM_INFINITY;
    if (stage >= ADM_STAGE_DONE)
        return ADM_OK;
    if (!distances->row || distances->stage != stage)
        ADM_TRY(adm_distances_select(distances, stage));
    if (distances->row[index] != ADM_NONE)
        *estimate = (adm_total)distances->row[index] * rules->scale;
    return ADM_OK;
}

#endif
