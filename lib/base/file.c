#include "base/file.h"

#include "base/memory.h"
#include "base/sink.h"
#include "base/target.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define PIECE ((size_t)1 << 22)

static adm_status fail_io(adm_context *context, const char *path, const char *verb, int error)
{
    char buffer[128] = "";
    const char *cause = adm_cause(error, buffer, sizeof buffer);
    return ADM_FAIL(context, ADM_ERROR_IO, "%s: cannot %s: %s", path, verb, cause);
}

static adm_status read_all(adm_context *context, const char *path, int file, char **bytes,
                           size_t *size)
{
    struct stat about;
    uint64_t total = !fstat(file, &about) && S_ISREG(about.st_mode) ? (uint64_t)about.st_size : 0;
    /* At 32 bits a file can be larger than any block. Asking for SIZE_MAX fails, and says so. */
    size_t expected = total < SIZE_MAX / 2 ? (size_t)total + 4096 : SIZE_MAX;
    ADM_TRY(ADM_RESERVE(context, *bytes, expected));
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

struct saving {
    adm_context *context;
    const char *path;
    adm_produce_fn produce;
    const void *object;
};

static adm_status fail_writing(const struct saving *saving, int error)
{
    return fail_io(saving->context, saving->path, "write", error);
}

static adm_status write_contents(const struct saving *saving, int file)
{
    struct adm_sink sink = {file, 0};
    adm_status status = saving->produce(saving->context, saving->object, adm_sink_write, &sink);
    return sink.error ? fail_writing(saving, sink.error) : status;
}

static adm_status close_after(const struct saving *saving, int file, adm_status status)
{
    return close(file) && !status ? fail_writing(saving, errno) : status;
}

static adm_status write_directly(const struct saving *saving, int flags)
{
    int file = open(saving->path, O_WRONLY | O_NOCTTY | O_CLOEXEC | flags);
    return file < 0 ? fail_writing(saving, errno)
                    : close_after(saving, file, write_contents(saving, file));
}

/* Makes a new file in the target's directory, so that a rename can put it in its place. */
static int open_beside(const struct adm_target *target, mode_t mode, char *path, size_t room)
{
    int file = -1;
    errno = EEXIST;
    for (unsigned try = 0; file < 0 && errno == EEXIST && try < 1000; try++) {
        snprintf(path, room, "%.*s.admissible-%ld-%u", (int)target->name, target->path,
                 (long)getpid(), try);
        file = open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
    }
    return file;
}

/*
 * Gives a new file the old one's owner, group and mode, and tells whether it has the first two.
 * Only root can give a file away. Another group gets no more rights than everyone had.
 */
static bool inherit(int file, const struct stat *old)
{
    struct stat now;
    bool known = !fstat(file, &now);
    bool group = (known && now.st_gid == old->st_gid) || !fchown(file, (uid_t)-1, old->st_gid);
    bool owner = (known && now.st_uid == old->st_uid) || !fchown(file, old->st_uid, (gid_t)-1);
    mode_t mode = old->st_mode & (owner && group ? 07777 : 0777);
    fchmod(file, group ? mode : mode & (0707 | (mode & 07) << 3));
    return owner && group;
}

/* A rename survives a power cut only once its directory is synchronised, where that can be done. */
static adm_status sync_directory(const struct saving *saving, const struct adm_target *target)
{
    char path[PATH_MAX];
    adm_target_directory(target, path);
    int directory = open(path, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (directory < 0)
        return ADM_OK;
    int error = fsync(directory) ? errno : 0;
    close(directory);
    if (!error || error == EINVAL || error == ENOTSUP || error == EBADF)
        return ADM_OK;
    return fail_io(saving->context, saving->path, "flush its directory to the disk", error);
}

/* `old` is NULL if there is no file yet. */
static adm_status replace(const struct saving *saving, const struct adm_target *target,
                          const struct stat *old)
{
    if (old && access(target->path, W_OK))
        return fail_writing(saving, errno);
    char temporary[PATH_MAX + 64];
    int file = open_beside(target, old ? 0600 : 0666, temporary, sizeof temporary);
    if (file < 0)
        return fail_writing(saving, errno);
    adm_status status = write_contents(saving, file);
    bool inherited = status || !old || inherit(file, old);
    if (!status && fsync(file))
        status = fail_writing(saving, errno);
    status = close_after(saving, file, status);
    if (!status && rename(temporary, target->path))
        status = fail_io(saving->context, saving->path, "replace", errno);
    if (status) {
        unlink(temporary);
        return status;
    }
    if (!inherited)
        adm_context_warn(saving->context, "%s: saved, but its owner or group could not be kept",
                         saving->path);
    return sync_directory(saving, target);
}

adm_status adm_file_replace(adm_context *context, const char *path, adm_produce_fn produce,
                            const void *object)
{
    const struct saving saving = {context, path, produce, object};
    struct adm_target target;
    int error = adm_target_find(path, &target);
    if (error)
        return fail_writing(&saving, error);
    if (target.kind == ADM_TARGET_DESCRIPTOR)
        return write_contents(&saving, target.descriptor);
    if (target.kind == ADM_TARGET_FOREIGN)
        return write_directly(&saving, O_APPEND);
    /* By the path as given, so that a link which the kernel refuses to follow stays refused. */
    struct stat old;
    if (stat(path, &old))
        return errno == ENOENT ? replace(&saving, &target, NULL) : fail_writing(&saving, errno);
    return S_ISREG(old.st_mode) ? replace(&saving, &target, &old) : write_directly(&saving, 0);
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
