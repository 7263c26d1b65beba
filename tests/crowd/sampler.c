/*
 * A sampling planner for robots with inertia and a latency. Like the navigator, it replays the
 * commands on their way, and then steers for each of some speeds and directions within its limits.
 */
#include "crowd.h"

#include <math.h>
#include <string.h>

#define DIRECTIONS 32
#define STRIDE 0.2    /* seconds */
#define STRIDES 20    /* for which it holds a sample */
#define CLEARANCE 0.3 /* metres */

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
    double ahead = atan2(goal->y - start.y, goal->x - start.x);
    double far = hypot(goal->x - start.x, goal->y - start.y);
    double full =
        fmin(settings->speed, sqrt(settings->braking * far)); /* it can stop at the goal */
    struct command best = {0, 0};
    double best_score = -INFINITY;
    for (int i = 0; i <= (count ? 2 * DIRECTIONS : 0); i++) {
        int turns = i / 2;
        double off = 2 * M_PI * turns / DIRECTIONS;
        double speed = i == 2 * DIRECTIONS ? 0 : i % 2 ? full / 2 : full;
        double gap = INFINITY;
        struct course course = start;
        for (int stride = 0; count && stride < STRIDES; stride++) {
            course.velocity = steer(settings, &course, ahead + off, speed, STRIDE);
            advance(settings, &course, STRIDE);
            gap = fmin(gap, least_gap(settings, &course, people, count));
            if (hypot(goal->x - course.x, goal->y - course.y) < settings->tolerance)
                break;
        }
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
