/* Which ways the body takes: through doors, around people who stand, and out of walls. */
#include "fixture.h"

/* Drives between two points of a floor with nobody about, and gives the status and the seconds. */
static adm_trip cross(const adm_navigator_settings *settings, const struct floor *floor,
                      const double ends[4], double *seconds)
{
    struct robot robot = robot_make(context, settings, floor, floor_point(floor, ends[0], ends[1]));
    adm_body goal = floor_point(floor, ends[2], ends[3]);
    OK(adm_navigator_set_goal(robot.navigator, goal.x, goal.y));
    adm_trip status = robot_step(&robot);
    double best = robot.command.best;
    if (status != ADM_TRIP_NO_WAY) {
        status = robot_drive(&robot, 3 * best + 5);
        assert_int_equal(status, ADM_TRIP_ARRIVED);
    }
    *seconds = (robot.ticks - 1) * settings->period;
    adm_navigator_destroy(robot.navigator);
    return status;
}

/* A wall across a 6 x 6 m floor, at an angle, with a gap in the middle. */
static struct floor wall_with_gap(double resolution, double angle, double gap, double shift)
{
    struct floor floor = floor_make(6, 6, resolution);
    double half_pixel = resolution * (fabs(cos(angle)) + fabs(sin(angle))) / 2;
    for (uint32_t y = 0; y < floor.map.height; y++)
        for (uint32_t x = 0; x < floor.map.width; x++) {
            double dx = (x + 0.5) * resolution - 3;
            double dy = (y + 0.5) * resolution - 3;
            double along = dy * cos(angle) - dx * sin(angle) - shift;
            if (fabs(dx * cos(angle) + dy * sin(angle)) < 0.15 &&
                fabs(along) > gap / 2 + half_pixel - 1e-9)
                floor.pixels[(size_t)y * floor.map.width + x] = 100;
        }
    return floor;
}

static void it_passes_a_door_that_is_15_cm_wider_and_no_slit(void **state)
{
    (void)state;
    uint64_t seed = 2;
    for (unsigned round = 0; round < rounds(40); round++) {
        double resolution = round % 4 ? 0.05 : 0.1;
        double angle = round % 2 ? uniform(&seed, -0.8, 0.8) : 0;
        bool is_door = round % 5;
        struct floor floor = wall_with_gap(resolution, angle, is_door ? 0.65 : 0.2,
                                           round % 2 ? uniform(&seed, 0, 0.1) : 0.025);
        floor_place(&floor, uniform(&seed, -9, 9), uniform(&seed, -9, 9),
                    round % 3 ? uniform(&seed, -3, 3) : 0);
        double ends[] = {0.6, uniform(&seed, 1.7, 4.3), 5.4, uniform(&seed, 1.7, 4.3)};
        double seconds = 0;
        assert_int_equal(cross(&defaults, &floor, ends, &seconds),
                         is_door ? ADM_TRIP_ARRIVED : ADM_TRIP_NO_WAY);
        assert_true(seconds < 6.5);
        floor_free(&floor);
    }
}

static void on_open_floor_the_way_is_straight_at_any_angle(void **state)
{
    (void)state;
    struct floor floor = floor_make(12, 12, 0.05);
    for (int degrees = 0; degrees <= 90; degrees += 11) {
        double ends[] = {1, 1, 1 + 10 * cos(degrees * 0.01745), 1 + 10 * sin(degrees * 0.01745)};
        double seconds = 0;
        cross(&defaults, &floor, ends, &seconds);
        assert_true(seconds < 10.05); /* 9.75 m, and 0.15 s to get up to speed */
    }
    floor_free(&floor);
}

/* `cross` fails if the first tick sees a way that the robot then does not find. */
static void the_estimate_leads_nowhere_that_the_guard_will_not_go(void **state)
{
    (void)state;
    uint64_t seed = 3;
    unsigned counts[2] = {0};
    for (unsigned round = 0; round < rounds(150); round++) {
        adm_navigator_settings settings = defaults;
        if (round % 2) {
            settings.radius = uniform(&seed, 0.1, 0.35);
            settings.speed = uniform(&seed, 0.3, 2);
            settings.acceleration = uniform(&seed, 0.5, 4);
            settings.period = uniform(&seed, 0.05, 0.4);
            settings.tolerance = round % 3 ? uniform(&seed, 0.05, 0.4) : 0.005;
        }
        struct floor floor = floor_make(6, 5, round % 3 ? 0.05 : 0.125);
        for (int i = 0; i < 22; i++) {
            double x = uniform(&seed, 0, 6);
            double y = uniform(&seed, 0, 5);
            floor_fill(&floor, x, y, x + uniform(&seed, 0.05, 0.5), y + uniform(&seed, 0.05, 0.7),
                       100);
        }
        floor_fill(&floor, 0, 0, 1.2, 1.2, 0);
        floor_fill(&floor, 5, 4, 6, 5, 0);
        double seconds = 0;
        counts[cross(&settings, &floor, (double[]){0.6, 0.6, 5.5, 4.5}, &seconds) ==
               ADM_TRIP_ARRIVED]++;
        floor_free(&floor);
    }
    assert_true(counts[0] > (quick_run() ? 0 : 10) && counts[1] > rounds(60));
}

static void a_goal_by_a_wall_is_reached_within_the_tolerance_or_not_at_all(void **state)
{
    (void)state;
    struct floor floor = two_doors();
    double seconds = 0;
    assert_int_equal(cross(&defaults, &floor, (double[]){2, 4, 5.8, 4}, &seconds),
                     ADM_TRIP_ARRIVED);
    assert_int_equal(cross(&defaults, &floor, (double[]){2, 4, 6, 4}, &seconds), ADM_TRIP_NO_WAY);
    assert_int_equal(cross(&defaults, &floor, (double[]){2, 4, 40, 4}, &seconds), ADM_TRIP_NO_WAY);
    floor_free(&floor);
}

/* Where the robot crosses x = 6. Its sensors report the first person only within a range. */
static double door_taken(struct robot *robot, double range, double seconds)
{
    size_t count = robot->people_count;
    double y = -1;
    while (robot->ticks < seconds * 10 && robot->command.status != ADM_TRIP_ARRIVED) {
        robot->people_count =
            distance_to(&robot->body, robot->people[0].x, robot->people[0].y) < range ? count : 0;
        assert_int_not_equal(robot_step(robot), ADM_TRIP_NO_WAY);
        y = y < 0 && robot->body.x > 6 ? robot->body.y : y;
    }
    robot->people_count = count;
    return y;
}

static struct robot before_two_doors(const struct floor *floor)
{
    struct robot robot = robot_make(context, &defaults, floor, (adm_body){2, 2, 0, 0});
    OK(adm_navigator_set_goal(robot.navigator, 10, 2));
    robot.people[robot.people_count++] = (adm_body){6, 2, 0, 0};
    return robot;
}

static void it_takes_the_far_door_when_someone_stands_in_the_near_one(void **state)
{
    (void)state;
    struct floor floor = two_doors();
    const double ranges[] = {99, 3.2}; /* out of range is not gone */
    for (size_t i = 0; i < COUNT(ranges); i++) {
        struct robot robot = before_two_doors(&floor);
        assert_true(door_taken(&robot, ranges[i], 24) > 6.5);
        assert_int_equal(robot.command.status, ADM_TRIP_ARRIVED);
        adm_navigator_destroy(robot.navigator);
    }
    floor_free(&floor);
}

static void on_a_map_it_turns_from_someone_who_stands_before_it_has_to_stop(void **state)
{
    (void)state;
    struct floor floor = two_doors();
    struct robot robot = before_two_doors(&floor);
    while (robot.body.y < 3) {
        assert_int_equal(robot_step(&robot), ADM_TRIP_MOVING);
        assert_true(robot.ticks < 40);
    }
    adm_navigator_destroy(robot.navigator);
    floor_free(&floor);
}

static void it_waits_while_both_doors_are_taken_and_goes_when_one_is_free(void **state)
{
    (void)state;
    struct floor floor = two_doors();
    for (int walks_off = 0; walks_off < 2; walks_off++) {
        struct robot robot = before_two_doors(&floor);
        robot.people[robot.people_count++] = (adm_body){6, 7, 0, 0};
        assert_true(door_taken(&robot, 99, 50) < 0);
        assert_int_equal(robot.command.status, ADM_TRIP_WAITING);
        if (walks_off)
            robot.people[0].vx = 1;
        else
            robot.people[0] = (adm_body){11, 7.5, 0, 0};
        double y = door_taken(&robot, 99, 70);
        assert_true(y > 1.5 && y < 2.5);
        assert_int_equal(robot.command.status, ADM_TRIP_ARRIVED);
        adm_navigator_destroy(robot.navigator);
    }
    floor_free(&floor);
}

static void with_no_map_it_gets_out_of_a_ring_of_people_who_stand(void **state)
{
    (void)state;
    struct robot robot = robot_make(context, &defaults, NULL, (adm_body){0});
    OK(adm_navigator_set_goal(robot.navigator, 8, 0));
    for (robot.people_count = 0; robot.people_count < 8; robot.people_count++) {
        double angle = 0.5 * ((double)robot.people_count - 3.5);
        robot.people[robot.people_count] = (adm_body){2 + 2 * cos(angle), 2 * sin(angle), 0, 0};
    }
    assert_int_equal(robot_drive(&robot, 30), ADM_TRIP_ARRIVED);
    adm_navigator_destroy(robot.navigator);
}

static void people_who_stand_close_all_round_it_make_it_wait_and_not_give_up(void **state)
{
    (void)state;
    struct floor floor = two_doors();
    for (int has_map = 0; has_map < 2; has_map++) {
        struct robot robot =
            robot_make(context, &defaults, has_map ? &floor : NULL, (adm_body){3.03, 4.04, 0, 0});
        OK(adm_navigator_set_goal(robot.navigator, 10, 2));
        for (robot.people_count = 0; robot.people_count < 4; robot.people_count++) {
            double angle = 1.57 * (double)robot.people_count;
            robot.people[robot.people_count] =
                (adm_body){3.03 + 0.6 * cos(angle), 4.04 + 0.6 * sin(angle), 0, 0};
        }
        assert_int_equal(robot_drive(&robot, 10), ADM_TRIP_WAITING);
        robot.people_count = 0;
        assert_int_equal(robot_drive(&robot, 15), ADM_TRIP_ARRIVED);
        adm_navigator_destroy(robot.navigator);
    }
    floor_free(&floor);
}

static void it_arrives_beside_someone_who_stands_near_the_goal(void **state)
{
    (void)state;
    struct floor floor = floor_make(8, 6, 0.05);
    for (unsigned round = 0; round < rounds(24); round++) {
        struct robot robot =
            robot_make(context, &defaults, round % 2 ? &floor : NULL, (adm_body){7, 3, 0, 0});
        OK(adm_navigator_set_goal(robot.navigator, 3, 3));
        robot.people[robot.people_count++] =
            (adm_body){3 + 0.75 * cos(round * 0.2618), 3 + 0.75 * sin(round * 0.2618), 0, 0};
        assert_int_equal(robot_drive(&robot, 15), ADM_TRIP_ARRIVED);
        adm_navigator_destroy(robot.navigator);
    }
    floor_free(&floor);
}

static void a_robot_too_near_a_wall_or_in_one_is_led_out_and_arrives(void **state)
{
    (void)state;
    struct floor floor = two_doors();
    floor_fill(&floor, 2, 5, 4, 7, -1);
    const double starts[][2] = {{5.66, 4},   {5.89, 4},  {5.95, 4}, {0.1, 0.05},
                                {5.8, 2.45}, {3.3, 5.5}, {-1, 3}};
    for (size_t i = 0; i < COUNT(starts); i++) {
        struct robot robot =
            robot_make(context, &defaults, &floor, (adm_body){starts[i][0], starts[i][1], 0, 0});
        OK(adm_navigator_set_goal(robot.navigator, 10, 2));
        robot.floor = NULL;
        for (double last = 0; last < defaults.radius;) {
            assert_int_equal(robot_step(&robot), ADM_TRIP_MOVING);
            double clearance = floor_clearance(&floor, &robot.body, 1);
            assert_true(robot.ticks < 40 && (clearance > last || clearance == 0));
            last = clearance;
        }
        robot.floor = &floor;
        assert_int_equal(robot_drive(&robot, 20), ADM_TRIP_ARRIVED);
        adm_navigator_destroy(robot.navigator);
    }
    floor_free(&floor);
}

/* The nearest end of the thing that it is in lies behind the wall. */
static void a_robot_in_a_mask_or_an_obstacle_is_led_out_through_no_wall(void **state)
{
    (void)state;
    uint64_t seed = 4;
    struct floor floor = two_doors();
    struct floor mask = floor_make(12, 8, 0.1);
    floor_fill(&mask, 1, 0, 6, 8, 100);
    for (unsigned round = 0; round < rounds(24); round++) {
        adm_body start = {uniform(&seed, 3, 5.64), uniform(&seed, 3.3, 5.7), 0, 0};
        start.x = round % 3 == 2 ? 5.6 : start.x;
        struct robot robot = robot_make(context, &defaults, &floor, start);
        OK(adm_navigator_set_goal(robot.navigator, 0.5, 4));
        if (round % 3 == 0)
            OK(adm_navigator_set_map(robot.navigator, ADM_LAYER_KEEP_OUT, &mask.map));
        else if (round % 3 == 1)
            OK(adm_navigator_block(robot.navigator, 1, 0, 6, 8));
        else /* it is only too near this one, and has little room to the wall */
            OK(adm_navigator_block(robot.navigator, 2, start.y - 0.5,
                                   start.x - uniform(&seed, 0.01, 0.2), start.y + 0.5));
        /* It may leave by a door, and then has no way back. */
        adm_trip status = robot_drive(&robot, 25);
        assert_true(status == ADM_TRIP_ARRIVED || (round % 3 != 2 && robot.body.x > 6.25));
        adm_navigator_destroy(robot.navigator);
    }
    floor_free(&floor);
    floor_free(&mask);
}

static void once_it_has_arrived_it_comes_to_rest_within_the_tolerance(void **state)
{
    (void)state;
    uint64_t seed = 5;
    for (unsigned round = 0; round < rounds(400); round++) {
        adm_navigator_settings settings = defaults;
        settings.speed = round ? uniform(&seed, 0.5, 3) : 1.5;
        settings.acceleration = round ? uniform(&seed, 0.5, 4) : 2.5;
        settings.period = round ? uniform(&seed, 0.05, 0.5) : 0.25;
        settings.tolerance = round ? uniform(&seed, 0.01, 0.2) : 0.1;
        adm_body start = {0, 0, round % 2 ? settings.speed : 0, 0};
        struct robot robot = robot_make(context, &settings, NULL, start);
        OK(adm_navigator_set_goal(robot.navigator, round ? uniform(&seed, -3, 3) : 1.1,
                                  round ? uniform(&seed, -3, 3) : 1.8));
        double seconds = 6 / settings.speed + 4 * settings.speed / settings.acceleration + 4;
        assert_int_equal(robot_drive(&robot, seconds), ADM_TRIP_ARRIVED);
        while (robot.body.vx != 0 || robot.body.vy != 0)
            assert_int_equal(robot_step(&robot), ADM_TRIP_ARRIVED);
        assert_int_equal(robot_step(&robot), ADM_TRIP_ARRIVED);
        adm_navigator_destroy(robot.navigator);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(it_passes_a_door_that_is_15_cm_wider_and_no_slit),
        TEST(on_open_floor_the_way_is_straight_at_any_angle),
        TEST(the_estimate_leads_nowhere_that_the_guard_will_not_go),
        TEST(a_goal_by_a_wall_is_reached_within_the_tolerance_or_not_at_all),
        TEST(it_takes_the_far_door_when_someone_stands_in_the_near_one),
        TEST(on_a_map_it_turns_from_someone_who_stands_before_it_has_to_stop),
        TEST(it_waits_while_both_doors_are_taken_and_goes_when_one_is_free),
        TEST(with_no_map_it_gets_out_of_a_ring_of_people_who_stand),
        TEST(people_who_stand_close_all_round_it_make_it_wait_and_not_give_up),
        TEST(it_arrives_beside_someone_who_stands_near_the_goal),
        TEST(a_robot_too_near_a_wall_or_in_one_is_led_out_and_arrives),
        TEST(a_robot_in_a_mask_or_an_obstacle_is_led_out_through_no_wall),
        TEST(once_it_has_arrived_it_comes_to_rest_within_the_tolerance),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
