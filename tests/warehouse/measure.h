/* What the benchmarks of robots share: a clock, samples, and giving up. */
#ifndef TESTS_MEASURE_H
#define TESTS_MEASURE_H

#include <admissible/worlds.h>

/* Both exit with a message if they fail. */
void must(adm_status status);
void *allocate(size_t count, size_t size);

extern adm_context *context;

/* This thread's processor time. */
double microseconds(void);

struct samples {
    double *values;
    size_t count;
};

void samples_add(struct samples *samples, double value);
double samples_mean(const struct samples *samples);
/* Sorts them. 0 if there are none. */
double samples_percentile(struct samples *samples, size_t percent);

#endif
