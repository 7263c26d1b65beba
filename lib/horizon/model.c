#include "horizon/model.h"

#include <inttypes.h>

void adm_model_destroy(adm_model *model)
{
    if (!model || --model->references)
        return;
    if (model->release)
        model->release(model->user);
    adm_table_free(&model->atoms);
    adm_automaton_free(&model->automaton);
    adm_table_free(&model->letters);
    adm_task_destroy(model->task);
    adm_expansion_free(&model->expansion);
    adm_block_free(model->bits);
    adm_block_free(model->state);
    adm_block_free(model);
}

static adm_status create_model(adm_context *context, size_t state_size, adm_expand_fn expand,
                               adm_model **model)
{
    if (model)
        *model = NULL;
    if (!model || !context || !expand || !state_size || state_size > INT32_MAX)
        return ADM_FAIL(context, ADM_ERROR_ARGUMENT,
                        "adm_model_create: needs a context, a result, a callback, and a "
                        "state_size from 1 to %d",
                        INT32_MAX);
    adm_model *made = NULL;
    ADM_TRY(ADM_NEW(context, made, 1));
    *made = (adm_model){
        .references = 1, .context = context, .state_size = state_size, .expand = expand};
    made->expansion = adm_model_expansion(made, context, NULL);
    adm_status status = ADM_NEW(context, made->state, state_size);
    if (status)
        adm_model_destroy(made);
    else
        *model = made;
    return status;
}

adm_status adm_model_create(adm_context *context, size_t state_size, adm_expand_fn expand,
                            void *user, adm_release_fn release, adm_model **model)
{
    adm_status status = create_model(context, state_size, expand, model);
    if (!status) {
        (*model)->user = user;
        (*model)->release = release;
    } else if (release) {
        release(user);
    }
    return status;
}

adm_status adm_model_set_estimate(adm_model *model, adm_estimate_fn estimate)
{
    if (!model)
        return ADM_ERROR_ARGUMENT;
    model->estimate = estimate;
    model->consistent = false;
    return ADM_OK;
}

adm_status adm_model_set_heuristic(adm_model *model, adm_heuristic kind, adm_heuristic_fn heuristic)
{
    if (!model)
        return ADM_ERROR_ARGUMENT;
    ADM_REQUIRE(model->context, (unsigned)kind <= ADM_HEURISTIC_SURE_GUIDE);
    model->heuristics[kind] = heuristic;
    return ADM_OK;
}

adm_status adm_model_set_nominal(adm_model *model, adm_nominal_fn is_nominal, void *user)
{
    if (!model)
        return ADM_ERROR_ARGUMENT;
    if (model->references > 1)
        return ADM_FAIL(model->context, ADM_ERROR_ARGUMENT,
                        "this model has a pilot; say what is nominal before you make one");
    model->is_nominal = is_nominal;
    model->nominal_user = user;
    return ADM_OK;
}

adm_status adm_model_set_consistent(adm_model *model, bool consistent)
{
    if (!model)
        return ADM_ERROR_ARGUMENT;
    model->consistent = consistent;
    return ADM_OK;
}

adm_status adm_model_add_atom(adm_model *model, const char *atom)
{
    if (!model)
        return ADM_ERROR_ARGUMENT;
    ADM_REQUIRE(model->context, atom != NULL && *atom);
    uint32_t number = 0;
    return adm_table_add(model->context, &model->atoms, atom, strlen(atom), &number);
}

adm_status adm_model_set_task(adm_model *model, const adm_task *task, uint32_t flags)
{
    if (!model)
        return ADM_ERROR_ARGUMENT;
    adm_context *context = model->context;
    ADM_REQUIRE(context, task != NULL);
    ADM_REQUIRE(context, flags == 0 || flags == ADM_PRODUCT_SYS_LETTERS);
    if (model->task || model->references > 1)
        return ADM_FAIL(context, ADM_ERROR_ARGUMENT, "%s",
                        model->task ? "this model has a task already; join the two formulas with &"
                                    : "this model has a pilot; set the task before you make one");
    if (model->game || model->atoms.count)
        ADM_TRY(adm_require_atoms(context, &model->atoms, task));
    model->letters.width = task->atoms.count / 8 + 1;
    ADM_TRY(ADM_RESERVE(context, model->bits, model->letters.width));
    adm_status status = adm_automaton_init(context, &model->automaton, task, &model->letters);
    if (status) {
        adm_automaton_free(&model->automaton);
        model->automaton = (struct adm_automaton){0};
        return status;
    }
    model->task = adm_task_retain(task);
    model->flags = flags;
    return ADM_OK;
}

adm_status adm_model_require_stage(const adm_model *model, adm_stage stage)
{
    if (!model)
        return ADM_ERROR_ARGUMENT;
    if (!model->task)
        return ADM_FAIL(model->context, ADM_ERROR_ARGUMENT,
                        "this model has no task, and so no stages");
    if (stage < ADM_STAGE_DONE &&
        (stage >= model->automaton.stages.count || stage == model->automaton.accepted))
        return ADM_FAIL(model->context, ADM_ERROR_ARGUMENT, "this model has no stage %" PRIu32,
                        stage);
    return ADM_OK;
}

adm_status adm_model_next_stage(adm_model *model, adm_stage stage, const bool *atoms,
                                adm_stage *next)
{
    ADM_TRY(adm_model_require_stage(model, stage));
    ADM_REQUIRE(model->context,
                next != NULL && (atoms != NULL || !adm_task_atom_count(model->task)));
    memset(model->bits, 0, model->letters.width);
    for (uint32_t atom = 0; atoms && atom < model->task->atoms.count; atom++)
        model->bits[atom / 8] |= (uint8_t)(atoms[atom] << atom % 8);
    uint32_t letter = 0;
    ADM_TRY(adm_automaton_add_letter(&model->automaton, model->bits, &letter));
    model->stepping = true;
    adm_status status = adm_model_step(model, stage, 0, letter, next);
    model->stepping = false;
    return status;
}

const adm_task *adm_model_task(const adm_model *model)
{
    return model ? model->task : NULL;
}

size_t adm_model_state_size(const adm_model *model)
{
    return model ? model->state_size : 0;
}

void *adm_model_user(const adm_model *model, adm_expand_fn expand)
{
    return model && model->expand == expand ? model->user : NULL;
}

/* The callback may ask the model in turn, so the arrays are taken out of it for the call. */
static adm_status ask(adm_model *model, const void *state, bool for_name)
{
    adm_expansion expansion = model->expansion;
    char *copy = model->state;
    ADM_TRY(ADM_RESERVE(model->context, copy, model->state_size));
    memcpy(copy, state, model->state_size);
    model->expansion = adm_model_expansion(model, model->context, NULL);
    model->state = NULL;
    expansion.keeps_name = for_name;
    expansion.skipping = for_name ? ADM_SKIP_ALWAYS : ADM_SKIP_NEVER;
    adm_status status = adm_expansion_ask(&expansion, model->expand, model->user, copy, 0);
    adm_expansion_free(&model->expansion);
    adm_block_free(model->state);
    model->expansion = expansion;
    model->state = copy;
    return status;
}

adm_status adm_model_follow(adm_model *model, const void *state, adm_action action, void *next,
                            adm_cost *cost)
{
    if (!model)
        return ADM_ERROR_ARGUMENT;
    ADM_REQUIRE(model->context, state != NULL && next != NULL);
    ADM_TRY(ask(model, state, false));
    if (action >= model->expansion.offer_count)
        return ADM_FAIL(model->context, ADM_ERROR_ARGUMENT,
                        "there is no action %" PRIu32 "; the state has %" PRIu32, action,
                        model->expansion.offer_count);
    adm_expansion_target(&model->expansion, action, next);
    if (cost)
        *cost = model->expansion.offers[action].cost;
    return ADM_OK;
}

adm_status adm_model_state_name(adm_model *model, const void *state, const char **name)
{
    if (name)
        *name = NULL;
    if (!model)
        return ADM_ERROR_ARGUMENT;
    ADM_REQUIRE(model->context, state != NULL && name != NULL);
    ADM_TRY(ask(model, state, true));
    *name = model->expansion.has_name ? model->expansion.name : NULL;
    return ADM_OK;
}

/* NOLINTNEXTLINE(readability-non-const-parameter): the expansion writes there */
adm_expansion adm_model_expansion(const adm_model *model, adm_context *memory, uint8_t *bits)
{
    return (adm_expansion){.context = model->context,
                           .memory = memory,
                           .state_size = model->state_size,
                           .moves_left = ADM_NONE,
                           .wanted = model->task && bits ? &model->task->atoms : NULL,
                           .letter = bits};
}

adm_status adm_model_require_goal(adm_context *context, const adm_model *model)
{
    return model->game && !model->task ? adm_game_require_goal(context, model->game) : ADM_OK;
}

void adm_pass_error(const adm_context *from, uint64_t errors, adm_context *to)
{
    if (from != to && from->error_count != errors)
        adm_context_fail(to, ADM_OK, "%s", from->error);
}
