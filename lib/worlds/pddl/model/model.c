/* A problem as an adm_model. */
#include "worlds/pddl/model/estimate.h"
#include "worlds/pddl/model/handle.h"
#include "worlds/pddl/model/heuristics.h"

struct link {
    adm_pddl *pddl;
    const adm_model *model;
    struct pddl_estimator estimator;
    struct pddl_heuristics heuristics;
};

static adm_status expand(void *user, const void *state, adm_expansion *expansion)
{
    const struct link *link = user;
    adm_pddl *pddl = link->pddl;
    if (!pddl->task && adm_model_task(link->model))
        return ADM_FAIL(pddl->context, ADM_ERROR_ARGUMENT,
                        "a PDDL model takes its task from adm_pddl_set_task, before it is made");
    return adm_pddl_expand(&pddl->explorer,
                           adm_expansion_may_forget(expansion) ? &pddl->relaxed : NULL, state,
                           expansion);
}

static adm_status estimate(void *user, const void *bytes, adm_stage stage, adm_total *cost)
{
    struct link *link = user;
    const struct pddl_ground *ground = &link->pddl->ground;
    const uint32_t *state = bytes;
    ADM_TRY(adm_pddl_check_state(ground, state));
    uint32_t turn = state[ground->words];
    const struct pddl_operator *underway =
        turn < PDDL_ENV_RESOLVES ? NULL : &ground->operators.items[turn - PDDL_ENV_RESOLVES];
    return adm_pddl_estimate(&link->estimator, state, underway, stage, cost);
}

/* LM-cut knows only what a task cannot do without, and the estimate also what it may choose from.
 */
static adm_status ask(struct link *link, adm_heuristic kind, const void *state, adm_stage stage,
                      adm_total *cost, adm_total *after, uint32_t count)
{
    adm_total least = 0;
    if (link->pddl->task && !count && (kind == ADM_HEURISTIC_CVAL || kind == ADM_HEURISTIC_AVAL))
        ADM_TRY(estimate(link, state, stage, &least));
    if (least != ADM_INFINITY)
        ADM_TRY(adm_pddl_heuristic(&link->heuristics, kind, state, stage, cost, after, count));
    *cost = *cost > least ? *cost : least;
    return ADM_OK;
}

#define HEURISTIC(name, kind)                                                                      \
    static adm_status name(void *user, const void *state, adm_stage stage, adm_total *cost,        \
                           adm_total *after, uint32_t count)                                       \
    {                                                                                              \
        return ask(user, kind, state, stage, cost, after, count);                                  \
    }

HEURISTIC(guide_any_play, ADM_HEURISTIC_GUIDE)
HEURISTIC(guide_nominal_play, ADM_HEURISTIC_NOMINAL_GUIDE)
HEURISTIC(guide_sure_win, ADM_HEURISTIC_SURE_GUIDE)
HEURISTIC(bound_best_case, ADM_HEURISTIC_CVAL)
HEURISTIC(bound_worst_case, ADM_HEURISTIC_AVAL)

static bool env_has_a_say(const adm_pddl *pddl)
{
    for (uint32_t i = 0; i < pddl->ground.steps.count; i++)
        if (pddl->ground.steps.items[i].opcode == PDDL_FORK)
            return true;
    return pddl->explorer.has_env;
}

static adm_status set_heuristics(struct link *link, adm_model *model)
{
    adm_pddl *pddl = link->pddl;
    link->heuristics.guide =
        (struct pddl_guide){.explorer = &pddl->explorer,
                            .relaxed = &pddl->relaxed,
                            .stages = pddl->task ? &link->estimator.stages : NULL};
    ADM_TRY(adm_model_set_heuristic(model, ADM_HEURISTIC_GUIDE, guide_any_play));
    ADM_TRY(adm_model_set_heuristic(model, ADM_HEURISTIC_NOMINAL_GUIDE, guide_nominal_play));
    ADM_TRY(adm_model_set_heuristic(model, ADM_HEURISTIC_CVAL, bound_best_case));
    ADM_TRY(adm_model_set_heuristic(model, ADM_HEURISTIC_SURE_GUIDE, guide_sure_win));
    link->heuristics.env_has_a_say = env_has_a_say(pddl);
    return adm_model_set_heuristic(model, ADM_HEURISTIC_AVAL,
                                   link->heuristics.env_has_a_say ? bound_worst_case : NULL);
}

static void release(void *user)
{
    struct link *link = user;
    adm_pddl_estimator_free(&link->estimator);
    adm_pddl_heuristics_free(&link->heuristics);
    adm_pddl_destroy(link->pddl);
    adm_block_free(link);
}

static adm_status equip(struct link *link, adm_model *model, uint32_t flags)
{
    adm_pddl *pddl = link->pddl;
    link->model = model;
    for (uint32_t i = 0; i < pddl->labels.count; i++)
        ADM_TRY(adm_model_add_atom(model, pddl->labels.items[i].name));
    if (pddl->task)
        ADM_TRY(adm_model_set_task(model, pddl->task, flags));
    ADM_TRY(set_heuristics(link, model));
    ADM_TRY(adm_pddl_estimator_make(&link->estimator, &pddl->relaxed, model));
    return adm_model_set_estimate(model, estimate);
}

adm_status adm_pddl_model(adm_pddl *pddl, uint32_t flags, adm_model **model)
{
    adm_context *context = pddl ? pddl->context : NULL;
    struct link *link = NULL;
    ADM_REQUIRE_RESULT(context, model);
    ADM_REQUIRE(context, flags == 0 || flags == ADM_PRODUCT_SYS_LETTERS);
    ADM_TRY(adm_pddl_need_goal(pddl));
    ADM_TRY(adm_pddl_need_relaxed(pddl));
    ADM_TRY(adm_block_reserve(context, &link, 1, sizeof *link));
    *link = (struct link){.pddl = pddl};
    pddl->users++;
    ADM_TRY(adm_model_create(context, adm_pddl_state_size(pddl), expand, link, release, model));
    adm_status status = equip(link, *model, flags);
    if (status) {
        adm_model_destroy(*model);
        *model = NULL;
    }
    return status;
}
