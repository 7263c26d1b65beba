#include "base/sink.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <time.h>
#include <unistd.h>

/* Tells whether any write fell short, as only such a one raises a signal. */
static bool write_fully(struct adm_sink *sink, const char *bytes, size_t size)
{
    bool fell_short = false;
    while (size && !sink->error) {
        ssize_t wrote = write(sink->file, bytes, size);
        fell_short |= wrote != (ssize_t)size;
        if (wrote >= 0) {
            bytes += wrote;
            size -= (size_t)wrote;
        } else if (errno == EAGAIN) {
            poll(&(struct pollfd){.fd = sink->file, .events = POLLOUT}, 1, -1);
        } else if (errno != EINTR) {
            sink->error = errno;
        }
    }
    return fell_short;
}

/*
 * A pipe with no reader raises SIGPIPE, and a file past its size limit SIGXFSZ, in the thread that
 * writes. So they are blocked meanwhile, and taken away unless the host had them pending already.
 * On Linux sigprocmask is pthread_sigmask, which libc alone has only since glibc 2.32.
 */
bool adm_sink_write(void *user, const void *bytes, size_t size)
{
    static const int signals[] = {SIGPIPE, SIGXFSZ};
    struct adm_sink *sink = user;
    sigset_t ours;
    sigset_t mask;
    sigset_t pending;
    sigemptyset(&ours);
    for (size_t i = 0; i < 2; i++)
        sigaddset(&ours, signals[i]);
    sigprocmask(SIG_BLOCK, &ours, &mask);
    sigpending(&pending);
    for (size_t i = 0; i < 2; i++)
        if (sigismember(&pending, signals[i]))
            sigdelset(&ours, signals[i]);
    if (write_fully(sink, bytes, size))
        while (sigtimedwait(&ours, NULL, &(struct timespec){0}) > 0 || errno == EINTR)
            continue;
    sigprocmask(SIG_SETMASK, &mask, NULL);
    return !sink->error;
}
