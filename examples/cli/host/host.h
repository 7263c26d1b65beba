/* What the command asks of the machine: signals, time, a progress line and a memory limit. */
#ifndef CLI_HOST_H
#define CLI_HOST_H

#include "cli/host/common.h"

/* Turns Ctrl-C into a cancellation, and a closed pipe or a full quota into a failed write. */
void host_catch_signals(void);
bool host_interrupted(void);
/* From now on, only a second signal, a moment later, cancels. */
void host_bear_one_signal(void);
bool host_is_cancelled(void);
/* Dies of the signal that was caught, if any, so that a calling script stops too. */
void host_raise_caught(void);

double host_seconds(void);

#define HOST_PROGRESS_SIZE 80

/* The callback for the context: cancels after a signal, and shows long work on a terminal. */
bool host_progress(void *user, const char *stage, uint64_t done, uint64_t total);
/* To be called before any other output. */
void host_hide_progress(void);

/* Three quarters of the least of physical memory, the resource limits and the cgroup limits. */
uint64_t host_memory_limit(void);

#endif
