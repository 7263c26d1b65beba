/* admissible play */
#include "cli/host/host.h"
#include "cli/job/files.h"
#include "cli/running/animate.h"
#include "cli/running/hint.h"
#include "cli/running/transcript.h"

static const struct transcript_format *format_of(const struct run *run)
{
    static const struct transcript_format silent = {0};
    const char *const *given = run->job->options.given;
    if (is_dash(given[FLAG_RECORD]) || is_dash(given[FLAG_ANIMATE]))
        return &silent;
    return given[FLAG_JSON] ? &json_format : transcript_format_for(run);
}

static adm_status play(struct run *run)
{
    const struct transcript_format *format = format_of(run);
    struct transcript transcript = {.run = run};
    if (format->start)
        format->start(&transcript);
    while (!run->last.is_mistake && !run->job->out.status) {
        TRY(run_settle(run));
        if (run->outcome != OUTCOME_NONE)
            break;
        if (format->position)
            TRY(format->position(&transcript));
        TRY(run_move(run));
        if (run->outcome != OUTCOME_NONE)
            break;
        if (format->move)
            format->move(&transcript);
    }
    TRY(run->job->out.status);
    return format->end ? format->end(&transcript) : ADM_OK;
}

static adm_status write_record(struct job *job, const void *subject, struct sink *sink)
{
    (void)job;
    const struct sink *record = subject;
    TRY(record->status);
    sink_write(sink, record->bytes, record->size);
    return ADM_OK;
}

static adm_status play_and_save(struct job *job, struct run *run)
{
    const char *path = job->options.given[FLAG_RECORD];
    TRY(job_load_image(job));
    if (!job->transducer)
        TRY(job_load(job, job->options.operand_count));
    TRY(animate_check(job));
    TRY(run_start(job, job->options.objectives[0], run));
    TRY(play(run));
    if (path)
        TRY(save(job, path, write_record, &run->record));
    return animate_save(run);
}

adm_status command_play(struct job *job)
{
    const double began = host_seconds();
    struct run run = {0};
    adm_status status = play_and_save(job, &run);
    job->answer_is_no =
        job->options.given[FLAG_REPLAY] ? run.last.is_mistake : run.outcome != OUTCOME_REACHED;
    bool hints = status == ADM_OK && hint_is_due(&run);
    run_free(&run);
    return hints ? hint_try_nominal(job, host_seconds() - began) : status;
}
