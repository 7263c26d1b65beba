#include "cli/host/host.h"

#include "cli/host/cgroup.h"

#include <signal.h>
#include <stdio.h>
#include <sys/resource.h>
#include <time.h>
#include <unistd.h>

static volatile sig_atomic_t caught;
static volatile sig_atomic_t caught_again;
static bool bears_one;

/* A signal that repeats at once counts as one, since `timeout` sends its signal twice. */
static void note_signal(int number)
{
    static time_t first;
    time_t now = time(NULL);
    if (!caught)
        first = now;
    caught_again = now > first + 1;
    caught = number;
}

void host_catch_signals(void)
{
    static const int stops[] = {SIGINT, SIGTERM, SIGHUP};
    /* Without SA_RESTART, so that a wait for input ends too. */
    struct sigaction action = {.sa_handler = note_signal};
    sigemptyset(&action.sa_mask);
    for (size_t i = 0; i < LENGTH(stops); i++) {
        struct sigaction before;
        if (sigaction(stops[i], NULL, &before) == 0 && before.sa_handler != SIG_IGN)
            sigaction(stops[i], &action, NULL);
    }
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
}

bool host_interrupted(void)
{
    return caught != 0;
}

void host_bear_one_signal(void)
{
    bears_one = true;
}

bool host_is_cancelled(void)
{
    return bears_one ? caught_again : caught;
}

void host_raise_caught(void)
{
    if (!caught)
        return;
    signal(caught, SIG_DFL);
    raise(caught);
}

double host_seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

/* The line appears once the command has been silent for a moment, so quick work shows none. */
static struct {
    double due; /* 0 after other output */
    int width;  /* of what is on the screen */
} line;

bool host_progress(void *user, const char *stage, uint64_t done, uint64_t total)
{
    (void)user;
    double now = host_seconds();
    if (line.due == 0)
        line.due = now + 0.25;
    if (now < line.due)
        return !host_is_cancelled();
    line.due = now + 0.1;
    if (isatty(STDERR_FILENO)) {
        char text[HOST_PROGRESS_SIZE];
        if (total)
            snprintf(text, sizeof text, "%.50s: %.0f%%", stage, 100 * (double)done / (double)total);
        else if (done)
            snprintf(text, sizeof text, "%.50s: %" PRIu64, stage, done);
        else
            snprintf(text, sizeof text, "%s", stage);
        line.width = fprintf(stderr, "\r%-*s", line.width, text) - 1;
        fflush(stderr);
    }
    return !host_is_cancelled();
}

void host_hide_progress(void)
{
    line.due = 0;
    if (line.width <= 0)
        return;
    fprintf(stderr, "\r%*s\r", line.width, "");
    fflush(stderr);
    line.width = 0;
}

uint64_t host_memory_limit(void)
{
    static const int resources[] = {RLIMIT_AS, RLIMIT_DATA};
    uint64_t limit = cgroup_memory_limit("/proc/self/cgroup", "/proc/self/mountinfo");
    long pages = sysconf(_SC_PHYS_PAGES);
    long page_size = sysconf(_SC_PAGESIZE);
    if (pages > 0 && page_size > 0)
        limit = minimum(limit, (uint64_t)pages * (uint64_t)page_size);
    for (size_t i = 0; i < LENGTH(resources); i++) {
        struct rlimit resource;
        if (getrlimit(resources[i], &resource) == 0 && resource.rlim_cur != RLIM_INFINITY)
            limit = minimum(limit, resource.rlim_cur);
    }
    return limit == ADM_INFINITY ? limit : limit / 4 * 3;
}
