/* Whole files, in and out. */
#ifndef ADM_BASE_FILE_H
#define ADM_BASE_FILE_H

#include "base/context.h"

/* Reads a file or a pipe into a new block, which has room for two more bytes. */
adm_status adm_file_read(adm_context *context, const char *path, char **bytes, size_t *size);

typedef adm_status (*adm_produce_fn)(adm_context *context, const void *object, adm_write_fn write,
                                     void *user);

/* As adm_file_write, with what `produce` writes of `object`. */
adm_status adm_file_replace(adm_context *context, const char *path, adm_produce_fn produce,
                            const void *object);

/* Passes bytes to `write` in pieces, with progress between them. */
adm_status adm_write_all(adm_context *context, adm_write_fn write, void *user, const void *bytes,
                         size_t size);

#endif
