/* A model's insides, and what the look and the pilot ask of it. */
#ifndef ADM_HORIZON_MODEL_H
#define ADM_HORIZON_MODEL_H

#include "game/expansion.h"
#include "task/automaton.h"

#include <admissible/model.h>

struct adm_model {
    uint32_t references; /* its maker's, and one for each pilot */
    adm_context *context;
    size_t state_size;
    adm_expand_fn expand;
    adm_estimate_fn estimate;
    adm_heuristic_fn heuristics[ADM_HEURISTIC_SURE_GUIDE + 1];
    adm_nominal_fn is_nominal;
    void *nominal_user;
    bool consistent;
    adm_release_fn release;
    void *user;
    const adm_game *game; /* if it is the model of one */
    struct adm_table atoms;

    adm_task *task;
    uint32_t flags;
    struct adm_table letters;
    struct adm_automaton automaton;
    uint8_t *bits; /* room for a letter */
    bool stepping; /* within adm_model_next_stage, which a look that is stopped lets finish */

    adm_expansion expansion; /* for the caller's own questions */
    char *state;             /* an aligned copy of the state that they are about */
};

/* An expansion that keeps no names, and spells out the task's letter in `bits`. */
adm_expansion adm_model_expansion(const adm_model *model, adm_context *memory, uint8_t *bits);

/* Makes a new expansion hear which edges are nominal by their names, if the model says so. */
static inline void adm_model_pass_nominal(const adm_model *model, adm_expansion *expansion)
{
    expansion->is_nominal = model->is_nominal;
    expansion->nominal_user = model->nominal_user;
}

/* Fails unless the model has a task, and that has this stage. */
adm_status adm_model_require_stage(const adm_model *model, adm_stage stage);

static inline size_t adm_model_letter_size(const adm_model *model)
{
    return adm_task_atom_count(model->task) / 8 + 1;
}

/* Fails if the model has no way to end: it is that of a game with no goal, and has no task. */
adm_status adm_model_require_goal(adm_context *context, const adm_model *model);

/* The letter of the state that was heard of, or ADM_NONE if no task reads it. */
static inline adm_status adm_model_letter(adm_model *model, const adm_expansion *heard,
                                          uint32_t *letter)
{
    *letter = ADM_NONE;
    if (!model->task || heard->unread ||
        ((model->flags & ADM_PRODUCT_SYS_LETTERS) && (heard->flags & ADM_FLAG_ENV)))
        return ADM_OK;
    return adm_automaton_add_letter(&model->automaton, heard->letter, letter);
}

/* The stage on entering a state with these flags and this letter. */
static inline adm_status adm_model_step(adm_model *model, adm_stage stage, uint8_t flags,
                                        uint32_t letter, adm_stage *next)
{
    *next = !model->task && (flags & ADM_FLAG_GOAL) ? ADM_STAGE_DONE : stage;
    if (!model->task || stage >= ADM_STAGE_DONE)
        return ADM_OK;
    ADM_TRY(adm_automaton_step(&model->automaton, stage, letter, next));
    if (*next == model->automaton.accepted && *next != ADM_NONE)
        *next = ADM_STAGE_DONE;
    return ADM_OK;
}

/* Both of those. */
static inline adm_status adm_model_read(adm_model *model, const adm_expansion *heard,
                                        adm_stage stage, adm_stage *next)
{
    uint32_t letter = 0;
    ADM_TRY(adm_model_letter(model, heard, &letter));
    return adm_model_step(model, stage, heard->flags, letter, next);
}

/* The estimate: at most UINT32_MAX, or else infinite. */
static inline adm_status adm_model_estimate(const adm_model *model, const void *state,
                                            adm_stage stage, adm_total *estimate)
{
    *estimate = 0;
    if (!model->estimate)
        return ADM_OK;
    uint64_t errors = model->context->error_count;
    adm_status status = model->estimate(model->user, state, stage, estimate);
    if (status && model->context->error_count == errors)
        return ADM_FAIL(model->context, status, "the model's estimate stopped: %s",
                        adm_status_text(status));
    if (*estimate > UINT32_MAX && *estimate != ADM_INFINITY)
        *estimate = UINT32_MAX;
    return status;
}

/* Gives `to` the message of `from`, if that has had an error since it counted `errors`. */
void adm_pass_error(const adm_context *from, uint64_t errors, adm_context *to);

#endif
