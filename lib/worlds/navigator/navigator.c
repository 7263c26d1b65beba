/* Setting a navigator up, and changing its world between ticks. */
#include "worlds/navigator/navigator.h"

#include "worlds/common/number.h"
#include "worlds/common/sized.h"
#include "worlds/ros/read.h"

#define PEOPLE_AT_FIRST 256

static adm_status prepare(adm_navigator *navigator, const adm_navigator_settings *settings)
{
    adm_context *context = navigator->walls.context = navigator->context;
    struct adm_vehicle *vehicle = &navigator->vehicle;
    struct adm_scene *scene = &navigator->scene;
    scene->planner = &navigator->planner;
    scene->guard = (struct adm_guard){
        .vehicle = vehicle, .history = &navigator->history, .pose.heading = {1, 0}};
    ADM_TRY(adm_vehicle_init(vehicle, context, settings));
    scene->brakes_ahead = ADM_BRAKING_AHEAD > 0 && vehicle->turns && vehicle->outline.count == 1;
    ADM_TRY(adm_errand_init(&navigator->errand, context, &vehicle->settings));
    ADM_TRY(adm_planner_init(&navigator->planner, vehicle, &navigator->walls, &navigator->scans,
                             &navigator->errand));
    ADM_TRY(adm_tick_game_init(&navigator->game, context));
    return adm_block_reserve(context, &scene->people, PEOPLE_AT_FIRST, sizeof *scene->people);
}

adm_status adm_navigator_create(adm_context *context, const adm_navigator_settings *settings,
                                adm_navigator **navigator)
{
    static const adm_navigator_settings defaults = ADM_NAVIGATOR_DEFAULTS;
    ADM_REQUIRE_RESULT(context, navigator);
    adm_navigator *made = NULL;
    ADM_TRY(adm_block_reserve(context, &made, 1, sizeof *made));
    memset(made, 0, sizeof *made);
    made->context = context;
    adm_status status = prepare(made, settings ? settings : &defaults);
    if (status)
        adm_navigator_destroy(made);
    else
        *navigator = made;
    return status;
}

void adm_navigator_destroy(adm_navigator *navigator)
{
    if (!navigator)
        return;
    adm_pilot_destroy(navigator->game.pilot);
    adm_planner_free(&navigator->planner);
    adm_errand_free(&navigator->errand);
    adm_block_free(navigator->scans.sightings);
    adm_block_free(navigator->scans.returns);
    adm_block_free(navigator->walls.layers[ADM_LAYER_MAP].cells);
    adm_block_free(navigator->walls.layers[ADM_LAYER_KEEP_OUT].cells);
    adm_block_free(navigator->walls.obstacles);
    adm_block_free(navigator->scene.people);
    adm_block_free(navigator);
}

static bool same_pixels(const struct adm_pixels *a, const struct adm_pixels *b)
{
    if (!a->cells || !b->cells)
        return a->cells == b->cells;
    return a->width == b->width && a->height == b->height && a->frame.x == b->frame.x &&
           a->frame.y == b->frame.y && a->frame.cell_size == b->frame.cell_size &&
           a->frame.cos_yaw == b->frame.cos_yaw && a->frame.sin_yaw == b->frame.sin_yaw &&
           memcmp(a->cells, b->cells, (size_t)a->width * a->height) == 0;
}

/* Reads a layer from a path or from occupancy values. With neither, there is no such layer. */
static adm_status replace_layer(adm_navigator *navigator, adm_layer layer, const char *path,
                                const adm_ros_occupancy *occupancy)
{
    struct adm_picture picture = {.context = navigator->context,
                                  .is_mask = layer == ADM_LAYER_KEEP_OUT,
                                  .unknown_is_free = navigator->vehicle.settings.unknown_is_floor};
    adm_status status = path ? adm_picture_read_file(&picture, path, NULL) : ADM_OK;
    status = occupancy ? adm_picture_read_occupancy(&picture, occupancy) : status;
    struct adm_pixels *place = &navigator->walls.layers[layer];
    struct adm_pixels old = *place;
    *place = (struct adm_pixels){picture.frame, picture.columns, picture.rows, picture.cells};
    status = status ? status : adm_planner_reserve(&navigator->planner);
    *place = status ? old : *place;
    if (!status && !same_pixels(&old, place)) {
        navigator->can_vet = false;
        adm_planner_walls_changed(&navigator->planner, true);
    }
    adm_block_free(status ? picture.cells : old.cells);
    return status;
}

adm_status adm_navigator_read_map(adm_navigator *navigator, adm_layer layer, const char *path)
{
    if (!navigator)
        return ADM_ERROR_ARGUMENT;
    ADM_REQUIRE(navigator->context, (unsigned)layer <= ADM_LAYER_KEEP_OUT && path != NULL);
    return replace_layer(navigator, layer, path, NULL);
}

adm_status adm_navigator_set_map(adm_navigator *navigator, adm_layer layer,
                                 const adm_ros_occupancy *occupancy)
{
    if (!navigator)
        return ADM_ERROR_ARGUMENT;
    ADM_REQUIRE(navigator->context, (unsigned)layer <= ADM_LAYER_KEEP_OUT);
    return replace_layer(navigator, layer, NULL, occupancy);
}

adm_status adm_navigator_check(const adm_navigator *navigator, const char *what, size_t number,
                               const double values[5])
{
    for (int i = 0; navigator && i < 5; i++)
        if (!adm_number_is_in_range(values[i]))
            return ADM_FAIL(navigator->context, ADM_ERROR_INPUT,
                            "%s%.0zu has the number %s; each must be finite, and within 1e9 of 0",
                            what, number, adm_number(values[i]).text);
    return navigator ? ADM_OK : ADM_ERROR_ARGUMENT;
}

static void begin_trip(adm_navigator *navigator)
{
    adm_planner_places_changed(&navigator->planner);
    navigator->scene.way.count = 0;
    navigator->is_at_target = false;
    navigator->standing.anchor.x = ADM_FAR; /* so the first tick makes progress */
}

adm_status adm_navigator_set_goal(adm_navigator *navigator, double x, double y)
{
    ADM_TRY(ADM_CHECK(navigator, "the goal", 0, x, y));
    struct adm_errand *errand = &navigator->errand;
    errand->has_heading = false;
    if (errand->has_goal && errand->places[0].x == x && errand->places[0].y == y)
        return ADM_OK;
    adm_errand_place(errand, 0, (struct adm_xy){x, y}, !errand->has_goal);
    errand->has_goal = true;
    begin_trip(navigator);
    return ADM_OK;
}

adm_status adm_navigator_set_goal_pose(adm_navigator *navigator, double x, double y, double yaw)
{
    ADM_TRY(ADM_CHECK(navigator, "the goal", 0, x, y, yaw));
    if (!navigator->vehicle.turns)
        return ADM_FAIL(navigator->context, ADM_ERROR_ARGUMENT,
                        "an omni has no heading, so its goal takes no yaw");
    ADM_TRY(adm_navigator_set_goal(navigator, x, y));
    navigator->errand.has_heading = true;
    navigator->errand.heading = adm_unit(yaw);
    return ADM_OK;
}

adm_status adm_navigator_limit_speed(adm_navigator *navigator, double speed)
{
    if (!navigator)
        return ADM_ERROR_ARGUMENT;
    double most = navigator->vehicle.settings.speed;
    if (!(speed >= 0.01 && speed <= most))
        return ADM_FAIL(navigator->context, ADM_ERROR_ARGUMENT,
                        "the speed limit is %s, and must be from 0.01 to the top speed, %s",
                        adm_number(speed).text, adm_number(most).text);
    navigator->vehicle.top_speed = speed;
    return ADM_OK;
}

adm_status adm_navigator_scan(adm_navigator *navigator, const adm_scan *scan)
{
    if (!navigator)
        return ADM_ERROR_ARGUMENT;
    adm_scan own;
    ADM_TRY(adm_sized_copy(navigator->context, "adm_scan", scan, sizeof own, &own, sizeof own));
    ADM_TRY(ADM_CHECK(navigator, "the scan", 0, own.x, own.y, own.angle));
    ADM_TRY(adm_scans_add(&navigator->scans, navigator->context, &own));
    navigator->can_vet = false;
    return ADM_OK;
}

adm_status adm_navigator_mark(adm_navigator *navigator, const char *atom, double x, double y)
{
    ADM_TRY(ADM_CHECK(navigator, "the mark", 0, x, y));
    if (!atom || !*atom || !strcmp(atom, "goal"))
        return ADM_FAIL(navigator->context, ADM_ERROR_ARGUMENT,
                        "a mark needs an atom, other than \"goal\", which holds at the goal");
    ADM_TRY(adm_errand_mark(&navigator->errand, atom, (struct adm_xy){x, y}));
    adm_planner_places_changed(&navigator->planner);
    return ADM_OK;
}

adm_status adm_navigator_set_task(adm_navigator *navigator, const adm_task *task)
{
    if (!navigator)
        return ADM_ERROR_ARGUMENT;
    ADM_TRY(adm_errand_set_task(&navigator->errand, task));
    begin_trip(navigator);
    return ADM_OK;
}

static adm_status change_obstacles(adm_navigator *navigator, bool blocks, struct adm_xy one,
                                   struct adm_xy other)
{
    ADM_TRY(ADM_CHECK(navigator, "the rectangle", 0, one.x, one.y, other.x, other.y));
    struct adm_walls *walls = &navigator->walls;
    struct adm_rectangle rectangle = adm_rectangle_with((struct adm_rectangle){one, one}, other);
    size_t count = walls->obstacle_count;
    navigator->can_vet = false;
    ADM_TRY(blocks ? adm_walls_block(walls, rectangle) : adm_walls_clear(walls, rectangle));
    if (!blocks || walls->obstacle_count != count)
        adm_planner_walls_changed(&navigator->planner, true);
    return ADM_OK;
}

adm_status adm_navigator_block(adm_navigator *navigator, double x0, double y0, double x1, double y1)
{
    return change_obstacles(navigator, true, (struct adm_xy){x0, y0}, (struct adm_xy){x1, y1});
}

adm_status adm_navigator_clear(adm_navigator *navigator, double x0, double y0, double x1, double y1)
{
    return change_obstacles(navigator, false, (struct adm_xy){x0, y0}, (struct adm_xy){x1, y1});
}
