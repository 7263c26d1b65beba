/*
 * A command's *stopping run* plays the commands on their way, the command for a period, and braking
 * to rest. There is one for each lag. Times and lags are cut into steps that divide the period, and
 * in each *cell* of one step of each, the body lies in the hull of its four corner poses, but for
 * the bulge of an arc. So one straight line that parts those four from a wall or a person's reach
 * shows the whole cell safe.
 */
#include "worlds/navigator/guard.h"

#include <string.h>

/* In metres. It covers the rounding of places and velocities on their way to the robot and back. */
#define ROUNDING 1e-5

/* In seconds. A longer step would make the guard refuse more than it must. */
#define LONGEST_STEP 0.05

#define MOST_LAGS (ADM_MOST_LATE + 4)

/* One step of time, of the runs for all lags. */
struct runs {
    uint32_t lags; /* the greatest, in steps */
    double step, time;
    double bulge; /* by how much a point of the body can leave the hull of a cell */
    struct adm_xy commands[MOST_LAGS + 1];
    struct adm_pose from[MOST_LAGS + 1], to[MOST_LAGS + 1];
};

struct cell {
    struct adm_pose poses[4]; /* two at the step's start, and two at its end */
    struct adm_pose middle;
    const struct adm_xy *commands[2];
};

static struct cell cell_of(const struct runs *runs, uint32_t lag)
{
    uint32_t next = lag + (lag < runs->lags);
    struct adm_pose first = runs->from[next];
    struct adm_pose last = runs->to[lag];
    return (struct cell){
        {first, runs->from[lag], runs->to[next], last},
        {adm_times(adm_plus(first.place, last.place), 0.5), runs->from[lag].heading},
        {&runs->commands[lag], &runs->commands[next]}};
}

static bool is_parted(const struct cell *cell, const struct adm_outline *outline,
                      const struct adm_box *box, struct adm_xy normal, double gap)
{
    for (int i = 0; i < 4; i++)
        if (adm_box_gap_across(box, outline, cell->poses[i], normal) < gap)
            return false;
    return true;
}

/* The line across the middle is the tightest. That at the start lets a robot leave a pad's edge. */
static bool clears(const struct cell *cell, const struct adm_outline *outline,
                   const struct adm_box *box, double bulge)
{
    struct adm_xy normal = {1, 0};
    adm_box_gap(box, outline, cell->middle, &normal);
    if (is_parted(cell, outline, box, normal, box->pad + bulge))
        return true;
    adm_box_gap(box, outline, cell->poses[0], &normal);
    return is_parted(cell, outline, box, normal, box->pad + bulge);
}

/* A person's forecast at the start and the end of a step, and how far they may be from it. */
struct forecast {
    struct adm_xy places[2], middle;
    double reach;       /* with their radius, the robot's padding, and no surprise */
    double surprise[2]; /* in metres */
};

/* Whether the reach stays more than `depth` past a point of the body, along a unit normal. */
static bool stays_past(const struct cell *cell, const struct forecast *person, struct adm_xy point,
                       struct adm_xy normal, double depth, bool creeps)
{
    for (int i = 0; i < 4; i++)
        if (adm_dot(adm_minus(person->places[i / 2], adm_from_pose(point, cell->poses[i])),
                    normal) <= depth + person->reach + (creeps ? 0 : person->surprise[i / 2]))
            return false;
    return true;
}

/* A disc moves toward someone at a touch only if they are in the front half of the two radii. */
static bool disc_spares(const struct adm_vehicle *vehicle, const struct cell *cell,
                        struct adm_xy command, const struct forecast *person)
{
    double radii = vehicle->outline.radius + vehicle->settings.person_radius;
    double speed = adm_speed(vehicle, command);
    if (speed == 0)
        return true;
    struct adm_xy ahead = adm_times(adm_velocity(vehicle, cell->middle, command), 1 / speed);
    struct adm_xy at = adm_to_axis(adm_minus(person->middle, cell->middle.place), ahead);
    at.y -= at.x < 0 ? adm_clamp(at.y, -radii, radii) : 0;
    struct adm_xy normal = adm_from_axis(adm_direction(at), ahead);
    double depth = 0;
    for (int i = 0; i < 4; i++) {
        struct adm_xy own = adm_to_axis(normal, adm_velocity(vehicle, cell->poses[i], command));
        depth = adm_max(depth, own.x >= 0 ? radii : radii * adm_abs(own.y) / speed);
    }
    return stays_past(cell, person, vehicle->outline.corners[0], normal, depth,
                      speed <= vehicle->settings.creep + 1e-9);
}

/* The part of an edge that moves outward must be out of reach. Its speed is linear along it. */
static bool edge_spares(const struct adm_vehicle *vehicle, const struct cell *cell,
                        struct adm_xy command, const struct forecast *person, uint32_t edge)
{
    const struct adm_outline *outline = &vehicle->outline;
    struct adm_xy ends[2] = {outline->corners[edge], outline->corners[(edge + 1) % outline->count]};
    double speeds[2];
    for (int i = 0; i < 2; i++)
        speeds[i] =
            adm_dot((struct adm_xy){command.x - command.y * ends[i].y, command.y * ends[i].x},
                    outline->normals[edge]);
    int fast = speeds[1] > speeds[0];
    if (speeds[fast] < 1e-12)
        return true;
    struct adm_xy part = adm_times(adm_minus(ends[!fast], ends[fast]),
                                   speeds[fast] / (speeds[fast] - adm_min(speeds[!fast], 0)));
    struct adm_xy at =
        adm_to_axis(adm_minus(person->middle, cell->middle.place), cell->middle.heading);
    at = adm_minus(at, ends[fast]);
    at = adm_along(at, part, -adm_closest_time(at, adm_times(part, -1), 1));
    struct adm_xy normal = adm_from_axis(adm_direction(at), cell->middle.heading);
    /* A corner may move toward someone faster than either of its edges moves outward. */
    bool creeps =
        adm_abs(command.x) + adm_abs(command.y) * outline->reach <= vehicle->settings.creep + 1e-9;
    double depth = vehicle->settings.person_radius;
    return stays_past(cell, person, ends[fast], normal, depth, creeps) &&
           stays_past(cell, person, adm_plus(ends[fast], part), normal, depth, creeps);
}

static bool spares(const struct adm_vehicle *vehicle, const struct cell *cell,
                   const struct forecast *person)
{
    const struct adm_xy *const *commands = cell->commands;
    int count = commands[0]->x == commands[1]->x && commands[0]->y == commands[1]->y ? 1 : 2;
    for (int i = 0; i < count; i++)
        for (uint32_t edge = 0; edge < vehicle->outline.count; edge++)
            if (vehicle->outline.count == 1
                    ? !disc_spares(vehicle, cell, *commands[i], person)
                    : !edge_spares(vehicle, cell, *commands[i], person, edge))
                return false;
    return true;
}

static struct forecast forecast_of(const adm_navigator_settings *settings, const struct runs *runs,
                                   const struct adm_person *person)
{
    double end = runs->time + runs->step;
    return (struct forecast){{adm_along(person->place, person->velocity, runs->time),
                              adm_along(person->place, person->velocity, end)},
                             adm_along(person->place, person->velocity, end - runs->step / 2),
                             settings->error + settings->padding + runs->bulge + ROUNDING,
                             {settings->surprise * runs->time, settings->surprise * end}};
}

static bool is_step_safe(const struct adm_guard *guard, const struct runs *runs)
{
    const struct adm_vehicle *vehicle = guard->vehicle;
    const struct adm_outline *outline = &vehicle->outline;
    struct adm_xy centre = runs->to[runs->lags / 2].place;
    double spread = 0; /* of the whole polygon, around that centre */
    for (uint32_t lag = 0; lag <= runs->lags; lag++) {
        struct adm_xy from = adm_minus(runs->from[lag].place, centre);
        struct adm_xy to = adm_minus(runs->to[lag].place, centre);
        spread = adm_max(spread, adm_max(adm_dot(from, from), adm_dot(to, to)));
    }
    spread = adm_root(spread) + outline->reach + runs->bulge;
    double radius = outline->radius + vehicle->settings.padding;
    if (adm_distance(centre, guard->pose.place) + spread + radius > guard->known)
        return false;
    uint32_t cells = runs->lags ? runs->lags : 1;
    for (const struct adm_box *box = guard->walls; box < guard->walls + guard->wall_count; box++) {
        if (adm_box_square(box, centre) > adm_squared(spread + adm_max(box->pad, 0)))
            continue;
        for (uint32_t lag = 0; lag < cells; lag++) {
            struct cell cell = cell_of(runs, lag);
            if (!clears(&cell, outline, box, runs->bulge))
                return false;
        }
    }
    for (size_t i = 0; i < guard->people_count; i++) {
        struct forecast person = forecast_of(&vehicle->settings, runs, &guard->people[i]);
        if (adm_distance(person.middle, centre) >
            spread + outline->radius + vehicle->settings.person_radius + person.reach +
                person.surprise[1] + guard->people[i].speed * runs->step / 2)
            continue;
        for (uint32_t lag = 0; lag < cells; lag++) {
            struct cell cell = cell_of(runs, lag);
            if (!spares(vehicle, &cell, &person))
                return false;
        }
    }
    return true;
}

/*
 * With a turn of w, and points of the body that move at V and lie within D of the start, each
 * second derivative of a point by time and lag is at most w V, but one that is at most w (V + w D).
 * Interpolating on a triangle errs by at most an eighth of the step's square times their sum.
 */
static double bulge_of(const struct adm_guard *guard, const struct runs *runs, struct adm_xy most)
{
    double reach = guard->vehicle->outline.reach;
    double turn = guard->vehicle->turns ? most.y : 0;
    double distance = most.x * (runs->time + runs->step) + reach;
    return adm_squared(runs->step) / 8 * turn * (4 * (most.x + turn * reach) + turn * distance);
}

bool adm_guard_allows(const struct adm_guard *guard, struct adm_xy command)
{
    const struct adm_vehicle *vehicle = guard->vehicle;
    double period = vehicle->settings.period;
    if (guard->history->is_too_fast)
        return false;
    uint32_t parts = 1 + (uint32_t)(period / LONGEST_STEP * 0.999);
    if (vehicle->lag * parts > MOST_LAGS * period)
        parts = (uint32_t)(MOST_LAGS * period / vehicle->lag);
    struct runs runs;
    runs.step = period / parts;
    runs.lags = (uint32_t)(vehicle->lag / runs.step + 1 - 1e-9);
    runs.commands[0] = command;
    for (uint32_t lag = 0; lag <= runs.lags; lag++) {
        runs.to[lag] = guard->pose;
        if (lag)
            runs.commands[lag] = guard->history->commands[(lag - 1) / parts];
    }
    struct adm_xy most = ADM_AT_REST; /* the speed and the turn, so far */
    for (uint32_t done = 0;; done++) {
        bool moves = false;
        for (uint32_t lag = 0; lag <= runs.lags; lag++) {
            struct adm_xy each = runs.commands[lag];
            moves |= !adm_is_rest(each);
            most =
                (struct adm_xy){adm_max(most.x, adm_abs(each.x)), adm_max(most.y, adm_abs(each.y))};
            runs.from[lag] = runs.to[lag];
            runs.to[lag] = adm_moved(vehicle, runs.from[lag], each, runs.step);
        }
        if (!moves)
            return true;
        runs.time = done * runs.step;
        runs.bulge = bulge_of(guard, &runs, most);
        if (!is_step_safe(guard, &runs))
            return false;
        memmove(runs.commands + 1, runs.commands, runs.lags * sizeof *runs.commands);
        if ((done + 1) % parts == 0)
            runs.commands[0] = adm_braked(vehicle, runs.commands[0]);
    }
}

/* How long any stopping run of this tick can last, and how far its centre can go. */
static double longest_run(const struct adm_guard *guard, double *distance)
{
    const struct adm_vehicle *vehicle = guard->vehicle;
    const adm_navigator_settings *settings = &vehicle->settings;
    double held = vehicle->lag + (vehicle->lag > 0 ? 2 : 1) * settings->period;
    double speed = settings->speed;
    double braking = speed / settings->braking;
    *distance = speed * (held + braking / 2 + settings->period);
    return held +
           adm_max(braking, vehicle->turns ? settings->turn_rate / settings->turn_acceleration : 0);
}

double adm_guard_reach(const struct adm_guard *guard)
{
    double distance = 0;
    longest_run(guard, &distance);
    return distance + guard->vehicle->lag * guard->vehicle->settings.speed +
           adm_turning_room(guard->vehicle) + 0.05;
}

bool adm_guard_minds(const struct adm_guard *guard, const struct adm_person *person)
{
    const adm_navigator_settings *settings = &guard->vehicle->settings;
    double distance = 0;
    double time = longest_run(guard, &distance);
    double reach = distance + adm_turning_room(guard->vehicle) + settings->person_radius +
                   settings->error + settings->surprise * time + 2 * ROUNDING;
    struct adm_xy at = adm_minus(person->place, guard->pose.place);
    at = adm_along(at, person->velocity, adm_closest_time(at, person->velocity, time));
    return adm_dot(at, at) <= reach * reach;
}

/* A turn counts as the speed that it gives the rim of the body. */
static double difference(const struct adm_vehicle *vehicle, struct adm_xy a, struct adm_xy b)
{
    double lever = vehicle->turns ? adm_turning_room(vehicle) : 1;
    return adm_squared(a.x - b.x) + adm_squared((a.y - b.y) * lever);
}

/* Tries ever finer lattices of commands, each around the best so far. */
struct adm_xy adm_guard_nearest(const struct adm_guard *guard, struct adm_xy wanted)
{
    const struct adm_vehicle *vehicle = guard->vehicle;
    const adm_navigator_settings *settings = &vehicle->settings;
    struct adm_xy last = guard->history->commands[0];
    struct adm_xy limited = adm_limited(vehicle, wanted);
    struct adm_xy best = adm_ramped(vehicle, last, limited, settings->period);
    bool is_allowed = adm_guard_allows(guard, best);
    if (is_allowed && (vehicle->turns || difference(vehicle, limited, wanted) == 0))
        return best;
    best = is_allowed ? best : guard->history->brake;
    struct adm_xy centre = last;
    double change = adm_max(settings->acceleration, settings->braking);
    struct adm_xy spacing = {change, vehicle->turns ? settings->turn_acceleration : change};
    spacing = adm_times(spacing, settings->period / 6);
    for (int round = 0, side = 6; round < 5; round++, side = 4) {
        for (int y = -side; y <= side; y++)
            for (int x = -side; x <= side; x++) {
                struct adm_xy aim = {centre.x + x * spacing.x, centre.y + y * spacing.y};
                struct adm_xy command =
                    adm_ramped(vehicle, last, adm_limited(vehicle, aim), settings->period);
                if (difference(vehicle, command, wanted) < difference(vehicle, best, wanted) &&
                    adm_guard_allows(guard, command))
                    best = command;
            }
        centre = best;
        spacing = adm_times(spacing, 1.0 / 3);
    }
    return best;
}
