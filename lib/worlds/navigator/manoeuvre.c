#include "worlds/navigator/manoeuvre.h"

/* In seconds: the longest leg of a first step, and of a later one. */
#define FINE_LEG 0.2
#define ROUGH_LEG 0.5

/* In m/s. Legs whose velocities differ by less count as one. */
#define SAME_VELOCITY 0.06

/* Heads for the next corner once one is passed, or nearer than `near`. A robot that lags cannot
 * follow every bend, so it heads for where the way leaves a circle around it. */
static struct adm_xy way_direction(const struct adm_scene *scene, struct adm_play *play,
                                   double near)
{
    const struct adm_way *way = &scene->way;
    struct adm_xy place = play->motion.pose.place;
    near = scene->foresight > 0 ? scene->foresight : near;
    for (;; play->corner++) {
        struct adm_xy ahead = adm_minus(way->points[play->corner], place);
        struct adm_xy behind = adm_minus(way->points[play->corner - 1], place);
        struct adm_xy piece = adm_minus(ahead, behind);
        bool is_last = play->corner + 1 == way->count;
        bool is_far = adm_dot(ahead, ahead) > near * near;
        if (is_far && adm_dot(behind, behind) < adm_squared(scene->foresight)) {
            piece = adm_direction(piece);
            struct adm_xy own = adm_to_axis(behind, piece);
            own.x = adm_root(adm_max(near * near - own.y * own.y, 0));
            return adm_direction(adm_from_axis(own, piece));
        }
        if ((adm_dot(ahead, piece) > 0 && is_far) || (is_last && way->target))
            return adm_direction(ahead);
        if (is_last)
            return adm_direction(piece);
    }
}

void adm_set_foresight(struct adm_scene *scene)
{
    const struct adm_guard *guard = &scene->guard;
    double most =
        ADM_FORESIGHT + ADM_FORESIGHT_TIME * adm_speed(guard->vehicle, scene->start.command);
    for (int parts = guard->vehicle->lag > 0 ? 3 : 0; parts >= 0; parts--) {
        scene->foresight = most * parts / 3;
        struct adm_xy direction =
            way_direction(scene, &(struct adm_play){.motion = scene->start, .corner = 1}, 0);
        double free = scene->foresight;
        for (int side = -1; side <= 1; side += 2)
            free = adm_free_length(guard->walls, guard->wall_count, scene->start.pose.place,
                                   adm_from_axis(adm_unit(side * ADM_CONE), direction), free);
        if (free == scene->foresight)
            return;
    }
}

/* Among people it keeps its speed in a turn, to get out of their way. */
struct adm_xy adm_manoeuvre_command(const struct adm_scene *scene, struct adm_manoeuvre manoeuvre,
                                    struct adm_play *play, double time, struct adm_xy *aim)
{
    const struct adm_vehicle *vehicle = scene->guard.vehicle;
    const adm_navigator_settings *settings = &vehicle->settings;
    struct adm_motion motion = play->motion;
    double speed = adm_abs(manoeuvre.speed);
    if (scene->way.target) {
        double room = adm_distance(motion.pose.place, scene->way.target->place);
        room += adm_max(settings->tolerance / 2 - settings->padding, 0);
        speed = adm_min(speed, adm_stopping_speed(settings, room));
    }
    double near = time > settings->period ? time * adm_speed(vehicle, motion.command) : 0;
    struct adm_xy direction = adm_from_axis(manoeuvre.offset, way_direction(scene, play, near));
    bool is_careful = scene->is_free || (manoeuvre.offset.x == 1 && scene->planner->active);
    struct adm_xy wanted = {manoeuvre.speed < 0 ? -speed : speed, 0};
    if (adm_is_rest(manoeuvre.offset)) {
        *aim = adm_times(motion.pose.heading, wanted.x);
    } else {
        *aim = adm_times(direction, speed);
        wanted = adm_steer(vehicle, motion.pose, direction, wanted.x,
                           is_careful ? ADM_TURN_ON_SPOT : ADM_SWERVE, time);
    }
    return adm_ramped(vehicle, motion.command, wanted, time);
}

/* How many metres more one counts as at a point, for being near a wall or someone who stands. */
static double cramping(const struct adm_scene *scene, struct adm_xy point)
{
    if (!scene->planner->active)
        return 0;
    const struct adm_field *field = &scene->planner->active->field;
    return adm_min(adm_field_slowness(field, adm_raster_place(&field->raster, point)) - 1,
                   ADM_MOST_CRAMPING);
}

/* By how many metres an outline lacks the room to turn on the spot. */
static double lack_of_room(const struct adm_scene *scene, struct adm_xy place)
{
    const struct adm_vehicle *vehicle = scene->guard.vehicle;
    double lack = 0;
    for (size_t i = scene->forbidden_count; vehicle->outline.count > 1 && i < scene->box_count; i++)
        lack = adm_max(lack, adm_turning_room(vehicle) -
                                 adm_root(adm_box_square(&scene->boxes[i], place)) +
                                 (i < scene->guard.wall_count ? 0 : scene->standing_reach));
    return lack;
}

/* A small angle costs next to nothing, since the robot turns as it goes. */
static double turning_time(const struct adm_vehicle *vehicle, double angle, double lack)
{
    return ADM_FACING * (1 + ADM_ROOM_TO_TURN * lack) * angle * angle / (1 + angle) /
           vehicle->settings.turn_rate;
}

static double facing_time(const struct adm_scene *scene, struct adm_play *play)
{
    const struct adm_vehicle *vehicle = scene->guard.vehicle;
    if (!vehicle->turns)
        return 0;
    double angle =
        adm_abs(adm_angle(adm_to_axis(way_direction(scene, play, 0), play->motion.pose.heading)));
    double ahead = turning_time(vehicle, angle, play->lack);
    /* Where it is cramped, it may do better to back along the way and turn round later. */
    double back = turning_time(vehicle, ADM_PI - angle, play->lack) +
                  turning_time(vehicle, ADM_PI, play->lack / 4);
    return vehicle->settings.reverse > 0 ? adm_min(ahead, back) : ahead;
}

static void add_leg(struct adm_step *step, struct adm_leg leg)
{
    struct adm_leg *last = &step->legs[step->leg_count - (step->leg_count > 0)];
    struct adm_xy change =
        step->leg_count ? adm_minus(leg.velocity, last->velocity) : (struct adm_xy){1, 1};
    if (adm_dot(change, change) < adm_squared(SAME_VELOCITY)) {
        last->duration += leg.duration;
        last->velocity = adm_along(last->velocity, change, leg.duration / (last->duration + 1e-18));
    } else {
        step->legs[step->leg_count++] = leg;
    }
}

/* Ends a leg where it comes within the tolerance of the target, if it does and can stop there. */
static bool cut_at_target(const struct adm_scene *scene, struct adm_leg *leg, double speed)
{
    const adm_navigator_settings *settings = &scene->guard.vehicle->settings;
    double square = adm_dot(leg->velocity, leg->velocity);
    if (!scene->way.target || square == 0)
        return false;
    struct adm_xy at = adm_minus(leg->from, scene->way.target->place);
    double closest = -adm_dot(at, leg->velocity) / square;
    struct adm_xy miss = adm_along(at, leg->velocity, closest);
    double inside =
        adm_squared(settings->tolerance - adm_min(2 * settings->padding, settings->tolerance / 2)) -
        adm_dot(miss, miss);
    if (closest <= 0 || inside <= 0 || closest - adm_root(inside / square) >= leg->duration ||
        speed > adm_stopping_speed(settings, 2 * adm_root(inside)))
        return false;
    leg->duration = adm_max(closest - adm_root(inside / square), 0);
    return true;
}

/* A disc that follows the way is taken to get round its corners, as it will steer more finely. */
static bool meets_wall(const struct adm_scene *scene, struct adm_manoeuvre manoeuvre,
                       struct adm_pose pose, double turn, bool is_first)
{
    const struct adm_vehicle *vehicle = scene->guard.vehicle;
    bool swings = adm_abs(turn) * vehicle->outline.reach > vehicle->settings.creep;
    if (manoeuvre.offset.x == 1 && (!is_first || vehicle->outline.count == 1))
        return false;
    if (!is_first)
        return adm_planner_estimate(scene->planner, pose.place) == ADM_FAR;
    size_t count = swings ? scene->box_count : scene->guard.wall_count;
    return adm_boxes_touch(scene->boxes, count, &vehicle->outline, pose);
}

/* Roughly whether the guard will refuse a speed: a reach is at the disc's front when it rests. */
static bool will_refuse(const struct adm_scene *scene, const struct adm_play *play, double speed)
{
    const adm_navigator_settings *settings = &scene->guard.vehicle->settings;
    double braking = adm_max(adm_abs(speed) - settings->creep, 0) / settings->braking;
    double later = scene->guard.vehicle->lag - scene->guard.history->lag + braking;
    double time = braking > 1e-9 ? scene->guard.vehicle->lag + settings->period / 2 + braking : 0;
    double reach = settings->error + settings->padding + settings->surprise * time;
    double radii = settings->radius + settings->person_radius;
    for (size_t i = 0; scene->brakes_ahead && i < scene->people_count; i++) {
        const struct adm_person *person = &scene->people[i];
        struct adm_xy at = adm_along(person->place, person->velocity, play->time + later);
        at = adm_to_axis(adm_minus(at, play->motion.pose.place), play->motion.pose.heading);
        at.x -= speed * (later - braking / 2);
        at.y = at.x * speed < 0 ? adm_max(adm_abs(at.y) - radii, 0) : at.y;
        if (adm_length(at) < reach + (at.x * speed < 0 ? 0 : radii))
            return true;
    }
    return false;
}

void adm_manoeuvre_drive(const struct adm_scene *scene, struct adm_manoeuvre manoeuvre,
                         const struct adm_play *from, double duration, const struct adm_xy *command,
                         struct adm_step *step)
{
    const struct adm_vehicle *vehicle = scene->guard.vehicle;
    double period = vehicle->settings.period;
    struct adm_play *play = &step->end;
    *play = *from;
    step->leg_count = 0;
    step->weaving = 0;
    double toll = 0;
    double rest = duration - (command ? period : 0);
    int count = (int)adm_min(rest / (command ? FINE_LEG : ROUGH_LEG) + 0.999, ADM_MOST_LEGS - 2);
    for (int done = command ? -1 : 0; done < count && !play->has_ended; done++) {
        double time = done < 0 ? period : rest / count;
        struct adm_motion before = play->motion;
        struct adm_xy aim;
        struct adm_xy after =
            done < 0 ? *command : adm_manoeuvre_command(scene, manoeuvre, play, time, &aim);
        for (int part = 1; done >= 0 && part <= 2 && will_refuse(scene, play, after.x); part++) {
            double braked = adm_ramped(vehicle, before.command, ADM_AT_REST, time).x;
            after.x = part < 2 ? (after.x + braked) / 2 : braked;
        }
        struct adm_xy mean =
            adm_along(after, adm_minus(before.command, after), adm_max(1 - period / time, 0) / 2);
        struct adm_pose pose = adm_moved(vehicle, before.pose, mean, time);
        struct adm_leg leg = {before.pose.place,
                              adm_times(adm_minus(pose.place, before.pose.place), 1 / time),
                              play->time, time};
        step->weaving += vehicle->turns ? adm_abs(after.y - before.command.y) : 0;
        if (cut_at_target(scene, &leg, adm_speed(vehicle, after))) {
            add_leg(step, leg);
            play->has_ended = true;
            play->estimate = adm_at_top_speed(vehicle, scene->way.target->remaining);
            step->loss = adm_max(
                leg.start + leg.duration - from->time + toll + play->estimate - from->estimate, 0);
            return;
        }
        if (meets_wall(scene, manoeuvre, pose, after.y, command != NULL)) {
            play->motion.command = ADM_AT_REST;
            add_leg(step, (struct adm_leg){
                              leg.from, {0, 0}, leg.start, from->time + duration - leg.start});
            break;
        }
        add_leg(step, leg);
        toll += ADM_TOLL * cramping(scene, adm_along(leg.from, leg.velocity, time / 2)) *
                adm_distance(leg.from, pose.place) / vehicle->top_speed;
        play->motion = (struct adm_motion){pose, after};
        play->time += time;
    }
    play->time = from->time + duration;
    play->lack = command ? lack_of_room(scene, play->motion.pose.place) : play->lack;
    double seconds = adm_planner_estimate(scene->planner, play->motion.pose.place);
    play->estimate = seconds < ADM_FAR ? adm_at_top_speed(vehicle, seconds) : from->estimate;
    play->facing = facing_time(scene, play);
    step->loss = adm_clamp(duration + toll + play->estimate - from->estimate, 0, 3 * duration) +
                 play->facing - from->facing;
}
