#include "base/memory.h"

#include <inttypes.h>
#include <string.h>

#define MOST_BYTES (SIZE_MAX / 4)

/* The caller's pointer may be of any object type, so it is copied and not cast. */
static struct adm_block *header_at(const void *block)
{
    void *items = NULL;
    memcpy(&items, block, sizeof items);
    return items ? (struct adm_block *)items - 1 : NULL;
}

static bool resize(adm_context *context, void *block, size_t size)
{
    struct adm_block *old = header_at(block);
    size_t before = old ? sizeof *old + old->size : 0;
    size_t after = sizeof *old + size;
    struct adm_block *header = context->allocate(context->allocate_user, old, before, after);
    if (!header)
        return false;
    atomic_fetch_add(&context->held, after - before);
    *header = (struct adm_block){size, context};
    void *items = header + 1;
    memcpy(block, &items, sizeof items);
    return true;
}

static adm_status fail_past_limit(adm_context *context)
{
    uint64_t most = context->most_memory;
    bool large = most >= 10 << 20;
    return ADM_FAIL(context, ADM_ERROR_LIMIT,
                    "this needs more than the memory limit of %" PRIu64
                    " %s; raise the limit or make the problem smaller",
                    large ? most >> 20 : most, large ? "MiB" : "bytes");
}

adm_status adm_block_reserve(adm_context *context, void *block, size_t count, size_t size)
{
    ADM_REQUIRE(context, context != NULL && block != NULL && size > 0);
    const struct adm_block *old = header_at(block);
    ADM_REQUIRE(context, old == NULL || old->context == context);
    if (count > MOST_BYTES / size)
        return ADM_FAIL(context, ADM_ERROR_MEMORY, "out of memory: no address space is that large");
    size_t have = old ? old->size : 0;
    size_t need = count * size;
    if (old && need <= have)
        return ADM_OK;

    uint64_t others = (uint64_t)atomic_load(&context->held) - have + (old ? 0 : sizeof *old);
    if (others + need > context->most_memory)
        return fail_past_limit(context);
    /* Spare room takes at most half of what the limit leaves, so that other blocks can grow too. */
    uint64_t spare = old ? have / 2 + 64 : 0;
    uint64_t most_spare = (context->most_memory - others - need) / 2;
    size_t roomy = have + (size_t)(spare < most_spare ? spare : most_spare);
    size_t bytes = roomy > need ? roomy : need;
    if (!resize(context, block, bytes))
        return ADM_FAIL(context, ADM_ERROR_MEMORY,
                        "out of memory: asked for %zu bytes, with %" PRIu64 " in use", bytes,
                        others);
    return ADM_OK;
}

adm_status adm_block_zeroed(adm_context *context, void *block, size_t count, size_t size)
{
    void *items = NULL;
    ADM_TRY(adm_block_reserve(context, &items, count, size));
    /* NOLINTNEXTLINE(clang-analyzer-core.NonNullParamChecker): it cannot see memcpy set `items` */
    memset(items, 0, count * size);
    memcpy(block, &items, sizeof items);
    return ADM_OK;
}

void adm_block_trim(void *block, size_t count, size_t size)
{
    const struct adm_block *header = header_at(block);
    if (header && count * size + 4096 < header->size)
        resize(header->context, block, count * size);
}

void adm_block_free(void *block)
{
    if (!block)
        return;
    struct adm_block *header = (struct adm_block *)block - 1;
    adm_context *context = header->context;
    size_t bytes = sizeof *header + header->size;
    context->allocate(context->allocate_user, header, bytes, 0);
    adm_context_release(context, bytes);
}
