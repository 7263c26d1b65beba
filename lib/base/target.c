#include "base/target.h"

#include <admissible/frontend.h>

#include <errno.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define MOST_LINKS 40

void adm_target_directory(const struct adm_target *target, char directory[PATH_MAX])
{
    size_t length = target->name ? target->name : 1;
    memcpy(directory, target->name ? target->path : ".", length);
    directory[length] = '\0';
}

/* /proc/PID/fd and /proc/PID/task/TID/fd list descriptors, by whatever path they are reached. */
static void recognise_directory(struct adm_target *target)
{
    char directory[PATH_MAX];
    char real[PATH_MAX];
    adm_target_directory(target, directory);
    if (!strcmp(directory, "/dev/fd/") || !strcmp(directory, "/proc/self/fd/"))
        target->kind = ADM_TARGET_DESCRIPTOR;
    if (target->kind != ADM_TARGET_NAME || !realpath(directory, real) ||
        strncmp(real, "/proc/", 6) != 0 || strcmp(strrchr(real, '/'), "/fd") != 0)
        return;
    char self[32];
    ssize_t length = readlink("/proc/self", self, sizeof self);
    bool own = length > 0 && !strncmp(real + 6, self, (size_t)length) && real[6 + length] == '/';
    target->kind = own ? ADM_TARGET_DESCRIPTOR : ADM_TARGET_FOREIGN;
}

/* The usual names count even where /dev or /proc lacks them. */
static void recognise(struct adm_target *target)
{
    static const char *const standard[] = {"/dev/stdin", "/dev/stdout", "/dev/stderr"};
    for (int i = 0; i < 3; i++)
        if (!strcmp(target->path, standard[i])) {
            target->kind = ADM_TARGET_DESCRIPTOR;
            target->descriptor = i;
        }
    const char *name = target->path + target->name;
    size_t digits = strspn(name, "0123456789");
    if (digits && digits < 10 && !name[digits]) {
        target->descriptor = (int)strtol(name, NULL, 10);
        recognise_directory(target);
    }
}

/* Puts `path` in the place of the target's last part, or of all if it is absolute. */
static int step_to(struct adm_target *target, const char *path, size_t length)
{
    size_t kept = *path == '/' ? 0 : target->name;
    if (kept + length >= PATH_MAX)
        return ENAMETOOLONG;
    memcpy(target->path + kept, path, length);
    target->path[kept + length] = '\0';
    const char *slash = strrchr(target->path, '/');
    target->name = slash ? (size_t)(slash + 1 - target->path) : 0;
    recognise(target);
    return 0;
}

int adm_target_find(const char *path, struct adm_target *target)
{
    target->kind = ADM_TARGET_NAME;
    target->name = 0;
    int error = *path ? step_to(target, path, strlen(path)) : ENOENT;
    for (int links = 0; !error && target->kind == ADM_TARGET_NAME; links++) {
        char link[PATH_MAX];
        ssize_t length = readlink(target->path, link, sizeof link);
        if (length <= 0)
            return errno == EINVAL || errno == ENOENT ? 0 : errno;
        error = links < MOST_LINKS ? step_to(target, link, (size_t)length) : ELOOP;
    }
    return error;
}

/* Finds the file's node, or else its directory's. Returns the name that it will have there, "" if
 * it exists, or NULL if neither is found. */
static const char *identify(const char *path, struct adm_target *target, struct stat *node)
{
    if (!path || adm_target_find(path, target))
        return NULL;
    if (target->kind == ADM_TARGET_DESCRIPTOR)
        return fstat(target->descriptor, node) ? NULL : "";
    if (!stat(path, node))
        return "";
    char directory[PATH_MAX];
    adm_target_directory(target, directory);
    return stat(directory, node) ? NULL : target->path + target->name;
}

bool adm_file_is_same(const char *path, const char *other)
{
    struct adm_target targets[2];
    struct stat nodes[2];
    const char *name = identify(path, &targets[0], &nodes[0]);
    const char *other_name = identify(other, &targets[1], &nodes[1]);
    return name && other_name && nodes[0].st_dev == nodes[1].st_dev &&
           nodes[0].st_ino == nodes[1].st_ino && !strcmp(name, other_name);
}
