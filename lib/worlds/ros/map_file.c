/* From map_server's YAML, by way of its image, to a grid. */
#include "worlds/ros/format.h"
#include "worlds/ros/load.h"
#include "worlds/ros/metadata.h"
#include "worlds/ros/read.h"

#include <inttypes.h>
#include <string.h>
#include <unistd.h>

struct map {
    adm_context *context;
    const char *folder;
    size_t folder_length;
    adm_text *text;
    struct adm_yaml yaml;
    struct adm_metadata metadata;
    char *path; /* of the image */
    struct adm_load image;
    struct adm_picture *picture;
};

static adm_status set_path(struct map *map, const char *name)
{
    size_t length = name[0] == '/' ? 0 : map->folder_length;
    ADM_TRY(adm_block_reserve(map->context, &map->path, length + strlen(name) + 2, 1));
    memcpy(map->path, map->folder, length);
    if (length && map->path[length - 1] != '/')
        map->path[length++] = '/';
    memcpy(map->path + length, name, strlen(name) + 1);
    return ADM_OK;
}

/* Savers write the path that they were given, which is wrong once the two files have moved. */
static adm_status find_image(struct map *map)
{
    const adm_word *image = &map->metadata.image;
    const char *last = image->string + image->length;
    while (last > image->string && last[-1] != '/' && last[-1] != '\\')
        last--;
    ADM_TRY(set_path(map, image->string));
    if (access(map->path, F_OK) == 0 || last == image->string || !*last)
        return ADM_OK;
    ADM_TRY(set_path(map, last));
    if (access(map->path, F_OK) != 0)
        return set_path(map, image->string);
    adm_text_warn(map->text, image->offset, "the image is not there; reading %s", map->path);
    return ADM_OK;
}

static adm_status read_image(struct map *map)
{
    ADM_TRY(find_image(map));
    adm_status status = adm_load(map->context, map->path, true, &map->image);
    if (status == ADM_ERROR_IO)
        adm_text_fail(map->text, map->metadata.image.offset, "cannot read the image %s: %s",
                      map->path, map->image.cause);
    ADM_TRY(status);
    map->picture->name = map->path;
    map->picture->rule = map->metadata.rule;
    map->picture->resolution = map->metadata.resolution;
    return adm_format_decode(map->picture, map->image.bytes, map->image.size);
}

static void warn_of_pixels(const struct map *map)
{
    const struct adm_picture *picture = map->picture;
    /* On a scale, 0.196 leaves that grey at an occupancy that rounds to 0%. */
    if (picture->doubtful && !picture->is_mask)
        adm_text_warn(map->text, map->metadata.free_thresh_offset,
                      "this 'free_thresh' makes floor of unexplored space (%" PRIu32
                      " pixel%s of grey 205); to keep the robot out of it, write 'free_thresh: %s'",
                      picture->doubtful, picture->doubtful == 1 ? "" : "s",
                      picture->rule.mode == ADM_SHADE_SCALE ? "0.19" : "0.196");
    if (picture->doubtful && picture->is_mask)
        adm_context_warn(map->context,
                         "%s: %" PRIu32
                         " pixel%s of the mask %s unknown or below 100, and so no longer kept out "
                         "of, as in Nav2; to keep out of them, paint them as occupied",
                         picture->name, picture->doubtful, picture->doubtful == 1 ? "" : "s",
                         picture->doubtful == 1 ? "is" : "are");
    if (picture->disputed)
        adm_context_warn(map->context,
                         "%s: Nav2 up to Iron and Nav2 since Jazzy disagree on whether %" PRIu32
                         " pixel%s free, such as %" PRIu32 ",%" PRIu32
                         " from the top left, so none of those is floor; they agree on 8-bit grey "
                         "without alpha, unless a shade lies exactly on a threshold",
                         picture->name, picture->disputed, picture->disputed == 1 ? " is" : "s are",
                         picture->first_disputed.x, picture->first_disputed.y);
}

static adm_status read_parts(struct map *map, const void *bytes, size_t size, const char *source)
{
    const char *format = adm_format_name(bytes, size);
    const char *name = source ? source : "the input";
    if (format)
        return ADM_FAIL(map->context, ADM_ERROR_INPUT,
                        "%s: this is an image (%s), with no scale or origin; give the map's .yaml "
                        "file, which names it",
                        name, format);
    if (size > ADM_MOST_YAML)
        return ADM_FAIL(map->context, ADM_ERROR_LIMIT,
                        "%s: a map's YAML is a few lines, and this is past the limit of %d MiB",
                        name, ADM_MOST_YAML >> 20);
    ADM_TRY(adm_text_read(map->context, bytes, size, source, '#', &map->text));
    ADM_TRY(adm_yaml_open(map->context, map->text, &map->yaml));
    ADM_TRY(adm_metadata_read(&map->yaml, &map->metadata));
    ADM_TRY(read_image(map));
    warn_of_pixels(map);
    adm_picture_finish(map->picture, map->metadata.frame);
    return ADM_OK;
}

static adm_status read_map(struct map *map, const void *bytes, size_t size, const char *source)
{
    adm_status status = read_parts(map, bytes, size, source);
    adm_block_free(map->image.bytes);
    adm_block_free(map->path);
    adm_yaml_close(&map->yaml);
    adm_text_destroy(map->text);
    return status;
}

adm_status adm_ros_read(adm_context *context, const void *bytes, size_t size, const char *source,
                        const char *folder, double cell, adm_grid **grid)
{
    ADM_REQUIRE_RESULT(context, grid);
    ADM_REQUIRE(context, bytes != NULL || size == 0);
    ADM_REQUIRE(context, cell > 0 && cell <= 1e9);
    struct adm_picture picture = {.context = context, .cell = cell};
    struct map map = {.context = context, .folder = folder ? folder : "", .picture = &picture};
    map.folder_length = strlen(map.folder);
    return adm_picture_to_grid(&picture, read_map(&map, bytes, size, source), grid);
}

adm_status adm_picture_read_file(struct adm_picture *picture, const char *path, const char *folder)
{
    adm_context *context = picture->context;
    const char *slash = strrchr(path, '/');
    struct map map = {.context = context, .folder = folder ? folder : path, .picture = picture};
    map.folder_length = folder ? strlen(folder) : slash ? (size_t)(slash - path) + 1 : 0;
    struct adm_load yaml = {0};
    adm_status status = adm_load(context, path, false, &yaml);
    if (status == ADM_ERROR_IO)
        adm_context_fail(context, status, "%s: cannot read: %s", path, yaml.cause);
    if (!status)
        status = read_map(&map, yaml.bytes, yaml.size, path);
    adm_block_free(yaml.bytes);
    return status;
}

adm_status adm_ros_read_file(adm_context *context, const char *path, const char *folder,
                             double cell, adm_grid **grid)
{
    ADM_REQUIRE_RESULT(context, grid);
    ADM_REQUIRE(context, path != NULL);
    ADM_REQUIRE(context, cell > 0 && cell <= 1e9);
    struct adm_picture picture = {.context = context, .cell = cell};
    return adm_picture_to_grid(&picture, adm_picture_read_file(&picture, path, folder), grid);
}
