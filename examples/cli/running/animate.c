#include "cli/running/animate.h"

#include "cli/job/files.h"
#include "cli/output/escape.h"
#include "cli/output/names.h"
#include "cli/picture/picture.h"
#include "cli/running/outcome.h"

adm_status animate_check(const struct job *job)
{
    if (!job->options.given[FLAG_ANIMATE])
        return ADM_OK;
    if (!job->grid)
        return USAGE_ERROR(job->context, "--animate needs a grid or a map");
    if (job->options.objective_count > 1)
        return USAGE_ERROR(job->context, "--animate shows one run, so name one objective");
    return animate_check_name(job);
}

adm_status animate_check_name(const struct job *job)
{
    static const char *const others[] = {".gif", ".png", ".pdf", ".mp4", ".webm", ".webp", ".dot"};
    const char *path = job->options.given[FLAG_ANIMATE];
    for (size_t i = 0; path && i < LENGTH(others); i++)
        if (has_extension(path, others[i]))
            return USAGE_ERROR(job->context,
                               "the animation is SVG, so %s is the wrong name; end it in .svg",
                               path);
    return ADM_OK;
}

static void put_title(struct sink *title, const struct run *run)
{
    uint32_t people = run->current.scene.people_count;
    uint64_t moves = run->job->options.look_moves;
    put(title, people > 1 ? "A robot among " : people ? "A robot and one person" : "A robot alone");
    if (people > 1)
        say(title, "%" PRIu32 " people", people);
    if (moves)
        say(title, ", looking %" PRIu64 " move%s ahead", moves, plural(moves));
    else
        say(title, ": %s", objective_names[run->current.objective]);
}

static adm_status write_animation(struct job *job, const void *subject, struct sink *sink)
{
    const struct run *run = subject;
    struct sink title = {.context = job->context};
    struct sink caption = {.context = job->context};
    put_title(&title, run);
    outcome_put_caption(&caption, run);
    const struct panel panel = {title.bytes, caption.bytes, run->track,
                                (uint32_t)job->options.look_moves};
    adm_status status = title.status != ADM_OK ? title.status : caption.status;
    if (status == ADM_OK)
        status = picture_animate(job->context, &panel, sink_write, sink);
    sink_free(&title);
    sink_free(&caption);
    return status;
}

adm_status animate_save(const struct run *run)
{
    const char *path = run->job->options.given[FLAG_ANIMATE];
    return path ? save(run->job, path, write_animation, run) : ADM_OK;
}
