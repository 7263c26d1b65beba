#include "machine.h"

adm_navigator_settings rover(void)
{
    adm_navigator_settings settings = defaults;
    settings.drive = ADM_DRIVE_DIFFERENTIAL;
    settings.latency = 0.2;
    return settings;
}

adm_navigator_settings cart(void)
{
    static const double corners[] = {0.45, 0.3, -0.45, 0.3, -0.45, -0.3, 0.45, -0.3};
    adm_navigator_settings settings = rover();
    settings.latency = 0.15;
    settings.acceleration = 0.7;
    settings.braking = settings.turn_acceleration = 1.5;
    settings.turn_rate = 1;
    settings.footprint = corners;
    settings.corner_count = 4;
    return settings;
}

struct machine machine_make(adm_context *own, const adm_navigator_settings *settings,
                            const struct floor *floor, double x, double y, double yaw)
{
    struct machine machine = {.truth = *settings,
                              .floor = floor,
                              .lag =
                                  (unsigned)(settings->latency / settings->period * PARTS + 1e-6),
                              .ramps = settings->drive || settings->latency > 0,
                              .x = x,
                              .y = y,
                              .yaw = yaw,
                              .answer = {.size = sizeof machine.answer}};
    OK(adm_navigator_create(own, settings, &machine.navigator));
    if (floor)
        OK(adm_navigator_set_map(machine.navigator, ADM_LAYER_MAP, &floor->map));
    return machine;
}

void machine_sense(struct machine *machine)
{
    double angle =
        machine->is_biased ? (double)machine->seed : uniform(&machine->seed, 0, 2 * M_PI);
    machine->report = (adm_robot){sizeof(adm_robot),
                                  machine->x + machine->noise * cos(angle),
                                  machine->y + machine->noise * sin(angle),
                                  machine->yaw,
                                  machine->now[0],
                                  machine->now[1],
                                  machine->now[0],
                                  machine->now[1]};
}

/* The part of a change that can be made. */
static double share_of(double change, double most)
{
    return fabs(change) <= most ? 1 : most / fabs(change);
}

static void take_up(struct machine *machine, const double command[2], double time)
{
    const adm_navigator_settings *truth = &machine->truth;
    double *now = machine->now;
    double change[2] = {command[0] - now[0], command[1] - now[1]};
    bool slows = change[0] * now[0] + (truth->drive ? 0 : change[1] * now[1]) < 0;
    double most = (slows && truth->braking > 0 ? truth->braking : truth->acceleration) * time;
    double shares[2];
    shares[0] = share_of(truth->drive ? change[0] : hypot(change[0], change[1]), most + 1e-12);
    shares[1] =
        truth->drive ? share_of(change[1], truth->turn_acceleration * time + 1e-12) : shares[0];
    for (int i = 0; i < 2; i++)
        now[i] = !machine->ramps || shares[i] == 1 ? command[i] : now[i] + shares[i] * change[i];
}

/* An outline is tried every centimetre. */
static bool touches_wall(const struct machine *machine)
{
    const adm_navigator_settings *truth = &machine->truth;
    if (!truth->corner_count)
        return floor_clearance(machine->floor, &(adm_body){machine->x, machine->y, 0, 0},
                               1.1 * truth->radius) < truth->radius;
    double c = cos(machine->yaw);
    double s = sin(machine->yaw);
    for (size_t i = 0; i < truth->corner_count; i++) {
        const double *from = truth->footprint + 2 * i;
        const double *to = truth->footprint + 2 * ((i + 1) % truth->corner_count);
        int steps = 1 + (int)(100 * hypot(to[0] - from[0], to[1] - from[1]));
        for (int step = 0; step < steps; step++) {
            double x = from[0] + (to[0] - from[0]) * step / steps;
            double y = from[1] + (to[1] - from[1]) * step / steps;
            if (floor_is_wall(machine->floor, machine->x + c * x - s * y,
                              machine->y + s * x + c * y))
                return true;
        }
    }
    return false;
}

void machine_move(struct machine *machine)
{
    const adm_steering *answer = &machine->answer;
    bool turns = machine->truth.drive == ADM_DRIVE_DIFFERENTIAL;
    double time = machine->truth.period / PARTS;
    double *newest = machine->sent[machine->parts % MOST_LAG];
    newest[0] = turns ? answer->forward : answer->vx;
    newest[1] = turns ? answer->turn : answer->vy;
    assert_true(machine->lag < MOST_LAG);
    assert_true(hypot(answer->vx, answer->vy) <= machine->truth.speed + 1e-9);
    take_up(machine, machine->sent[(machine->parts++ - machine->lag) % MOST_LAG], time);
    const double *now = machine->now;
    double half = turns ? now[1] * time / 2 : 0;
    double chord = now[0] * time * (half != 0 ? sin(half) / half : 1);
    machine->x += turns ? chord * cos(machine->yaw + half) : chord;
    machine->y += turns ? chord * sin(machine->yaw + half) : now[1] * time;
    machine->yaw += 2 * half;
    if (turns && fabs(now[1]) > 0.2) {
        machine->reversals += now[1] * machine->turning < 0;
        machine->turning = now[1];
    }
    machine->wall_touches += machine->floor && machine->parts % 5 == 0 && touches_wall(machine);
}

double machine_gap(const struct machine *machine, double x, double y, double *closing)
{
    const adm_navigator_settings *truth = &machine->truth;
    double yaw = truth->drive ? machine->yaw : 0;
    double at[2] = {(x - machine->x) * cos(yaw) + (y - machine->y) * sin(yaw),
                    (y - machine->y) * cos(yaw) - (x - machine->x) * sin(yaw)};
    double near[2] = {0, 0};
    double gap = truth->corner_count ? HUGE_VAL : hypot(at[0], at[1]);
    size_t lefts = 0;
    for (size_t i = 0; i < truth->corner_count; i++) {
        const double *from = truth->footprint + 2 * i;
        const double *to = truth->footprint + 2 * ((i + 1) % truth->corner_count);
        double edge[2] = {to[0] - from[0], to[1] - from[1]};
        double share = ((at[0] - from[0]) * edge[0] + (at[1] - from[1]) * edge[1]) /
                       (edge[0] * edge[0] + edge[1] * edge[1]);
        share = fmin(fmax(share, 0), 1);
        double point[2] = {from[0] + share * edge[0], from[1] + share * edge[1]};
        lefts += edge[0] * (at[1] - from[1]) > edge[1] * (at[0] - from[0]);
        if (hypot(at[0] - point[0], at[1] - point[1]) < gap) {
            gap = hypot(at[0] - point[0], at[1] - point[1]);
            memcpy(near, point, sizeof near);
        }
    }
    const double *now = machine->now;
    double vx = truth->drive ? now[0] - now[1] * near[1] : now[0];
    double vy = truth->drive ? now[1] * near[0] : now[1];
    bool is_inside = truth->corner_count && lefts % truth->corner_count == 0;
    *closing = is_inside ? 0 : (vx * (at[0] - near[0]) + vy * (at[1] - near[1])) / gap;
    return truth->corner_count ? gap * !is_inside : gap - truth->radius;
}

void machine_meet(struct machine *machine, const adm_body *person)
{
    double closing = 0;
    if (machine_gap(machine, person->x, person->y, &closing) > machine->truth.person_radius)
        return;
    machine->touches++;
    machine->to_blame += closing > machine->truth.creep + 1e-9;
}

bool machine_rests(const struct machine *machine)
{
    return machine->now[0] == 0 && machine->now[1] == 0;
}

void machine_obey(struct machine *machine)
{
    for (int part = 0; part < PARTS; part++) {
        machine_move(machine);
        for (adm_body *each = machine->people; each < machine->people + machine->people_count;
             each++) {
            each->x += each->vx * machine->truth.period / PARTS;
            each->y += each->vy * machine->truth.period / PARTS;
            machine_meet(machine, each);
        }
    }
    assert_int_equal(machine->wall_touches, 0);
    assert_int_equal(machine->to_blame, 0);
    machine->ticks++;
}

adm_trip machine_step(struct machine *machine)
{
    machine_sense(machine);
    OK(adm_navigator_drive(machine->navigator, &machine->report, machine->people,
                           machine->people_count, &machine->answer));
    machine_obey(machine);
    return machine->answer.status;
}

adm_trip machine_drive(struct machine *machine, double seconds)
{
    for (long left = lround(seconds / machine->truth.period); left; left--) {
        adm_trip status = machine_step(machine);
        if (status == ADM_TRIP_NO_WAY || (status == ADM_TRIP_ARRIVED && machine_rests(machine)))
            return status;
    }
    return machine->answer.status == ADM_TRIP_ARRIVED ? ADM_TRIP_MOVING : machine->answer.status;
}
