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

struct trip {
    const struct tracks *tracks;
    const adm_navigator_settings *settings;
    uint64_t seed;
    double start;
    adm_body robot, goal;
    size_t *about; /* the tracks that the trip's time may meet */
    size_t about_count;
    adm_body *people;
    bool touched, to_blame;
};

static void blur(uint64_t *seed, double most, double *x, double *y)
{
    double size = most * sqrt(uniform(seed, 0, 1));
    double angle = 2 * M_PI * uniform(seed, 0, 1);
    *x += size * cos(angle);
    *y += size * sin(angle);
}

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
        if (second <= 1 && distance(&person, &trip->robot) < 1.5)
            return false;
        lingers += distance(&person, &trip->goal) < 1;
    }
    return lingers <= 5;
}

/* 8 to 12 m between places where people walked, shortly before somebody is about. */
static void pick(struct trip *trip)
{
    const struct tracks *tracks = trip->tracks;
    for (int attempt = 0; attempt < 100000; attempt++) {
        const struct fix *from = random_fix(tracks, &trip->seed);
        const struct fix *to = random_fix(tracks, &trip->seed);
        trip->robot = (adm_body){from->x, from->y, 0, 0};
        trip->goal = (adm_body){to->x, to->y, 0, 0};
        trip->start = random_fix(tracks, &trip->seed)->time - 3;
        bool fits =
            fabs(distance(&trip->robot, &trip->goal) - 10) <= 2 && trip->start + 30 < tracks->end;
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

static void move(struct trip *trip, double now, adm_body wanted)
{
    const adm_navigator_settings *settings = trip->settings;
    adm_body *robot = &trip->robot;
    double most = settings->acceleration * settings->period + 1e-9;
    double change = hypot(wanted.vx - robot->vx, wanted.vy - robot->vy);
    robot->vx = change <= most ? wanted.vx : robot->vx + (wanted.vx - robot->vx) * most / change;
    robot->vy = change <= most ? wanted.vy : robot->vy + (wanted.vy - robot->vy) * most / change;
    for (size_t i = 0; i < trip->about_count; i++) {
        adm_body from;
        adm_body to;
        double first = first_fix(trip->tracks, trip->about[i])->time;
        if ((first > trip->start && now < first + NEWCOMER) ||
            !tracks_at(trip->tracks, trip->about[i], now, &from) ||
            !tracks_at(trip->tracks, trip->about[i], now + settings->period, &to))
            continue;
        enum touch touch = find_touch(settings, robot, &from, &to);
        trip->touched |= touch != TOUCH_NONE;
        trip->to_blame |= touch == TOUCH_TO_BLAME;
    }
    robot->x += robot->vx * settings->period;
    robot->y += robot->vy * settings->period;
}

static adm_body ask(const struct trip *trip, enum driver driver, adm_navigator *navigator,
                    size_t count)
{
    if (driver == DRIVER_STRAIGHT)
        return drive_straight(trip->settings, &trip->robot, &trip->goal);
    if (driver == DRIVER_SAMPLER)
        return drive_by_samples(trip->settings, &trip->robot, &trip->goal, trip->people, count);
    adm_command command;
    must(adm_navigator_tick(navigator, &trip->robot, trip->people, count, &command));
    return (adm_body){.vx = command.vx, .vy = command.vy};
}

void run_trip(const struct tracks *tracks, const adm_navigator_settings *settings,
              enum driver driver, uint64_t seed, struct tally *tally)
{
    struct trip trip = {.tracks = tracks,
                        .settings = settings,
                        .seed = seed,
                        .about = allocate(tracks->count, sizeof *trip.about),
                        .people = allocate(tracks->count, sizeof *trip.people)};
    pick(&trip);
    adm_navigator *navigator = NULL;
    if (driver == DRIVER_NAVIGATOR) {
        must(adm_navigator_create(context, settings, &navigator));
        must(adm_navigator_set_goal(navigator, trip.goal.x, trip.goal.y));
    }
    double least = (distance(&trip.robot, &trip.goal) - settings->tolerance) / settings->speed;
    unsigned limit = (unsigned)((4 * least + 10) / settings->period);
    unsigned tick = 0;
    for (; tick < limit && distance(&trip.robot, &trip.goal) > settings->tolerance; tick++) {
        double now = trip.start + tick * settings->period;
        size_t count = 0;
        for (size_t i = 0; i < trip.about_count; i++)
            count += sense(tracks, trip.about[i], now, &trip.seed, &trip.people[count]);
        double began = microseconds();
        adm_body wanted = ask(&trip, driver, navigator, count);
        if (tick)
            samples_add(&tally->ticks, microseconds() - began);
        move(&trip, now, wanted);
    }
    tally->trips++;
    tally->touched += trip.touched;
    tally->to_blame += trip.to_blame;
    tally->stuck += tick == limit;
    if (tick < limit)
        samples_add(&tally->times, tick * settings->period / least);
    adm_navigator_destroy(navigator);
    free(trip.about);
    free(trip.people);
}

void count_surprises(const struct tracks *tracks, const adm_navigator_settings *settings,
                     uint64_t *reports, uint64_t *surprises)
{
    uint64_t seed = 1;
    int periods = (int)ceil(settings->speed / settings->acceleration / settings->period - 1e-9);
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
