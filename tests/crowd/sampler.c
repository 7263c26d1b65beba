/*
 * A sampling planner for robots with inertia and a latency. Like the navigator, it replays the
 * commands on their way, and then steers for each of some speeds and directions within its limits.
 * On a map it follows the shortest way, which takes no account of people.
 */
#include "crowd.h"

#include <math.h>
#include <string.h>

#define DIRECTIONS 32
#define STRIDE 0.2    /* seconds */
#define STRIDES 20    /* for which it holds a sample */
#define CLEARANCE 0.3 /* metres */
#define CARROT 0.6    /* metres along the way, at which it aims */
#define WALL_TIME 1.0 /* seconds, for which a sample must keep clear of walls */

struct course {
    double x, y, yaw, time;
    struct command velocity;
};

static void advance(const adm_navigator_settings *settings, struct course *course, double time)
{
    struct command velocity = course->velocity;
    bool has_wheels = settings->drive == ADM_DRIVE_DIFFERENTIAL;
    double middle = course->yaw + velocity.second * time / 2;
    course->x += time * (has_wheels ? velocity.first * cos(middle) : velocity.first);
    course->y += time * (has_wheels ? velocity.first * sin(middle) : velocity.second);
    course->yaw += has_wheels ? velocity.second * time : 0;
    course->time += time;
}

/* On wheels, it turns as fast as it can stop turning, and drives by how well it faces the way. */
static struct command steer(const adm_navigator_settings *settings, const struct course *course,
                            double direction, double speed, double time)
{
    if (settings->drive == ADM_DRIVE_OMNI)
        return ramp(settings, course->velocity,
                    (struct command){speed * cos(direction), speed * sin(direction)}, time);
    double off = speed > 0 ? remainder(direction - course->yaw, 2 * M_PI) : 0;
    double turn = fmin(fmin(settings->turn_rate, 3 * fabs(off)),
                       sqrt(settings->turn_acceleration * fabs(off)));
    return ramp(settings, course->velocity,
                (struct command){speed * fmax(0, cos(off)), copysign(turn, off)}, time);
}

/* To people who keep their velocity. The only footprint here is a rectangle about the axle. */
static double least_gap(const adm_navigator_settings *settings, const struct course *course,
                        const adm_body *people, size_t count)
{
    double along[2] = {cos(course->yaw), sin(course->yaw)};
    const double *corner = settings->corner_count ? settings->footprint : (const double[2]){0, 0};
    double least = INFINITY;
    for (size_t i = 0; i < count; i++) {
        double x = people[i].x + people[i].vx * course->time - course->x;
        double y = people[i].y + people[i].vy * course->time - course->y;
        double ahead = fabs(x * along[0] + y * along[1]) - corner[0];
        double aside = fabs(y * along[0] - x * along[1]) - corner[1];
        double square = (ahead > 0 ? ahead * ahead : 0) + (aside > 0 ? aside * aside : 0);
        least = square < least ? square : least;
    }
    return sqrt(least) - settings->person_radius - (settings->corner_count ? 0 : settings->radius);
}

/* A rectangle is covered by two rows of three discs. */
static bool meets_wall(const struct sampler *sampler, const struct course *course)
{
    const adm_navigator_settings *settings = sampler->settings;
    if (!sampler->floor)
        return false;
    double margin = sampler->floor->frame.cell_size + fmax(0, settings->padding);
    if (!settings->corner_count)
        return floor_room(sampler->floor, course->x, course->y) < settings->radius + margin;
    const double half[] = {settings->footprint[0] / 3, settings->footprint[1] / 2};
    const double along[] = {cos(course->yaw), sin(course->yaw)};
    for (int i = 0; i < 6; i++) {
        double x = 2 * half[0] * (i % 3 - 1);
        double y = i < 3 ? half[1] : -half[1];
        if (floor_room(sampler->floor, course->x + x * along[0] - y * along[1],
                       course->y + x * along[1] + y * along[0]) < hypot(half[0], half[1]) + margin)
            return true;
    }
    return false;
}

static double way_ahead(const struct sampler *sampler, const struct course *from,
                        const adm_body *goal)
{
    double ahead = atan2(goal->y - from->y, goal->x - from->x);
    if (!sampler->floor || floor_way(sampler->floor, from->x, from->y) < CARROT)
        return ahead;
    double least = INFINITY;
    for (int i = 0; i < 4 * DIRECTIONS; i++) {
        double angle = 2 * M_PI * i / (4 * DIRECTIONS);
        double way =
            floor_way(sampler->floor, from->x + CARROT * cos(angle), from->y + CARROT * sin(angle));
        ahead = way < least ? angle : ahead;
        least = fmin(least, way);
    }
    return ahead;
}

/* The least gap to people while it holds a sample. A wall ends that, and an early one forbids it.
 */
static double gap_of(const struct sampler *sampler, struct course course, double direction,
                     double speed, const adm_body *goal, const adm_body *people, size_t count)
{
    const adm_navigator_settings *settings = sampler->settings;
    double gap = INFINITY;
    for (int stride = 0; stride < STRIDES; stride++) {
        course.velocity = steer(settings, &course, direction, speed, STRIDE);
        advance(settings, &course, STRIDE);
        if (speed > 0 && meets_wall(sampler, &course))
            return stride * STRIDE < WALL_TIME ? -1e3 : gap;
        gap = fmin(gap, least_gap(settings, &course, people, count));
        if (hypot(goal->x - course.x, goal->y - course.y) < settings->tolerance)
            break;
    }
    return gap;
}

static struct course replayed(const struct sampler *sampler, const adm_robot *robot)
{
    const adm_navigator_settings *settings = sampler->settings;
    struct course course = {robot->x, robot->y, robot->yaw, 0, {0, 0}};
    for (int age = (int)(settings->latency / settings->period); age >= 0; age--) {
        course.velocity = sampler->sent[age];
        advance(settings, &course,
                fmin(settings->period, settings->latency - age * settings->period));
    }
    return course;
}

/* Of those that keep clear, the one that gains most; if none does, the one that keeps clearest. */
struct command sampler_drive(struct sampler *sampler, const adm_robot *robot, const adm_body *goal,
                             const adm_body *people, size_t count)
{
    const adm_navigator_settings *settings = sampler->settings;
    const struct course start = replayed(sampler, robot);
    double ahead = way_ahead(sampler, &start, goal);
    double far = hypot(goal->x - start.x, goal->y - start.y);
    double full =
        fmin(settings->speed, sqrt(settings->braking * far)); /* it can stop at the goal */
    struct command best = {0, 0};
    double best_score = -INFINITY;
    for (int i = 0; i <= (count || sampler->floor ? 2 * DIRECTIONS : 0); i++) {
        int turns = i / 2;
        double off = 2 * M_PI * turns / DIRECTIONS;
        double speed = i == 2 * DIRECTIONS ? 0 : i % 2 ? full / 2 : full;
        double gap = gap_of(sampler, start, ahead + off, speed, goal, people, count);
        double score = gap >= CLEARANCE ? speed * cos(off) : gap - 1e6;
        if (score > best_score) {
            best_score = score;
            best = steer(settings, &start, ahead + off, speed, settings->period);
        }
    }
    memmove(sampler->sent + 1, sampler->sent, (MACHINE_QUEUE - 1) * sizeof best);
    sampler->sent[0] = best;
    return best;
}
