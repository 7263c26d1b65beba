/* One trip: where and when it is, what the robot is told, and who touches it. */
#include "crowd.h"

#include "support/random.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

/* The most by which a report is off. */
#define PLACE_NOISE 0.05
#define VELOCITY_NOISE 0.15

/* In seconds. A recording may begin a track on top of the robot, so so young a one touches nobody.
 */
#define NEWCOMER 1.0

#define BINS 10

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
    adm_body *people; /* as reported */
    size_t count;
    adm_body *discs; /* the bins, and then where the people truly are */
    bool touched, to_blame;
};

static bool sense(const struct tracks *tracks, size_t track, double time, uint64_t *seed,
                  adm_body *person)
{
    if (!tracks_at(tracks, track, time, person))
        return false;
    blur(seed, PLACE_NOISE, &person->x, &person->y);
    blur(seed, VELOCITY_NOISE, &person->vx, &person->vy);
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
    return !trip->scene->map || laser_finds_room(trip->scene->map, place->x, place->y, 0.75);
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
        if (fits)
            return;
    }
    fputs("the recording has no room for a trip of 8 to 12 m and 30 s with a clear start\n",
          stderr);
    exit(2);
}

/* Beside the straight line, and clear of its ends. */
static void place_bins(struct trip *trip)
{
    for (int i = 0; i < BINS; i++) {
        adm_body *bin = &trip->discs[i];
        do {
            *bin = (adm_body){(trip->origin.x + trip->goal.x) / 2,
                              (trip->origin.y + trip->goal.y) / 2, 0, 0};
            blur(&trip->seed, 6, &bin->x, &bin->y);
        } while (distance(bin, &trip->origin) < 1.5 || distance(bin, &trip->goal) < 1.5);
    }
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
            enum touch touch = robot_touch(&trip->machine.body, &from, &to);
            trip->touched |= touch != TOUCH_NONE;
            trip->to_blame |= touch == TOUCH_TO_BLAME;
        }
    }
}

static struct command ask_baseline(struct trip *trip, enum driver driver, const adm_robot *report)
{
    if (!is_ideal(trip->settings))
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
            tracks_at(trip->tracks, trip->about[i], now, &trip->discs[BINS + trip->count++]);
    adm_robot report = machine_report(&trip->machine, &trip->seed);
    float ranges[RAYS];
    adm_scan scan = {0};
    if (trip->scene->map)
        scan = laser_scan(trip->scene->map, &trip->machine.body.state, &report, trip->discs,
                          BINS + trip->count, &trip->seed, ranges);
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
    pick(trip);
    double yaw = atan2(trip->goal.y - trip->origin.y, trip->goal.x - trip->origin.x);
    yaw += is_ideal(trip->settings) ? 0 : uniform(&trip->seed, -0.5, 0.5);
    machine_start(&trip->machine, trip->settings, trip->origin.x, trip->origin.y, yaw, &trip->seed);
    if (driver != DRIVER_NAVIGATOR)
        return;
    must(adm_navigator_create(context, trip->settings, &trip->navigator));
    if (trip->scene->map) {
        must(adm_navigator_read_map(trip->navigator, ADM_LAYER_MAP, trip->scene->name));
        place_bins(trip);
    }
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
                        .sampler.settings = settings,
                        .about = allocate(tracks->count, sizeof *trip.about),
                        .people = allocate(tracks->count, sizeof *trip.people),
                        .discs = allocate(BINS + tracks->count, sizeof *trip.discs)};
    set_out(&trip, driver);
    double least = (distance(&trip.origin, &trip.goal) - settings->tolerance) / settings->speed;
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
