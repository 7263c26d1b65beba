/* The allocator of a context that was given none. */
#ifndef ADM_BASE_ALLOCATOR_H
#define ADM_BASE_ALLOCATOR_H

#include <stddef.h>

void *adm_allocate_with_libc(void *user, void *block, size_t old_size, size_t new_size);

#endif
