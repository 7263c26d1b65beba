/* One tick's decision: the task reads the robot's place, the planner does its share, the scene
 * around the robot is gathered, and the game chooses among what the guard allows. */
#include "worlds/navigator/navigator.h"

static void stand(adm_navigator *navigator, adm_trip status, adm_hold reason)
{
    navigator->decision.status = status;
    navigator->decision.reason = reason;
}

/* Takes a blameless command, which the robot waits with unless it `goes`. */
static void go(adm_navigator *navigator, struct adm_xy command, bool goes)
{
    const struct adm_scene *scene = &navigator->scene;
    bool sees_people =
        scene->is_blocked || scene->guard.people_count || navigator->game.first_steps[0].delay;
    adm_hold reason = sees_people ? ADM_HOLD_PEOPLE : ADM_HOLD_WALLS;
    reason = navigator->history.is_too_fast ? ADM_HOLD_REPORT : reason;
    navigator->decision.command = command;
    stand(navigator, goes ? ADM_TRIP_MOVING : ADM_TRIP_WAITING, goes ? ADM_HOLD_NONE : reason);
}

/* It comes to rest inside by its padding if it can, so that noise does not take it out again. */
static bool is_at_target(const adm_navigator *navigator)
{
    const struct adm_scene *scene = &navigator->scene;
    const adm_navigator_settings *settings = &navigator->vehicle.settings;
    if (!navigator->planner.request.targets.count)
        return false;
    struct adm_xy place = adm_planner_nearest(&navigator->planner, scene->start.pose.place)->place;
    bool is_content = navigator->is_at_target || navigator->standing.held > ADM_HELD_UP;
    double margin = is_content ? 0 : adm_min(settings->padding, settings->tolerance / 2);
    struct adm_xy rest = adm_resting_pose(&navigator->vehicle, scene->start).place;
    return adm_distance(scene->start.pose.place, place) <= settings->tolerance &&
           adm_distance(rest, place) <= settings->tolerance - margin;
}

/* Brakes, and turns if the goal has a heading. Tells whether it will rest on that. */
static bool stay_at_target(adm_navigator *navigator, bool has_arrived)
{
    const struct adm_errand *errand = &navigator->errand;
    const struct adm_vehicle *vehicle = &navigator->vehicle;
    struct adm_motion start = navigator->scene.start;
    struct adm_pose rest = adm_resting_pose(vehicle, start);
    bool is_goal = errand->has_goal &&
                   adm_distance(rest.place, errand->places[0]) <= errand->settings->tolerance;
    bool has_turned = has_arrived && start.command.y == 0;
    bool faces = !is_goal || adm_errand_faces(errand, rest.heading, has_turned ? 0.8 : 0.4);
    double period = vehicle->settings.period;
    struct adm_xy wanted = adm_steer(vehicle, start.pose, errand->heading, 0, 1, period);
    struct adm_xy command = adm_ramped(vehicle, start.command, wanted, period);
    bool turns = !faces && adm_guard_allows(&navigator->scene.guard, command);
    go(navigator, turns ? command : navigator->history.brake, faces || turns);
    return faces;
}

/* Where the next stretch of the way leads deeper into someone who stands than the robot is. */
static bool find_block(const adm_navigator *navigator, double length, struct adm_xy *point)
{
    const struct adm_way *way = &navigator->scene.way;
    const struct adm_standing *standing = &navigator->standing;
    for (int step = 1; !navigator->planner.is_open_floor && step <= 32; step++) {
        *point = adm_way_point(way, length * step / 32);
        for (uint32_t i = 0; i < standing->count; i++) {
            struct adm_stander one = standing->each[i];
            double least = adm_min(one.zone.radius, adm_distance(way->points[0], one.zone.centre));
            if (!one.is_jam && one.seen >= ADM_STANDING_TIME &&
                adm_distance(*point, one.zone.centre) < least - 0.02)
                return true;
        }
    }
    return false;
}

static double gain_since_anchor(const adm_navigator *navigator)
{
    const struct adm_vehicle *vehicle = &navigator->vehicle;
    struct adm_xy anchor = navigator->standing.anchor;
    struct adm_xy place = navigator->scene.guard.pose.place;
    double then = adm_planner_estimate(&navigator->planner, anchor);
    double now = adm_planner_estimate(&navigator->planner, place);
    double most = adm_distance(anchor, place) / vehicle->top_speed;
    return then == ADM_FAR ? most : adm_min(adm_at_top_speed(vehicle, then - now), most);
}

static adm_status follow_way(adm_navigator *navigator)
{
    struct adm_scene *scene = &navigator->scene;
    struct adm_standing *standing = &navigator->standing;
    const struct adm_vehicle *vehicle = &navigator->vehicle;
    double room = adm_turning_room(vehicle);
    struct adm_xy point = {0, 0};
    scene->is_blocked =
        find_block(navigator, adm_first_step_time(vehicle) * vehicle->top_speed + room, &point);
    adm_standing_time(standing, &scene->guard, gain_since_anchor(navigator));
    point = scene->is_blocked ? point : adm_way_point(&scene->way, 2 * room + ADM_IN_THE_WAY);
    if (navigator->planner.has_walls) /* in a crowd alone, no other way would be freer */
        adm_standing_jam(standing, vehicle, point);
    double overdue =
        adm_max(adm_max(standing->held, standing->slow - ADM_PATIENCE) - ADM_PATIENCE, 0);
    scene->delay_weight = scene->is_blocked ? 1 : 1 / (1 + ADM_IMPATIENCE * overdue * overdue);
    double relief = ADM_LAG_RELIEF + (scene->brakes_ahead ? ADM_BRAKING_AHEAD : 0);
    scene->delay_weight /= 1 + relief * vehicle->lag;
    adm_set_foresight(scene);
    uint32_t chosen = 0;
    ADM_TRY(adm_tick_game_solve(&navigator->game, scene, &chosen));
    const struct adm_first_step *first = &navigator->game.first_steps[chosen];
    go(navigator, first->command, first->goes);
    navigator->decision.worst = navigator->game.candidates[chosen].worst;
    navigator->decision.best = navigator->game.candidates[chosen].best;
    return ADM_OK;
}

static void explain_no_way(adm_navigator *navigator)
{
    const struct adm_targets *targets = &navigator->planner.request.targets;
    const struct adm_errand *errand = &navigator->errand;
    bool has_task = errand->progress.model != NULL;
    bool is_in_wall = !has_task && adm_walls_at(&navigator->walls, errand->places[0]);
    adm_hold reason = is_in_wall ? ADM_HOLD_GOAL : ADM_HOLD_WALLS;
    if (!targets->count && targets->can_finish)
        stand(navigator, ADM_TRIP_WAITING, has_task ? ADM_HOLD_TASK : ADM_HOLD_GOAL);
    else if (!navigator->planner.is_sure)
        stand(navigator, ADM_TRIP_WAITING, ADM_HOLD_PLANNING);
    else
        stand(navigator, ADM_TRIP_NO_WAY, targets->count ? reason : ADM_HOLD_TASK);
}

static adm_status steer(adm_navigator *navigator, bool has_arrived)
{
    struct adm_scene *scene = &navigator->scene;
    const struct adm_vehicle *vehicle = &navigator->vehicle;
    bool is_done = has_arrived && navigator->errand.progress.model;
    bool rests = navigator->is_at_target = is_at_target(navigator);
    scene->is_blocked = false;
    scene->way.count = 0;
    struct adm_xy wanted = ADM_AT_REST;
    if (scene->is_too_near && adm_scene_escape(scene, &wanted)) {
        struct adm_xy command = adm_guard_nearest(&scene->guard, wanted);
        go(navigator, command, !adm_is_rest(command));
    } else if (scene->is_too_near) {
        stand(navigator, ADM_TRIP_NO_WAY, ADM_HOLD_IN_WALL);
    } else if (navigator->is_at_target) {
        rests = stay_at_target(navigator, has_arrived);
    } else if (!is_done) {
        double length = (adm_first_step_time(vehicle) + ADM_HOLDING_TIME) * vehicle->top_speed;
        adm_way_trace(&navigator->planner, &scene->guard, scene->start.pose.place,
                      length + adm_turning_room(vehicle), &scene->way);
        if (scene->way.count)
            return follow_way(navigator);
        explain_no_way(navigator);
    }
    if (is_done || (has_arrived && rests))
        navigator->decision = (struct adm_decision){navigator->decision.command, 0, 0,
                                                    ADM_TRIP_ARRIVED, ADM_HOLD_NONE};
    bool is_held =
        navigator->decision.reason != ADM_HOLD_NONE && navigator->planner.request.targets.count;
    adm_standing_time(&navigator->standing, &scene->guard, is_held ? 0 : ADM_FAR);
    return ADM_OK;
}

adm_status adm_navigator_decide(adm_navigator *navigator, const adm_body *people, size_t count)
{
    struct adm_scene *scene = &navigator->scene;
    struct adm_pose pose = scene->guard.pose;
    bool has_arrived = false;
    ADM_TRY(adm_errand_read(&navigator->errand, pose, &has_arrived));
    ADM_TRY(adm_context_report(navigator->context, "navigating", 0, 0));
    const struct adm_history *history = &navigator->history;
    scene->start.pose = adm_history_replay(history, &navigator->vehicle, pose, history->lag, 0);
    scene->start.command = history->commands[0];
    if (adm_scans_settle(&navigator->scans, &scene->guard, &navigator->walls, people, count))
        adm_planner_walls_changed(&navigator->planner, false);
    /* The game finds the way around one who stands, but only for an omni on open floor. */
    bool looks_out = navigator->vehicle.turns || navigator->walls.layers[ADM_LAYER_MAP].cells;
    adm_standing_watch(&navigator->standing, &scene->guard, &navigator->walls, scene->way.points,
                       looks_out ? scene->way.count : 0, people, count);
    ADM_TRY(adm_planner_update(&navigator->planner, &navigator->standing, pose.place));
    ADM_TRY(adm_scene_gather_people(scene, &navigator->standing, people, count));
    adm_scene_gather_boxes(scene);
    return steer(navigator, has_arrived);
}
