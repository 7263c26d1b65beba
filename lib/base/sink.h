/* Writing to a descriptor, so that a failure is an error and never a signal. */
#ifndef ADM_BASE_SINK_H
#define ADM_BASE_SINK_H

#include <stdbool.h>
#include <stddef.h>

struct adm_sink {
    int file;
    int error; /* the first errno, after which nothing is written */
};

/* An adm_write_fn, whose user is a sink. */
bool adm_sink_write(void *user, const void *bytes, size_t size);

#endif
