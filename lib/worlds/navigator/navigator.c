/* Setting a navigator up, and changing its world between ticks. */
#include "worlds/navigator/navigator.h"

#include "worlds/common/number.h"
#include "worlds/ros/read.h"

#include <stddef.h>

#define PEOPLE_AT_FIRST 256

/* The guard looks at each period of braking, so there may not be too many. */
#define MOST_BRAKING_PERIODS 2000

static const struct {
    const char *name;
    size_t offset;
    double least, most;
} ranges[] = {{"radius", offsetof(adm_navigator_settings, radius), 0.01, 10},
              {"person radius", offsetof(adm_navigator_settings, person_radius), 0, 10},
              {"speed", offsetof(adm_navigator_settings, speed), 0.01, 50},
              {"acceleration", offsetof(adm_navigator_settings, acceleration), 0.01, 100},
              {"period", offsetof(adm_navigator_settings, period), 0.001, 5},
              {"error", offsetof(adm_navigator_settings, error), 0, 100},
              {"surprise", offsetof(adm_navigator_settings, surprise), 0, 100},
              {"tolerance", offsetof(adm_navigator_settings, tolerance), 0.001, 100}};

static adm_status check_settings(adm_context *context, const adm_navigator_settings *settings)
{
    if (settings->size < sizeof *settings)
        return ADM_FAIL(context, ADM_ERROR_ARGUMENT,
                        "the navigator's settings have no size; start from ADM_NAVIGATOR_DEFAULTS");
    for (size_t i = 0; i < sizeof ranges / sizeof *ranges; i++) {
        double value = 0;
        memcpy(&value, (const char *)settings + ranges[i].offset, sizeof value);
        if (!(value >= ranges[i].least && value <= ranges[i].most))
            return ADM_FAIL(context, ADM_ERROR_ARGUMENT,
                            "the navigator's %s is %s, and must be from %s to %s", ranges[i].name,
                            adm_number(value).text, adm_number(ranges[i].least).text,
                            adm_number(ranges[i].most).text);
    }
    if (settings->speed / settings->acceleration / settings->period <= MOST_BRAKING_PERIODS)
        return ADM_OK;
    return ADM_FAIL(context, ADM_ERROR_ARGUMENT,
                    "braking from top speed would take more than %d periods; raise the period or "
                    "the acceleration, or lower the speed",
                    MOST_BRAKING_PERIODS);
}

double adm_navigator_reach(const adm_navigator_settings *settings)
{
    return adm_max(adm_guard_reach(settings),
                   adm_candidates_reach(settings) + settings->radius + 0.1);
}

adm_status adm_navigator_reserve_people(adm_navigator *navigator, size_t count)
{
    ADM_TRY(adm_block_reserve(navigator->context, &navigator->scene.people, count,
                              sizeof(struct adm_person)));
    return adm_tick_game_reserve(&navigator->game, navigator->context, count);
}

/* With room for `more` obstacles, and for the copy of all that leading the robot out needs. */
static adm_status reserve_boxes(adm_navigator *navigator, size_t more)
{
    struct adm_walls *walls = &navigator->walls;
    size_t for_tick = 2 * (adm_walls_most_boxes(walls, adm_navigator_reach(&navigator->settings)) +
                           more + ADM_MOST_DISCS);
    size_t for_wave = adm_walls_most_boxes(walls, adm_planner_reach(&navigator->planner)) + more;
    return adm_block_reserve(navigator->context, &walls->boxes,
                             for_tick > for_wave ? for_tick : for_wave, sizeof *walls->boxes);
}

static adm_status prepare(adm_navigator *navigator)
{
    adm_context *context = navigator->context;
    const adm_navigator_settings *settings = &navigator->settings;
    /* A way that keeps this much more is still free after a place has been rounded. */
    navigator->walls = (struct adm_walls){.context = context, .pad = settings->radius + 1e-4};
    navigator->scene.planner = &navigator->planner;
    navigator->scene.guard.settings = settings;
    navigator->standing.to_beat = ADM_FAR;
    ADM_TRY(adm_errand_init(&navigator->errand, context, settings));
    ADM_TRY(adm_planner_init(&navigator->planner, &navigator->walls, &navigator->errand));
    ADM_TRY(adm_tick_game_init(&navigator->game, context, settings));
    ADM_TRY(adm_navigator_reserve_people(navigator, PEOPLE_AT_FIRST));
    return reserve_boxes(navigator, 0);
}

adm_status adm_navigator_create(adm_context *context, const adm_navigator_settings *settings,
                                adm_navigator **navigator)
{
    static const adm_navigator_settings defaults = ADM_NAVIGATOR_DEFAULTS;
    ADM_REQUIRE_RESULT(context, navigator);
    settings = settings ? settings : &defaults;
    ADM_TRY(check_settings(context, settings));
    adm_navigator *made = NULL;
    ADM_TRY(adm_block_reserve(context, &made, 1, sizeof *made));
    memset(made, 0, sizeof *made);
    made->context = context;
    made->settings = *settings;
    adm_status status = prepare(made);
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
    adm_tick_game_free(&navigator->game);
    adm_planner_free(&navigator->planner);
    adm_errand_free(&navigator->errand);
    adm_walls_free(&navigator->walls);
    adm_block_free(navigator->scene.people);
    adm_block_free(navigator);
}

static void walls_changed(adm_navigator *navigator)
{
    navigator->can_vet = false;
    adm_planner_walls_changed(&navigator->planner);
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

/* Takes over the picture's cells, if any. `status` is that of reading them. */
static adm_status replace_layer(adm_navigator *navigator, adm_layer layer,
                                const struct adm_picture *picture, adm_status status)
{
    struct adm_pixels *place = &navigator->walls.layers[layer];
    struct adm_pixels old = *place;
    *place = (struct adm_pixels){picture->frame, picture->columns, picture->rows, picture->cells};
    if (!status)
        status = adm_planner_reserve(&navigator->planner);
    if (!status)
        status = reserve_boxes(navigator, 0);
    if (status)
        *place = old;
    else if (!same_pixels(&old, place))
        walls_changed(navigator);
    adm_block_free(status ? picture->cells : old.cells);
    return status;
}

adm_status adm_navigator_read_map(adm_navigator *navigator, adm_layer layer, const char *path)
{
    if (!navigator)
        return ADM_ERROR_ARGUMENT;
    ADM_REQUIRE(navigator->context, (unsigned)layer <= ADM_LAYER_KEEP_OUT && path != NULL);
    struct adm_picture picture = {.context = navigator->context};
    return replace_layer(navigator, layer, &picture, adm_picture_read_file(&picture, path, NULL));
}

adm_status adm_navigator_set_map(adm_navigator *navigator, adm_layer layer,
                                 const adm_ros_occupancy *occupancy)
{
    if (!navigator)
        return ADM_ERROR_ARGUMENT;
    ADM_REQUIRE(navigator->context, (unsigned)layer <= ADM_LAYER_KEEP_OUT);
    struct adm_picture picture = {.context = navigator->context};
    return replace_layer(navigator, layer, &picture,
                         occupancy ? adm_picture_read_occupancy(&picture, occupancy) : ADM_OK);
}

static adm_status check_point(const adm_navigator *navigator, const char *what, double x, double y)
{
    if (!navigator)
        return ADM_ERROR_ARGUMENT;
    if (adm_number_is_in_range(x) && adm_number_is_in_range(y))
        return ADM_OK;
    return ADM_FAIL(navigator->context, ADM_ERROR_INPUT,
                    "%s is at %s,%s; each number must be finite, and within 1e9 of 0", what,
                    adm_number(x).text, adm_number(y).text);
}

adm_status adm_navigator_set_goal(adm_navigator *navigator, double x, double y)
{
    ADM_TRY(check_point(navigator, "the goal", x, y));
    struct adm_errand *errand = &navigator->errand;
    if (errand->has_goal && errand->places[0].x == x && errand->places[0].y == y)
        return ADM_OK;
    adm_errand_set_goal(errand, (struct adm_xy){x, y});
    adm_planner_places_changed(&navigator->planner);
    navigator->standing.to_beat = ADM_FAR;
    return ADM_OK;
}

adm_status adm_navigator_mark(adm_navigator *navigator, const char *atom, double x, double y)
{
    ADM_TRY(check_point(navigator, "the mark", x, y));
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
    adm_planner_places_changed(&navigator->planner);
    navigator->standing.to_beat = ADM_FAR;
    return ADM_OK;
}

static adm_status change_obstacles(adm_navigator *navigator, bool blocks, struct adm_xy one,
                                   struct adm_xy other)
{
    ADM_TRY(check_point(navigator, "a corner", one.x, one.y));
    ADM_TRY(check_point(navigator, "a corner", other.x, other.y));
    struct adm_walls *walls = &navigator->walls;
    struct adm_rectangle rectangle = adm_rectangle_with((struct adm_rectangle){one, one}, other);
    size_t count = walls->obstacle_count;
    navigator->can_vet = false; /* the boxes may move */
    ADM_TRY(reserve_boxes(navigator, blocks ? 1 : 3 * count));
    ADM_TRY(blocks ? adm_walls_block(walls, rectangle) : adm_walls_clear(walls, rectangle));
    if (!blocks || walls->obstacle_count != count)
        walls_changed(navigator);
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
