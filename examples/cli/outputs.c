#include "outputs.h"

#include "files.h"

#include <fcntl.h>
#include <limits.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    MOST_LINKS = 40
};

/* What a path leads to: a file, or else a name in a folder. */
struct target {
    bool known;
    struct stat node;        /* of the file, or of the folder */
    char name[NAME_MAX + 1]; /* empty if the file exists */
};

static size_t folder_length(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? (size_t)(slash + 1 - path) : 0;
}

/* Saving follows a dangling link, so the file to be made is at the end of the chain. */
static bool follow_links(char path[PATH_MAX])
{
    for (int links = 0; links < MOST_LINKS; links++) {
        char next[PATH_MAX];
        ssize_t length = readlink(path, next, sizeof next);
        if (length <= 0)
            return true;
        size_t kept = next[0] == '/' ? 0 : folder_length(path);
        if (kept + (size_t)length >= PATH_MAX)
            return false;
        memcpy(path + kept, next, (size_t)length);
        path[kept + (size_t)length] = '\0';
    }
    return false;
}

static bool find_new_file(const char *given, struct target *target)
{
    char path[PATH_MAX];
    if (snprintf(path, sizeof path, "%s", given) >= PATH_MAX || !follow_links(path))
        return false;
    char *name = path + folder_length(path);
    size_t length = strlen(name);
    if (length == 0 || length > NAME_MAX)
        return false;
    memcpy(target->name, name, length + 1);
    memcpy(name, ".", 2);
    return stat(path, &target->node) == 0;
}

/* `dash` is the descriptor that "-" stands for. */
static struct target target_of(const char *path, int dash)
{
    struct target target = {0};
    if (is_dash(path))
        target.known = fstat(dash, &target.node) == 0;
    else if (path)
        target.known = stat(path, &target.node) == 0 || find_new_file(path, &target);
    return target;
}

static bool same(const struct target *a, const struct target *b)
{
    return a->known && b->known && a->node.st_dev == b->node.st_dev &&
           a->node.st_ino == b->node.st_ino && strcmp(a->name, b->name) == 0;
}

static adm_status check_inputs(adm_context *context, const struct options *options,
                               const char *path)
{
    const char *inputs[] = {options->operands[0], options->operands[1],
                            options->given[FLAG_TASK_FILE], options->given[FLAG_REPLAY]};
    struct target output = target_of(path, STDOUT_FILENO);
    if (!output.known || !S_ISREG(output.node.st_mode))
        return ADM_OK;
    for (size_t i = 0; i < LENGTH(inputs); i++) {
        struct target input = target_of(inputs[i], STDIN_FILENO);
        if (same(&output, &input))
            return USAGE_ERROR(context, "%s is an input; write to another file",
                               is_dash(path) ? "standard output" : path);
    }
    if (options->format == FORMAT_ROS && is_image_name(path))
        return USAGE_ERROR(context, "%s may be the map's image; write to another file", path);
    return ADM_OK;
}

static const char *short_name(enum flag flag)
{
    return flag_specs[flag].letter ? flag_specs[flag].letter : flag_specs[flag].name;
}

/* A device, such as /dev/null, loses nothing to a second writer. */
static adm_status check_pair(adm_context *context, const struct options *options, enum flag first,
                             enum flag second)
{
    const char *const *given = options->given;
    struct target one = target_of(given[first], STDOUT_FILENO);
    struct target other = target_of(given[second], STDOUT_FILENO);
    if ((same(&one, &other) && !S_ISCHR(one.node.st_mode)) ||
        (is_dash(given[first]) && is_dash(given[second])))
        return USAGE_ERROR(context, "%s and %s both name %s; give each its own file",
                           short_name(first), short_name(second), given[first]);
    return ADM_OK;
}

/* As in `--record log >> log`, where to replace the file would lose its old lines. */
static bool is_appended_to(const char *path)
{
    struct target output = target_of(path, STDOUT_FILENO);
    struct target standard = target_of("-", STDOUT_FILENO);
    return !is_dash(path) && same(&output, &standard) && S_ISREG(output.node.st_mode) &&
           (fcntl(STDOUT_FILENO, F_GETFL) & O_APPEND);
}

adm_status check_outputs(adm_context *context, struct options *options)
{
    static const enum flag outputs[] = {FLAG_OUTPUT, FLAG_STRATEGY, FLAG_RECORD, FLAG_ANIMATE};
    const char *const *given = options->given;
    if (given[FLAG_JSON] && (is_dash(given[FLAG_STRATEGY]) || is_dash(given[FLAG_RECORD]) ||
                             is_dash(given[FLAG_ANIMATE])))
        return USAGE_ERROR(context, "--json needs standard output; name a file for '-'");
    if (given[FLAG_LIVE] && (is_dash(given[FLAG_RECORD]) || is_dash(given[FLAG_ANIMATE])))
        return USAGE_ERROR(context, "--live needs standard output; name a file for '-'");
    for (size_t i = 0; i < LENGTH(outputs); i++) {
        TRY(check_inputs(context, options, given[outputs[i]]));
        for (size_t earlier = 0; earlier < i; earlier++)
            TRY(check_pair(context, options, outputs[earlier], outputs[i]));
        if (is_appended_to(given[outputs[i]]))
            options->given[outputs[i]] = "/dev/stdout";
    }
    return ADM_OK;
}
