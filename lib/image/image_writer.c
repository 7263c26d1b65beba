/* Writing an image, a section at a time, from where the arrays lie. */
#include "base/file.h"
#include "image/image.h"

#include <string.h>

struct output {
    adm_context *context;
    adm_write_fn write;
    void *user;
    uint64_t checksum;
};

static adm_status put_words(struct output *output, const char *bytes, size_t size)
{
    for (size_t at = 0; at < size; at += 8) {
        uint64_t word = 0;
        memcpy(&word, bytes + at, 8);
        output->checksum = adm_image_mix(output->checksum, word);
    }
    return adm_write_all(output->context, output->write, output->user, bytes, size);
}

/* Writes bytes, and zeros up to a multiple of 8. */
static adm_status put(struct output *output, const void *bytes, size_t size)
{
    size_t whole = size - size % 8;
    ADM_TRY(put_words(output, bytes, whole));
    if (whole == size)
        return ADM_OK;
    char last[8] = {0};
    memcpy(last, (const char *)bytes + whole, size - whole);
    return put_words(output, last, sizeof last);
}

adm_status adm_image_write(adm_context *context, const adm_transducer *transducer,
                           adm_write_fn write, void *user)
{
    ADM_REQUIRE(context, context != NULL && transducer != NULL && write != NULL);
    if (!ADM_LITTLE_ENDIAN)
        return ADM_FAIL(context, ADM_ERROR_UNSUPPORTED, "images need a little-endian host");
    const uint32_t *front_first = transducer->worth.front_first;
    struct adm_image_header header = {
        .magic = ADM_IMAGE_MAGIC,
        .objective = transducer->objective,
        .shape = transducer->shape,
        .risk = transducer->risk,
        .front_pairs = front_first ? front_first[transducer->shape.states] : 0,
    };
    header.version = adm_image_version(&header);
    uint64_t sizes[ADM_IMAGE_SECTIONS];
    header.size = adm_image_measure(&header, sizes);
    struct output output = {context, write, user, 0};
    ADM_TRY(put(&output, &header, adm_image_header_size(header.version)));
    for (size_t i = 0; i < ADM_IMAGE_SECTIONS; i++) {
        const void *section = NULL;
        memcpy(&section, (const char *)transducer + adm_image_pointers[i], sizeof section);
        ADM_TRY(put(&output, section, (size_t)sizes[i]));
    }
    uint64_t checksum = output.checksum;
    return put(&output, &checksum, sizeof checksum);
}
