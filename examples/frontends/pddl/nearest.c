#include "pddl/nearest.h"

#include <stdio.h>

/* Longer names are compared by this many bytes at their start. */
#define COMPARED 64

static size_t edits_between(const char *a, const char *b)
{
    size_t row[COMPARED + 1];
    size_t width = 0;
    for (row[0] = 0; width < COMPARED && b[width]; width++)
        row[width + 1] = width + 1;
    for (size_t i = 0; i < COMPARED && a[i]; i++) {
        size_t diagonal = row[0]++;
        for (size_t j = 0; j < width; j++) {
            size_t replaced = diagonal + (a[i] != b[j]);
            diagonal = row[j + 1];
            size_t shifted = (diagonal < row[j] ? diagonal : row[j]) + 1;
            row[j + 1] = replaced < shifted ? replaced : shifted;
        }
    }
    return row[width];
}

uint32_t pddl_nearest(const struct pddl_table *names, const uint32_t *among, const char *name)
{
    uint32_t nearest = ADM_NONE;
    size_t fewest = SIZE_MAX;
    for (uint32_t i = 0; i < names->count; i++) {
        if (among && !pddl_bit(among, i))
            continue;
        size_t edits = edits_between(name, pddl_name(names, i));
        if (edits < fewest) {
            fewest = edits;
            nearest = i;
        }
    }
    return nearest;
}

struct pddl_mend pddl_suggest(const struct pddl_table *names, const char *name,
                              const char *otherwise)
{
    struct pddl_mend mend;
    uint32_t nearest = pddl_nearest(names, NULL, name);
    size_t close = strlen(name) < 4 ? 1 : 2;
    if (nearest != ADM_NONE && edits_between(name, pddl_name(names, nearest)) <= close)
        snprintf(mend.text, sizeof mend.text, "did you mean \"%s\"?", pddl_name(names, nearest));
    else
        snprintf(mend.text, sizeof mend.text, "%s", otherwise);
    return mend;
}
