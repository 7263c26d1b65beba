#include "fixture.h"

const adm_navigator_settings defaults = ADM_NAVIGATOR_DEFAULTS;

struct floor floor_make(double width, double height, double resolution)
{
    struct floor floor = {.map = {.size = sizeof floor.map,
                                  .width = (uint32_t)lround(width / resolution),
                                  .height = (uint32_t)lround(height / resolution),
                                  .resolution = (float)resolution},
                          .resolution = resolution};
    floor.map.count = (size_t)floor.map.width * floor.map.height;
    floor.map.data = floor.pixels = calloc(floor.map.count, 1);
    assert_non_null(floor.pixels);
    return floor;
}

void floor_free(struct floor *floor)
{
    free(floor->pixels);
}

void floor_place(struct floor *floor, double x, double y, double yaw)
{
    floor->map.position[0] = x;
    floor->map.position[1] = y;
    floor->map.orientation[2] = sin(yaw / 2);
    floor->map.orientation[3] = cos(yaw / 2);
    floor->yaw = yaw;
}

static uint32_t pixel_from(const struct floor *floor, double metres, uint32_t most)
{
    return (uint32_t)fmin(fmax(ceil(metres / floor->resolution - 0.5), 0), most);
}

void floor_fill(struct floor *floor, double x0, double y0, double x1, double y1, int8_t value)
{
    uint32_t width = floor->map.width;
    uint32_t height = floor->map.height;
    for (uint32_t y = pixel_from(floor, y0, height); y < pixel_from(floor, y1, height); y++)
        for (uint32_t x = pixel_from(floor, x0, width); x < pixel_from(floor, x1, width); x++)
            floor->pixels[(size_t)y * width + x] = value;
}

adm_body floor_point(const struct floor *floor, double x, double y)
{
    return (adm_body){floor->map.position[0] + x * cos(floor->yaw) - y * sin(floor->yaw),
                      floor->map.position[1] + x * sin(floor->yaw) + y * cos(floor->yaw), 0, 0};
}

bool floor_is_wall(const struct floor *floor, double x, double y)
{
    double column = x / floor->resolution;
    double row = y / floor->resolution;
    return column < 0 || row < 0 || column >= floor->map.width || row >= floor->map.height ||
           floor->pixels[(size_t)row * floor->map.width + (size_t)column];
}

double floor_clearance(const struct floor *floor, const adm_body *body, double most)
{
    double dx = body->x - floor->map.position[0];
    double dy = body->y - floor->map.position[1];
    double x = (dx * cos(floor->yaw) + dy * sin(floor->yaw)) / floor->resolution;
    double y = (dy * cos(floor->yaw) - dx * sin(floor->yaw)) / floor->resolution;
    long reach = lround(most / floor->resolution) + 2;
    long width = (long)floor->map.width;
    double least = most / floor->resolution;
    for (long row = lround(y) - reach; row <= lround(y) + reach; row++)
        for (long column = lround(x) - reach; column <= lround(x) + reach; column++)
            if (row < 0 || column < 0 || row >= (long)floor->map.height || column >= width ||
                floor->pixels[row * width + column])
                least = fmin(least, hypot(fmax(fabs(x - (double)column - 0.5) - 0.5, 0),
                                          fmax(fabs(y - (double)row - 0.5) - 0.5, 0)));
    return least * floor->resolution;
}

struct floor two_doors(void)
{
    struct floor floor = floor_make(12, 8, 0.05);
    floor_fill(&floor, 5.9, 0, 6.1, 8, 100);
    floor_fill(&floor, 5.9, 1.5, 6.1, 2.5, 0);
    floor_fill(&floor, 5.9, 6.5, 6.1, 7.5, 0);
    return floor;
}

struct robot robot_make(adm_context *own, const adm_navigator_settings *settings,
                        const struct floor *floor, adm_body start)
{
    struct robot robot = {.settings = *settings, .floor = floor, .body = start};
    OK(adm_navigator_create(own, settings, &robot.navigator));
    if (floor)
        OK(adm_navigator_set_map(robot.navigator, ADM_LAYER_MAP, &floor->map));
    return robot;
}

void robot_move(struct robot *robot)
{
    const adm_navigator_settings *settings = &robot->settings;
    const adm_command *command = &robot->command;
    adm_body *body = &robot->body;
    assert_true(hypot(command->vx - body->vx, command->vy - body->vy) <=
                settings->acceleration * settings->period + 1e-9);
    assert_true(hypot(command->vx, command->vy) <= settings->speed + 1e-9);
    body->vx = command->vx;
    body->vy = command->vy;
    for (int half = 0; half < 2; half++) {
        body->x += body->vx * settings->period / 2;
        body->y += body->vy * settings->period / 2;
        if (robot->floor)
            assert_true(floor_clearance(robot->floor, body, 1.1 * settings->radius) >=
                        settings->radius);
    }
    robot->ticks++;
}

adm_trip robot_step(struct robot *robot)
{
    OK(adm_navigator_tick(robot->navigator, &robot->body, robot->people, robot->people_count,
                          &robot->command));
    robot_move(robot);
    for (size_t i = 0; i < robot->people_count; i++) {
        robot->people[i].x += robot->people[i].vx * robot->settings.period;
        robot->people[i].y += robot->people[i].vy * robot->settings.period;
    }
    return robot->command.status;
}

adm_trip robot_drive(struct robot *robot, double seconds)
{
    adm_trip status = ADM_TRIP_MOVING;
    for (long left = lround(seconds / robot->settings.period); left && status <= ADM_TRIP_WAITING;
         left--)
        status = robot_step(robot);
    return status;
}

double distance_to(const adm_body *body, double x, double y)
{
    return hypot(body->x - x, body->y - y);
}
