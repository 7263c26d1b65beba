#include "cli/job/files.h"

#include "cli/output/json.h"

#include <errno.h>
#include <string.h>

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
    /* The path may lead to standard output, where what was said before must come first. */
    if (status == ADM_OK)
        status = sink_flush(&job->out);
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
