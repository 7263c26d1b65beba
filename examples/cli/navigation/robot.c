#include "cli/navigation/robot.h"

#include <math.h>
#include <string.h>

#define PI 3.14159265358979323846

/* A touch is sought along chords of the robot's arc, each of at most this angle in radians. */
#define CHORD 0.02

struct vector {
    double x, y;
};

static double dot(struct vector a, struct vector b)
{
    return a.x * b.x + a.y * b.y;
}

static struct vector between(struct vector from, struct vector to, double share)
{
    return (struct vector){from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)};
}

static double wrapped(double angle)
{
    return angle - 2 * PI * (double)(int64_t)(angle / (2 * PI) + (angle < 0 ? -0.5 : 0.5));
}

/* Cosine and sine by their series: the command links no libm, and prints the same everywhere. */
static struct vector heading(double angle)
{
    angle = wrapped(angle);
    struct vector sum = {0, 0};
    struct vector term = {1, 0};
    for (int power = 1; power < 32; power++) {
        sum = (struct vector){sum.x + term.x, sum.y + term.y};
        term = (struct vector){-term.y * angle / power, term.x * angle / power};
    }
    return sum;
}

/* An omni has no `forward` or `turn`, and a differential drive no `vx` or `vy`. */
static adm_robot after(adm_robot state, double time)
{
    double half = state.turn * time / 2;
    double chord = state.forward * time * (half == 0 ? 1 : heading(half).y / half);
    struct vector along = heading(state.yaw + half);
    state.x += state.vx * time + chord * along.x;
    state.y += state.vy * time + chord * along.y;
    state.yaw = wrapped(state.yaw + 2 * half);
    return state;
}

/* The whole periods in the latency, where 0.3 s is three of 0.1 s despite the rounding. */
static size_t periods_late(const adm_navigator_settings *settings)
{
    return (size_t)(settings->latency / settings->period + 1e-9);
}

static adm_robot obeying(const struct robot *robot, adm_robot state, size_t age)
{
    bool has_wheels = robot->settings->drive == ADM_DRIVE_DIFFERENTIAL;
    *(has_wheels ? &state.forward : &state.vx) = robot->commands[age][0];
    *(has_wheels ? &state.turn : &state.vy) = robot->commands[age][1];
    return state;
}

void robot_drive(struct robot *robot, const adm_steering *answer)
{
    const adm_navigator_settings *settings = robot->settings;
    bool has_wheels = settings->drive == ADM_DRIVE_DIFFERENTIAL;
    memmove(robot->commands[1], robot->commands[0], (ROBOT_QUEUE - 1) * sizeof *robot->commands);
    robot->commands[0][0] = has_wheels ? answer->forward : answer->vx;
    robot->commands[0][1] = has_wheels ? answer->turn : answer->vy;
    size_t late = periods_late(settings);
    double rest = settings->latency - (double)late * settings->period;
    robot->first_part = rest > 1e-9 ? rest : 0;
    robot->parts[0] = obeying(robot, robot->state, late + 1);
    robot->parts[1] = obeying(robot, after(robot->parts[0], robot->first_part), late);
    robot->state = after(robot->parts[1], settings->period - robot->first_part);
}

bool robot_rests(const struct robot *robot)
{
    for (size_t age = 0; age <= periods_late(robot->settings); age++)
        if (robot->commands[age][0] != 0 || robot->commands[age][1] != 0)
            return false;
    return true;
}

static struct vector in_frame(const adm_robot *state, struct vector point)
{
    struct vector along = heading(state->yaw);
    point = (struct vector){point.x - state->x, point.y - state->y};
    return (struct vector){dot(point, along), point.y * along.x - point.x * along.y};
}

/* From the footprint's nearest point to this one, in the robot's frame. A disc's is its centre. */
static struct vector offset(const adm_navigator_settings *settings, struct vector point)
{
    struct vector least = point;
    bool sides[2] = {false, false};
    for (size_t i = 0; i < settings->corner_count; i++) {
        const double *a = settings->footprint + 2 * i;
        const double *b = settings->footprint + 2 * ((i + 1) % settings->corner_count);
        struct vector edge = {b[0] - a[0], b[1] - a[1]};
        struct vector away = {point.x - a[0], point.y - a[1]};
        if (dot(edge, edge) == 0)
            continue;
        sides[edge.x * away.y > edge.y * away.x] = true;
        double share = dot(away, edge) / dot(edge, edge);
        share = share < 0 ? 0 : share > 1 ? 1 : share;
        away = (struct vector){away.x - share * edge.x, away.y - share * edge.y};
        least = dot(away, away) < dot(least, least) ? away : least;
    }
    return sides[0] != sides[1] ? (struct vector){0, 0} : least;
}

/* Above 0 while a person at this point of the robot's frame is apart from it. */
static double gap(const adm_navigator_settings *settings, struct vector point)
{
    double reach = settings->person_radius + (settings->corner_count ? 0 : settings->radius);
    struct vector away = offset(settings, point);
    return dot(away, away) - reach * reach;
}

/* The outline is convex, so along a line the gap falls and then rises. */
static enum touch touch_along(const adm_navigator_settings *settings, const adm_robot *state,
                              struct vector from, struct vector to)
{
    if (gap(settings, from) <= 0)
        return TOUCH_NONE;
    double apart = 0;
    double last = 1;
    for (int step = 0; step < 60; step++) {
        double early = (2 * apart + last) / 3;
        double late = (apart + 2 * last) / 3;
        double first = gap(settings, between(from, to, early));
        if (first <= 0)
            last = early;
        else if (first < gap(settings, between(from, to, late)))
            last = late;
        else
            apart = early;
    }
    if (gap(settings, between(from, to, last)) > 0)
        return TOUCH_NONE;
    struct vector person = between(from, to, apart);
    struct vector away = offset(settings, person);
    struct vector velocity = {state->vx + state->forward - state->turn * (person.y - away.y),
                              state->vy + state->turn * (person.x - away.x)};
    double toward = dot(velocity, away);
    double creep = settings->creep + 1e-6;
    return toward > 0 && toward * toward > creep * creep * dot(away, away) ? TOUCH_TO_BLAME
                                                                           : TOUCH_BLAMELESS;
}

static double size_of(struct vector vector)
{
    return fabs(vector.x) + fabs(vector.y);
}

/* A cheap test, which most people pass. */
static bool is_far(const struct robot *robot, struct vector from, struct vector to)
{
    const adm_navigator_settings *settings = robot->settings;
    double reach = settings->radius;
    for (size_t i = 0; i < settings->corner_count; i++) {
        double corner = fabs(settings->footprint[2 * i]) + fabs(settings->footprint[2 * i + 1]);
        reach = corner > reach ? corner : reach;
    }
    reach += settings->person_radius + 2 * settings->speed * settings->period +
             size_of((struct vector){to.x - from.x, to.y - from.y});
    return fabs(from.x - robot->state.x) > reach || fabs(from.y - robot->state.y) > reach;
}

enum touch robot_touch(const struct robot *robot, const adm_body *from, const adm_body *to)
{
    const double period = robot->settings->period;
    const double times[] = {0, robot->first_part, period};
    struct vector start = {from->x, from->y};
    struct vector end = {to->x, to->y};
    if (is_far(robot, start, end))
        return TOUCH_NONE;
    struct vector before = in_frame(robot->parts, start);
    for (size_t part = robot->first_part == 0; part < 2; part++) {
        const adm_robot *state = &robot->parts[part];
        double length = times[part + 1] - times[part];
        int chords = 1 + (int)(fabs(state->turn) * length / CHORD);
        for (int chord = 1; chord <= chords; chord++) {
            double time = length * chord / chords;
            adm_robot now = after(*state, time);
            struct vector person =
                in_frame(&now, between(start, end, (times[part] + time) / period));
            enum touch touch = touch_along(robot->settings, state, before, person);
            if (touch != TOUCH_NONE)
                return touch;
            before = person;
        }
    }
    return TOUCH_NONE;
}
