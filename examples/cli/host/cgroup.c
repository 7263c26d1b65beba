#include "cli/host/cgroup.h"

#include "cli/host/common.h"

#include <limits.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* A line of mountinfo. */
struct mount {
    const char *root; /* the group that is seen at `point` */
    const char *point;
    const char *type;
    const char *options;
};

/* Cuts the next field off `*rest`. Past the end, fields are empty. */
static char *next_field(char **rest, const char *separators)
{
    char *field = *rest;
    *rest += strcspn(field, separators);
    if (**rest)
        *(*rest)++ = '\0';
    return field;
}

static bool lists_memory(const char *list)
{
    for (const char *at = list; (at = strstr(at, "memory")); at++)
        if ((at == list || at[-1] == ',') && (at[6] == '\0' || at[6] == ','))
            return true;
    return false;
}

/* The kernel writes a space in a path as \040. */
static char *unescape(char *path)
{
    char *to = path;
    for (const char *at = path; *at; at++) {
        bool escape = at[0] == '\\' && strspn(at + 1, "01234567") >= 3;
        *to++ = (char)(escape ? (at[1] - '0') << 6 | (at[2] - '0') << 3 | (at[3] - '0') : *at);
        at += escape ? 3 : 0;
    }
    *to = '\0';
    return path;
}

static struct mount read_mount(char *line)
{
    struct mount mount;
    for (int skipped = 0; skipped < 3; skipped++)
        next_field(&line, " ");
    mount.root = unescape(next_field(&line, " "));
    mount.point = unescape(next_field(&line, " "));
    while (*line && strcmp(next_field(&line, " "), "-") != 0)
        continue;
    mount.type = next_field(&line, " ");
    next_field(&line, " ");
    mount.options = next_field(&line, " \n");
    return mount;
}

/* The number that a file starts with. No file, or the word "max", is no limit. */
static uint64_t limit_in_file(const char *path)
{
    FILE *file = fopen(path, "r");
    if (!file)
        return UINT64_MAX;
    char text[32];
    uint64_t limit = fgets(text, sizeof text, file) ? strtoull(text, NULL, 10) : 0;
    fclose(file);
    return limit ? limit : UINT64_MAX;
}

/* The least number in the files of one name, from a group's folder up to the mount's. */
static uint64_t limit_along(const struct mount *mount, const char *group, const char *name)
{
    size_t hidden = strlen(mount->root);
    if (strncmp(group, mount->root, hidden) == 0 && (!group[hidden] || group[hidden] == '/'))
        group += hidden;
    uint64_t limit = UINT64_MAX;
    for (size_t length = strlen(group) + 1; length-- > 0;) {
        char path[PATH_MAX];
        if ((!group[length] || group[length] == '/') &&
            snprintf(path, sizeof path, "%s%.*s/%s", mount->point, (int)length, group, name) <
                PATH_MAX)
            limit = minimum(limit, limit_in_file(path));
    }
    return limit;
}

/* In cgroups version 2, the group's line names no controllers. There memory.high counts as a limit
 * too, since the kernel all but stops a process that passes it.
 */
static uint64_t limit_in_mount(const struct mount *mount, const char *controllers,
                               const char *group)
{
    if (!*controllers && strcmp(mount->type, "cgroup2") == 0)
        return minimum(limit_along(mount, group, "memory.max"),
                       limit_along(mount, group, "memory.high"));
    if (*controllers && strcmp(mount->type, "cgroup") == 0 && lists_memory(mount->options))
        return limit_along(mount, group, "memory.limit_in_bytes");
    return UINT64_MAX;
}

static uint64_t limit_of_group(const char *mounts_path, const char *controllers, const char *group)
{
    FILE *mounts = fopen(mounts_path, "r");
    if (!mounts)
        return UINT64_MAX;
    uint64_t limit = UINT64_MAX;
    char *line = NULL;
    for (size_t room = 0; getline(&line, &room, mounts) > 0;) {
        struct mount mount = read_mount(line);
        limit = minimum(limit, limit_in_mount(&mount, controllers, group));
    }
    free(line);
    fclose(mounts);
    return limit;
}

uint64_t cgroup_memory_limit(const char *groups_path, const char *mounts_path)
{
    FILE *groups = fopen(groups_path, "r");
    if (!groups)
        return UINT64_MAX;
    uint64_t limit = UINT64_MAX;
    char *line = NULL;
    for (size_t room = 0; getline(&line, &room, groups) > 0;) {
        char *rest = line;
        next_field(&rest, ":");
        const char *controllers = next_field(&rest, ":");
        if (!*controllers || lists_memory(controllers))
            limit =
                minimum(limit, limit_of_group(mounts_path, controllers, next_field(&rest, "\n")));
    }
    free(line);
    fclose(groups);
    return limit;
}
