/* admissible solve */
#include "escape.h"
#include "explain.h"
#include "files.h"
#include "host.h"
#include "json.h"
#include "names.h"
#include "save.h"

struct solution {
    adm_cursor start;
    adm_total aval;
    adm_total cval;
    double load_seconds;
    double solve_seconds;
};

static void print_json(struct job *job, const struct solution *solution)
{
    struct json json = json_begin(&job->out);
    json_total(&json, "states", adm_game_state_count(job->game));
    json_total(&json, "edges", adm_game_edge_count(job->game));
    json_string(&json, "region", region_names[adm_cursor_region(&solution->start)]);
    json_total(&json, "aval", solution->aval);
    json_total(&json, "cval", solution->cval);
    json_allowed(&json, &solution->start);
    json_seconds(&json, "load_seconds", solution->load_seconds);
    json_seconds(&json, "solve_seconds", solution->solve_seconds);
    json_end(&json);
}

static void print_setting(struct job *job, const adm_cursor *start)
{
    struct sink *out = &job->out;
    const struct options *options = &job->options;
    uint32_t states = adm_game_state_count(job->game);
    uint64_t edges = adm_game_edge_count(job->game);
    say(out, "Game:        %" PRIu32 " state%s, %" PRIu64 " edge%s\n", states,
        states == 1 ? "" : "s", edges, edges == 1 ? "" : "s");
    if (job->task)
        say(out, "Task:        %s\n", adm_task_text(job->task));
    say(out, "Objective:   %s, ", objective_names[options->objectives[0]]);
    if (options->given[FLAG_RULE])
        say(out, "%s rule, ", rule_names[options->rule]);
    if (options->given[FLAG_BUDGET])
        say(out, "budget %" PRIu64 "\n", options->budget);
    else
        put(out, "no budget\n");
    put(out, "Start:       ");
    put_name(out, state_name(job->game, adm_game_initial(job->game), SPARE));
    say(out, ", in the %s region\n", region_names[adm_cursor_region(start)]);
}

static void print_guarantee(struct job *job, adm_total aval)
{
    put(&job->out, "Worst case:  ");
    if (aval == ADM_INFINITY)
        put(&job->out, "no goal; no budget is enough to force one\n");
    else if (aval > job->options.budget)
        say(&job->out, "no goal; a guarantee needs a budget of %" PRIu64 "\n", aval);
    else if (job->options.given[FLAG_BUDGET])
        say(&job->out, "a cost of at most %" PRIu64 ", whatever Env does\n", aval);
    else
        say(&job->out, "a goal whatever Env does, with a budget of %" PRIu64 " or more\n", aval);
}

static void print_chance(struct job *job, adm_total cval, adm_total hope)
{
    struct sink *out = &job->out;
    put(out, "Best case:   ");
    if (cval == ADM_INFINITY)
        put(out, "no goal; none can be reached, whatever the budget\n");
    else if (cval > job->options.budget)
        say(out, "no goal; it is out of reach, and a chance needs a budget of %" PRIu64 "\n",
            cval);
    else if (!job->options.given[FLAG_BUDGET])
        say(out, "a goal if Env helps, with a budget of %" PRIu64 " or more\n", cval);
    else if (hope != cval)
        say(out, "a cost of %" PRIu64 " if Env helps (%" PRIu64 " by risking the win)\n", hope,
            cval);
    else
        say(out, "a cost of %" PRIu64 ", if Env helps\n", cval);
}

static void print_first_actions(struct job *job, const adm_cursor *start)
{
    adm_action action = 0;
    if (adm_cursor_done(start))
        return;
    put(&job->out, "\n");
    if (adm_cursor_turn(start) != ADM_PLAYER_SYS) {
        put(&job->out, "Env moves first. 'admissible list' shows Sys's answer to each move.\n");
        return;
    }
    put_verdicts(&job->out, start, false);
    if (adm_cursor_choose(start, ADM_CHOICE_CAUTIOUS, &action) != ADM_OK)
        put(&job->out, "The published rule allows no action here; the default rule always does.\n");
}

static adm_status solve(struct job *job, struct solution *solution)
{
    double began = host_seconds();
    TRY(job_load(job, job->options.operand_count));
    double loaded = host_seconds();
    TRY(job_solve(job, job->options.objectives[0]));
    solution->solve_seconds = host_seconds() - loaded;
    solution->load_seconds = loaded - began;
    adm_state initial = adm_game_initial(job->game);
    TRY(adm_values_get(job->values, initial, ADM_VALUE_AVAL, &solution->aval));
    TRY(adm_values_get(job->values, initial, ADM_VALUE_CVAL, &solution->cval));
    return job_start(job, &solution->start);
}

adm_status command_solve(struct job *job)
{
    const char *image = job->options.given[FLAG_OUTPUT];
    const char *strategy = job->options.given[FLAG_STRATEGY];
    struct solution solution;
    if (image)
        TRY(check_image_path(job, image));
    TRY(solve(job, &solution));
    job->answer_is_no = adm_cursor_outcome(&solution.start) == ADM_OUTCOME_OUT_OF_REACH;
    if (strategy)
        TRY(save_strategy(job, &solution.start, strategy));
    if (image)
        TRY(save_image(job, image));
    if (is_dash(image) || is_dash(strategy))
        return ADM_OK;
    if (job->options.given[FLAG_JSON]) {
        print_json(job, &solution);
        return ADM_OK;
    }
    print_setting(job, &solution.start);
    print_guarantee(job, solution.aval);
    print_chance(job, solution.cval, adm_cursor_hope(&solution.start));
    if (strategy)
        say(&job->out, "Saved:       the %s strategy, in %s\n", prefer_names[job->options.prefer],
            strategy);
    if (image)
        say(&job->out, "Saved:       the transducer, in %s\n", image);
    print_first_actions(job, &solution.start);
    return ADM_OK;
}
