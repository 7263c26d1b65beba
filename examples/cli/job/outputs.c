#include "cli/job/outputs.h"

#include "cli/job/files.h"

#include <admissible/frontend.h>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

static const char *as_output(const char *path)
{
    return is_dash(path) ? "/dev/stdout" : path;
}

/* The mode of an output, or 0 if there is none yet. */
static mode_t mode_of(const char *path)
{
    struct stat node;
    bool exists = path && (is_dash(path) ? fstat(STDOUT_FILENO, &node) : stat(path, &node)) == 0;
    return exists ? node.st_mode : 0;
}

static adm_status check_inputs(adm_context *context, const struct options *options,
                               const char *path)
{
    const char *inputs[] = {options->operands[0],           options->operands[1],
                            options->given[FLAG_TASK_FILE], options->given[FLAG_REPLAY],
                            options->given[FLAG_TRACKS],    options->given[FLAG_KEEP_OUT]};
    if (!S_ISREG(mode_of(path)))
        return ADM_OK;
    for (size_t i = 0; i < LENGTH(inputs); i++) {
        if (adm_file_is_same(as_output(path), is_dash(inputs[i]) ? "/dev/stdin" : inputs[i]))
            return USAGE_ERROR(context, "%s is an input; write to another file",
                               is_dash(path) ? "standard output" : path);
    }
    if ((options->format == FORMAT_ROS || options->given[FLAG_KEEP_OUT]) && is_image_name(path))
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
    if ((adm_file_is_same(as_output(given[first]), as_output(given[second])) &&
         !S_ISCHR(mode_of(given[first]))) ||
        (is_dash(given[first]) && is_dash(given[second])))
        return USAGE_ERROR(context, "%s and %s both name %s; give each its own file",
                           short_name(first), short_name(second), given[first]);
    return ADM_OK;
}

/* As in `--record log >> log`, where to replace the file would lose its old lines. */
static bool is_appended_to(const char *path)
{
    return !is_dash(path) && S_ISREG(mode_of(path)) && adm_file_is_same(path, "/dev/stdout") &&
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
