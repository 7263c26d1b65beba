/* The `admissible` command. */
#include "cli/host/host.h"
#include "cli/input/enumerate.h"
#include "cli/job/files.h"
#include "cli/job/look.h"
#include "cli/job/outputs.h"
#include "cli/job/warnings.h"
#include "cli/output/escape.h"

#include <string.h>

enum {
    EXIT_YES = 0,
    EXIT_NO = 1,
    EXIT_ERROR = 2
};

static adm_status (*const commands[])(struct job *) = {
    [COMMAND_SOLVE] = command_solve,     [COMMAND_VALUES] = command_values,
    [COMMAND_LIST] = command_list,       [COMMAND_CHECK] = command_check,
    [COMMAND_PLAY] = command_play,       [COMMAND_DRAW] = command_draw,
    [COMMAND_EXPORT] = command_export,   [COMMAND_TASK] = command_task,
    [COMMAND_EXECUTE] = command_execute, [COMMAND_NAVIGATE] = command_navigate,
};

static adm_status dispatch(struct job *job, char **arguments)
{
    struct options *options = &job->options;
    TRY(options_split(job->context, arguments, options));
    if (options->given[FLAG_VERSION]) {
        say(&job->out, "admissible %s\n", adm_version());
        return ADM_OK;
    }
    if (options->given[FLAG_HELP]) {
        options_help(&job->out, options->command);
        return ADM_OK;
    }
    if (options->command == COMMAND_NONE) {
        options_help(&job->err, COMMAND_NONE);
        put(&job->err, "\n");
        return USAGE_ERROR(job->context, "name a command");
    }
    TRY(options_interpret(job->context, options));
    TRY(check_outputs(job->context, options));
    if (options->prefer == PREFER_ME || options->against == AGAINST_ME)
        TRY(claim_stdin(job));
    TRY(adm_context_set_limit(job->context, ADM_LIMIT_MEMORY, options->memory_limit));
    TRY(adm_context_set_limit(job->context, ADM_LIMIT_STATES, options->state_limit));
    TRY(adm_context_set_cost_scale(job->context, (uint32_t)options->cost_scale));
    TRY(adm_context_set_cost_rounding(job->context, options->given[FLAG_COST_SCALE] != NULL));
    TRY(adm_context_set_progress(job->context, host_progress, NULL));
    return commands[options->command](job);
}

/* The library names the cause, but does not know our flags. */
static const char *flag_hint(const struct options *options, adm_status status, const char *message)
{
    if (status == ADM_ERROR_ZERO_CYCLE && options->format == FORMAT_PDDL && !options->default_cost)
        return " (an action with no increase is free; 'solve' with no budget gives the values, and "
               "--default-cost N charges for such actions, which changes them)";
    if (status != ADM_ERROR_LIMIT)
        return "";
    if (strstr(message, "memory limit"))
        return " (see --memory-limit)";
    return strstr(message, "state limit") ? " (see --state-limit)" : "";
}

static void report(struct job *job, adm_status status)
{
    if (host_interrupted()) {
        put(&job->err, "admissible: interrupted\n");
        return;
    }
    const char *message = adm_context_error(job->context);
    if (look_ran_out(job, status)) {
        say(&job->err, "admissible: --look-seconds %s ended before the look began: %s\n",
            job->options.given[FLAG_LOOK_SECONDS], message);
        return;
    }
    put(&job->err, adm_context_error_line(job->context) ? "" : "admissible: ");
    put_shown(&job->err, *message ? message : adm_status_text(status));
    say(&job->err, "%s\n", flag_hint(&job->options, status, message));
    if (job->too_large && !job->model)
        advise_horizon(job);
}

int main(int argc, char **argv)
{
    setvbuf(stderr, NULL, _IOLBF, BUFSIZ);
    host_catch_signals();
    struct job job = {.out.stream = stdout, .err.stream = stderr};
    adm_status status = adm_context_create(&job.context);
    job.out.context = job.context;
    struct warnings warnings = {.sink = &job.err};
    if (status == ADM_OK)
        status = adm_context_set_warn(job.context, warn_once, &warnings);
    if (status == ADM_OK)
        status = dispatch(&job, argv + (argc > 0));
    if (sink_flush(&job.out) != ADM_OK)
        status = job.out.status;
    host_hide_progress();
    if (status != ADM_OK)
        report(&job, status);
    job_unload(&job);
    adm_block_free(job.options.repeats);
    adm_context_destroy(job.context);
    host_raise_caught();
    if (status != ADM_OK)
        return EXIT_ERROR;
    return job.answer_is_no ? EXIT_NO : EXIT_YES;
}
