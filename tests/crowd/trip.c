/* One trip: where and when it is, what the robot is told, and who touches it. */
#include "crowd.h"

#include "support/random.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The most by which a report is off. */
#define REPORT_NOISE 0.05
#define VELOCITY_NOISE 0.15

/* In seconds. A recording may begin a track on top of the robot, so so young a one touches nobody.
 */
#define NEWCOMER 1.0

#define BINS 10
#define STANDING 5

/* Chasers keep just within the default surprise, and tire after some seconds. */
#define CHASERS 3
#define CHASE_SPEED 0.95
#define CHASE_TIME 12

struct trip {
    const struct scene *scene;
    const struct tracks *tracks;
    const adm_navigator_settings *settings;
    uint64_t seed;
    double start;
    adm_body origin, goal;
    struct machine machine;
    struct sampler sampler;
    adm_navigator *navigator;
    size_t *about; /* the tracks that the trip's time may meet */
    size_t about_count;
    adm_body others[BINS]; /* bins, or people who are reported to stand */
    size_t other_count;
    adm_body *people; /* as reported */
    size_t count;
    adm_body *discs; /* where the people and the others truly are */
    double length;   /* of the shortest way */
    bool touched, to_blame, hit_wall;
};

static void misreport(uint64_t *seed, adm_body *person, bool blurs_velocity)
{
    blur(seed, REPORT_NOISE, &person->x, &person->y);
    if (blurs_velocity)
        blur(seed, VELOCITY_NOISE, &person->vx, &person->vy);
}

static bool sense(const struct tracks *tracks, size_t track, double time, uint64_t *seed,
                  adm_body *person)
{
    if (!tracks_at(tracks, track, time, person))
        return false;
    misreport(seed, person, true);
    return true;
}

static const struct fix *first_fix(const struct tracks *tracks, size_t track)
{
    return &tracks->fixes[tracks->starts[track]];
}

static const struct fix *random_fix(const struct tracks *tracks, uint64_t *seed)
{
    size_t track = random_below(seed, (uint32_t)tracks->count);
    return first_fix(tracks, track) +
           random_below(seed, (uint32_t)(tracks->starts[track + 1] - tracks->starts[track]));
}

static double distance(const adm_body *one, const adm_body *other)
{
    return hypot(one->x - other->x, one->y - other->y);
}

/* Nobody is at the start in its first second, or lingers at the goal for five in the next minute.
 */
static bool is_fair(const struct trip *trip, size_t track)
{
    adm_body person;
    int lingers = 0;
    for (int second = 0; second < 60; second++) {
        if (!tracks_at(trip->tracks, track, trip->start + second, &person))
            continue;
        if (second <= 1 && distance(&person, &trip->origin) < 1.5)
            return false;
        lingers += distance(&person, &trip->goal) < 1;
    }
    return lingers <= 5;
}

static bool has_room(const struct trip *trip, const adm_body *place)
{
    return !trip->scene->floor || floor_room(trip->scene->floor, place->x, place->y) > 0.75;
}

/* On a map, the way keeps the room to turn on the spot, and must be at most 20 m long. */
static bool find_way(struct trip *trip)
{
    const adm_navigator_settings *settings = trip->settings;
    const double *corner = settings->footprint;
    trip->length = distance(&trip->origin, &trip->goal);
    if (trip->scene->floor) {
        floor_aim(trip->scene->floor, &trip->goal,
                  (corner ? hypot(corner[0], corner[1]) : settings->radius) + 0.12);
        trip->length = floor_way(trip->scene->floor, trip->origin.x, trip->origin.y);
    }
    return trip->length <= 20;
}

/* 8 to 12 m between places where people walked, shortly before somebody is about. */
static void pick(struct trip *trip)
{
    const struct tracks *tracks = trip->tracks;
    for (int attempt = 0; attempt < 100000; attempt++) {
        const struct fix *from = random_fix(tracks, &trip->seed);
        const struct fix *to = random_fix(tracks, &trip->seed);
        trip->origin = (adm_body){from->x, from->y, 0, 0};
        trip->goal = (adm_body){to->x, to->y, 0, 0};
        trip->start = random_fix(tracks, &trip->seed)->time - 3;
        bool fits =
            fabs(distance(&trip->origin, &trip->goal) - 10) <= 2 && trip->start + 30 < tracks->end;
        fits = fits && has_room(trip, &trip->origin) && has_room(trip, &trip->goal);
        trip->about_count = 0;
        for (size_t track = 0; fits && track < tracks->count; track++)
            if (first_fix(tracks, track + 1)[-1].time >= trip->start &&
                first_fix(tracks, track)->time <= trip->start + 120) {
                trip->about[trip->about_count++] = track;
                fits = is_fair(trip, track);
            }
        if (fits && find_way(trip))
            return;
    }
    fputs("the recording has no room for a trip of 8 to 12 m and 30 s with a clear start\n",
          stderr);
    exit(2);
}

/* Around the straight line, and clear of its ends. */
static void place_others(struct trip *trip, size_t count, double spread)
{
    while (trip->other_count < count) {
        adm_body other = {(trip->origin.x + trip->goal.x) / 2, (trip->origin.y + trip->goal.y) / 2,
                          0, 0};
        blur(&trip->seed, spread, &other.x, &other.y);
        if (distance(&other, &trip->origin) > 1.5 && distance(&other, &trip->goal) > 1.5 &&
            (!trip->scene->floor || floor_room(trip->scene->floor, other.x, other.y) > 0.25))
            trip->others[trip->other_count++] = other;
    }
}

/* Within 2 m of a robot that moves, a chaser makes for a place just ahead of it. Later they leave.
 */
static adm_body chase(const struct trip *trip, adm_body chaser, double time, double step)
{
    const adm_robot *robot = &trip->machine.body.state;
    const adm_body at = {robot->x, robot->y, robot->vx + robot->forward * cos(robot->yaw),
                         robot->vy + robot->forward * sin(robot->yaw)};
    double speed = hypot(at.vx, at.vy);
    adm_body aim = chaser;
    if (time > CHASE_TIME)
        aim = (adm_body){2 * chaser.x - at.x, 2 * chaser.y - at.y, 0, 0};
    else if (speed > 0 && distance(&chaser, &at) < 2)
        aim = (adm_body){at.x + 0.25 * at.vx / speed, at.y + 0.25 * at.vy / speed, 0, 0};
    double share = CHASE_SPEED * step / fmax(CHASE_SPEED * step, distance(&aim, &chaser));
    return (adm_body){chaser.x + share * (aim.x - chaser.x), chaser.y + share * (aim.y - chaser.y),
                      0, 0};
}

static void judge(struct trip *trip, const adm_body *from, const adm_body *to)
{
    enum touch touch = robot_touch(&trip->machine.body, from, to);
    trip->touched |= touch != TOUCH_NONE;
    trip->to_blame |= touch == TOUCH_TO_BLAME;
}

static void move(struct trip *trip, double now, struct command command)
{
    double step = trip->machine.exact.period;
    for (int done = 0; done < trip->machine.steps; done++) {
        double time = now + done * step;
        machine_step(&trip->machine, command);
        for (size_t i = 0; i < trip->about_count; i++) {
            adm_body from;
            adm_body to;
            double first = first_fix(trip->tracks, trip->about[i])->time;
            if ((first > trip->start && time < first + NEWCOMER) ||
                !tracks_at(trip->tracks, trip->about[i], time, &from) ||
                !tracks_at(trip->tracks, trip->about[i], time + step, &to))
                continue;
            judge(trip, &from, &to);
        }
        for (size_t i = 0; i < trip->other_count; i++) {
            adm_body from = trip->others[i];
            if (trip->scene->kind == SCENE_CHASE)
                trip->others[i] = chase(trip, from, time, step);
            judge(trip, &from, &trip->others[i]);
        }
    }
    trip->hit_wall |= trip->scene->floor &&
                      floor_is_hit(trip->scene->floor, trip->settings, &trip->machine.body.state);
}

static struct command ask_baseline(struct trip *trip, enum driver driver, const adm_robot *report)
{
    if (!is_ideal(trip->settings) || trip->scene->floor)
        return sampler_drive(&trip->sampler, report, &trip->goal, trip->people,
                             driver == DRIVER_SAMPLER ? trip->count : 0);
    adm_body robot = {report->x, report->y, report->vx, report->vy};
    adm_body wanted =
        driver == DRIVER_SAMPLER
            ? drive_by_samples(trip->settings, &robot, &trip->goal, trip->people, trip->count)
            : drive_straight(trip->settings, &robot, &trip->goal);
    return (struct command){wanted.vx, wanted.vy};
}

static struct command ask_navigator(struct trip *trip, const adm_robot *report,
                                    const adm_scan *scan)
{
    adm_steering answer = {.size = sizeof answer};
    if (scan->count)
        must(adm_navigator_scan(trip->navigator, scan));
    must(adm_navigator_drive(trip->navigator, report, trip->people, trip->count, &answer));
    return trip->settings->drive == ADM_DRIVE_OMNI ? (struct command){answer.vx, answer.vy}
                                                   : (struct command){answer.forward, answer.turn};
}

/* Gives the microseconds that the driver took. */
static double tick(struct trip *trip, enum driver driver, double now)
{
    trip->count = 0;
    for (size_t i = 0; i < trip->about_count; i++)
        if (sense(trip->tracks, trip->about[i], now, &trip->seed, &trip->people[trip->count]))
            tracks_at(trip->tracks, trip->about[i], now, &trip->discs[trip->count++]);
    size_t discs = trip->count + trip->other_count;
    memcpy(trip->discs + trip->count, trip->others, trip->other_count * sizeof *trip->others);
    for (; trip->scene->kind != SCENE_SCAN && trip->count < discs; trip->count++) {
        trip->people[trip->count] = trip->discs[trip->count];
        misreport(&trip->seed, &trip->people[trip->count], trip->scene->kind != SCENE_CHASE);
    }
    adm_robot report = machine_report(&trip->machine, &trip->seed);
    float ranges[RAYS];
    adm_scan scan = {0};
    if (trip->scene->kind == SCENE_SCAN)
        scan = laser_scan(trip->scene->floor, &trip->machine.body.state, &report, trip->discs,
                          discs, &trip->seed, ranges);
    double began = microseconds();
    struct command command = driver == DRIVER_NAVIGATOR ? ask_navigator(trip, &report, &scan)
                                                        : ask_baseline(trip, driver, &report);
    double taken = microseconds() - began;
    move(trip, now, command);
    return taken;
}

/* A robot with a heading starts within half a radian of facing the goal. */
static void set_out(struct trip *trip, enum driver driver)
{
    if (trip->scene->kind == SCENE_CHASE) {
        trip->goal.x = trip->length = 10;
        place_others(trip, CHASERS, 2.5);
    } else {
        pick(trip);
    }
    if (trip->scene->floor)
        place_others(trip, trip->scene->kind == SCENE_SCAN ? BINS : STANDING, 5);
    double yaw = atan2(trip->goal.y - trip->origin.y, trip->goal.x - trip->origin.x);
    yaw += is_ideal(trip->settings) ? 0 : uniform(&trip->seed, -0.5, 0.5);
    machine_start(&trip->machine, trip->settings, trip->origin.x, trip->origin.y, yaw, &trip->seed);
    if (driver != DRIVER_NAVIGATOR)
        return;
    must(adm_navigator_create(context, trip->settings, &trip->navigator));
    if (trip->scene->floor)
        must(adm_navigator_read_map(trip->navigator, ADM_LAYER_MAP, trip->scene->name));
    must(adm_navigator_set_goal(trip->navigator, trip->goal.x, trip->goal.y));
}

static bool is_there(const struct trip *trip)
{
    const adm_robot *robot = &trip->machine.body.state;
    double slack = is_ideal(trip->settings) ? 0 : 0.02; /* for the noise in its reported place */
    return hypot(robot->x - trip->goal.x, robot->y - trip->goal.y) <=
           trip->settings->tolerance + slack;
}

void run_trip(const struct scene *scene, const adm_navigator_settings *settings, enum driver driver,
              uint64_t seed, struct tally *tally)
{
    const struct tracks *tracks = &scene->tracks;
    struct trip trip = {.scene = scene,
                        .tracks = tracks,
                        .settings = settings,
                        .seed = seed,
                        .sampler = {.settings = settings, .floor = scene->floor},
                        .about = allocate(tracks->count, sizeof *trip.about),
                        .people = allocate(BINS + tracks->count, sizeof *trip.people),
                        .discs = allocate(BINS + tracks->count, sizeof *trip.discs)};
    set_out(&trip, driver);
    double least = (trip.length - settings->tolerance) / settings->speed;
    unsigned limit = (unsigned)((4 * least + (is_ideal(settings) ? 10 : 20)) / settings->period);
    unsigned ticks = 0;
    for (; ticks < limit && !is_there(&trip); ticks++) {
        double taken = tick(&trip, driver, trip.start + ticks * settings->period);
        if (ticks)
            samples_add(&tally->ticks, taken);
    }
    tally->trips++;
    tally->touched += trip.touched;
    tally->to_blame += trip.to_blame;
    tally->hit_wall += trip.hit_wall;
    tally->stuck += ticks == limit;
    if (ticks < limit)
        samples_add(&tally->times, ticks * settings->period / least);
    adm_navigator_destroy(trip.navigator);
    free(trip.about);
    free(trip.people);
    free(trip.discs);
}

void count_surprises(const struct tracks *tracks, const adm_navigator_settings *settings,
                     uint64_t *reports, uint64_t *surprises)
{
    uint64_t seed = 1;
    double stop = settings->latency + settings->speed / settings->braking;
    int periods = (int)ceil(stop / settings->period - 1e-9);
    for (size_t track = 0; track < tracks->count; track++) {
        adm_body seen;
        adm_body later;
        double first = first_fix(tracks, track)->time + NEWCOMER;
        for (int tick = 0; sense(tracks, track, first + tick * settings->period, &seed, &seen);
             tick++) {
            bool leaves = false;
            for (int period = 1; period <= periods; period++) {
                double time = period * settings->period;
                adm_body forecast = {seen.x + seen.vx * time, seen.y + seen.vy * time, 0, 0};
                leaves |=
                    tracks_at(tracks, track, first + tick * settings->period + time, &later) &&
                    distance(&later, &forecast) > settings->error + settings->surprise * time;
            }
            ++*reports;
            *surprises += leaves;
        }
    }
}
