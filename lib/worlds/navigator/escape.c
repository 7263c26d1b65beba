/* Leading out a robot that is reported in a wall, or in a place that its task forbids. */
#include "worlds/navigator/scene.h"

#define DIRECTIONS 32

/* In metres: the farthest that free floor is looked for. */
#define DEEPEST 100.0

/* By how much the robot at a place is clear of being too near, apart from the layers that it is
 * `inside`; -ADM_FAR if it has come nearer to anything. */
static double clearance_at(const struct adm_scene *scene, unsigned inside, struct adm_xy place)
{
    const struct adm_guard *guard = &scene->guard;
    double least = adm_walls_at(scene->planner->walls, place) & ~inside ? -ADM_FAR : ADM_FAR;
    struct adm_pose pose = {place, guard->pose.heading};
    for (const struct adm_box *box = guard->walls; box < guard->walls + guard->wall_count; box++) {
        if (box->layer & inside || (inside && !box->layer))
            continue;
        double gap = adm_box_gap(box, &guard->vehicle->outline, pose, &(struct adm_xy){1, 0});
        least = adm_min(least, gap < box->pad ? -ADM_FAR : gap - adm_scene_least_gap(scene, box));
    }
    return least;
}

/* Whether the floor is free for the body's width around a place. A crack is no way out. */
static bool is_out(const struct adm_scene *scene, struct adm_xy place, struct adm_xy direction)
{
    double room = adm_passing_room(scene->guard.vehicle);
    for (int half = -2; half <= 2; half++)
        if (adm_walls_at(scene->planner->walls, adm_along(place, direction, half * room / 2)))
            return false;
    return true;
}

/* The shortest offset that gets it out and clear, or else the one that gets it clearest, or 0. An
 * outline that turned would swing into the wall, so it goes straight ahead or back. */
static struct adm_xy find_way_out(const struct adm_scene *scene, unsigned inside)
{
    const struct adm_guard *guard = &scene->guard;
    const adm_navigator_settings *settings = &guard->vehicle->settings;
    double reach = inside ? DEEPEST
                          : adm_max(guard->known - adm_turning_room(guard->vehicle),
                                    settings->tolerance + 0.05);
    double enough = inside ? -DEEPEST : settings->padding + ADM_LED_OUT;
    double most = inside ? ADM_FAR : clearance_at(scene, 0, guard->pose.place) + 1e-6;
    int stride =
        guard->vehicle->outline.count == 1 ? 1 : DIRECTIONS / (1 + (settings->reverse > 0));
    struct adm_xy best = {0, 0};
    for (int i = 0; i < DIRECTIONS; i += stride) {
        struct adm_xy way =
            adm_from_axis(adm_unit(i * 2 * ADM_PI / DIRECTIONS), guard->pose.heading);
        double length = ADM_LED_OUT / 2;
        while (length < reach) {
            struct adm_xy place = adm_along(guard->pose.place, way, length);
            double clearance = clearance_at(scene, inside, place);
            bool is_enough = clearance >= enough && (!inside || is_out(scene, place, way));
            best = is_enough || clearance > most ? adm_times(way, length) : best;
            most = adm_max(most, clearance);
            reach = is_enough ? length : reach;
            length += clearance == -ADM_FAR ? ADM_FAR : adm_clamp(length / 16, 0.01, 0.04);
        }
    }
    return best;
}

bool adm_scene_escape(struct adm_scene *scene, struct adm_xy *wanted)
{
    struct adm_guard *guard = &scene->guard;
    const struct adm_vehicle *vehicle = guard->vehicle;
    const adm_navigator_settings *settings = &vehicle->settings;
    unsigned inside = adm_walls_at(scene->planner->walls, guard->pose.place);
    struct adm_xy offset = find_way_out(scene, inside);
    struct adm_xy way = adm_direction(offset);
    double length = adm_length(offset);
    /* It may touch the boxes that it is in, and those that it must brush to get its centre out. */
    for (size_t i = guard->wall_count; length > 0 && i-- > scene->forbidden_count;) {
        struct adm_box box = scene->boxes[i];
        bool is_in = box.pad < adm_scene_least_gap(scene, &box) - 1e-6;
        double most = length - adm_passing_room(vehicle) + 1e-6;
        box.pad = adm_passing_room(vehicle) + 1e-3;
        if (box.layer & inside &&
            (is_in || adm_free_length(&box, 1, guard->pose.place, way, most) < most))
            scene->boxes[i] = scene->boxes[--guard->wall_count];
    }
    double speed = adm_min(ADM_LED_OUT_SHARE * vehicle->top_speed,
                           adm_stopping_speed(settings, 0.99 * length));
    *wanted = vehicle->outline.count == 1
                  ? adm_steer(vehicle, scene->start.pose, way, speed, 0.3, settings->period)
                  : (struct adm_xy){adm_dot(way, guard->pose.heading) > 0 ? speed : -speed, 0};
    return length > 0;
}
