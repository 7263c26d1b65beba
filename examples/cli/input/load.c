/* From what was read to a game, whole or in part, or to a model. */
#include "cli/input/enumerate.h"
#include "cli/input/input.h"
#include "cli/input/nominal.h"
#include "cli/job/look.h"
#include "cli/job/warnings.h"

#include <string.h>

static adm_status make_start(struct job *job, const void *bytes)
{
    size_t size = adm_model_state_size(job->model);
    TRY(adm_block_reserve(job->context, &job->start, size, 1));
    if (!bytes)
        return adm_grid_encode(job->model, adm_grid_start(job->grid), adm_grid_people(job->grid),
                               adm_grid_people_count(job->grid), job->start);
    memcpy(job->start, bytes, size);
    return ADM_OK;
}

static adm_status model_game(struct job *job)
{
    const adm_state initial = adm_game_initial(job->game);
    if (!job->task && adm_game_goal_count(job->game) == 0)
        TRY(job_value(job, 0)); /* which refuses a text that forgot its goals */
    TRY(nominal_mark_game(job));
    TRY(adm_model_from_game(job->context, job->game, &job->model));
    adm_game_destroy(job->game);
    job->game = NULL;
    if (job->task)
        TRY(adm_model_set_task(job->model, job->task, job->options.product_flags));
    return make_start(job, &initial);
}

static adm_status make_model(struct job *job)
{
    uint32_t flags = job->options.product_flags;
    if (job->game)
        return model_game(job);
    if (job->pddl) {
        TRY(adm_pddl_model(job->pddl, flags, &job->model));
        return make_start(job, adm_pddl_start(job->pddl));
    }
    TRY(adm_grid_model(job->context, job->grid, 0, job->task, flags, &job->model));
    TRY(nominal_mark_model(job));
    return make_start(job, NULL);
}

static adm_status look(struct job *job)
{
    TRY(look_from(job, job->start, NULL, &job->game));
    job->world = job->task ? adm_game_base(job->game) : job->game;
    return ADM_OK;
}

static adm_status make_game_or_model(struct job *job)
{
    const struct options *options = &job->options;
    if (options->look_moves) {
        warn_of_pilot(job);
        return make_model(job);
    }
    if (options_has_look(options)) {
        TRY(make_model(job));
        TRY(look(job));
    } else {
        TRY(enumerate(job));
    }
    warn_of_game(job);
    return ADM_OK;
}

adm_status job_load(struct job *job, size_t operand_count)
{
    look_start_clock(job);
    TRY(input_read(job, operand_count));
    return make_game_or_model(job);
}

adm_status job_reload(struct job *job)
{
    job_drop_game(job);
    look_start_clock(job);
    if (job->pddl)
        TRY(nominal_mark_pddl(job));
    return make_game_or_model(job);
}
