/* From a game to a transducer, and from a model to a pilot. */
#include "cli/job/job.h"

adm_status job_refuse_flags(const struct job *job, enum flag first, enum flag last, const char *why)
{
    for (enum flag flag = first; flag <= last; flag++)
        if (job->options.given[flag])
            return USAGE_ERROR(job->context, "%s %s", flag_specs[flag].name, why);
    return ADM_OK;
}

bool job_has_frontier(const struct job *job)
{
    for (adm_state state = 0; job->model && state < adm_game_state_count(job->game); state++)
        if (adm_game_is_frontier(job->game, state))
            return true;
    return false;
}

adm_status job_value(struct job *job, uint32_t flags)
{
    adm_values_destroy(job->values);
    job->values = NULL;
    adm_status status =
        adm_values_solve_with_risk(job->context, job->game, flags, job->options.risk, &job->values);
    job->too_large = status == ADM_ERROR_LIMIT || status == ADM_ERROR_MEMORY;
    return status;
}

adm_status job_solve(struct job *job, adm_objective objective)
{
    adm_transducer_destroy(job->transducer);
    job->transducer = NULL;
    TRY(job_value(job, objective == ADM_OBJECTIVE_ADMISSIBLE_WINNING ? ADM_VALUES_ACVAL
                       : objective == ADM_OBJECTIVE_LEAST_REGRET     ? ADM_VALUES_REGRET
                                                                     : 0U));
    return adm_transducer_from_values(job->context, job->values, objective, &job->transducer);
}

adm_status job_start(const struct job *job, adm_cursor *cursor)
{
    adm_status status =
        adm_cursor_start(cursor, job->transducer, job->options.budget, job->options.rule);
    if (status != ADM_OK)
        return adm_context_fail(job->context, status, "cannot start a run: %s",
                                adm_status_text(status));
    return ADM_OK;
}

adm_status job_pilot(struct job *job, adm_objective objective)
{
    const struct options *options = &job->options;
    adm_pilot_destroy(job->pilot);
    job->pilot = NULL;
    TRY(adm_pilot_create(job->model, objective, options->budget, (uint32_t)options->look_moves,
                         &job->pilot));
    if (options->look_states)
        TRY(adm_pilot_set_limit(job->pilot, ADM_LIMIT_STATES, options->look_states));
    return adm_pilot_set_risk(job->pilot, options->risk);
}

void job_drop_game(struct job *job)
{
    adm_transducer_destroy(job->transducer);
    adm_values_destroy(job->values);
    adm_game_destroy(job->game);
    adm_pilot_destroy(job->pilot);
    adm_block_free(job->start);
    adm_model_destroy(job->model);
    job->transducer = NULL;
    job->values = NULL;
    job->world = job->game = NULL;
    job->pilot = NULL;
    job->start = NULL;
    job->model = NULL;
}

void job_unload(struct job *job)
{
    job_drop_game(job);
    adm_pddl_destroy(job->pddl);
    adm_grid_destroy(job->grid);
    adm_task_destroy(job->task);
}
