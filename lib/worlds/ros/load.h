/* Reads the files of a map. */
#ifndef ADM_ROS_LOAD_H
#define ADM_ROS_LOAD_H

#include "base/errors.h"

enum {
    ADM_MOST_YAML = 16 << 20 /* bytes */
};

/* Clear it first, and free its bytes with adm_block_free, also after a failure. */
struct adm_load {
    uint8_t *bytes;
    size_t size;
    char cause[96]; /* of ADM_ERROR_IO, for which the caller words the message */
};

/* Reads a file or a pipe. It stops soon after ADM_MOST_YAML bytes, or, for an image, once the start
 * shows that there is none, so that it ends on an endless device too. */
adm_status adm_load(adm_context *context, const char *path, bool is_image, struct adm_load *load);

#endif
