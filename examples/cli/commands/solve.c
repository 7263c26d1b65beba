/* admissible solve */
#include "cli/host/host.h"
#include "cli/input/enumerate.h"
#include "cli/job/files.h"
#include "cli/job/look.h"
#include "cli/job/warnings.h"
#include "cli/output/escape.h"
#include "cli/output/names.h"
#include "cli/results/ruin.h"
#include "cli/results/save.h"
#include "cli/results/solution.h"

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

/* Whether more is asked for than the values. */
static bool needs_strategies(const struct options *options)
{
    return options->given[FLAG_OUTPUT] || options->given[FLAG_STRATEGY] || options->given[FLAG_WHY];
}

/* A loop of free actions leaves values but no strategies, so it fails only if those are needed. */
static adm_status find_strategies(struct job *job, struct solution *solution)
{
    const struct options *options = &job->options;
    adm_status status = job_solve(job, options->objectives[0]);
    if (status == ADM_ERROR_ZERO_CYCLE && !options->given[FLAG_BUDGET] &&
        !needs_strategies(options))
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

static adm_status initial_values(const struct job *job, const adm_values *values, adm_total *aval,
                                 adm_total *cval)
{
    TRY(adm_values_get(values, adm_game_initial(job->game), ADM_VALUE_AVAL, aval));
    return adm_values_get(values, adm_game_initial(job->game), ADM_VALUE_CVAL, cval);
}

static adm_total initial_nval(const struct job *job, const adm_values *values)
{
    return value_at(values, adm_game_initial(job->game), ADM_VALUE_NVAL);
}

/* On entry `bounds` has the game's own values. Those are the lower bounds, or with the frontier
 * closed the upper ones. Under a risk they are neither. */
static adm_status find_bounds(struct job *job, struct solution *solution)
{
    adm_bounds *bounds = &solution->bounds;
    if (job->options.risk != ADM_RISK_TAKE)
        return adm_game_bounds(job->context, job->game, bounds);
    if (job->look.is_closed) {
        bounds->aval_low = job->look.bounds.aval_low;
        bounds->cval_low = job->look.bounds.cval_low;
    }
    if (job->look.is_closed || !solution->has_frontier)
        return ADM_OK;
    if (bounds->aval_low < job->look.bounds.aval_low)
        bounds->aval_low = job->look.bounds.aval_low;
    adm_game *closed = NULL;
    adm_values *values = NULL;
    TRY(adm_game_close_frontier(job->context, job->game, &closed));
    adm_status status = adm_values_solve(job->context, closed, 0, &values);
    if (status == ADM_OK)
        status = initial_values(job, values, &bounds->aval_high, &bounds->cval_high);
    if (status == ADM_OK)
        solution->nval[1] = initial_nval(job, values);
    adm_values_destroy(values);
    adm_game_destroy(closed);
    return status;
}

static adm_status find_values(struct job *job, struct solution *solution)
{
    adm_bounds *values = &solution->values;
    TRY(initial_values(job, job->values, &values->aval_low, &values->cval_low));
    values->aval_high = values->aval_low;
    values->cval_high = values->cval_low;
    job->answer_is_no = values->cval_low > job->options.budget;
    solution->has_frontier = job_has_frontier(job);
    solution->bounds = *values;
    solution->nval[0] = solution->nval[1] = initial_nval(job, job->values);
    if (job->model)
        TRY(find_bounds(job, solution));
    if (solution->has_frontier)
        *values = solution->bounds;
    solution->before_risk = solution->has_frontier && job->options.risk != ADM_RISK_TAKE;
    solution->exact = adm_game_is_exact(job->game) && !solution->before_risk;
    /* It lies between the best case and the worst. */
    if (solution->before_risk || job->look.is_closed || solution->nval[0] < values->cval_low)
        solution->nval[0] = values->cval_low;
    if (solution->before_risk)
        solution->nval[1] = values->aval_high;
    else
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

static void know_nothing(struct job *job, struct solution *solution)
{
    host_bear_one_signal();
    solution->is_trivial = true;
    solution->nval[1] = ADM_INFINITY;
    solution->values = solution->bounds = (adm_bounds){0, ADM_INFINITY, 0, ADM_INFINITY};
    say(&job->err, "warning: %s before the look began (%s), so the bounds are trivial\n",
        host_interrupted() ? "Ctrl-C came" : "the time ended", adm_context_error(job->context));
}

static adm_status solve(struct job *job, struct solution *solution)
{
    const struct options *options = &job->options;
    job->nameless = options->format != FORMAT_GAME && !options_has_look(options) &&
                    !options->given[FLAG_OUTPUT] && !options->given[FLAG_STRATEGY];
    double began = host_seconds();
    adm_status status = job_load(job, options->operand_count);
    double loaded = host_seconds();
    if (look_ran_out(job, status) && !needs_strategies(options))
        know_nothing(job, solution);
    else
        TRY(status ? status : (options->look_moves ? solve_moves : solve_game)(job, solution));
    solution->solve_seconds = host_seconds() - loaded;
    solution->load_seconds = loaded - began;
    return ADM_OK;
}

/* Names the start, also in a game that was made without names to save time. */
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
    if (solution->is_trivial) {
        solution_print_bounds(job, solution);
        return ADM_OK;
    }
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

static adm_status answer(struct job *job, struct solution *solution)
{
    const char *image = job->options.given[FLAG_OUTPUT];
    const char *strategy = job->options.given[FLAG_STRATEGY];
    if (image)
        TRY(check_image_path(job, image));
    TRY(solve(job, solution));
    if (job->options.given[FLAG_WHY])
        TRY(why_find(job, solution->start, solution->exact, &solution->why));
    if (strategy)
        TRY(save_strategy(job, solution->start, strategy));
    if (image)
        TRY(save_image(job, image));
    if (is_dash(image) || is_dash(strategy))
        return ADM_OK;
    if (!job->options.given[FLAG_JSON])
        return print(job, solution);
    solution_print_json(job, solution);
    return ADM_OK;
}

static adm_status check_flags(const struct job *job)
{
    const char *const *given = job->options.given;
    if (given[FLAG_OUTPUT] && given[FLAG_LOOK_MOVES])
        return USAGE_ERROR(job->context,
                           "--look-moves solves for one move only, so there is nothing for -o to "
                           "save; use --look-states");
    if (given[FLAG_WHY] && given[FLAG_LOOK_MOVES])
        return USAGE_ERROR(job->context,
                           "--look-moves keeps no plays for --why to show; use --look-states");
    if (given[FLAG_WHY] && (is_dash(given[FLAG_OUTPUT]) || is_dash(given[FLAG_STRATEGY])))
        return USAGE_ERROR(job->context, "--why needs standard output; name a file for '-'");
    return ADM_OK;
}

adm_status command_solve(struct job *job)
{
    struct solution solution = {0};
    TRY(check_flags(job));
    adm_status status = answer(job, &solution);
    why_free(&solution.why);
    return status;
}
