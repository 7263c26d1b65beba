#include "worlds/navigator/candidates.h"

/* In seconds, unless the robot needs longer to reach its top speed. */
#define FIRST_STEP 1.0

/*
 * The time that the first step loses counts so much again. Otherwise a move that puts off its
 * progress would tie with one that makes it now, and the robot would dawdle.
 */
#define LOSS_NOW 1.4

/* In seconds: what standing still costs besides, as a robot in motion dodges sooner. */
#define STANDSTILL 2.0

/*
 * A candidate also pays this part of the delays that it would meet if it were kept up. The game's
 * later steps dodge with no inertia and no guard, so the robot must not count on them too much.
 */
#define HOLDING_SHARE 0.25

/*
 * In seconds. People can delay a step for so long after it arrives, since the guard lets no robot
 * slip in just before them.
 */
#define AFTER_ARRIVAL 0.25

/* Parts of the top speed, and degrees to the left of the way. Ties go to the earlier one. */
static const struct {
    float share;
    float degrees;
} fan[ADM_CANDIDATES] = {
    {1, 0},      {1, -7},     {1, 7},      {1, -15},    {1, 15},     {1, -25},     {1, 25},
    {1, -37},    {1, 37},     {1, -50},    {1, 50},     {1, -65},    {1, 65},      {1, -85},
    {1, 85},     {1, -110},   {1, 110},    {1, -140},   {1, 140},    {1, 180},     {0.6F, 0},
    {0.6F, -20}, {0.6F, 20},  {0.6F, -45}, {0.6F, 45},  {0.6F, -90}, {0.6F, 90},   {0.6F, -135},
    {0.6F, 135}, {0.6F, 180}, {0.3F, 0},   {0.3F, -60}, {0.3F, 60},  {0.3F, -120}, {0.3F, 120},
    {0.3F, 180}, {0, 0}};

double adm_first_step_time(const adm_navigator_settings *settings)
{
    return adm_max(FIRST_STEP, adm_max(settings->speed / settings->acceleration, settings->period));
}

double adm_candidates_reach(const adm_navigator_settings *settings)
{
    return 1.5 * settings->speed * adm_first_step_time(settings) + settings->radius;
}

bool adm_candidates_mind(const adm_navigator_settings *settings, const struct adm_person *person)
{
    double time = adm_first_step_time(settings) + AFTER_ARRIVAL;
    return adm_can_delay(settings, person, (struct adm_xy){0, 0}, settings->speed * time, 0, time);
}

static double free_length(const struct adm_scene *scene, bool with_margins, struct adm_xy direction,
                          double most)
{
    const struct adm_walls *walls = scene->planner->walls;
    return adm_boxes_free_length(walls->boxes, walls->count, with_margins, scene->guard.place,
                                 direction, most);
}

/* It is slow enough to stop short of a wall ahead, and within the tolerance of the target. */
static struct adm_xy aim_of(const struct adm_scene *scene, uint32_t index)
{
    const adm_navigator_settings *settings = scene->guard.settings;
    const struct adm_way *way = &scene->way;
    struct adm_xy direction =
        adm_from_axis(adm_unit((double)fan[index].degrees * (ADM_PI / 180)), way->direction);
    double speed = settings->speed * (double)fan[index].share;
    double needed = adm_stopping_distance(settings, speed) + 1e-3;
    double room = free_length(scene, fan[index].degrees != 0, direction, needed);
    if (way->target && fan[index].degrees == 0)
        room = adm_min(room, adm_distance(scene->guard.place, way->target->place) +
                                 settings->tolerance / 2);
    if (room < needed)
        speed = adm_min(speed, adm_stopping_speed(settings, room * 0.99));
    return adm_times(direction, speed > 1e-4 ? speed : 0);
}

/*
 * Ends the second leg where it comes within the tolerance of the target, if it does. Only a robot
 * that is there at a tick has arrived, so one that does not slow for it must stay for a period.
 */
static bool cut_at_target(const struct adm_scene *scene, bool slows, struct adm_leg *leg)
{
    double square = adm_dot(leg->velocity, leg->velocity);
    if (!scene->way.target || square == 0)
        return false;
    double tolerance = scene->guard.settings->tolerance;
    struct adm_xy target = adm_minus(scene->way.target->place, scene->guard.place);
    double closest = adm_dot(adm_minus(target, leg->from), leg->velocity) / square;
    struct adm_xy miss = adm_minus(adm_along(leg->from, leg->velocity, closest), target);
    double inside = tolerance * tolerance - adm_dot(miss, miss);
    if (closest <= 0 || inside <= 0)
        return false;
    double half_stay = adm_root(inside / square);
    if (closest - half_stay >= leg->duration ||
        (!slows && 2 * half_stay < scene->guard.settings->period))
        return false;
    leg->duration = adm_max(closest - half_stay, 0);
    return true;
}

/*
 * Sets the end and its estimate. A candidate that meets a wall ends there, but one that sets out
 * along the way is taken to follow it around the corner.
 */
static void find_end(const struct adm_scene *scene, uint32_t index, const struct adm_leg *leg,
                     struct adm_drive *drive)
{
    const adm_navigator_settings *settings = scene->guard.settings;
    const struct adm_way *way = &scene->way;
    drive->end = adm_along(leg->from, leg->velocity, leg->duration);
    double length = adm_length(drive->end);
    struct adm_xy direction = adm_direction(drive->end);
    double free = free_length(scene, true, direction, length);
    drive->arrives &= free == length;
    drive->end = adm_times(direction, free);
    /* Then nothing is gained, so the robot moves only to get out of someone's way. */
    if (way->is_blocked) {
        drive->estimate = way->estimate + adm_length(leg->velocity) / settings->speed / 10;
        return;
    }
    drive->estimate =
        drive->arrives
            ? way->target->remaining
            : adm_planner_estimate(scene->planner, adm_plus(scene->guard.place, drive->end));
    drive->estimate = adm_min(drive->estimate, way->estimate + 2 * free / settings->speed);
    if (scene->planner->is_open_floor || drive->arrives || fan[index].degrees != 0 ||
        fan[index].share == 0)
        return;
    double speed = settings->speed * (double)fan[index].share;
    double along = adm_max(adm_dot(leg->from, way->direction) + speed * leg->duration, 0);
    struct adm_xy point = adm_way_point(way, &along);
    if (way->estimate - along / settings->speed < drive->estimate) {
        drive->end = adm_minus(point, scene->guard.place);
        drive->estimate = adm_max(way->estimate - along / settings->speed, 0);
    }
}

/* How long a leg can be kept up: until the robot would have arrived, or would meet a wall. */
static double holding_time(const struct adm_scene *scene, const struct adm_leg *leg)
{
    const double stride = 0.5;
    double most = adm_min(ADM_HOLDING_TIME, scene->way.estimate + stride);
    struct adm_xy from = adm_plus(scene->guard.place, leg->from);
    for (int done = 0; !scene->planner->is_open_floor && done * stride < most; done++)
        if (adm_planner_estimate(scene->planner,
                                 adm_along(from, leg->velocity, (done + 1) * stride)) == ADM_FAR)
            return done * stride;
    return most;
}

struct adm_drive adm_candidate_try(const struct adm_scene *scene, uint32_t index,
                                   adm_candidate *candidate)
{
    const struct adm_guard *guard = &scene->guard;
    const adm_navigator_settings *settings = guard->settings;
    bool brakes = index == ADM_CANDIDATES - 1;
    struct adm_xy aim = aim_of(scene, index);
    struct adm_xy command =
        brakes ? adm_braked(settings, guard->velocity) : adm_guard_steer(guard, aim);
    *candidate =
        (adm_candidate){aim.x, aim.y, command.x, command.y, ADM_FAR, ADM_FAR, ADM_VERDICT_UNSAFE};
    struct adm_drive drive = {0};
    if (!brakes && !adm_guard_allows(guard, command))
        return drive;
    candidate->verdict = ADM_VERDICT_ALLOWED;

    /* The velocity changes during the first leg, and is the aim during the second. */
    double step = adm_first_step_time(settings);
    double changing = adm_clamp(
        adm_distance(aim, guard->velocity) / settings->acceleration - settings->period, 0, step);
    struct adm_leg first = {{0, 0}, adm_times(adm_plus(aim, guard->velocity), 0.5), 0, changing};
    struct adm_leg second = {adm_times(first.velocity, changing), aim, changing, step - changing};
    drive.arrives = cut_at_target(scene, fan[index].degrees == 0, &second);
    find_end(scene, index, &second, &drive);
    if (drive.arrives)
        step = changing + second.duration;
    else if (step > changing) {
        second.duration = step - changing;
        second.velocity = adm_times(adm_minus(drive.end, second.from), 1 / second.duration);
    }
    double loss = adm_max(step + drive.estimate - scene->way.estimate, 0);
    drive.time = scene->way.estimate - drive.estimate + (1 + LOSS_NOW) * loss;
    if (!scene->way.is_blocked)
        drive.time += STANDSTILL * (1 - (double)fan[index].share);
    if (drive.arrives)
        second.duration += AFTER_ARRIVAL;
    for (size_t i = 0; i < scene->near_count; i++)
        drive.delay += adm_max(adm_delay(settings, &scene->people[i], 1, &first),
                               adm_delay(settings, &scene->people[i], 1, &second));
    if (!drive.arrives && !scene->way.is_blocked) {
        struct adm_leg held = {drive.end, aim, step, 0};
        held.duration = holding_time(scene, &held);
        drive.delay +=
            HOLDING_SHARE * adm_delay(settings, scene->people, scene->people_count, &held);
    }
    return drive;
}
