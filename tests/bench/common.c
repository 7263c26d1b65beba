#include "bench.h"

#include <stdio.h>
#include <stdlib.h>
#include <time.h>

void must(adm_context *context, adm_status status)
{
    if (!status)
        return;
    fprintf(stderr, "%s; %s\n", adm_status_text(status), adm_context_error(context));
    exit(1);
}

void *allocate_or_exit(size_t count, size_t size)
{
    void *block = calloc(count + 1, size);
    if (!block) {
        fputs("out of memory\n", stderr);
        exit(1);
    }
    return block;
}

double seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}
