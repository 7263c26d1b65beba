#include "files.h"

#include "json.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

bool is_dash(const char *path)
{
    return path && strcmp(path, "-") == 0;
}

const char *source_name(const char *path)
{
    return is_dash(path) ? "<stdin>" : path;
}

adm_status claim_stdin(struct job *job)
{
    if (job->stdin_taken)
        return USAGE_ERROR(job->context, "standard input is needed twice; name a file for '-'");
    job->stdin_taken = true;
    return ADM_OK;
}

adm_status read_stdin(struct job *job, struct sink *bytes)
{
    TRY(claim_stdin(job));
    char piece[16384];
    size_t size = 0;
    do {
        size = fread(piece, 1, sizeof piece, stdin);
        if (ferror(stdin))
            return adm_context_fail(job->context, ADM_ERROR_IO, "cannot read standard input: %s",
                                    strerror(errno));
    } while (sink_write(bytes, piece, size) && size == sizeof piece);
    return bytes->status;
}

adm_status read_text(struct job *job, const char *path, char comment, adm_text **text)
{
    if (!is_dash(path))
        return adm_text_read_file(job->context, path, comment, text);
    struct sink in = {.context = job->context};
    adm_status status = read_stdin(job, &in);
    if (status == ADM_OK)
        status = adm_text_read(job->context, in.bytes, in.size, source_name(path), comment, text);
    sink_free(&in);
    return status;
}

static bool same_file(const char *a, const char *b)
{
    struct stat one;
    struct stat other;
    return a && b && !is_dash(a) && !is_dash(b) && stat(a, &one) == 0 && stat(b, &other) == 0 &&
           S_ISREG(one.st_mode) && one.st_dev == other.st_dev && one.st_ino == other.st_ino;
}

adm_status check_outputs(const struct job *job)
{
    const char *const *given = job->options.given;
    const char *const *operands = job->options.operands;
    const char *outputs[] = {given[FLAG_OUTPUT], given[FLAG_STRATEGY], given[FLAG_RECORD]};
    const char *inputs[] = {operands[0], operands[1], given[FLAG_TASK_FILE], given[FLAG_REPLAY]};
    for (size_t o = 0; o < LENGTH(outputs); o++)
        for (size_t i = 0; i < LENGTH(inputs); i++)
            if (same_file(outputs[o], inputs[i]))
                return USAGE_ERROR(job->context, "%s is an input; write to another file",
                                   outputs[o]);
    if (given[FLAG_JSON] && (is_dash(given[FLAG_STRATEGY]) || is_dash(given[FLAG_RECORD])))
        return USAGE_ERROR(job->context, "--json needs standard output; name a file for '-'");
    if (outputs[0] && outputs[1] && strcmp(outputs[0], outputs[1]) == 0)
        return USAGE_ERROR(job->context, "-o and --strategy both name %s; give each its own file",
                           outputs[0]);
    return ADM_OK;
}

/* A writer sees only that its sink failed; the sink knows why. */
static adm_status gather(struct job *job, document_fn write, const void *subject, struct sink *sink)
{
    put(sink, "");
    adm_status status = write(job, subject, sink);
    if (sink->status == ADM_ERROR_LIMIT || sink->status == ADM_ERROR_MEMORY)
        return adm_context_fail(job->context, sink->status,
                                "the output does not fit within the memory limit");
    return sink->status != ADM_OK ? sink->status : status;
}

adm_status save(struct job *job, const char *path, document_fn write, const void *subject)
{
    if (is_dash(path))
        return write(job, subject, &job->out);
    struct sink document = {.context = job->context};
    adm_status status = gather(job, write, subject, &document);
    if (status == ADM_OK)
        status = adm_file_write(job->context, path, document.bytes, document.size);
    sink_free(&document);
    return status;
}

adm_status deliver(struct job *job, const char *format, document_fn write, const void *subject)
{
    const char *path = job->options.given[FLAG_OUTPUT] ? job->options.given[FLAG_OUTPUT] : "-";
    if (!is_dash(path) || !job->options.given[FLAG_JSON])
        return save(job, path, write, subject);
    struct sink document = {.context = job->context};
    adm_status status = gather(job, write, subject, &document);
    if (status == ADM_OK) {
        struct json json = json_begin(&job->out);
        json_string(&json, "format", format);
        json_string(&json, "text", document.bytes);
        json_end(&json);
    }
    sink_free(&document);
    return status;
}
