#include "worlds/navigator/standing.h"

/* In seconds. The robot is held up if so long has not brought it PROGRESS nearer. */
#define HELD_UP 2.0
#define PROGRESS 0.3

/* In m/s: a person who is reported slower than this stands. */
#define STANDING_SPEED 0.3

/* These are in metres. */
#define NEARBY 2.5     /* past the two radii: who may hold the robot up, and is surely in sight */
#define IN_THE_WAY 0.7 /* likewise, from the way ahead */
#define SAME_PLACE 0.3 /* a report so near to a place is of the one who stands there */
#define WALKED_OFF 0.7 /* and one so near, of the same person who leaves */

/* In seconds. After so long out of sight, the place is worth another look. */
#define FORGOTTEN 60.0

void adm_standing_time(struct adm_standing *standing, const adm_navigator_settings *settings,
                       double estimate, struct adm_xy ahead)
{
    standing->ahead = ahead;
    standing->held += settings->period;
    if (estimate == ADM_FAR || estimate < standing->to_beat - PROGRESS) {
        standing->held = 0;
        standing->to_beat = estimate;
    }
}

static struct adm_xy place_of(const adm_body *body)
{
    return (struct adm_xy){body->x, body->y};
}

static bool is_in_sight(const struct adm_walls *walls, struct adm_xy from, struct adm_xy to)
{
    unsigned steps = (unsigned)adm_min(adm_distance(from, to) / 0.04, 1000);
    for (unsigned step = 1; step < steps; step++)
        if (adm_walls_at(walls, adm_along(from, adm_minus(to, from), (double)step / steps)))
            return false;
    return true;
}

/*
 * Someone who is no longer reported may only be out of the sensors' sight. They are not if the
 * robot stays where it saw them from, or if no wall hides their place and others are reported
 * further off.
 */
static bool would_be_seen(const struct adm_stander *stander, const struct adm_walls *walls,
                          struct adm_xy robot, double sight)
{
    return (stander->unseen > HELD_UP && adm_distance(robot, stander->seen_from) < SAME_PLACE) ||
           (adm_distance(robot, stander->place) <= sight &&
            is_in_sight(walls, robot, stander->place));
}

static void drop_the_gone(struct adm_standing *standing, const adm_navigator_settings *settings,
                          const struct adm_walls *walls, struct adm_xy robot,
                          const adm_body *people, size_t count)
{
    double sight = settings->radius + settings->person_radius + NEARBY;
    for (size_t i = 0; standing->count && i < count; i++)
        sight = adm_max(sight, adm_distance(robot, place_of(&people[i])) - WALKED_OFF);
    for (uint32_t own = standing->count; own-- > 0;) {
        struct adm_stander *stander = &standing->each[own];
        double nearest = ADM_FAR;
        for (size_t i = 0; i < count; i++)
            nearest = adm_min(nearest, adm_distance(stander->place, place_of(&people[i])));
        stander->unseen += settings->period;
        if (nearest <= SAME_PLACE + settings->error)
            *stander = (struct adm_stander){stander->place, robot, 0};
        else if (nearest <= WALKED_OFF + settings->error || stander->unseen > FORGOTTEN ||
                 would_be_seen(stander, walls, robot, sight))
            *stander = standing->each[--standing->count];
    }
}

static void note(struct adm_standing *standing, const adm_navigator_settings *settings,
                 struct adm_xy place, struct adm_xy robot)
{
    for (uint32_t own = 0; own < standing->count; own++)
        if (adm_distance(standing->each[own].place, place) <= SAME_PLACE + settings->error / 2)
            return;
    standing->each[standing->count++] = (struct adm_stander){place, robot, 0};
    /* The estimate will rise, and progress then counts from there. */
    standing->to_beat = ADM_FAR;
}

void adm_standing_watch(struct adm_standing *standing, const adm_navigator_settings *settings,
                        const struct adm_walls *walls, struct adm_xy robot, const adm_body *people,
                        size_t count)
{
    drop_the_gone(standing, settings, walls, robot, people, count);
    bool is_held = standing->held >= HELD_UP + settings->speed / settings->acceleration;
    /* On open floor the game finds the way around one who stands, but not among walls. */
    if (!is_held && (!walls->layers[ADM_LAYER_MAP].cells || standing->to_beat == ADM_FAR))
        return;
    struct adm_xy centre = is_held ? robot : standing->ahead;
    double reach = settings->radius + settings->person_radius + settings->error +
                   (is_held ? NEARBY : IN_THE_WAY);
    for (size_t i = 0; i < count && standing->count < ADM_MOST_STANDING; i++)
        if (adm_length((struct adm_xy){people[i].vx, people[i].vy}) < STANDING_SPEED &&
            adm_distance(centre, place_of(&people[i])) <= reach)
            note(standing, settings, place_of(&people[i]), robot);
}

struct adm_box adm_standing_disc(const struct adm_standing *standing,
                                 const adm_navigator_settings *settings, uint32_t index)
{
    double least_gap = settings->error + settings->surprise * settings->period;
    return adm_disc(standing->each[index].place,
                    settings->radius + settings->person_radius + 1.25 * least_gap + 0.01, 0.2);
}
