#include "cli/results/solution.h"

#include "cli/output/json.h"
#include "cli/output/names.h"

static void json_range(struct json *json, const char *key, adm_total low, adm_total high)
{
    json_open(json, key, "[");
    json_total(json, NULL, low);
    json_total(json, NULL, high);
    json_close(json, "]");
}

static void json_values(struct json *json, const struct solution *solution)
{
    const adm_bounds *values = &solution->values;
    if (solution->region == ADM_REGION_NONE)
        json_null(json, "region");
    else
        json_string(json, "region", region_names[solution->region]);
    if (!solution->before_risk && values->aval_low == values->aval_high)
        json_total(json, "aval", values->aval_low);
    if (!solution->before_risk && values->cval_low == values->cval_high)
        json_total(json, "cval", values->cval_low);
}

static void json_nominal(struct json *json, const struct job *job, const struct solution *solution)
{
    json_choice(json, "nominal", solution->start, ADM_CHOICE_NOMINAL);
    if (job->pilot)
        return;
    if (!solution->before_risk && solution->nval[0] == solution->nval[1])
        json_total(json, "nval", solution->nval[0]);
    if (options_has_look(&job->options))
        json_range(json, "nval_bounds", solution->nval[0], solution->nval[1]);
}

/* The keys that only some flags and inputs bring. */
static void json_extras(struct json *json, const struct job *job, const struct solution *solution)
{
    const struct options *options = &job->options;
    const adm_bounds *bounds = &solution->bounds;
    if (options->given[FLAG_BUDGET] || job->pilot || options->given[FLAG_LOOK_SECONDS]) {
        json_choice(json, "cautious", solution->start, ADM_CHOICE_CAUTIOUS);
        json_choice(json, "bold", solution->start, ADM_CHOICE_BOLD);
    }
    if (options_show_nominal(options))
        json_nominal(json, job, solution);
    if (options->objectives[0] == ADM_OBJECTIVE_LEAST_REGRET)
        json_total(json, "regret",
                   solution->exact ? adm_cursor_regret(solution->start) : ADM_INFINITY);
    if (job->pilot) {
        json_total(json, "sure_moves", adm_pilot_sure_moves(job->pilot));
    } else if (options_has_look(options)) {
        json_bool(json, "exact", solution->exact);
        json_range(json, "aval_bounds", bounds->aval_low, bounds->aval_high);
        json_range(json, "cval_bounds", bounds->cval_low, bounds->cval_high);
    }
    if (job->grid && adm_grid_frame(job->grid))
        json_metres(json, "cell_metres", adm_grid_frame(job->grid)->cell_size);
}

void solution_print_json(struct job *job, const struct solution *solution)
{
    struct json json = json_begin(&job->out);
    json_total(&json, "states", solution->states);
    json_total(&json, "edges", solution->edges);
    if (!job->pilot)
        json_values(&json, solution);
    if (solution->start)
        json_allowed(&json, solution->start);
    else
        json_null(&json, "allowed");
    json_seconds(&json, "load_seconds", solution->load_seconds);
    json_seconds(&json, "solve_seconds", solution->solve_seconds);
    json_extras(&json, job, solution);
    if (solution->why.start)
        why_print_json(&json, job, &solution->why);
    json_end(&json);
    if (!solution->start && !solution->is_trivial)
        put(&job->err,
            "warning: no strategy: Sys can loop at no cost, and so put off the goal for ever\n");
}
