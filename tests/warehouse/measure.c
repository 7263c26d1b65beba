#include "measure.h"

#include <stdio.h>
#include <stdlib.h>
#include <time.h>

adm_context *context;

void must(adm_status status)
{
    if (!status)
        return;
    fprintf(stderr, "%s (%s)\n", adm_context_error(context), adm_status_text(status));
    exit(2);
}

static void *or_exit(void *block)
{
    if (block)
        return block;
    fputs("out of memory\n", stderr);
    exit(2);
}

void *allocate(size_t count, size_t size)
{
    return or_exit(calloc(count + 1, size));
}

double microseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return (double)now.tv_sec * 1e6 + (double)now.tv_nsec * 1e-3;
}

void samples_add(struct samples *samples, double value)
{
    size_t count = samples->count++;
    if ((count & (count + 1)) == 0)
        samples->values = or_exit(realloc(samples->values, 2 * (count + 1) * sizeof value));
    samples->values[count] = value;
}

double samples_mean(const struct samples *samples)
{
    double sum = 0;
    for (size_t i = 0; i < samples->count; i++)
        sum += samples->values[i];
    return samples->count ? sum / (double)samples->count : 0;
}

static int compare(const void *one, const void *other)
{
    double a = *(const double *)one;
    double b = *(const double *)other;
    return (a > b) - (a < b);
}

double samples_percentile(struct samples *samples, size_t percent)
{
    if (!samples->count)
        return 0;
    qsort(samples->values, samples->count, sizeof *samples->values, compare);
    return samples->values[(samples->count * percent + 99) / 100 - 1];
}
