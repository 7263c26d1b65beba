/* A world that changes under the robot: goals, obstacles, maps and masks. */
#include "fixture.h"

static const adm_body left_room = {2, 2, 0, 0};

/* Drives to the goal, and tells where it crossed x = 6. */
static double door_taken(struct robot *robot)
{
    double y = -1;
    for (unsigned left = 400; robot_step(robot) != ADM_TRIP_ARRIVED; left--) {
        assert_true(left && robot->command.status != ADM_TRIP_NO_WAY);
        y = fabs(robot->body.x - 6) < 0.1 ? robot->body.y : y;
    }
    return y;
}

static void the_goal_moves_on_the_way_and_after_arrival(void **state)
{
    (void)state;
    struct floor floor = two_doors();
    struct robot robot = robot_make(context, &defaults, &floor, left_room);
    assert_int_equal(robot_step(&robot), ADM_TRIP_WAITING);
    OK(adm_navigator_set_goal(robot.navigator, 10, 2));
    assert_int_equal(robot_drive(&robot, 1), ADM_TRIP_MOVING);
    OK(adm_navigator_set_goal(robot.navigator, 7, 7));
    assert_true(door_taken(&robot) > 6.5);
    for (int i = 0; i < 10; i++)
        assert_int_equal(robot_step(&robot), ADM_TRIP_ARRIVED);
    assert_true(robot.body.vx == 0 && robot.body.vy == 0 && robot.command.worst == 0);
    OK(adm_navigator_set_goal(robot.navigator, 5, 1));
    assert_true(door_taken(&robot) < 2.5);
    adm_navigator_destroy(robot.navigator);
    floor_free(&floor);
}

static void an_obstacle_comes_and_goes_and_the_maps_walls_stay(void **state)
{
    (void)state;
    struct floor floor = two_doors();
    struct robot robot = robot_make(context, &defaults, &floor, left_room);
    OK(adm_navigator_set_goal(robot.navigator, 10, 2));
    robot_drive(&robot, 3);
    OK(adm_navigator_block(robot.navigator, 6.3, 3, 5.7, 1));
    assert_true(door_taken(&robot) > 6.5);
    OK(adm_navigator_block(robot.navigator, 5, 6, 7, 8));
    OK(adm_navigator_set_goal(robot.navigator, 2, 2));
    assert_int_equal(robot_drive(&robot, 1), ADM_TRIP_NO_WAY);
    OK(adm_navigator_clear(robot.navigator, 0, 0, 12, 5));
    double y = door_taken(&robot);
    assert_true(y > 1.5 && y < 2.5);
    adm_navigator_destroy(robot.navigator);
    floor_free(&floor);
}

static void clearing_one_obstacle_leaves_another_that_overlaps_it(void **state)
{
    (void)state;
    struct floor floor = two_doors();
    struct robot robot = robot_make(context, &defaults, &floor, left_room);
    OK(adm_navigator_set_goal(robot.navigator, 10, 2));
    OK(adm_navigator_block(robot.navigator, 5.8, 1.8, 6.2, 2.2));
    for (int twice = 0; twice < 2; twice++)
        OK(adm_navigator_block(robot.navigator, 5, 0, 7, 8));
    OK(adm_navigator_clear(robot.navigator, 5, 0, 7, 8));
    assert_true(door_taken(&robot) > 6.5);
    adm_navigator_destroy(robot.navigator);
    floor_free(&floor);
}

static void with_no_map_it_finds_a_door_in_an_endless_wall_and_the_end_of_a_long_one(void **state)
{
    (void)state;
    struct robot robot = robot_make(context, &defaults, NULL, left_room);
    OK(adm_navigator_set_goal(robot.navigator, 10, 2));
    OK(adm_navigator_block(robot.navigator, 5.9, -1e9, 6.1, 1e9));
    assert_int_equal(robot_drive(&robot, 20), ADM_TRIP_NO_WAY);
    OK(adm_navigator_clear(robot.navigator, 5, 4, 7, 4.65));
    assert_true(fabs(door_taken(&robot) - 4.325) < 0.075);
    OK(adm_navigator_clear(robot.navigator, 5, 14, 7, 1e9));
    OK(adm_navigator_block(robot.navigator, 5.9, 3, 6.1, 5));
    OK(adm_navigator_set_goal(robot.navigator, 2, 2));
    assert_true(door_taken(&robot) > 14.25);
    adm_navigator_destroy(robot.navigator);
}

static void a_new_map_of_another_size_and_origin_takes_over_in_mid_trip(void **state)
{
    (void)state;
    struct floor first = floor_make(11, 4, 0.1);
    struct floor second = floor_make(16, 12, 0.04);
    floor_place(&second, -1, -1, 0);
    floor_fill(&second, 6.9, 0, 7.1, 7, 100);
    struct robot robot = robot_make(context, &defaults, &first, left_room);
    OK(adm_navigator_set_goal(robot.navigator, 10, 2));
    robot_drive(&robot, 3);
    OK(adm_navigator_set_map(robot.navigator, ADM_LAYER_MAP, &second.map));
    robot.floor = &second;
    assert_true(door_taken(&robot) > 6.25);
    OK(adm_navigator_set_map(robot.navigator, ADM_LAYER_MAP, NULL));
    robot.floor = NULL;
    OK(adm_navigator_set_goal(robot.navigator, -20, 2));
    assert_true(door_taken(&robot) < 2.5);
    adm_navigator_destroy(robot.navigator);
    floor_free(&first);
    floor_free(&second);
}

static void a_mask_has_its_own_resolution_and_frame_and_is_free_outside(void **state)
{
    (void)state;
    struct floor floor = two_doors();
    struct floor mask = floor_make(3, 1.2, 0.3);
    floor_place(&mask, 6.5, 0.5, 1.5);
    floor_fill(&mask, 0, 0, 3, 1.2, 100);
    for (int has_map = 0; has_map < 2; has_map++) {
        struct robot robot = robot_make(context, &defaults, has_map ? &floor : NULL, left_room);
        OK(adm_navigator_set_goal(robot.navigator, 10, 2));
        OK(adm_navigator_set_map(robot.navigator, ADM_LAYER_KEEP_OUT, &mask.map));
        double y = door_taken(&robot);
        assert_true(has_map ? y > 6.5 : y < 0.35 || y > 3.7);
        OK(adm_navigator_set_map(robot.navigator, ADM_LAYER_KEEP_OUT, NULL));
        OK(adm_navigator_set_goal(robot.navigator, 2, 2));
        assert_true(fabs(door_taken(&robot) - 2) < 0.3);
        adm_navigator_destroy(robot.navigator);
    }
    floor_free(&floor);
    floor_free(&mask);
}

/* The planner reports the work that it has done in all. */
static bool note_work(void *work, const char *stage, uint64_t done, uint64_t total)
{
    (void)total;
    if (!strcmp(stage, "planning the way"))
        *(uint64_t *)work = done;
    return true;
}

static void on_a_large_map_no_change_costs_a_tick_a_tenth_of_the_first_plan(void **state)
{
    (void)state;
    uint64_t work = 0;
    OK(adm_context_set_progress(context, note_work, &work));
    struct floor floor = floor_make(100, 100, 0.05);
    floor_fill(&floor, 10, 0, 10.2, 30, 100);
    struct robot robot = robot_make(context, &defaults, &floor, (adm_body){20, 5, 0, 0});
    OK(adm_navigator_set_goal(robot.navigator, 90, 5));
    robot_step(&robot);
    uint64_t first = work;
    assert_true(first > floor.map.count / 2);
    robot_drive(&robot, 1);
    /* The plan takes many ticks to hear of this, and the guard none. */
    double wall = robot.body.x + 0.6;
    OK(adm_navigator_block(robot.navigator, wall, 0, wall + 1, 7));
    unsigned waits = 0;
    for (unsigned tick = 0; tick < 150; tick++) {
        if (tick == 100)
            OK(adm_navigator_set_goal(robot.navigator, 2, 60));
        uint64_t before = work;
        waits += robot_step(&robot) == ADM_TRIP_WAITING;
        assert_true(work - before < first / 10);
        assert_true(robot.body.x < wall - defaults.radius || robot.body.x > wall + 1 ||
                    robot.body.y > 7);
        assert_true(tick != 99 || robot.body.x > wall + 2);
    }
    assert_true(waits < 50 && robot.body.vy > 0.5 && robot.body.vx < 0);
    adm_navigator_destroy(robot.navigator);
    floor_free(&floor);
}

static void changes_in_every_tick_do_not_starve_the_plan(void **state)
{
    (void)state;
    struct floor floor = floor_make(60, 60, 0.05);
    struct robot robot = robot_make(context, &defaults, &floor, (adm_body){3, 3, 0, 0});
    double y = 3;
    OK(adm_navigator_set_goal(robot.navigator, 14, y));
    robot_step(&robot);
    OK(adm_navigator_block(robot.navigator, 6, 0, 6.2, 6));
    while (robot_step(&robot) != ADM_TRIP_ARRIVED) {
        y += 0.02;
        OK(adm_navigator_set_goal(robot.navigator, 14, y));
        OK((robot.ticks % 2 ? adm_navigator_block : adm_navigator_clear)(robot.navigator, 50, 50,
                                                                         51, 51));
        assert_true(robot.ticks < 160);
    }
    adm_navigator_destroy(robot.navigator);
    floor_free(&floor);
}

static void a_goal_that_keeps_moving_far_away_does_not_starve_the_plan(void **state)
{
    (void)state;
    struct floor floor = floor_make(100, 100, 0.05);
    struct robot robot = robot_make(context, &defaults, &floor, (adm_body){3, 3, 0, 0});
    while (robot.ticks < 100) {
        OK(adm_navigator_set_goal(robot.navigator, 95, 95 - 0.15 * robot.ticks));
        assert_int_equal(robot_step(&robot), ADM_TRIP_MOVING);
    }
    assert_true(distance_to(&robot.body, 3, 3) > 9);
    adm_navigator_destroy(robot.navigator);
    floor_free(&floor);
}

static void no_way_is_not_said_of_walls_that_are_gone(void **state)
{
    (void)state;
    struct floor floor = floor_make(60, 60, 0.05);
    struct robot robot = robot_make(context, &defaults, &floor, (adm_body){3, 3, 0, 0});
    OK(adm_navigator_set_goal(robot.navigator, 55, 55));
    OK(adm_navigator_block(robot.navigator, 6, 0, 6.2, 60));
    assert_int_equal(robot_step(&robot), ADM_TRIP_NO_WAY);
    OK(adm_navigator_clear(robot.navigator, 6, 0, 6.2, 60));
    assert_int_equal(robot_step(&robot), ADM_TRIP_WAITING);
    assert_int_equal(robot_drive(&robot, 5), ADM_TRIP_MOVING);
    adm_navigator_destroy(robot.navigator);
    floor_free(&floor);
}

static bool stop_planning(void *user, const char *stage, uint64_t done, uint64_t total)
{
    (void)user;
    (void)done;
    (void)total;
    return strcmp(stage, "planning the way") != 0;
}

static void a_fine_map_takes_over_from_a_coarse_plan_that_is_under_way(void **state)
{
    (void)state;
    struct floor floor = floor_make(100, 16, 0.05);
    for (size_t i = (size_t)60 * floor.map.width; i < floor.map.count; i += 2)
        floor.pixels[i] = 100; /* as many boxes as there can be */
    struct robot robot = robot_make(context, &defaults, NULL, left_room);
    OK(adm_navigator_block(robot.navigator, 40, 40, 41, 41));
    OK(adm_navigator_mark(robot.navigator, "far", 400, 400));
    OK(adm_navigator_set_goal(robot.navigator, 95, 2));
    OK(adm_context_set_progress(context, stop_planning, NULL));
    EXPECT(ADM_ERROR_CANCELLED,
           adm_navigator_tick(robot.navigator, &robot.body, NULL, 0, &robot.command));
    OK(adm_context_set_progress(context, NULL, NULL));
    OK(adm_navigator_set_map(robot.navigator, ADM_LAYER_MAP, &floor.map));
    robot.floor = &floor;
    assert_int_equal(robot_drive(&robot, 3), ADM_TRIP_MOVING);
    assert_true(robot.body.x > 4.5);
    adm_navigator_destroy(robot.navigator);
    floor_free(&floor);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(the_goal_moves_on_the_way_and_after_arrival),
        TEST(an_obstacle_comes_and_goes_and_the_maps_walls_stay),
        TEST(clearing_one_obstacle_leaves_another_that_overlaps_it),
        TEST(with_no_map_it_finds_a_door_in_an_endless_wall_and_the_end_of_a_long_one),
        TEST(a_new_map_of_another_size_and_origin_takes_over_in_mid_trip),
        TEST(a_mask_has_its_own_resolution_and_frame_and_is_free_outside),
        TEST(on_a_large_map_no_change_costs_a_tick_a_tenth_of_the_first_plan),
        TEST(changes_in_every_tick_do_not_starve_the_plan),
        TEST(a_goal_that_keeps_moving_far_away_does_not_starve_the_plan),
        TEST(no_way_is_not_said_of_walls_that_are_gone),
        TEST(a_fine_map_takes_over_from_a_coarse_plan_that_is_under_way),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
