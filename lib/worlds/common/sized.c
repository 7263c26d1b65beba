#include "worlds/common/sized.h"

/* No release will have a longer struct, so a greater size was never set. */
#define MOST_SIZE 4096

adm_status adm_sized_copy(adm_context *context, const char *name, const void *given, size_t least,
                          void *own, size_t size)
{
    if (!given)
        return ADM_FAIL(context, ADM_ERROR_ARGUMENT, "the call needs an %s, and got NULL", name);
    size_t claimed = *(const size_t *)given;
    if (claimed < least || claimed > MOST_SIZE)
        return ADM_FAIL(context, ADM_ERROR_ARGUMENT,
                        "the size of the %s is %zu; set it to sizeof(%s)", name, claimed, name);
    for (size_t at = size; at < claimed; at++)
        if (((const char *)given)[at])
            return ADM_FAIL(context, ADM_ERROR_ARGUMENT,
                            "the %s has a field set at byte %zu, which release %s does not know; "
                            "leave it 0, or use a later library",
                            name, at, adm_version());
    memset(own, 0, size);
    memcpy(own, given, claimed < size ? claimed : size);
    memcpy(own, &size, sizeof size);
    return ADM_OK;
}
