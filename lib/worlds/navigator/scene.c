#include "worlds/navigator/scene.h"

/* In metres. The guard keeps this much more, so that rounding a place cannot make a touch of it. */
#define ROUNDING 1e-4

static bool add_box(void *user, struct adm_box box)
{
    struct adm_scene *scene = user;
    struct adm_guard *guard = &scene->guard;
    const struct adm_vehicle *vehicle = guard->vehicle;
    double least = adm_scene_least_gap(scene, &box);
    box.pad = box.layer ? least + vehicle->settings.padding + ROUNDING : box.pad;
    double square = adm_box_square(&box, guard->pose.place);
    if (box.layer && square > adm_squared(guard->known))
        return true;
    if (guard->wall_count == ADM_MOST_BOXES)
        return false;
    if (square <= adm_squared(box.pad + vehicle->outline.reach)) {
        double gap = adm_box_gap(&box, &vehicle->outline, guard->pose, &(struct adm_xy){1, 0});
        box.pad = adm_min(box.pad, gap - 1e-9);
        scene->is_too_near |= gap < least - 1e-9;
    }
    scene->boxes[guard->wall_count++] = box;
    return true;
}

static bool add_all(struct adm_scene *scene)
{
    const struct adm_request *request = &scene->planner->request;
    const struct adm_scans *scans = scene->planner->wave.scans;
    scene->guard.wall_count = 0;
    scene->is_too_near = false;
    scene->forbidden_count = request->forbidden_count;
    for (size_t i = 0; i < request->forbidden_count; i++)
        add_box(scene, adm_disc(request->zones[i].centre, request->zones[i].radius, 0));
    bool fits = adm_walls_visit(scene->planner->walls, scene->guard.pose.place, scene->guard.known,
                                add_box, scene);
    for (size_t i = 0; fits && i < scans->return_count; i++)
        fits = add_box(scene, adm_disc(scans->returns[i].place, 0, ADM_SCANNED));
    for (size_t i = 0; fits && i < scans->count; i++)
        fits = scans->sightings[i].is_gone ||
               add_box(scene, adm_disc(scans->sightings[i].place, 0, ADM_SCANNED));
    return fits;
}

void adm_scene_gather_boxes(struct adm_scene *scene)
{
    struct adm_guard *guard = &scene->guard;
    const struct adm_vehicle *vehicle = guard->vehicle;
    const adm_navigator_settings *settings = &vehicle->settings;
    double step = (adm_first_step_time(vehicle) + vehicle->lag) * vehicle->top_speed;
    guard->walls = scene->boxes;
    guard->known =
        adm_max(adm_guard_reach(vehicle, &(double){0}) + vehicle->lag * settings->speed + 0.05,
                step + adm_turning_room(vehicle));
    /* In the end it knows too little to allow any motion. */
    while (!add_all(scene) && guard->known > vehicle->outline.half_width)
        guard->known *= 0.75;
    scene->box_count = guard->wall_count;
    double time =
        vehicle->lag + settings->period + settings->turn_rate / settings->turn_acceleration / 2;
    scene->standing_reach = settings->person_radius + settings->error + settings->surprise * time;
    for (size_t i = 0; vehicle->outline.count > 1 && i < guard->people_count; i++) {
        struct adm_box box = adm_disc(guard->people[i].place, 0, ADM_SCANNED);
        double gap =
            adm_box_gap(&box, &vehicle->outline, scene->start.pose, &(struct adm_xy){1, 0});
        box.pad = adm_min(scene->standing_reach + settings->padding, gap - 0.01);
        if (guard->people[i].speed < ADM_STANDING_SPEED && scene->box_count < ADM_MOST_BOXES)
            scene->boxes[scene->box_count++] = box;
    }
}
