#include "laser.h"

#define MOST 5.0
#define STRIDE 0.01

static double cast(const struct machine *machine, const struct floor *floor, double angle)
{
    double dx = cos(angle);
    double dy = sin(angle);
    double most = HUGE_VAL;
    for (size_t i = 0; i < machine->people_count; i++) {
        double x = machine->people[i].x - machine->x;
        double y = machine->people[i].y - machine->y;
        double aside = y * dx - x * dy;
        if (x * dx + y * dy > 0 && fabs(aside) < 0.2)
            most = fmin(most, x * dx + y * dy - sqrt(0.04 - aside * aside));
    }
    for (int step = 0; step * STRIDE < fmin(most, MOST); step++)
        if (floor_is_wall(floor, machine->x + dx * step * STRIDE, machine->y + dy * step * STRIDE))
            return (step - 0.5) * STRIDE;
    return most;
}

adm_scan laser_sweep(struct machine *machine, const struct floor *floor, float ranges[RAYS])
{
    machine_sense(machine);
    for (int i = 0; i < RAYS; i++)
        ranges[i] = (float)cast(machine, floor, machine->yaw + i * (2 * M_PI / RAYS));
    double angle = machine->yaw + machine->noise * uniform(&machine->seed, -0.4, 0.4);
    return (adm_scan){sizeof(adm_scan),
                      machine->report.x,
                      machine->report.y,
                      angle,
                      2 * M_PI / RAYS,
                      MOST,
                      ranges,
                      RAYS};
}

adm_trip laser_step(struct machine *machine, const struct floor *floor)
{
    float ranges[RAYS];
    adm_scan scan = laser_sweep(machine, floor, ranges);
    OK(adm_navigator_scan(machine->navigator, &scan));
    OK(adm_navigator_drive(machine->navigator, &machine->report, machine->people,
                           machine->people_count, &machine->answer));
    machine_obey(machine);
    return machine->answer.status;
}
