#include "first.h"

#include "names.h"

static adm_status look_once(struct job *job, adm_model *model, void **start, adm_game **game)
{
    const adm_grid *grid = job->grid;
    TRY(adm_model_set_estimate(model, NULL));
    TRY(adm_block_reserve(job->context, start, adm_model_state_size(model), 1));
    TRY(adm_grid_encode(model, adm_grid_start(grid), adm_grid_people(grid),
                        adm_grid_people_count(grid), *start));
    return adm_game_look(job->context, model, *start, ADM_MAX_BUDGET, 1, NULL, game);
}

adm_status first_move_of_grid(struct job *job, adm_game **game)
{
    adm_model *model = NULL;
    void *start = NULL;
    uint32_t flags = job->options.product_flags & ADM_PRODUCT_SYS_LETTERS;
    TRY(adm_grid_model(job->context, job->grid, 0, job->task, flags, &model));
    /* --state-limit is for the whole game, which may be smaller than this one with its frontier. */
    adm_context_set_limit(job->context, ADM_LIMIT_STATES, ADM_INFINITY);
    adm_status status = look_once(job, model, &start, game);
    adm_context_set_limit(job->context, ADM_LIMIT_STATES, job->options.state_limit);
    adm_block_free(start);
    adm_model_destroy(model);
    return status;
}

static adm_status name_in_model(adm_model *model, const void *state, struct sink *name)
{
    const char *text = NULL;
    TRY(adm_model_state_name(model, state, &text));
    put(name, text ? text : "s0");
    return name->status;
}

adm_status first_name(struct job *job, const adm_game *first_move, struct sink *name)
{
    const adm_game *named = job->nameless ? first_move : job->game;
    if (named) {
        put(name, state_name(named, adm_game_initial(named), SPARE));
        return name->status;
    }
    if (job->model)
        return name_in_model(job->model, job->start, name);
    adm_model *model = NULL;
    TRY(adm_pddl_model(job->pddl, 0, &model));
    adm_status status = name_in_model(model, adm_pddl_start(job->pddl), name);
    adm_model_destroy(model);
    return status;
}
