#ifndef _DEFAULT_SOURCE
#define _DEFAULT_SOURCE /* for madvise */
#endif

#include "base/allocator.h"

#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

/*
 * Solving reads large arrays at random, which is much faster on huge pages. The advice covers whole
 * pages around the block, so that its mapping stays in one piece and realloc can still move it.
 */
static void *prefer_huge_pages(char *block, size_t size)
{
#ifdef MADV_HUGEPAGE
    if (block && size >= (size_t)4 << 20) {
        size_t into_page = (uintptr_t)block % (size_t)sysconf(_SC_PAGESIZE);
        madvise(block - into_page, into_page + size, MADV_HUGEPAGE);
    }
#else
    (void)size;
#endif
    return block;
}

void *adm_allocate_with_libc(void *user, void *block, size_t old_size, size_t new_size)
{
    (void)user;
    (void)old_size;
    if (new_size)
        return prefer_huge_pages(realloc(block, new_size), new_size);
    free(block);
    return NULL;
}
