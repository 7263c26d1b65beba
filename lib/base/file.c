#include "base/file.h"

#include "base/memory.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define PIECE ((size_t)1 << 22)

static adm_status fail_io(adm_context *context, const char *path, const char *verb, int error)
{
    char cause[128] = "unknown error";
    strerror_r(error, cause, sizeof cause);
    return ADM_FAIL(context, ADM_ERROR_IO, "%s: cannot %s: %s", path, verb, cause);
}

static adm_status read_all(adm_context *context, const char *path, int file, char **bytes,
                           size_t *size)
{
    struct stat about;
    uint64_t total = !fstat(file, &about) && S_ISREG(about.st_mode) ? (uint64_t)about.st_size : 0;
    ADM_TRY(ADM_RESERVE(context, *bytes, total < SIZE_MAX / 2 ? total + 4096 : SIZE_MAX));
    for (;;) {
        ADM_TRY(adm_context_report(context, "reading", *size, total));
        ADM_TRY(ADM_RESERVE(context, *bytes, *size + 4096));
        size_t room = adm_block_size(*bytes) - *size - 2;
        ssize_t got = read(file, *bytes + *size, room < PIECE ? room : PIECE);
        if (got == 0)
            return ADM_OK;
        if (got > 0)
            *size += (size_t)got;
        else if (errno != EINTR)
            return fail_io(context, path, "read", errno);
    }
}

adm_status adm_file_read(adm_context *context, const char *path, char **bytes, size_t *size)
{
    *bytes = NULL;
    *size = 0;
    int file = open(path, O_RDONLY | O_CLOEXEC);
    if (file < 0)
        return fail_io(context, path, "open", errno);
    adm_status status = read_all(context, path, file, bytes, size);
    close(file);
    if (status) {
        adm_block_free(*bytes);
        *bytes = NULL;
    }
    return status;
}

adm_status adm_write_all(adm_context *context, adm_write_fn write, void *user, const void *bytes,
                         size_t size)
{
    for (size_t done = 0; done < size; done += PIECE) {
        ADM_TRY(adm_context_report(context, "writing", 0, 0));
        if (!write(user, (const char *)bytes + done, size - done < PIECE ? size - done : PIECE))
            return ADM_FAIL(context, ADM_ERROR_IO, "the output could not be written");
    }
    return ADM_OK;
}

struct sink {
    int file;
    int error;
};

static bool write_to_sink(void *user, const void *bytes, size_t size)
{
    struct sink *sink = user;
    for (size_t done = 0; done < size && !sink->error;) {
        ssize_t wrote = write(sink->file, (const char *)bytes + done, size - done);
        if (wrote >= 0)
            done += (size_t)wrote;
        else if (errno != EINTR)
            sink->error = errno;
    }
    return !sink->error;
}

/* Writes and closes. Only a regular file can be synchronised. */
static adm_status fill(adm_context *context, const char *path, int file, bool regular,
                       adm_produce_fn produce, const void *object)
{
    struct sink sink = {file, 0};
    adm_status status = produce(context, object, write_to_sink, &sink);
    if (!status && regular && fsync(file))
        sink.error = errno;
    if (close(file) && !status && !sink.error)
        sink.error = errno;
    return sink.error ? fail_io(context, path, "write", sink.error) : status;
}

/* Makes a new file in the directory of `target`, so that a rename can put it in its place. */
static int open_beside(const char *target, char *path, size_t room)
{
    const char *slash = strrchr(target, '/');
    int length = slash ? (int)(slash - target + 1) : 0;
    int file = -1;
    errno = EEXIST;
    for (unsigned try = 0; file < 0 && errno == EEXIST && try < 1000; try++) {
        snprintf(path, room, "%.*s.admissible-%ld-%u", length, target, (long)getpid(), try);
        file = open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    }
    return file;
}

adm_status adm_file_replace(adm_context *context, const char *path, adm_produce_fn produce,
                            const void *object)
{
    struct stat old;
    bool exists = !stat(path, &old);
    if (!exists && errno != ENOENT)
        return fail_io(context, path, "write", errno);
    if (exists && !S_ISREG(old.st_mode)) {
        int device = open(path, O_WRONLY | O_CLOEXEC);
        return device < 0 ? fail_io(context, path, "write", errno)
                          : fill(context, path, device, false, produce, object);
    }

    /* A link stays a link: the file that it names is replaced. */
    char resolved[PATH_MAX];
    const char *target = exists ? realpath(path, resolved) : path;
    char temporary[PATH_MAX + 64];
    int file = -1;
    if (target && !(exists && access(target, W_OK)))
        file = open_beside(target, temporary, sizeof temporary);
    if (file < 0)
        return fail_io(context, path, "write", errno);
    if (exists)
        fchmod(file, old.st_mode & 0777);
    adm_status status = fill(context, path, file, true, produce, object);
    if (!status && rename(temporary, target))
        status = fail_io(context, path, "replace", errno);
    if (status)
        unlink(temporary);
    return status;
}

struct span {
    const void *bytes;
    size_t size;
};

static adm_status produce_span(adm_context *context, const void *object, adm_write_fn write,
                               void *user)
{
    const struct span *span = object;
    return adm_write_all(context, write, user, span->bytes, span->size);
}

adm_status adm_file_write(adm_context *context, const char *path, const void *bytes, size_t size)
{
    ADM_REQUIRE(context, context != NULL && path != NULL && (bytes != NULL || size == 0));
    return adm_file_replace(context, path, produce_span, &(struct span){bytes, size});
}
