/* From an OccupancyGrid message to a grid. */
#include "worlds/common/number.h"
#include "worlds/common/plane.h"
#include "worlds/common/sized.h"
#include "worlds/ros/metadata.h"
#include "worlds/ros/read.h"

static adm_status check_fields(adm_context *context, const adm_ros_occupancy *map)
{
    const double *turn = map->orientation;
    bool is_finite =
        adm_number_is_in_range(map->position[0]) && adm_number_is_in_range(map->position[1]);
    for (int i = 0; i < 4; i++)
        is_finite = is_finite && adm_number_is_in_range(turn[i]);
    const char *need = NULL;
    if (!map->data || map->count == 0 || map->count != (uint64_t)map->width * map->height)
        need = "data, with a count of width x height";
    else if (!((double)map->resolution >= 1 / ADM_NUMBER_MOST) ||
             !adm_number_is_in_range((double)map->resolution))
        need = "a resolution from 1e-9 to 1e9";
    else if (!is_finite)
        need = "a position and an orientation within 1e9 of 0";
    else if (map->most_free < 0 || map->most_free > 100)
        need = "most_free from 0 to 100";
    return need ? ADM_FAIL(context, ADM_ERROR_ARGUMENT, "adm_ros_read_occupancy: needs %s", need)
                : ADM_OK;
}

/* The yaw is where the quaternion sends the x axis, seen from above. Its length does not matter. */
static adm_frame frame_of(adm_context *context, const adm_ros_occupancy *map)
{
    double x = map->orientation[0];
    double y = map->orientation[1];
    double z = map->orientation[2];
    double w = map->orientation[3];
    if (x * x + y * y > 1e-6 * (z * z + w * w))
        adm_context_warn(context, "ignoring the roll and pitch of the map's origin");
    struct adm_xy axis =
        adm_direction((struct adm_xy){w * w + x * x - y * y - z * z, 2 * (w * z + x * y)});
    return (adm_frame){
        .x = map->position[0], .y = map->position[1], .cos_yaw = axis.x, .sin_yaw = axis.y};
}

static adm_status fill(struct adm_picture *picture, const adm_ros_occupancy *map)
{
    ADM_TRY(adm_picture_check_size(picture, map->width, map->height));
    ADM_TRY(adm_picture_start(picture, map->width, map->height));
    const int8_t *value = map->data;
    for (uint32_t y = 0; y < map->height; y++)
        for (uint32_t x = 0; x < map->width; x++, value++)
            ADM_TRY(adm_picture_mark(
                picture, x, y, *value < 0 ? picture->unknown_is_free : *value <= map->most_free));
    return ADM_OK;
}

adm_status adm_picture_read_occupancy(struct adm_picture *picture,
                                      const adm_ros_occupancy *occupancy)
{
    adm_ros_occupancy map;
    ADM_TRY(adm_sized_copy(picture->context, "adm_ros_occupancy", occupancy, sizeof map, &map,
                           sizeof map));
    ADM_TRY(check_fields(picture->context, &map));
    picture->name = "the occupancy grid";
    picture->resolution = adm_number_widen(map.resolution);
    ADM_TRY(fill(picture, &map));
    adm_picture_finish(picture, frame_of(picture->context, &map));
    /* A local costmap is rightly turned, from the frame of odometry into the map's. */
    if (!picture->is_mask && adm_frame_is_turned(&picture->frame))
        adm_context_warn(picture->context, ADM_YAW_WARNING);
    return ADM_OK;
}

adm_status adm_ros_read_occupancy(adm_context *context, const adm_ros_occupancy *occupancy,
                                  double cell, adm_grid **grid)
{
    ADM_REQUIRE_RESULT(context, grid);
    ADM_REQUIRE(context, occupancy != NULL && occupancy->size >= sizeof *occupancy);
    ADM_REQUIRE(context, cell > 0 && cell <= 1e9);
    struct adm_picture picture = {.context = context, .cell = cell};
    return adm_picture_to_grid(&picture, adm_picture_read_occupancy(&picture, occupancy), grid);
}
