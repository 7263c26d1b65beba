/* Where a path that is to be written leads. */
#ifndef ADM_BASE_TARGET_H
#define ADM_BASE_TARGET_H

#include <limits.h>
#include <stddef.h>

struct adm_target {
    enum {
        ADM_TARGET_NAME,       /* `path`, which is no link and need not exist */
        ADM_TARGET_DESCRIPTOR, /* `descriptor`, of this process */
        ADM_TARGET_FOREIGN     /* a descriptor of another process */
    } kind;
    int descriptor;
    size_t name; /* where the last part of the path starts */
    char path[PATH_MAX];
};

/* Follows links, also to what does not exist, but not past a descriptor. Gives 0 or an errno. */
int adm_target_find(const char *path, struct adm_target *target);

/* The directory that holds the target. */
void adm_target_directory(const struct adm_target *target, char directory[PATH_MAX]);

#endif
