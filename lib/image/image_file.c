/* Images in files. */
#include "base/file.h"
#include "base/memory.h"
#include "image/image.h"

static adm_status produce(adm_context *context, const void *transducer, adm_write_fn write,
                          void *user)
{
    return adm_image_write(context, transducer, write, user);
}

adm_status adm_image_write_file(adm_context *context, const adm_transducer *transducer,
                                const char *path)
{
    ADM_REQUIRE(context, context != NULL && transducer != NULL && path != NULL);
    return adm_file_replace(context, path, produce, transducer);
}

static adm_status adopt(adm_context *context, const char *path, char *bytes, size_t size,
                        adm_transducer **transducer)
{
    adm_image image;
    const adm_transducer *opened = NULL;
    const char *cause = NULL;
    adm_status status = adm_image_open(&image, bytes, size, &opened, &cause);
    if (status)
        return ADM_FAIL(context, status, "%s: %s", path, cause);
    ADM_TRY(ADM_NEW(context, *transducer, 1));
    **transducer = *opened;
    (*transducer)->storage = bytes;
    return ADM_OK;
}

adm_status adm_image_read_file(adm_context *context, const char *path, adm_transducer **transducer)
{
    ADM_REQUIRE_RESULT(context, transducer);
    ADM_REQUIRE(context, path != NULL);
    char *bytes = NULL;
    size_t size = 0;
    ADM_TRY(adm_file_read(context, path, &bytes, &size));
    adm_status status = adopt(context, path, bytes, size, transducer);
    if (status)
        adm_block_free(bytes);
    return status;
}
