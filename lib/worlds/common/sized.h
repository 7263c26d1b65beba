/* Takes in a public struct that begins with its size, from a caller of any release. */
#ifndef ADM_WORLDS_COMMON_SIZED_H
#define ADM_WORLDS_COMMON_SIZED_H

#include "base/errors.h"

/*
 * Copies `given` to the `size` bytes at `own`, with zeros for the fields that it lacks. It refuses
 * NULL, fewer than the `least` bytes of the first release, and unknown fields that are not zero.
 * `name` is the type's.
 */
adm_status adm_sized_copy(adm_context *context, const char *name, const void *given, size_t least,
                          void *own, size_t size);

#endif
