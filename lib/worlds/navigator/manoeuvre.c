#include "worlds/navigator/manoeuvre.h"

/* In seconds: the longest leg of a first step, and of a later one. */
#define FINE_LEG 0.2
#define ROUGH_LEG 0.5

/* In m/s. Legs whose velocities differ by less count as one. */
#define SAME_VELOCITY 0.06

static bool follows_way(struct adm_manoeuvre manoeuvre)
{
    return manoeuvre.offset.x == 1;
}

/* Heads for the next corner once one is passed, or nearer than the robot goes in so long. */
static struct adm_xy way_direction(const struct adm_way *way, struct adm_play *play, double near)
{
    struct adm_xy place = play->motion.pose.place;
    for (;; play->corner++) {
        struct adm_xy ahead = adm_minus(way->points[play->corner], place);
        struct adm_xy piece = adm_minus(way->points[play->corner], way->points[play->corner - 1]);
        bool is_last = play->corner + 1 == way->count;
        if ((adm_dot(ahead, piece) > 0 && adm_dot(ahead, ahead) > near * near) ||
            (is_last && way->target))
            return adm_direction(ahead);
        if (is_last)
            return adm_direction(piece);
    }
}

/* It is slow enough to round the next corner, and to rest within the tolerance of the target. */
static double allowed_speed(const struct adm_scene *scene, const struct adm_play *play,
                            double speed)
{
    const adm_navigator_settings *settings = &scene->guard.vehicle->settings;
    const struct adm_way *way = &scene->way;
    struct adm_xy place = play->motion.pose.place;
    double most = adm_root(adm_squared(way->speeds[play->corner]) +
                           2 * settings->braking * adm_distance(place, way->points[play->corner]));
    if (way->target) {
        double past = adm_max(settings->tolerance / 2 - settings->padding, 0);
        most = adm_min(most, adm_stopping_speed(settings->period, settings->braking,
                                                adm_distance(place, way->target->place) + past));
    }
    return adm_clamp(speed, -most, most);
}

static struct adm_xy direction_of(const struct adm_scene *scene, struct adm_manoeuvre manoeuvre,
                                  struct adm_play *play, double near)
{
    if (adm_is_rest(manoeuvre.offset))
        return adm_times(play->motion.pose.heading, manoeuvre.speed < 0 ? -1 : 1);
    return adm_from_axis(manoeuvre.offset, way_direction(&scene->way, play, near));
}

static struct adm_xy next_command(const struct adm_scene *scene, struct adm_manoeuvre manoeuvre,
                                  struct adm_play *play, double near, double time)
{
    const struct adm_vehicle *vehicle = scene->guard.vehicle;
    struct adm_xy direction = direction_of(scene, manoeuvre, play, near);
    struct adm_xy aim = adm_steer(vehicle, play->motion.pose, direction,
                                  allowed_speed(scene, play, manoeuvre.speed), time);
    if (vehicle->turns && adm_is_rest(manoeuvre.offset))
        aim.y = 0; /* exactly, since only so can an outline slide along a wall */
    return adm_ramped(vehicle, play->motion.command, aim, time);
}

/* The planner's estimate at the present top speed, and the time to face the way. */
static double estimate_of(const struct adm_scene *scene, struct adm_play *play, double seconds)
{
    const struct adm_vehicle *vehicle = scene->guard.vehicle;
    seconds *= vehicle->settings.speed / vehicle->top_speed;
    if (!vehicle->turns)
        return seconds;
    double angle = adm_abs(
        adm_angle(adm_to_axis(way_direction(&scene->way, play, 0), play->motion.pose.heading)));
    /* A small angle costs next to nothing, since it turns as it goes. */
    return seconds + ADM_FACING * angle * angle / (1 + angle) / vehicle->settings.turn_rate;
}

struct adm_play adm_play_begin(const struct adm_scene *scene)
{
    struct adm_play play = {scene->start, adm_usual_lag(scene->guard.vehicle), 0, 1, false};
    play.estimate = estimate_of(scene, &play, scene->way.estimate);
    return play;
}

struct adm_xy adm_manoeuvre_begin(const struct adm_scene *scene, struct adm_manoeuvre *manoeuvre,
                                  struct adm_xy *aim)
{
    const struct adm_guard *guard = &scene->guard;
    const adm_navigator_settings *settings = &guard->vehicle->settings;
    struct adm_play play = {scene->start, 0, 0, 1, false};
    struct adm_xy direction = direction_of(scene, *manoeuvre, &play, 0);
    if (guard->vehicle->lag == 0) {
        double room = adm_boxes_free_length(guard->walls, guard->wall_count, guard->pose.place,
                                            direction, guard->known);
        double most = adm_stopping_speed(settings->period, settings->braking, 0.99 * room);
        manoeuvre->speed = adm_min(manoeuvre->speed, most > 1e-4 ? most : 0);
    }
    *aim = adm_times(direction, adm_abs(allowed_speed(scene, &play, manoeuvre->speed)));
    return next_command(scene, *manoeuvre, &play, 0, settings->period);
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

/* Ends a leg where it comes within the tolerance of the target, if it does. */
static bool cut_at_target(const struct adm_scene *scene, struct adm_leg *leg)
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
    if (closest <= 0 || inside <= 0 || closest - adm_root(inside / square) >= leg->duration)
        return false;
    leg->duration = adm_max(closest - adm_root(inside / square), 0);
    return true;
}

/* Where the field has no value, the way's next corner gives one. */
static double seconds_from(const struct adm_scene *scene, const struct adm_play *play)
{
    struct adm_xy place = play->motion.pose.place;
    double seconds = adm_planner_estimate(scene->planner, place);
    if (seconds < ADM_FAR)
        return seconds;
    struct adm_xy corner = scene->way.points[play->corner];
    return adm_min(adm_planner_estimate(scene->planner, corner), scene->way.estimate) +
           adm_distance(place, corner) / scene->guard.vehicle->settings.speed;
}

/* A disc that follows the way is taken to get round its corners, as it will steer more finely. */
static bool meets_wall(const struct adm_scene *scene, struct adm_manoeuvre manoeuvre,
                       struct adm_pose pose, bool is_first)
{
    const struct adm_guard *guard = &scene->guard;
    const struct adm_outline *outline = &guard->vehicle->outline;
    if (follows_way(manoeuvre) && (!is_first || outline->count == 1))
        return false;
    return is_first ? adm_boxes_touch(guard->walls, guard->wall_count, outline, pose)
                    : !scene->planner->is_open_floor &&
                          adm_planner_estimate(scene->planner, pose.place) == ADM_FAR;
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
    double rest = duration - (command ? period : 0);
    int count = (int)adm_min(rest / (command ? FINE_LEG : ROUGH_LEG) + 0.999, ADM_MOST_LEGS - 2);
    for (int done = command ? -1 : 0; done < count && !play->has_ended; done++) {
        double time = done < 0 ? period : rest / count;
        struct adm_motion before = play->motion;
        struct adm_xy after = done < 0
                                  ? *command
                                  : next_command(scene, manoeuvre, play,
                                                 time * adm_speed(vehicle, before.command), time);
        struct adm_xy mean =
            adm_along(after, adm_minus(before.command, after), adm_max(1 - period / time, 0) / 2);
        struct adm_pose pose = adm_moved(vehicle, before.pose, mean, time);
        struct adm_leg leg = {before.pose.place,
                              adm_times(adm_minus(pose.place, before.pose.place), 1 / time),
                              play->time, time};
        step->weaving += vehicle->turns ? adm_abs(after.y - before.command.y) : 0;
        if (cut_at_target(scene, &leg)) {
            add_leg(step, leg);
            play->has_ended = true;
            play->estimate =
                scene->way.target->remaining * vehicle->settings.speed / vehicle->top_speed;
            step->loss =
                adm_max(leg.start + leg.duration - from->time + play->estimate - from->estimate, 0);
            return;
        }
        if (meets_wall(scene, manoeuvre, pose, command != NULL)) {
            play->motion.command = ADM_AT_REST;
            add_leg(step, (struct adm_leg){
                              leg.from, {0, 0}, leg.start, from->time + duration - leg.start});
            break;
        }
        add_leg(step, leg);
        play->motion = (struct adm_motion){pose, after};
        play->time += time;
    }
    play->time = from->time + duration;
    play->estimate = estimate_of(scene, play, seconds_from(scene, play));
    step->loss = adm_clamp(duration + play->estimate - from->estimate, 0, 3 * duration);
}
