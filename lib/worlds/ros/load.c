#include "worlds/ros/load.h"

#include "base/errors.h"
#include "worlds/ros/format.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <unistd.h>

enum {
    PIECE = 65536
};

static adm_status fail_io(struct adm_load *load, int error)
{
    char buffer[sizeof load->cause];
    snprintf(load->cause, sizeof load->cause, "%s", adm_cause(error, buffer, sizeof buffer));
    return ADM_ERROR_IO;
}

static bool has_enough(const struct adm_load *load, bool is_image)
{
    return is_image ? load->size >= PIECE && !adm_format_name(load->bytes, PIECE)
                    : load->size > ADM_MOST_YAML;
}

static adm_status load_pieces(adm_context *context, int file, bool is_image, struct adm_load *load)
{
    for (ssize_t got = 1; got && !has_enough(load, is_image);) {
        ADM_TRY(adm_context_report(context, "reading", load->size, 0));
        ADM_TRY(adm_block_reserve(context, &load->bytes, load->size + PIECE, 1));
        got = read(file, load->bytes + load->size, PIECE);
        if (got < 0 && errno != EINTR)
            return fail_io(load, errno);
        load->size += got > 0 ? (size_t)got : 0;
    }
    return ADM_OK;
}

adm_status adm_load(adm_context *context, const char *path, bool is_image, struct adm_load *load)
{
    int file = open(path, O_RDONLY | O_CLOEXEC);
    if (file < 0)
        return fail_io(load, errno);
    adm_status status = load_pieces(context, file, is_image, load);
    close(file);
    return status;
}
