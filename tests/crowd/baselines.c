#include "crowd.h"

#include <math.h>

#define DIRECTIONS 32
#define HOLD 4.0      /* seconds */
#define CLEARANCE 0.3 /* metres */

adm_body drive_straight(const adm_navigator_settings *settings, const adm_body *robot,
                        const adm_body *goal)
{
    double scale = settings->speed / hypot(goal->x - robot->x, goal->y - robot->y);
    return (adm_body){.vx = scale * (goal->x - robot->x), .vy = scale * (goal->y - robot->y)};
}

/* The least gap to people who keep their velocity, from the end of this period on. */
static double least_gap(const adm_navigator_settings *settings, const adm_body *robot,
                        const adm_body *people, size_t count, double seconds)
{
    double least = INFINITY;
    for (size_t i = 0; i < count; i++) {
        double x = people[i].x - robot->x;
        double y = people[i].y - robot->y;
        double vx = people[i].vx - robot->vx;
        double vy = people[i].vy - robot->vy;
        double time = -(x * vx + y * vy) / (vx * vx + vy * vy + 1e-12);
        time = time < settings->period ? settings->period : time > seconds ? seconds : time;
        double square = (x + vx * time) * (x + vx * time) + (y + vy * time) * (y + vy * time);
        least = square < least ? square : least;
    }
    return sqrt(least) - settings->radius - settings->person_radius;
}

/* Of those that keep clear, the one that gains most; if none does, the one that keeps clearest. */
adm_body drive_by_samples(const adm_navigator_settings *settings, const adm_body *robot,
                          const adm_body *goal, const adm_body *people, size_t count)
{
    const double turn[2] = {cos(2 * M_PI / DIRECTIONS), sin(2 * M_PI / DIRECTIONS)};
    const adm_body ahead = drive_straight(settings, robot, goal);
    adm_body full = ahead;
    adm_body best = {0};
    double best_score = -INFINITY;
    for (int i = 0; i <= 2 * DIRECTIONS; i++) {
        double share = i == 2 * DIRECTIONS ? 0 : i % 2 ? 0.5 : 1;
        adm_body sample = {robot->x, robot->y, share * full.vx, share * full.vy};
        double gap = least_gap(settings, &sample, people, count, HOLD);
        double score = gap >= CLEARANCE ? sample.vx * ahead.vx + sample.vy * ahead.vy : gap - 1e6;
        if (score > best_score) {
            best_score = score;
            best = sample;
        }
        if (i % 2)
            full = (adm_body){.vx = full.vx * turn[0] - full.vy * turn[1],
                              .vy = full.vx * turn[1] + full.vy * turn[0]};
    }
    return best;
}
