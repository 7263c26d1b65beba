#include "cli/results/save.h"

#include "cli/job/files.h"
#include "cli/output/escape.h"
#include "cli/output/names.h"

#include <ctype.h>
#include <string.h>
#include <unistd.h>

enum {
    BYTES_A_LINE = 16
};

struct array {
    struct sink *sink;
    size_t size;
};

static bool write_items(void *user, const void *bytes, size_t size)
{
    static const char digits[] = "0123456789abcdef";
    struct array *array = user;
    for (size_t i = 0; i < size && !array->sink->status; i++) {
        unsigned char byte = ((const unsigned char *)bytes)[i];
        const char item[] = {' ', '0', 'x', digits[byte >> 4], digits[byte & 15], ','};
        if (array->size++ % BYTES_A_LINE == 0)
            put(array->sink, "\n   ");
        sink_write(array->sink, item, sizeof item);
    }
    return array->sink->status == ADM_OK;
}

/* "dir/go-around.c" gives "go_around_image", which no keyword can be. */
static void name_array(const char *path, char *name, size_t size)
{
    const char *slash = strrchr(path, '/');
    const char *stem = slash ? slash + 1 : path;
    snprintf(name, size, "%s%.*s_image", isalpha((unsigned char)*stem) ? "" : "adm_",
             (int)(strlen(stem) - strlen(".c")), stem);
    for (; *name; name++)
        if (!isalnum((unsigned char)*name))
            *name = '_';
}

static adm_status write_array(struct job *job, const void *path, struct sink *sink)
{
    char name[300];
    name_array(path, name, sizeof name);
    const char *linkage = has_extension(path, ".h") ? "static " : "";
    struct array array = {.sink = sink};
    say(sink, "/* A transducer (%s) for adm_image_open(), written by admissible solve. */\n",
        objective_names[adm_transducer_objective(job->transducer)]);
    put(sink, *linkage ? "#pragma once\n\n" : "");
    put(sink, "#include <stdalign.h>\n#include <stddef.h>\n\n");
    if (!*linkage) { /* for C++, where a constant is otherwise private to its file */
        say(sink, "alignas(8) extern const unsigned char %s[];\n", name);
        say(sink, "extern const size_t %s_size;\n", name);
    }
    say(sink, "alignas(8) %sconst unsigned char %s[] = {", linkage, name);
    TRY(adm_image_write(job->context, job->transducer, write_items, &array));
    put(sink, "\n};\n");
    say(sink, "%sconst size_t %s_size = sizeof %s;\n", linkage, name, name);
    return ADM_OK;
}

adm_status check_image_path(const struct job *job, const char *path)
{
    static const char *const texts[] = {".game", ".grid", ".map", ".yaml", ".pddl", ".strategy",
                                        ".json", ".txt",  ".dot", ".svg",  ".cpp",  ".hpp"};
    bool for_text = is_dash(path) && isatty(STDOUT_FILENO);
    for (size_t i = 0; i < LENGTH(texts); i++)
        for_text |= has_extension(path, texts[i]);
    if (!for_text)
        return ADM_OK;
    return USAGE_ERROR(job->context,
                       "-o saves the transducer, which is binary, so '%s' will not do; name "
                       "FILE.adm, or FILE.c or FILE.h for a C array, or use --strategy FILE",
                       path);
}

adm_status save_image(struct job *job, const char *path)
{
    if (has_extension(path, ".c") || has_extension(path, ".h"))
        return save(job, path, write_array, path);
    if (is_dash(path))
        return adm_image_write(job->context, job->transducer, sink_write, &job->out);
    return adm_image_write_file(job->context, job->transducer, path);
}
