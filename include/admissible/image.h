/**
 * @file
 * The image (`.adm`): a saved transducer that is used in place.
 * @since 1.0
 */
#ifndef ADMISSIBLE_IMAGE_H
#define ADMISSIBLE_IMAGE_H

#include <admissible/types.h>

#ifdef __cplusplus
extern "C" {
#endif

/** Room for the transducer of an opened image. Its contents are private; do not copy or move it. */
typedef union adm_image {
    unsigned char opaque[384]; /**< Private. */
    uint64_t alignment;        /**< Private. */
} adm_image;

/**
 * Writes a transducer's image. The same game, objective and risk give the same bytes. O(V + E).
 * It is of version 3 if the game has nominal marks; else 2 with least regret or a risk other than
 * #ADM_RISK_TAKE; else 1.
 * @return #ADM_ERROR_IO if @p write fails, or #ADM_ERROR_UNSUPPORTED on a big-endian host.
 */
ADM_API adm_status adm_image_write(adm_context *context, const adm_transducer *transducer,
                                   adm_write_fn write, void *user);

/** As adm_image_write(), to a file, which is replaced as by adm_file_write(). */
ADM_API adm_status adm_image_write_file(adm_context *context, const adm_transducer *transducer,
                                        const char *path);

/**
 * Validates an image and uses it where it lies, with no copy and no allocation. O(size).
 *
 * @p bytes must be aligned to 8. They and @p image must stay as they are for as long as the
 * transducer is used; there is nothing to destroy. @p size may exceed the image's, as that of a
 * flash partition does. On failure @p cause, unless NULL, receives a static sentence.
 * @return #ADM_ERROR_TRUNCATED, #ADM_ERROR_DAMAGED or #ADM_ERROR_UNSUPPORTED.
 */
ADM_API adm_status adm_image_open(adm_image *image, const void *bytes, size_t size,
                                  const adm_transducer **transducer, const char **cause);

/**
 * Reads an image into memory that the transducer owns. O(size).
 * @return #ADM_ERROR_IO, or the errors of adm_image_open().
 */
ADM_API adm_status adm_image_read_file(adm_context *context, const char *path,
                                       adm_transducer **transducer);

#ifdef __cplusplus
}
#endif

#endif
