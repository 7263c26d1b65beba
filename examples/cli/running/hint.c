#include "cli/running/hint.h"

#include "cli/host/host.h"
#include "cli/output/escape.h"

/* The second run gets the time of the first and this much more. A pilot's could take many times as
 * long. */
#define SPARE_SECONDS 3

/* Least regret leaves the nominal choice only ties. A saved transducer's objective is fixed. */
static bool drops_regret(const struct job *job)
{
    return job->options.objectives[0] == ADM_OBJECTIVE_LEAST_REGRET && (job->game || job->model);
}

bool hint_is_due(const struct run *run)
{
    const struct job *job = run->job;
    bool has_failed = run->outcome == OUTCOME_OUT_OF_REACH || run->outcome == OUTCOME_STALLED ||
                      run->outcome == OUTCOME_LIMIT;
    bool would_differ = job->options.prefer < PREFER_NOMINAL ||
                        (job->options.prefer == PREFER_NOMINAL && drops_regret(job));
    return has_failed && run->rounds && would_differ && !job->options.given[FLAG_REPLAY] &&
           !job->lacks_marks;
}

static adm_status play_nominal(struct job *job, double seconds, struct run *run)
{
    struct options *options = &job->options;
    bool is_marked = options_need_marks(options) || (!job->grid && !job->pddl);
    options->prefer = PREFER_NOMINAL;
    if (drops_regret(job))
        options->objectives[0] = ADM_OBJECTIVE_ADMISSIBLE_WINNING;
    options->given[FLAG_RECORD] = options->given[FLAG_ANIMATE] = NULL;
    if (options->against == AGAINST_ME)
        options->against = AGAINST_NOMINAL;
    if (!is_marked)
        TRY(job_reload(job));
    TRY(run_start(job, options->objectives[0], run));
    return run_to_end(run, host_seconds() + seconds + SPARE_SECONDS);
}

adm_status hint_try_nominal(struct job *job, double seconds)
{
    const adm_status err_status = job->err.status;
    bool is_same_env = job->options.against != AGAINST_ME;
    const char *objective = drops_regret(job) ? "--objective admissible-winning and " : "";
    struct run run = {0};
    TRY(sink_flush(&job->out));
    job->err.status = ADM_ERROR_CANCELLED; /* a failed sink writes nothing, so no warning repeats */
    adm_status status = play_nominal(job, seconds, &run);
    job->err.status = err_status;
    if (status == ADM_OK && run.outcome == OUTCOME_REACHED)
        say(&job->err,
            "hint: with %s--prefer nominal, which counts on no help from Env, %s arrives for "
            "%" PRIu64 "\n",
            objective, is_same_env ? "this run" : "a run against nominal moves", run.current.spent);
    run_free(&run);
    return host_interrupted() ? status : ADM_OK;
}
