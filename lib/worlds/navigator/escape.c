#include "worlds/navigator/escape.h"

#define DIRECTIONS 32

/* In metres: the farthest that free floor is looked for from inside a wall. */
#define DEEPEST 100.0

/* An outline that turned would swing into the wall, so it goes straight ahead or back. */
static bool direction_of(const struct adm_guard *guard, int index, struct adm_xy *direction)
{
    const struct adm_vehicle *vehicle = guard->vehicle;
    if (vehicle->outline.count == 1) {
        *direction = adm_unit(index * (2 * ADM_PI / DIRECTIONS));
        return index < DIRECTIONS;
    }
    *direction = adm_times(guard->pose.heading, index ? -1 : 1);
    return index < (vehicle->settings.reverse > 0 ? 2 : 1);
}

/* Whether the floor is free for a body's width from a point on. A crack is no way out. */
static bool is_free_for_body(const struct adm_walls *walls, struct adm_xy from,
                             struct adm_xy direction, double room)
{
    for (int quarter = 0; quarter <= 4; quarter++)
        if (adm_walls_at(walls, adm_along(from, direction, quarter * room / 2)))
            return false;
    return true;
}

/* The offset to the nearest free floor that no other layer's wall is in front of, or 0. */
static struct adm_xy way_out_of(const struct adm_scene *scene, unsigned inside)
{
    const struct adm_walls *walls = scene->planner->walls;
    struct adm_xy robot = scene->guard.pose.place;
    double room = adm_passing_room(scene->guard.vehicle);
    struct adm_xy direction = {1, 0};
    struct adm_xy best = {0, 0};
    double least = DEEPEST;
    for (int i = 0; direction_of(&scene->guard, i, &direction); i++) {
        /* The boxes tell of the near walls that it is not in, and the steps find the far ones. */
        double free = least;
        for (size_t box = scene->forbidden_count; box < scene->guard.wall_count; box++)
            if (!(scene->boxes[box].layer & inside))
                free = adm_box_free_length(&scene->boxes[box], robot, direction, free);
        double depth = room;
        while (depth < free) {
            struct adm_xy point = adm_along(robot, direction, depth - room);
            if (adm_walls_at(walls, point) & ~inside)
                break;
            if (is_free_for_body(walls, point, direction, room)) {
                least = free = depth;
                best = adm_times(direction, depth);
            }
            depth += adm_clamp(depth / 64, 0.01, 0.04);
        }
    }
    return best;
}

/* Drops the boxes that it is in, or must brush to get its centre out. */
static void open_way_out(struct adm_scene *scene, unsigned inside, struct adm_xy way_out)
{
    struct adm_guard *guard = &scene->guard;
    double room = adm_passing_room(guard->vehicle);
    double length = adm_length(way_out) - room + 1e-6;
    for (size_t i = guard->wall_count; i-- > scene->forbidden_count;) {
        struct adm_box box = scene->boxes[i];
        bool is_in = box.pad < adm_scene_least_gap(scene, &box) - 1e-6;
        box.pad = room + 1e-3;
        if (box.layer & inside &&
            (is_in ||
             adm_box_free_length(&box, guard->pose.place, adm_direction(way_out), length) < length))
            scene->boxes[i] = scene->boxes[--guard->wall_count];
    }
}

/* By how much the robot at a pose is clear of being too near; -ADM_FAR if it has come nearer. */
static double clearance_at(const struct adm_scene *scene, struct adm_pose pose)
{
    double least = ADM_FAR;
    struct adm_xy normal = {1, 0};
    for (const struct adm_box *box = scene->boxes; box < scene->boxes + scene->guard.wall_count;
         box++) {
        double gap = adm_box_gap(box, &scene->guard.vehicle->outline, pose, &normal);
        if (gap < box->pad)
            return -ADM_FAR;
        least = adm_min(least, gap - adm_scene_least_gap(scene, box));
    }
    return least;
}

/* The shortest offset that gets it clear, or else the one that gets it furthest out, or 0. */
static struct adm_xy way_away(const struct adm_scene *scene)
{
    const struct adm_guard *guard = &scene->guard;
    double reach = adm_max(guard->known - adm_turning_room(guard->vehicle),
                           guard->vehicle->settings.tolerance + 0.05);
    double enough = guard->vehicle->settings.padding + ADM_LED_OUT;
    struct adm_xy direction = {1, 0};
    struct adm_xy best = {0, 0};
    double most = clearance_at(scene, guard->pose) + 1e-6;
    for (int i = 0; direction_of(guard, i, &direction); i++) {
        double length = ADM_LED_OUT / 2;
        while (length <= reach) {
            struct adm_pose pose = {adm_along(guard->pose.place, direction, length),
                                    guard->pose.heading};
            double clearance = clearance_at(scene, pose);
            if (clearance > most || (clearance >= enough && length < reach)) {
                most = clearance;
                best = adm_times(direction, length);
                reach = clearance >= enough ? length : reach;
            }
            length += clearance == -ADM_FAR ? ADM_FAR : adm_max(length / 8, ADM_LED_OUT / 2);
        }
    }
    return best;
}

bool adm_escape(struct adm_scene *scene, struct adm_xy *wanted)
{
    const struct adm_vehicle *vehicle = scene->guard.vehicle;
    const adm_navigator_settings *settings = &vehicle->settings;
    unsigned inside = adm_walls_at(scene->planner->walls, scene->guard.pose.place);
    struct adm_xy way_out = inside ? way_out_of(scene, inside) : way_away(scene);
    if (adm_is_rest(way_out))
        return false;
    if (inside)
        open_way_out(scene, inside, way_out);
    double speed = adm_min(
        ADM_LED_OUT_SHARE * vehicle->top_speed,
        adm_stopping_speed(settings->period, settings->braking, 0.99 * adm_length(way_out)));
    if (vehicle->outline.count == 1)
        *wanted =
            adm_steer(vehicle, scene->start.pose, adm_direction(way_out), speed, settings->period);
    else
        *wanted =
            (struct adm_xy){adm_dot(way_out, scene->guard.pose.heading) > 0 ? speed : -speed, 0};
    return true;
}
