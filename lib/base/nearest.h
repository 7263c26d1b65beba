/* Suggestions for mistyped names. */
#ifndef ADM_BASE_NEAREST_H
#define ADM_BASE_NEAREST_H

#include "base/table.h"

/* Edits from one name to the other, with case ignored and a swap as one. Only the first 63 bytes
 * are aligned; the rest are compared in place. */
size_t adm_edit_distance(const char *a, const char *b);

/* The first of the names fewest edits from `name`, or NULL if none is within `most` edits. */
const char *adm_nearest_name(const struct adm_table *names, const char *name, size_t most);

#endif
