#include "cli/job/look.h"

#include "cli/host/host.h"
#include "cli/output/escape.h"
#include "cli/output/names.h"

#include <math.h>

/* Generous times for making the game of a look, solving it and freeing it. */
#define SECONDS_A_STATE 5e-7
#define SECONDS_AN_EDGE 1e-7
#define TASK_FACTOR 3 /* there are two games then, and each state is named in both */

static bool show_loading(void *user, const char *stage, uint64_t done, uint64_t total)
{
    const struct job *job = user;
    return host_progress(NULL, stage, done, total) && host_seconds() < job->look.deadline;
}

void look_start_clock(struct job *job)
{
    if (!job->options.given[FLAG_LOOK_SECONDS])
        return;
    job->look.deadline = host_seconds() + job->options.look_seconds;
    adm_context_set_progress(job->context, show_loading, job);
}

static void reset(struct job *job, double deadline)
{
    job->look =
        (struct timed_look){deadline, {0, ADM_INFINITY, 0, ADM_INFINITY}, LOOK_ENDED_ITSELF, false};
}

void look_begin(struct job *job)
{
    bool is_timed = job->options.given[FLAG_LOOK_SECONDS];
    reset(job, is_timed ? host_seconds() + job->options.look_seconds : HUGE_VAL);
}

bool look_ran_out(const struct job *job, adm_status status)
{
    return status == ADM_ERROR_CANCELLED && job->options.given[FLAG_LOOK_SECONDS];
}

bool look_watch(void *user, const adm_look_progress *progress)
{
    struct job *job = user;
    struct timed_look *look = &job->look;
    double finishing =
        (double)progress->states * SECONDS_A_STATE + (double)progress->edges * SECONDS_AN_EDGE;
    finishing *= job->task ? TASK_FACTOR : 1;
    look->bounds = progress->bounds;
    if (look->end != LOOK_ENDED_ITSELF)
        return false;
    if (host_interrupted())
        look->end = LOOK_INTERRUPTED;
    else if (job->options.look_states && progress->expanded >= job->options.look_states)
        look->end = LOOK_OUT_OF_STATES;
    else if (host_seconds() + finishing >= look->deadline)
        look->end = LOOK_OUT_OF_TIME;
    return look->end == LOOK_ENDED_ITSELF;
}

/* A first Ctrl-C only stops the look, and `solve` goes on to print its bounds. */
static bool show_bounds(void *user, const char *stage, uint64_t done, uint64_t total)
{
    const struct job *job = user;
    const adm_bounds *bounds = &job->look.bounds;
    char text[HOST_PROGRESS_SIZE];
    (void)stage, (void)done, (void)total;
    snprintf(text, sizeof text,
             "looking: worst case %" PRIu64 " to %s, best case %" PRIu64 " to %s", bounds->aval_low,
             total_text(bounds->aval_high, "inf", SPARE), bounds->cval_low,
             total_text(bounds->cval_high, "inf", SPARE));
    if (bounds->aval_low == ADM_INFINITY)
        snprintf(text, sizeof text, "looking: worst case inf, best case %s to %s",
                 total_text(bounds->cval_low, "inf", SPARE),
                 total_text(bounds->cval_high, "inf", SPARE));
    if (job->options.command == COMMAND_SOLVE)
        host_bear_one_signal();
    return host_progress(NULL, text, 0, 0);
}

static bool has_moves(const struct job *job)
{
    enum command command = job->options.command;
    return command == COMMAND_SOLVE || command == COMMAND_PLAY ||
           (command == COMMAND_DRAW && job->grid);
}

static adm_status look_in_time(struct job *job, const void *start, adm_total budget,
                               const adm_cursor *run, adm_game **game)
{
    adm_game *open = NULL;
    reset(job, job->look.deadline);
    adm_context_set_progress(job->context, show_bounds, job);
    adm_status status =
        adm_game_look_until(job->context, job->model, start, budget, look_watch, job, run, &open);
    adm_context_set_progress(job->context, host_progress, NULL);
    TRY(status);
    if (!has_moves(job)) {
        *game = open;
        return ADM_OK;
    }
    adm_total spent = adm_cursor_spent(run);
    adm_total remaining = job->options.budget > spent ? job->options.budget - spent : 0;
    status = adm_game_close_for_run(job->context, open, remaining, job->options.risk, game);
    job->look.is_closed = status == ADM_OK && *game != open;
    adm_game_destroy(open);
    return status;
}

adm_status look_from(struct job *job, const void *start, const adm_cursor *run, adm_game **game)
{
    const struct options *options = &job->options;
    const char *const *given = options->given;
    adm_total budget = given[FLAG_UNROLL] ? options->unroll : options->budget;
    if (!given[FLAG_LOOK_SECONDS])
        return adm_game_look(job->context, job->model, start, budget, options->look_states, run,
                             game);
    return look_in_time(
        job, start, given[FLAG_UNROLL] || given[FLAG_BUDGET] ? budget : ADM_INFINITY, run, game);
}

void look_put_end(struct sink *sink, const struct job *job)
{
    const struct options *options = &job->options;
    const adm_bounds *bounds = &job->look.bounds;
    bool is_timed = options->given[FLAG_LOOK_SECONDS];
    if (is_timed && !options->given[FLAG_BUDGET] && bounds->aval_low == bounds->aval_high &&
        bounds->cval_low == bounds->cval_high)
        put(sink, "stopped once both values were known");
    else if (!is_timed || job->look.end == LOOK_OUT_OF_STATES)
        say(sink, "cut short by --look-states %" PRIu64, options->look_states);
    else if (job->look.end == LOOK_OUT_OF_TIME)
        say(sink, "cut short by --look-seconds %s", options->given[FLAG_LOOK_SECONDS]);
    else
        put(sink,
            job->look.end == LOOK_INTERRUPTED ? "interrupted" : "cut short by --memory-limit");
}
