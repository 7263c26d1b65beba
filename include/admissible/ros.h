/**
 * @file
 * Grids from the maps of ROS: map_server's files, and OccupancyGrid messages.
 *
 * A cell is n x n pixels, where n is @p cell / resolution, rounded with halves up, and at least 1.
 * Cells count from the map's origin, at the image's lower left. A cell is floor, at a cost of 1, if
 * it is whole and all its pixels are free; any other is a wall. The grid has the map's frame, in
 * metres, and as yet no robot, people or goals. Free it with adm_grid_destroy().
 *
 * Each call takes O(pixels), and needs its context to itself.
 * @since 1.1
 */
#ifndef ADMISSIBLE_ROS_H
#define ADMISSIBLE_ROS_H

#include <admissible/context.h>
#include <admissible/grid.h>

#ifdef __cplusplus
extern "C" {
#endif

/** The most pixels of a map, as in 16,384 x 16,384. An image is held to it before it is decoded. */
#define ADM_ROS_MAX_PIXELS 268435456

/**
 * Reads map_server's YAML file at @p path, and the PGM or PNG image that it names. A relative name
 * is looked for in @p folder, or beside the YAML if that is NULL. @p cell is in metres, above 0.
 *
 * A pixel is free only if Nav2's map_server gives it the value 0 both up to Iron, as in Humble, and
 * since Jazzy. Up to Iron, its shade is the mean of its colours, and in `trinary` mode of alpha
 * too. Since Jazzy, its shade is its luma in 8 bits. A shade is from 0 to 1, and the occupancy is
 * 1 - shade, or the shade under `negate`.
 *
 * | mode | free if, by both shades |
 * |---|---|
 * | `trinary` | opaque, and occupancy < `free_thresh` |
 * | `scale` | opaque, and occupancy is below 0.5% of the way from `free_thresh` to the other |
 * | `raw` | 255 x shade rounds to 0, whatever `negate` says |
 *
 * The context gets a warning if the two versions disagree on a pixel, if `free_thresh` makes floor
 * of the grey 205 that map_saver writes for unexplored space, or if the origin has a yaw. That
 * turns the map, but Nav2's AMCL and static layer ignore it.
 *
 * @return #ADM_ERROR_IO; #ADM_ERROR_INPUT for a malformed or damaged file, an image of another
 * format, an image in place of the YAML, or a cell larger than the map; #ADM_ERROR_LIMIT past
 * #ADM_ROS_MAX_PIXELS.
 */
ADM_API adm_status adm_ros_read_file(adm_context *context, const char *path, const char *folder,
                                     double cell, adm_grid **grid);

/**
 * As adm_ros_read_file(), from the YAML's text. @p source names it in messages, and may be NULL.
 * A NULL @p folder is the working directory.
 */
ADM_API adm_status adm_ros_read(adm_context *context, const void *bytes, size_t size,
                                const char *source, const char *folder, double cell,
                                adm_grid **grid);

/** The fields of a `nav_msgs/OccupancyGrid`. Clear it, then set its size and what you have. */
typedef struct adm_ros_occupancy {
    size_t size;           /**< `sizeof(adm_ros_occupancy)`. */
    const int8_t *data;    /**< Row by row from the origin: 0 to 100, or below 0 for unknown. */
    size_t count;          /**< Of the values in `data`: width x height. */
    uint32_t width;        /**< `info.width`. */
    uint32_t height;       /**< `info.height`. */
    double position[2];    /**< x and y of `info.origin.position`. */
    double orientation[4]; /**< x, y, z and w of `info.origin.orientation`; all 0 for no turn. */
    float resolution;      /**< `info.resolution`, read as its shortest decimal, such as 0.05. */
    int32_t most_free;     /**< Values from 0 to this, at most 100, are free. 0 suits map_server. */
} adm_ros_occupancy;

/**
 * Makes a grid from occupancy values, which it does not keep. Only the yaw of the orientation
 * counts. A yaw gets a warning, as in adm_ros_read_file(), and so does a tilt.
 * @return #ADM_ERROR_ARGUMENT for a field that is out of range or not finite; #ADM_ERROR_INPUT for
 * a cell larger than the map; #ADM_ERROR_LIMIT past #ADM_ROS_MAX_PIXELS.
 */
ADM_API adm_status adm_ros_read_occupancy(adm_context *context, const adm_ros_occupancy *occupancy,
                                          double cell, adm_grid **grid);

#ifdef __cplusplus
}
#endif

#endif
