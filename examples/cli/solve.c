/* admissible solve */
#include "enumerate.h"
#include "files.h"
#include "host.h"
#include "names.h"
#include "ruin.h"
#include "save.h"
#include "solution.h"
#include "warnings.h"

static adm_status solve_moves(struct job *job, struct solution *solution)
{
    TRY(job_pilot(job, job->options.objectives[0]));
    TRY(adm_pilot_tick(job->pilot, job->start));
    solution->start = adm_pilot_cursor(job->pilot);
    solution->states = adm_pilot_state_count(job->pilot);
    solution->edges = adm_pilot_edge_count(job->pilot);
    job->answer_is_no = adm_cursor_outcome(solution->start) == ADM_OUTCOME_OUT_OF_REACH;
    return ADM_OK;
}

/* The values hold in spite of a loop of free actions, so it is an error only if more is wanted. */
static adm_status find_strategies(struct job *job, struct solution *solution)
{
    const struct options *options = &job->options;
    adm_status status = job_solve(job, options->objectives[0]);
    if (status == ADM_ERROR_ZERO_CYCLE && !options->given[FLAG_BUDGET] &&
        !options->given[FLAG_OUTPUT])
        return job->values ? ADM_OK : job_value(job, 0);
    if (status == ADM_ERROR_ZERO_CYCLE && job->nameless) {
        job->nameless = false; /* for the message to name the loop's states */
        TRY(enumerate(job));
        status = job_solve(job, options->objectives[0]);
    }
    TRY(status);
    solution->start = &solution->cursor;
    return job_start(job, &solution->cursor);
}

static adm_region region_within(const adm_bounds *values, adm_total budget)
{
    if (values->aval_high <= budget)
        return ADM_REGION_WINNING;
    if (values->cval_low > budget)
        return ADM_REGION_LOSING;
    return values->aval_low > budget && values->cval_high <= budget ? ADM_REGION_PENDING
                                                                    : ADM_REGION_NONE;
}

static adm_status find_values(struct job *job, struct solution *solution)
{
    adm_bounds *values = &solution->values;
    adm_state initial = adm_game_initial(job->game);
    TRY(adm_values_get(job->values, initial, ADM_VALUE_AVAL, &values->aval_low));
    TRY(adm_values_get(job->values, initial, ADM_VALUE_CVAL, &values->cval_low));
    values->aval_high = values->aval_low;
    values->cval_high = values->cval_low;
    job->answer_is_no = values->cval_low > job->options.budget;
    solution->has_frontier = job_has_frontier(job);
    solution->bounds = *values;
    if (job->model && (solution->has_frontier || job->options.risk != ADM_RISK_TAKE))
        TRY(adm_game_bounds(job->context, job->game, &solution->bounds));
    if (solution->has_frontier)
        *values = solution->bounds;
    solution->before_risk = solution->has_frontier && job->options.risk != ADM_RISK_TAKE;
    solution->exact = adm_game_is_exact(job->game) && !solution->before_risk;
    if (!solution->before_risk)
        solution->region = region_within(values, job->options.budget);
    return ADM_OK;
}

static adm_status solve_game(struct job *job, struct solution *solution)
{
    TRY(find_strategies(job, solution));
    solution->states = adm_game_state_count(job->game);
    solution->edges = adm_game_edge_count(job->game);
    warn_of_dead_ends(job);
    return find_values(job, solution);
}

static adm_status solve(struct job *job, struct solution *solution)
{
    const struct options *options = &job->options;
    job->nameless = options->format != FORMAT_GAME && !options->look_states &&
                    !options->given[FLAG_OUTPUT] && !options->given[FLAG_STRATEGY];
    double began = host_seconds();
    TRY(job_load(job, options->operand_count));
    double loaded = host_seconds();
    TRY((options->look_moves ? solve_moves : solve_game)(job, solution));
    solution->solve_seconds = host_seconds() - loaded;
    solution->load_seconds = loaded - began;
    return ADM_OK;
}

/* Gathers the one name that a game without names is asked for. */
static adm_status name_start(struct job *job, struct sink *name)
{
    const char *text = NULL;
    adm_state initial = job->game ? adm_game_initial(job->game) : 0;
    if (job->game && !job->nameless) {
        put(name, state_name(job->game, initial, SPARE));
    } else if (job->model) {
        TRY(adm_model_state_name(job->model, job->start, &text));
        put(name, text ? text : "s0");
    } else if (job->grid) {
        size_t size =
            adm_grid_state_name(job->grid, job->world, adm_game_initial(job->world), NULL, 0) + 1;
        TRY(adm_block_reserve(job->context, &name->bytes, size, 1));
        adm_grid_state_name(job->grid, job->world, adm_game_initial(job->world), name->bytes, size);
    } else {
        adm_model *model = NULL;
        TRY(adm_pddl_model(job->pddl, 0, &model));
        adm_status status = adm_model_state_name(model, adm_pddl_start(job->pddl), &text);
        put(name, text ? text : "s0");
        adm_model_destroy(model);
        TRY(status);
    }
    return name->status;
}

static adm_status print(struct job *job, struct solution *solution)
{
    struct sink name = {.context = job->context};
    if (solution->start && job->game && !solution->has_frontier &&
        job->options.risk == ADM_RISK_TAKE)
        TRY(ruin_find(job, solution->start, &solution->needless_ruin));
    adm_status status = name_start(job, &name);
    solution->start_name = name.bytes;
    if (status == ADM_OK)
        solution_print(job, solution);
    sink_free(&name);
    return status;
}

adm_status command_solve(struct job *job)
{
    const char *image = job->options.given[FLAG_OUTPUT];
    const char *strategy = job->options.given[FLAG_STRATEGY];
    struct solution solution = {0};
    if (image && job->options.look_moves)
        return USAGE_ERROR(job->context,
                           "--look-moves solves for one move only, so there is nothing for -o to "
                           "save; use --look-states");
    if (image)
        TRY(check_image_path(job, image));
    TRY(solve(job, &solution));
    if (strategy)
        TRY(save_strategy(job, solution.start, strategy));
    if (image)
        TRY(save_image(job, image));
    if (is_dash(image) || is_dash(strategy))
        return ADM_OK;
    if (!job->options.given[FLAG_JSON])
        return print(job, &solution);
    solution_print_json(job, &solution);
    return ADM_OK;
}
