/* admissible execute */
#include "cli/host/host.h"
#include "cli/input/enumerate.h"
#include "cli/input/input.h"
#include "cli/input/sensed.h"
#include "cli/job/files.h"
#include "cli/job/look.h"
#include "cli/output/escape.h"
#include "cli/output/json.h"

#include <errno.h>
#include <string.h>

static void put_answer(struct job *job, const char *status, const adm_answer *answer)
{
    struct json json = json_begin(&job->out);
    json_string(&json, "status", status);
    if (answer->action)
        json_string(&json, "action", answer->action);
    else
        json_null(&json, "action");
    json_open(&json, "allowed", "[");
    for (size_t i = 0; i < answer->allowed_count; i++)
        json_string(&json, NULL, answer->allowed[i]);
    json_close(&json, "]");
    json_total(&json, "worst", answer->worst);
    json_total(&json, "hope", answer->hope);
    json_total(&json, "spent", answer->spent);
    json_bool(&json, "surprise", answer->surprise);
    if (options_has_look(&job->options))
        json_bool(&json, "exact", answer->exact);
    json_end(&json);
}

static adm_status serve(struct job *job, adm_executive *executive, struct sensed *line)
{
    static const char *const outcomes[] = {[ADM_OUTCOME_OUT_OF_REACH] = "out-of-reach",
                                           [ADM_OUTCOME_RUNNING] = "running",
                                           [ADM_OUTCOME_REACHED] = "reached"};
    adm_answer refusal = {.worst = ADM_INFINITY, .hope = ADM_INFINITY};
    while (!host_interrupted() && sensed_read(line)) {
        const adm_answer *answer = NULL;
        look_begin(job);
        adm_status status = sensed_obey(line, executive, &answer);
        host_hide_progress();
        if (host_interrupted())
            return ADM_ERROR_CANCELLED;
        if (status)
            say(&job->err, "<stdin>:%" PRIu64 ": %s\n", line->line_number,
                adm_context_error(job->context));
        if (answer)
            refusal.spent = answer->spent;
        if (line->is_facts)
            put_answer(job, answer ? outcomes[answer->outcome] : "refused",
                       answer ? answer : &refusal);
        TRY(sink_flush(&job->out));
    }
    if (ferror(stdin) && !host_interrupted())
        return adm_context_fail(job->context, ADM_ERROR_IO, "cannot read standard input: %s",
                                strerror(errno));
    return ADM_OK;
}

static adm_status create(struct job *job, void *executive)
{
    const struct options *options = &job->options;
    adm_executive_settings settings = ADM_EXECUTIVE_DEFAULTS;
    settings.watch = options_has_look(options) ? look_watch : NULL;
    settings.user = job;
    settings.budget = options->given[FLAG_BUDGET] ? options->budget : ADM_INFINITY;
    settings.objective = options->objectives[0];
    settings.choice = (adm_choice)options->prefer;
    settings.risk = options->risk;
    settings.task_flags = options->product_flags;
    return adm_executive_create(job->pddl, &settings, executive);
}

adm_status command_execute(struct job *job)
{
    adm_executive *executive = NULL;
    struct sensed line = {.context = job->context, .file = stdin};
    if (job->options.operand_count && job->options.format != FORMAT_PDDL)
        return USAGE_ERROR(job->context, "'execute' takes PDDL: DOMAIN.pddl PROBLEM.pddl");
    TRY(claim_stdin(job));
    TRY(input_read(job, job->options.operand_count));
    TRY(options_has_look(&job->options) ? create(job, &executive)
                                        : enumerate_by(job, create, &executive));
    host_hide_progress();
    adm_status status = serve(job, executive, &line);
    sensed_free(&line);
    adm_executive_destroy(executive);
    return status;
}
