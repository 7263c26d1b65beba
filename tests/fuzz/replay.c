/*
 * replay TARGET: runs a target on each file of tests/fuzz/corpus/TARGET, without libFuzzer.
 * A file whose name starts with "bad-" must be refused, and any other accepted.
 */
#include "fuzz.h"

#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

/* The block has the file's exact size, so that ASan sees a read past its end. */
static bool is_accepted(target_fn *target, const char *path)
{
    struct stat about;
    FILE *file = fopen(path, "rb");
    HOLDS(file && fstat(fileno(file), &about) == 0);
    size_t size = (size_t)about.st_size;
    char *bytes = malloc(size ? size : 1);
    HOLDS(bytes && fread(bytes, 1, size, file) == size);
    fclose(file);
    bool accepted = run_target(target, (struct input){bytes, size});
    free(bytes);
    return accepted;
}

int main(int count, char **arguments)
{
    const char *name = count == 2 ? arguments[1] : "";
    target_fn *target = find_target(name);
    char pattern[64];
    snprintf(pattern, sizeof pattern, "tests/fuzz/corpus/%s/*", name);
    glob_t files;
    HOLDS(glob(pattern, 0, NULL, &files) == 0);
    size_t accepted_files = 0;
    for (size_t i = 0; i < files.gl_pathc; i++) {
        const char *path = files.gl_pathv[i];
        fprintf(stderr, "%s\n", path);
        bool accepted = is_accepted(target, path);
        HOLDS(accepted == !strstr(path, "/bad-"));
        accepted_files += accepted;
    }
    globfree(&files);
    HOLDS(accepted_files > 0);
    return 0;
}
