#include "cli/results/solution.h"

#include "cli/input/places.h"
#include "cli/job/look.h"
#include "cli/output/escape.h"
#include "cli/output/explain.h"
#include "cli/output/names.h"

static const adm_frame *frame_of(const struct job *job)
{
    return job->grid ? adm_grid_frame(job->grid) : NULL;
}

/* On a ROS map, also as a length. A wait counts as a step. */
static void put_cost(struct job *job, const char *before, adm_total cost, const char *after)
{
    const adm_frame *frame = frame_of(job);
    say(&job->out, "%s%" PRIu64, before, cost);
    if (frame)
        say(&job->out, " (%g m)",
            (double)cost / (double)job->options.cost_scale * frame->cell_size);
    put(&job->out, after);
}

static void print_objective(struct job *job)
{
    struct sink *out = &job->out;
    const struct options *options = &job->options;
    say(out, "Objective:   %s, ", objective_names[options->objectives[0]]);
    if (options->given[FLAG_RISK])
        say(out, "risk %s, ", risk_names[options->risk]);
    if (options->given[FLAG_RULE])
        say(out, "%s rule, ", rule_names[options->rule]);
    if (options->given[FLAG_BUDGET])
        put_cost(job, "budget ", options->budget, "\n");
    else
        put(out, "no budget\n");
}

static void print_setting(struct job *job, const struct solution *solution)
{
    struct sink *out = &job->out;
    struct point start;
    if (frame_of(job))
        say(out, "Map:         %" PRIu32 " x %" PRIu32 " cells of %g m\n",
            adm_grid_width(job->grid), adm_grid_height(job->grid), frame_of(job)->cell_size);
    say(out, "Game:        %" PRIu32 " state%s, %" PRIu64 " edge%s\n", solution->states,
        plural(solution->states), solution->edges, plural(solution->edges));
    if (job->task)
        say(out, "Task:        %s\n", adm_task_text(job->task));
    print_objective(job);
    put(out, "Start:       ");
    put_name(out, solution->start_name);
    if (frame_of(job) &&
        adm_grid_centre(job->grid, adm_grid_start(job->grid), &start.x, &start.y) == ADM_OK)
        say(out, ", at %s m", point_text(start, POINT_SPARE));
    if (solution->region != ADM_REGION_NONE)
        say(out, ", in the %s region", region_names[solution->region]);
    put(out, "\n");
}

static void print_look(struct job *job, const struct solution *solution)
{
    struct sink *out = &job->out;
    put(out, "Look:        ");
    if (!adm_game_is_exact(job->game)) {
        put(out, "not exact: ");
        look_put_end(out, job);
        put(out, job->look.is_closed ? "" : ", so the actions rest on estimates");
    } else if (!solution->exact) {
        put(out, "not exact: --risk sees no ruin beyond the states looked at");
    } else if (solution->has_frontier) {
        say(out, "exact, for budgets up to %" PRIu64, job->options.budget);
    } else {
        put(out, "exact, for every budget");
    }
    put(out, solution->before_risk ? "; the cases below ignore the risk\n" : "\n");
}

static void put_range(struct job *job, adm_total low, adm_total high, const char *after)
{
    if (high == ADM_INFINITY) {
        put_cost(job, "a cost of at least ", low, ", and perhaps no goal\n");
        return;
    }
    put_cost(job, "a cost between ", low, "");
    put_cost(job, " and ", high, after);
}

static void print_worst(struct job *job, adm_total low, adm_total high)
{
    put(&job->out, "Worst case:  ");
    if (low == ADM_INFINITY)
        put(&job->out, "no goal; no budget is enough to force one\n");
    else if (low > job->options.budget)
        put_cost(job, "no goal; a guarantee needs a budget of ", low,
                 low == high ? "\n" : " at the least\n");
    else if (low != high)
        put_range(job, low, high, "\n");
    else if (job->options.objectives[0] == ADM_OBJECTIVE_LEAST_REGRET && low < job->options.budget)
        put_cost(job, "a cost of ", low,
                 " can be forced; least regret may pay more, within the budget\n");
    else if (job->options.given[FLAG_BUDGET])
        put_cost(job, "a cost of at most ", low, ", whatever Env does\n");
    else
        put_cost(job, "a goal whatever Env does, with a budget of ", low, " or more\n");
}

static void print_best(struct job *job, const struct solution *solution)
{
    adm_total low = solution->values.cval_low;
    adm_total high = solution->values.cval_high;
    put(&job->out, "Best case:   ");
    if (low == ADM_INFINITY) {
        put(&job->out,
            job->options.risk == ADM_RISK_AVOID && !solution->before_risk
                ? "no goal; none can be reached under --risk avoid, whatever the budget\n"
                : "no goal; none can be reached, whatever the budget\n");
    } else if (low > job->options.budget) {
        put_cost(job, "no goal; it is out of reach, and a chance needs a budget of ", low,
                 low == high ? "\n" : " at the least\n");
    } else if (low != high) {
        put_range(job, low, high, ", if Env helps\n");
    } else if (!job->options.given[FLAG_BUDGET]) {
        put_cost(job, "a goal if Env helps, with a budget of ", low, " or more\n");
    } else if (solution->exact && adm_cursor_hope(solution->start) != low) {
        put_cost(job, "a cost of ", adm_cursor_hope(solution->start), " if Env helps");
        put_cost(job, " (", low, " by risking the win)\n");
    } else {
        put_cost(job, "a cost of ", low, ", if Env helps\n");
    }
}

static void print_nominal(struct job *job, const struct solution *solution)
{
    static const char condition[] = ", if Env keeps to nominal moves\n";
    adm_total low = solution->nval[0];
    adm_total high = solution->nval[1];
    adm_total kept = adm_cursor_nominal_case(solution->start);
    put(&job->out, "Nominal:     ");
    if (low == ADM_INFINITY) {
        put(&job->out, "no goal is sure, even if Env keeps to nominal moves\n");
    } else if (low > job->options.budget) {
        put_cost(job, "no goal is sure; if Env keeps to nominal moves, that needs a budget of ",
                 low, low == high ? "\n" : " at the least\n");
    } else if (low != high) {
        put_range(job, low, high, condition);
    } else if (solution->exact && solution->start && kept != low) {
        put_cost(job, "a cost of ", kept, " if Env keeps to nominal moves");
        put_cost(job, " (", low, " by risking the win)\n");
    } else {
        put_cost(job, "a cost of ", low, condition);
    }
}

static void print_sure_moves(struct job *job)
{
    uint32_t sure = adm_pilot_sure_moves(job->pilot);
    const char *remark = "costs below include an estimate for the rest of the way";
    if (sure == 0)
        remark = job->answer_is_no ? "the goal is out of reach" : "Env can spoil every move";
    say(&job->out, "Sure moves:  %" PRIu32 " of %" PRIu64 "; %s\n", sure, job->options.look_moves,
        remark);
}

static void print_remarks(struct job *job, const struct solution *solution)
{
    struct sink *out = &job->out;
    const struct options *options = &job->options;
    adm_total regret = solution->exact ? adm_cursor_regret(solution->start) : ADM_INFINITY;
    if (regret != ADM_INFINITY)
        put_cost(job, "Regret:      at most ", regret, " more than the best reply to any Env\n");
    if (solution->needless_ruin)
        say(out, "Risk:        the %s choice can end in ruin; under --risk avoid it cannot\n",
            prefer_names[options->prefer]);
    if (options->given[FLAG_STRATEGY])
        say(out, "Saved:       the %s strategy, in %s\n", prefer_names[options->prefer],
            options->given[FLAG_STRATEGY]);
    if (options->given[FLAG_OUTPUT])
        say(out, "Saved:       the transducer, in %s%s\n", options->given[FLAG_OUTPUT],
            solution->has_frontier ? "; do not run it with a greater budget" : "");
}

/* With the frontier closed, a verdict on an action that was hardly explored would mislead. */
static void print_choice(struct job *job, const adm_cursor *start, adm_choice choice)
{
    static const char *const headings[] = {"Cautious:    ", "Bold:        ", "Nominal:     "};
    adm_action action = 0;
    adm_explanation why = {0};
    if (adm_cursor_choose(start, choice, &action) != ADM_OK)
        return;
    adm_cursor_explain(start, action, &why);
    put(&job->out, headings[choice]);
    put_name(&job->out, move_name(start, action, SPARE));
    if (choice == ADM_CHOICE_NOMINAL)
        put(&job->out, "\n");
    else if (choice == ADM_CHOICE_CAUTIOUS && why.worst != ADM_INFINITY)
        put_cost(job, ", which can force a cost of ", why.worst, "\n");
    else
        put_cost(job, ", which starts a play that costs ", why.hope, "\n");
}

static void print_first_actions(struct job *job, const adm_cursor *start)
{
    adm_action action = 0;
    if (!start)
        put(&job->out,
            "\nThere is no strategy: Sys can loop at no cost, and so put off the goal for ever.\n"
            "With --budget, the error names the loop.\n");
    if (adm_cursor_done(start))
        return;
    put(&job->out, "\n");
    if (adm_cursor_turn(start) != ADM_PLAYER_SYS) {
        put(&job->out, "Env moves first. 'admissible list' shows Sys's answer to each move.\n");
        return;
    }
    const adm_choice last = options_last_choice(&job->options);
    if (job->look.is_closed)
        for (unsigned choice = 0; choice <= last; choice++)
            print_choice(job, start, (adm_choice)choice);
    else
        put_verdicts(&job->out, start, false, last);
    if (adm_cursor_choose(start, ADM_CHOICE_CAUTIOUS, &action) != ADM_OK)
        put(&job->out, "The published rule allows no action here; the default rule always does.\n");
}

void solution_print_bounds(struct job *job, const struct solution *solution)
{
    print_worst(job, solution->values.aval_low, solution->values.aval_high);
    print_best(job, solution);
    if (options_show_nominal(&job->options))
        print_nominal(job, solution);
}

void solution_print(struct job *job, const struct solution *solution)
{
    print_setting(job, solution);
    if (job->pilot) {
        print_sure_moves(job);
    } else {
        if (job->model)
            print_look(job, solution);
        solution_print_bounds(job, solution);
    }
    print_remarks(job, solution);
    print_first_actions(job, solution->start);
    if (solution->why.start)
        why_print(job, &solution->why);
}
