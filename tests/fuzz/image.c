/*
 * The input is an image. It is opened as it is, then with its checksum made right, then also cut or
 * padded to the size that its counts ask for and with its size field made right.
 */
#include "fuzz.h"

#include "image/image.h"
#include "support/seal.h"

#include <stdlib.h>

enum {
    MOST_PADDED = 1 << 14
};

static void *copy_of(const void *bytes, size_t size, size_t new_size)
{
    void *copy = calloc(new_size ? new_size : 1, 1);
    HOLDS(copy);
    memcpy(copy, bytes, size < new_size ? size : new_size);
    return copy;
}

/* Of at least as many bytes as the longest header. */
static struct adm_image_header header_of(const void *bytes)
{
    struct adm_image_header header = *(const struct adm_image_header *)bytes;
    if (header.version < 3)
        header.mark_bytes = header.sure_pairs = 0;
    if (header.version < 2)
        header.risk = header.front_pairs = 0;
    return header;
}

/* Each section moves to a block of its own, so that ASan sees a read that strays into the next. */
static void drive_apart(adm_context *context, const void *bytes, adm_transducer transducer)
{
    const struct adm_image_header header = header_of(bytes);
    uint64_t sizes[ADM_IMAGE_SECTIONS];
    void *sections[ADM_IMAGE_SECTIONS];
    adm_image_measure(&header, sizes);
    for (size_t i = 0; i < ADM_IMAGE_SECTIONS; i++) {
        char *pointer = (char *)&transducer + adm_image_sections[i].pointer;
        memcpy(&sections[i], pointer, sizeof *sections);
        if (sections[i])
            sections[i] = copy_of(sections[i], (size_t)sizes[i], (size_t)sizes[i]);
        memcpy(pointer, &sections[i], sizeof *sections);
    }
    drive(context, &transducer);
    for (size_t i = 0; i < ADM_IMAGE_SECTIONS; i++)
        free(sections[i]);
}

static bool opens(adm_context *context, const void *bytes, size_t size)
{
    adm_image image;
    const adm_transducer *transducer = NULL;
    const char *cause = NULL;
    adm_status status = adm_image_open(&image, bytes, size, &transducer, &cause);
    if (status == ADM_OK) {
        drive_apart(context, bytes, *transducer);
        return true;
    }
    HOLDS(status == ADM_ERROR_TRUNCATED || status == ADM_ERROR_DAMAGED ||
          status == ADM_ERROR_UNSUPPORTED);
    HOLDS(!transducer && cause && cause[0]);
    return false;
}

static bool opens_resized(adm_context *context, const void *bytes, size_t size)
{
    const struct adm_image_header header = header_of(bytes);
    uint64_t sizes[ADM_IMAGE_SECTIONS];
    uint64_t wanted = adm_image_measure(&header, sizes);
    if (wanted <= sizeof header || wanted > MOST_PADDED)
        return false;
    struct adm_image_header *resized = copy_of(bytes, size, (size_t)wanted);
    resized->size = wanted;
    seal_image(resized, (size_t)wanted);
    bool accepted = opens(context, resized, (size_t)wanted);
    free(resized);
    return accepted;
}

bool fuzz_image(adm_context *context, struct input input)
{
    void *bytes = copy_of(input.bytes, input.size, input.size);
    bool accepted = opens(context, bytes, input.size);
    if (!accepted && input.size > sizeof(struct adm_image_header)) {
        seal_image(bytes, input.size);
        accepted = opens(context, bytes, input.size) || opens_resized(context, bytes, input.size);
    }
    free(bytes);
    return accepted;
}
