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
    double bulge;       /* by how much a point of the body can leave the hull of a cell */
    double front_bulge; /* likewise, a point at which someone touches it */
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

/* Where the centre of someone is whom a part of the body touches as it moves toward them: within
 * `depth` of a segment, and beyond it. A disc has one front, which is half a disc. */
struct front {
    struct adm_xy from, normal; /* in the robot's frame; the segment runs to the normal's left */
    double length, depth;
    bool is_round; /* at a sharp corner, they may also be behind it */
};

static bool is_out_of_reach(const struct cell *cell, const struct front *front,
                            const struct forecast *person, bool creeps)
{
    struct adm_xy at =
        adm_to_axis(adm_minus(person->middle, cell->middle.place), cell->middle.heading);
    at = adm_to_axis(adm_minus(at, front->from), front->normal);
    double wings = at.x < 0 && !front->is_round ? front->depth : 0;
    at.y -= adm_clamp(at.y, -wings, front->length + wings);
    struct adm_xy across =
        adm_from_axis(adm_from_axis(adm_direction(at), front->normal), cell->middle.heading);
    for (int i = 0; i < 4; i++) {
        struct adm_pose pose = cell->poses[i];
        struct adm_xy own = adm_to_axis(adm_to_axis(across, pose.heading), front->normal);
        double extent = adm_max(own.y * front->length, 0) +
                        front->depth * (own.x >= 0 || front->is_round ? 1 : adm_abs(own.y));
        if (adm_dot(adm_minus(person->places[i / 2], adm_from_pose(front->from, pose)), across) <=
            extent + person->reach + (creeps ? 0 : person->surprise[i / 2]))
            return false;
    }
    return true;
}

/* The front of an edge is the part of it that moves outward. That speed is linear along it. */
static bool find_front(const struct adm_vehicle *vehicle, struct adm_xy command, uint32_t edge,
                       struct front *front)
{
    const struct adm_outline *outline = &vehicle->outline;
    struct adm_xy velocity = {command.x, vehicle->turns ? 0 : command.y};
    *front = (struct front){outline->corners[edge], adm_direction(velocity), 0,
                            outline->radius + vehicle->settings.person_radius, false};
    if (outline->count == 1)
        return !adm_is_rest(velocity);
    uint32_t next = (edge + 1) % outline->count;
    struct adm_xy normal = front->normal = outline->normals[edge];
    double length = adm_distance(front->from, outline->corners[next]);
    double first = command.x * normal.x - command.y * adm_to_axis(front->from, normal).y;
    double last = first - command.y * length;
    if (adm_max(first, last) < 1e-12)
        return false;
    front->length =
        length * adm_max(first, last) / (adm_max(first, last) - adm_min(adm_min(first, last), 0));
    if (first < 0)
        front->from =
            adm_along(front->from, (struct adm_xy){-normal.y, normal.x}, length - front->length);
    front->is_round =
        adm_dot(normal, outline->normals[next]) < -1e-9 ||
        adm_dot(normal, outline->normals[(edge + outline->count - 1) % outline->count]) < -1e-9;
    return true;
}

static bool spares(const struct adm_vehicle *vehicle, const struct cell *cell,
                   const struct forecast *person)
{
    struct adm_xy one = *cell->commands[0];
    struct adm_xy other = *cell->commands[1];
    /* An outline's wheels may ramp to the new speed and the new turn at different rates. */
    const struct adm_xy blends[] = {one, other, {one.x, other.y}, {other.x, one.y}};
    int count = one.x == other.x && one.y == other.y ? 1 : vehicle->outline.count == 1 ? 2 : 4;
    for (const struct adm_xy *command = blends; count--; command++) {
        /* No part of the body moves toward anyone faster than this. */
        double speed = adm_speed(vehicle, *command) + adm_abs(command->y) * vehicle->outline.reach;
        bool creeps = speed <= vehicle->settings.creep * (1 + 1e-9);
        struct front front;
        for (uint32_t edge = 0; edge < vehicle->outline.count; edge++)
            if (find_front(vehicle, *command, edge, &front) &&
                !is_out_of_reach(cell, &front, person, creeps))
                return false;
    }
    return true;
}

static struct forecast forecast_of(const adm_navigator_settings *settings, const struct runs *runs,
                                   const struct adm_person *person)
{
    double end = runs->time + runs->step;
    return (struct forecast){{adm_along(person->place, person->velocity, runs->time),
                              adm_along(person->place, person->velocity, end)},
                             adm_along(person->place, person->velocity, end - runs->step / 2),
                             settings->error + settings->padding + runs->front_bulge + ROUNDING,
                             {settings->surprise * runs->time, settings->surprise * end}};
}

/* A rectangle around all of a step's poses. It spares an outline most of the points near it. */
static struct adm_box bounds_of(const struct runs *runs, const struct adm_outline *outline)
{
    struct adm_pose frame = runs->to[runs->lags / 2];
    struct adm_xy half = {0, 0};
    for (uint32_t i = 0; i < 2 * (runs->lags + 1) * outline->count; i++) {
        uint32_t lag = i / outline->count / 2;
        struct adm_pose pose = i / outline->count % 2 ? runs->to[lag] : runs->from[lag];
        struct adm_xy at = adm_from_pose(outline->corners[i % outline->count], pose);
        at = adm_to_axis(adm_minus(at, frame.place), frame.heading);
        half = (struct adm_xy){adm_max(half.x, adm_abs(at.x)), adm_max(half.y, adm_abs(at.y))};
    }
    return (struct adm_box){frame.place, frame.heading, half, 0, 0};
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
    struct adm_box bounds = {.half.x = -1};
    for (const struct adm_box *box = guard->walls; box < guard->walls + guard->wall_count; box++) {
        double pad = adm_max(box->pad, 0);
        if (adm_box_square(box, centre) > adm_squared(spread + pad))
            continue;
        bounds = bounds.half.x < 0 ? bounds_of(runs, outline) : bounds;
        pad += adm_length(box->half) + runs->bulge;
        if (box->layer && adm_box_square(&bounds, box->centre) > pad * pad)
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

/* With a turn of w, and points of the body that move at V and lie within D of the start, each
 * second derivative of a point by time and lag is at most w V, but one that is at most w (V + w D).
 * Interpolating on a triangle errs by at most an eighth of the step's square times their sum. */
static double bulge_of(const struct adm_guard *guard, const struct runs *runs, struct adm_xy most,
                       double reach)
{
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
        runs.bulge = bulge_of(guard, &runs, most, vehicle->outline.reach);
        runs.front_bulge = bulge_of(guard, &runs, most,
                                    adm_turning_room(vehicle) + vehicle->settings.person_radius);
        if (!is_step_safe(guard, &runs))
            return false;
        memmove(runs.commands + 1, runs.commands, runs.lags * sizeof *runs.commands);
        if ((done + 1) % parts == 0)
            runs.commands[0] = adm_braked(vehicle, runs.commands[0]);
    }
}

double adm_guard_reach(const struct adm_vehicle *vehicle, double *time)
{
    const adm_navigator_settings *settings = &vehicle->settings;
    double held = vehicle->lag + (vehicle->lag > 0 ? 2 : 1) * settings->period;
    double braking = settings->speed / settings->braking;
    double unwinding = vehicle->turns ? settings->turn_rate / settings->turn_acceleration : 0;
    *time = held + adm_max(braking, unwinding);
    return settings->speed * (held + braking / 2 + settings->period) + adm_turning_room(vehicle);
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
    struct adm_xy limited = adm_within(vehicle, wanted, true);
    struct adm_xy best = adm_ramped(vehicle, last, limited, settings->period);
    bool is_allowed = adm_guard_allows(guard, best);
    if (is_allowed && (vehicle->turns || difference(vehicle, limited, wanted) == 0))
        return best;
    best = is_allowed ? best : guard->history->brake;
    struct adm_xy centre = last;
    double change = adm_max(settings->acceleration, settings->braking);
    struct adm_xy spacing = {change, vehicle->turns ? settings->turn_acceleration : change};
    int side = vehicle->lag > 0 ? 3 : 6; /* a lag makes each try dearer */
    spacing = adm_times(spacing, settings->period / side);
    for (int round = 0; round != 5; round++, side = vehicle->lag > 0 ? 1 : 4) {
        for (int y = -side; y <= side; y++)
            for (int x = -side; x <= side; x++) {
                struct adm_xy aim = {centre.x + x * spacing.x, centre.y + y * spacing.y};
                struct adm_xy command =
                    adm_ramped(vehicle, last, adm_within(vehicle, aim, true), settings->period);
                if (difference(vehicle, command, wanted) < difference(vehicle, best, wanted) &&
                    adm_guard_allows(guard, command))
                    best = command;
            }
        centre = best;
        spacing = adm_times(spacing, 1.0 / 3);
    }
    return best;
}
