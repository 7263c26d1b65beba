#include "worlds/pddl/executive/plan.h"

#include <admissible/carry.h>
#include <admissible/transducer.h>

void adm_pddl_plan_free(struct pddl_plan *plan)
{
    adm_transducer_destroy(plan->transducer);
    adm_game_destroy(plan->game);
    *plan = (struct pddl_plan){0};
}

static adm_status solve(struct pddl_plan *plan, adm_context *context,
                        const adm_executive_settings *settings)
{
    return adm_transducer_solve_with_risk(context, plan->game, settings->objective, settings->risk,
                                          &plan->transducer);
}

/* A surprise may bring any labels, so no two stages of the task may be taken for one. */
static adm_status apply_task(struct pddl_plan *plan, const adm_pddl *pddl, uint32_t flags,
                             const adm_game *world, adm_state state, const adm_cursor *run)
{
    adm_game *product = NULL;
    ADM_TRY(run ? adm_game_product_from(pddl->context, world, state, run, &product)
                : adm_game_product(pddl->context, world, pddl->task, flags | ADM_PRODUCT_ALL_STAGES,
                                   &product));
    adm_game_destroy(plan->game);
    plan->game = product;
    return ADM_OK;
}

adm_status adm_pddl_plan_whole(struct pddl_plan *plan, adm_pddl *pddl,
                               const adm_executive_settings *settings, const adm_game *world,
                               const uint32_t *state, const adm_cursor *run)
{
    /* States get names only when a free cycle has to be told. */
    for (uint32_t flags = ADM_PDDL_NO_STATE_NAMES;; flags = 0, world = NULL) {
        if (!world)
            ADM_TRY(adm_pddl_explore(&pddl->explorer, state, flags, &plan->game));
        world = world ? world : plan->game;
        if (pddl->task)
            ADM_TRY(apply_task(plan, pddl, settings->task_flags, world,
                               adm_game_find_bytes(world, state, adm_pddl_state_size(pddl)), run));
        plan->is_exact = true;
        adm_status status = solve(plan, pddl->context, settings);
        if (status != ADM_ERROR_ZERO_CYCLE || !flags)
            return status;
        adm_pddl_plan_free(plan);
    }
}

adm_status adm_pddl_plan_look(struct pddl_plan *plan, struct pddl_scene *scene,
                              const adm_executive_settings *settings, adm_total remaining,
                              const adm_cursor *run)
{
    adm_context *context = scene->pddl->context;
    adm_total budget =
        settings->budget == ADM_INFINITY ? ADM_INFINITY : adm_cursor_spent(run) + remaining;
    adm_game *look = NULL;
    if (!scene->model)
        ADM_TRY(adm_pddl_model(scene->pddl, settings->task_flags, &scene->model));
    ADM_TRY(adm_game_look_until(context, scene->model, scene->now, budget, settings->watch,
                                settings->user, run, &look));
    adm_status status =
        adm_game_close_for_run(context, look, remaining, settings->risk, &plan->game);
    plan->is_exact = adm_game_is_exact(look);
    plan->budget = settings->budget;
    plan->is_closed = plan->game != look;
    adm_game_destroy(look);
    return status ? status : solve(plan, context, settings);
}

struct line {
    struct pddl_scene *scene;
    const struct pddl_round *round;
};

static adm_status expand_line(void *user, const void *bytes, adm_expansion *expansion)
{
    const struct line *line = user;
    const struct pddl_round *round = line->round;
    adm_pddl *pddl = line->scene->pddl;
    uint32_t at = *(const uint32_t *)bytes;
    uint32_t next = at + 1;
    /* A run that is under way has read its state, so the first state's labels do not count then. */
    struct pddl_move here =
        at ? round->moves[at - 1] : (struct pddl_move){line->scene->now, PDDL_SYS_ACTS, 0};
    adm_expansion_set_owner(expansion,
                            here.turn == PDDL_SYS_ACTS ? ADM_PLAYER_SYS : ADM_PLAYER_ENV);
    for (uint32_t i = 0; i < pddl->labels.count; i++)
        adm_expansion_add_atom(expansion, pddl->labels.items[i].name);
    adm_pddl_add_labels(&pddl->explorer, adm_pddl_view(&pddl->explorer, here.bits), expansion);
    return at < round->count ? adm_expansion_add_edge(expansion, &next, round->moves[at].cost, NULL)
                             : ADM_OK;
}

adm_status adm_pddl_plan_round(struct pddl_plan *plan, struct pddl_scene *scene, uint32_t flags,
                               const struct pddl_round *round, const adm_cursor *run)
{
    adm_context *context = scene->pddl->context;
    struct line line = {scene, round};
    ADM_TRY(
        adm_game_explore_numbers(context, 0, round->count + 1, expand_line, &line, &plan->game));
    ADM_TRY(apply_task(plan, scene->pddl, flags, plan->game, 0, run));
    return adm_transducer_solve(context, plan->game, ADM_OBJECTIVE_ADMISSIBLE, &plan->transducer);
}
