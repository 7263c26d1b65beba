#include "base/nearest.h"

#define ALIGNED 63

static int fold(char c)
{
    return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
}

static size_t least(size_t a, size_t b)
{
    return a < b ? a : b;
}

size_t adm_edit_distance(const char *a, const char *b)
{
    size_t rows = strnlen(a, ALIGNED);
    size_t columns = strnlen(b, ALIGNED);
    /* Row i of the usual table is edits[i % 3]. */
    size_t edits[3][ALIGNED + 1] = {{0}};
    for (size_t i = 0; i <= rows; i++) {
        size_t *row = edits[i % 3];
        const size_t *above = edits[(i + 2) % 3];
        for (size_t j = 0; j <= columns; j++) {
            row[j] = i + j;
            if (i == 0 || j == 0)
                continue;
            row[j] = least(least(above[j], row[j - 1]) + 1,
                           above[j - 1] + (fold(a[i - 1]) != fold(b[j - 1])));
            if (i > 1 && j > 1 && fold(a[i - 1]) == fold(b[j - 2]) &&
                fold(a[i - 2]) == fold(b[j - 1]))
                row[j] = least(row[j], edits[(i + 1) % 3][j - 2] + 1);
        }
    }
    size_t distance = edits[rows % 3][columns];
    for (a += rows, b += columns; *a || *b; a += *a != 0, b += *b != 0)
        distance += fold(*a) != fold(*b);
    return distance;
}

const char *adm_nearest_name(const struct adm_table *names, const char *name, size_t most)
{
    const char *nearest = NULL;
    size_t length = strlen(name);
    for (uint32_t i = 0; i < names->count; i++) {
        size_t other = adm_table_key_size(names, i);
        if (!other || (other > length ? other - length : length - other) > most)
            continue;
        size_t distance = adm_edit_distance(name, adm_table_key(names, i));
        if (distance > most)
            continue;
        nearest = adm_table_key(names, i);
        if (distance == 0)
            break;
        most = distance - 1;
    }
    return nearest;
}
