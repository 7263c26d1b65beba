#include "worlds/navigator/standing.h"

/* The most that a metre can count as. */
#define MOST_SLOWNESS 8192

void adm_standing_time(struct adm_standing *standing, const struct adm_guard *guard, double gain)
{
    double period = guard->vehicle->settings.period;
    standing->held += period;
    standing->slow = adm_min(standing->slow + period, 4 * ADM_PATIENCE);
    if (gain <= ADM_PROGRESS)
        return;
    standing->slow = adm_max(standing->slow - 3 * gain, 0);
    standing->anchor = guard->pose.place;
    standing->held = standing->jammed = 0;
}

/* The seconds without progress after which it is held up. */
static double usual_wait(const struct adm_vehicle *vehicle)
{
    const adm_navigator_settings *settings = &vehicle->settings;
    return ADM_HELD_UP + vehicle->lag + settings->speed / settings->acceleration +
           (vehicle->turns ? ADM_PI / settings->turn_rate : 0);
}

/* Someone who is no longer reported may only be out of the sensors' sight. They are not if the
 * robot stays where it saw them from, or if no wall hides their place and others are reported
 * further off. */
static bool would_be_seen(const struct adm_stander *stander, const struct adm_walls *walls,
                          struct adm_xy robot, double sight)
{
    double distance = adm_distance(robot, stander->zone.centre);
    return (stander->unseen > ADM_HELD_UP &&
            adm_distance(robot, stander->seen_from) < ADM_SAME_PLACE) ||
           (distance <= adm_min(sight, 15) &&
            !adm_walls_near(walls, robot, stander->zone.centre, 0));
}

static void drop_the_gone(struct adm_standing *standing, const struct adm_guard *guard,
                          const struct adm_walls *walls, const adm_body *people, size_t count)
{
    const adm_navigator_settings *settings = &guard->vehicle->settings;
    struct adm_xy robot = guard->pose.place;
    double sight = adm_turning_room(guard->vehicle) + settings->person_radius + ADM_NEARBY;
    for (size_t i = 0; standing->count && i < count; i++)
        sight =
            adm_max(sight, adm_distance(robot, adm_person_of(people[i]).place) - ADM_WALKED_OFF);
    for (uint32_t own = standing->count; own-- > 0;) {
        struct adm_stander *stander = &standing->each[own];
        bool stays = false;
        bool leaves = false;
        for (size_t i = 0; !stander->is_jam && i < count; i++) {
            double off = adm_distance(stander->zone.centre, adm_person_of(people[i]).place) -
                         settings->error;
            stays |=
                off <= ADM_SAME_PLACE && adm_person_of(people[i]).speed < 1.5 * ADM_STANDING_SPEED;
            leaves |= off <= ADM_WALKED_OFF;
        }
        stander->seen += stays ? settings->period : 0;
        stander->unseen = stays ? 0 : stander->unseen + settings->period;
        stander->seen_from = stays ? robot : stander->seen_from;
        if (!stays &&
            (leaves || stander->unseen > adm_min(ADM_MEMORY * stander->seen, ADM_FORGOTTEN) ||
             (!stander->is_jam && would_be_seen(stander, walls, robot, sight))))
            *stander = standing->each[--standing->count];
    }
}

double adm_standing_at(const struct adm_standing *standing, double error, struct adm_xy place)
{
    for (const struct adm_stander *each = standing->each; each < standing->each + standing->count;
         each++)
        if (!each->is_jam && adm_distance(each->zone.centre, place) <= ADM_SAME_PLACE + error / 2)
            return each->seen;
    return 0;
}

/* Where the guard would not let the robot pass someone, even slowly. Its margin is for speed. */
static struct adm_zone zone_of(const struct adm_vehicle *vehicle, struct adm_xy place)
{
    const adm_navigator_settings *settings = &vehicle->settings;
    double surprise = settings->surprise * (vehicle->lag + settings->period);
    double let_off = settings->creep > 0 ? surprise : 0;
    double gap = 1.25 * settings->error + surprise - let_off + 0.035;
    double room = adm_passing_room(vehicle);
    return (struct adm_zone){place, room + settings->person_radius + gap,
                             ADM_PERSON_MARGIN + let_off + adm_turning_room(vehicle) - room +
                                 settings->surprise * vehicle->lag,
                             ADM_STANDING_SLOWNESS};
}

static bool is_near(const struct adm_xy *way, uint32_t corners, struct adm_xy place, double reach)
{
    for (uint32_t i = 1; i < corners; i++)
        if (adm_least_distance(adm_minus(way[i], place), adm_minus(way[i - 1], way[i]), 1) <= reach)
            return true;
    return false;
}

void adm_standing_watch(struct adm_standing *standing, const struct adm_guard *guard,
                        const struct adm_walls *walls, const struct adm_xy *way, uint32_t corners,
                        const adm_body *people, size_t count)
{
    const struct adm_vehicle *vehicle = guard->vehicle;
    const adm_navigator_settings *settings = &vehicle->settings;
    drop_the_gone(standing, guard, walls, people, count);
    bool is_held = standing->held >= usual_wait(vehicle);
    double radii = adm_turning_room(vehicle) + settings->person_radius + settings->error;
    for (size_t i = 0; (is_held || corners) && i < count && standing->count < ADM_MOST_STANDING;
         i++) {
        struct adm_xy place = adm_person_of(people[i]).place;
        if (adm_person_of(people[i]).speed < ADM_STANDING_SPEED &&
            ((is_held && adm_distance(guard->pose.place, place) <= radii + ADM_NEARBY) ||
             is_near(way, corners, place,
                     radii + ADM_IN_THE_WAY + settings->surprise * vehicle->lag)) &&
            adm_standing_at(standing, settings->error, place) == 0)
            standing->each[standing->count++] = (struct adm_stander){
                zone_of(vehicle, place), guard->pose.place, settings->period, 0, false};
    }
}

void adm_standing_jam(struct adm_standing *standing, const struct adm_vehicle *vehicle,
                      struct adm_xy point)
{
    if (standing->held <
        adm_max(standing->jammed, usual_wait(vehicle) - ADM_HELD_UP) + ADM_JAM_TIME)
        return;
    standing->jammed = standing->held;
    bool is_new = true;
    for (struct adm_stander *each = standing->each; each < standing->each + standing->count; each++)
        if (adm_distance(each->zone.centre, point) <= each->zone.radius + 0.01) {
            each->zone.slowness = adm_min(each->zone.slowness * (1 + ADM_JAM), MOST_SLOWNESS);
            each->unseen = 0;
            is_new = false;
        }
    if (is_new && standing->count < ADM_MOST_STANDING)
        standing->each[standing->count++] = (struct adm_stander){
            {point, adm_turning_room(vehicle) + ADM_IN_THE_WAY, 0, 1 + ADM_JAM},
            point,
            ADM_FORGOTTEN,
            0,
            true};
}
