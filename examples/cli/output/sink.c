#include "cli/output/sink.h"

#include "cli/host/host.h"

#include <errno.h>
#include <string.h>

static void note_stream_error(struct sink *sink)
{
    sink->error_number = errno;
    sink->status = ADM_ERROR_IO;
}

static void write_to_stream(struct sink *sink, const void *bytes, size_t size)
{
    host_hide_progress();
    if (fwrite(bytes, 1, size, sink->stream) != size)
        note_stream_error(sink);
}

static void write_to_memory(struct sink *sink, const void *bytes, size_t size)
{
    sink->status = adm_block_reserve(sink->context, &sink->bytes, sink->size + size + 1, 1);
    if (sink->status != ADM_OK)
        return;
    memcpy(sink->bytes + sink->size, bytes, size);
    sink->size += size;
    sink->bytes[sink->size] = '\0';
}

bool sink_write(void *sink, const void *bytes, size_t size)
{
    struct sink *self = sink;
    if (self->context && host_is_cancelled())
        self->status = ADM_ERROR_CANCELLED;
    if (self->status == ADM_OK)
        (self->stream ? write_to_stream : write_to_memory)(self, bytes, size);
    return self->status == ADM_OK;
}

adm_status sink_flush(struct sink *sink)
{
    if (sink->status == ADM_OK && fflush(sink->stream) != 0)
        note_stream_error(sink);
    if (sink->status != ADM_ERROR_IO)
        return sink->status;
    return adm_context_fail(sink->context, ADM_ERROR_IO, "cannot write to standard output: %s",
                            strerror(sink->error_number));
}

void sink_free(struct sink *sink)
{
    adm_block_free(sink->bytes);
    sink->bytes = NULL;
    sink->size = 0;
}

void put(struct sink *sink, const char *text)
{
    sink_write(sink, text, strlen(text));
}

void put_spaces(struct sink *sink, size_t count)
{
    static const char spaces[] = "                ";
    while (count > 0) {
        size_t part = count < sizeof spaces ? count : sizeof spaces - 1;
        sink_write(sink, spaces, part);
        count -= part;
    }
}

void put_word(struct sink *sink, const char *name)
{
    adm_word_write(name, sink_write, sink);
}
