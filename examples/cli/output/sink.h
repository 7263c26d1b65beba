/* Output to a stream or to memory. The first failure sticks and silences the rest, so callers look
 * at `status` only where they could stop early, and at the end. */
#ifndef CLI_SINK_H
#define CLI_SINK_H

#include "cli/host/common.h"

#include <stdio.h>

struct sink {
    adm_context
        *context; /* gets the message of a failure; NULL on standard error, which has none */
    FILE *stream; /* NULL to gather in `bytes` */
    char *bytes;  /* a block, with a NUL after the `size` bytes */
    size_t size;
    adm_status status;
    int error_number; /* of a failed write to the stream */
};

/* An adm_write_fn. */
bool sink_write(void *sink, const void *bytes, size_t size);
/* Flushes the stream, and tells how all writes to it went. */
adm_status sink_flush(struct sink *sink);
void sink_free(struct sink *sink);

/* Writes our own text as it is. */
void put(struct sink *sink, const char *text);
void put_spaces(struct sink *sink, size_t count);
/* Writes a name as one word of a .strategy file or a recorded run. */
void put_word(struct sink *sink, const char *name);

#endif
