/* Whatever goes wrong in a tick, the robot gets a braking velocity. And ticks allocate nothing. */
#include "fixture.h"
#include "support/fault.h"

static void expect_braking(const adm_command *command, double vx, double vy)
{
    assert_int_equal(command->status, ADM_TRIP_REFUSED);
    assert_true(fabs(command->vx - vx) < 1e-12 && fabs(command->vy - vy) < 1e-12);
    assert_true(isinf(command->worst) && isinf(command->best));
}

static void a_bad_number_anywhere_gets_its_place_named_and_a_braking_velocity(void **state)
{
    (void)state;
    struct robot robot = robot_make(context, &defaults, NULL, (adm_body){0});
    OK(adm_navigator_set_goal(robot.navigator, 6, 8));
    const double bad[] = {NAN, INFINITY, -1e10};
    for (size_t i = 0; i < 12 * COUNT(bad); i++) {
        adm_body bodies[3] = {{0, 0, 0.6, 0.8}, {9, 0, 0, 0}, {0, 9, 0, 0}};
        OK(adm_navigator_tick(robot.navigator, bodies, bodies + 1, 2, &robot.command));
        adm_body *body = &bodies[i % 12 / 4];
        double *numbers[] = {&body->x, &body->y, &body->vx, &body->vy};
        *numbers[i % 4] = bad[i / 12];
        EXPECT(ADM_ERROR_INPUT,
               adm_navigator_tick(robot.navigator, bodies, bodies + 1, 2, &robot.command));
        EXPECT_CONTAINS(adm_context_error(context), body == bodies       ? "the robot"
                                                    : body == bodies + 1 ? "person 1"
                                                                         : "person 2");
        expect_braking(&robot.command, 0.45, 0.6);
        assert_null(adm_navigator_candidate(robot.navigator, 0));
        EXPECT(ADM_ERROR_ARGUMENT, adm_navigator_vet(robot.navigator, 1, 0, &robot.command));
        expect_braking(&robot.command, 0.45, 0.6);
    }
    /* With no velocity at all, braking goes on from the last command. */
    for (int left = 2; left >= -1; left--) {
        EXPECT(ADM_ERROR_ARGUMENT,
               adm_navigator_tick(robot.navigator, NULL, NULL, 0, &robot.command));
        expect_braking(&robot.command, left > 0 ? 0.15 * left : 0, left > 0 ? 0.2 * left : 0);
    }
    OK(adm_navigator_tick(robot.navigator, &(adm_body){0, 0, 1, 0}, NULL, 0, &robot.command));
    EXPECT(ADM_ERROR_INPUT, adm_navigator_vet(robot.navigator, NAN, 0, &robot.command));
    expect_braking(&robot.command, 0.75, 0);
    OK(adm_navigator_block(robot.navigator, 0.5, -1, 1, 1));
    EXPECT(ADM_ERROR_ARGUMENT, adm_navigator_vet(robot.navigator, 1, 0, &robot.command));
    adm_navigator_destroy(robot.navigator);
}

static void a_robot_that_is_reported_too_fast_brakes_from_its_last_command(void **state)
{
    (void)state;
    struct floor floor = two_doors();
    struct robot robot = robot_make(context, &defaults, &floor, (adm_body){2, 2, 1, 0});
    OK(adm_navigator_set_goal(robot.navigator, 10, 2));
    robot_step(&robot);
    adm_steering answer = {.size = sizeof answer};
    const double speeds[] = {5, -1e9, 1.3};
    for (size_t i = 0; i < COUNT(speeds); i++) {
        adm_robot report = {.size = sizeof report, .x = 2, .y = 2, .vx = speeds[i]};
        OK(adm_navigator_drive(robot.navigator, &report, NULL, 0, &answer));
        assert_true(fabs(hypot(answer.vx, answer.vy) - (0.75 - 0.25 * (double)i)) < 1e-6);
        assert_true(answer.vx > 0 && answer.reason == ADM_HOLD_REPORT && answer.strays == i + 1);
    }
    OK(adm_navigator_tick(robot.navigator, &(adm_body){1e9, -1e9, 1, 0}, NULL, 0, &robot.command));
    assert_true(robot.command.status == ADM_TRIP_NO_WAY && robot.command.vx == 0.75);
    adm_navigator_destroy(robot.navigator);
    floor_free(&floor);
}

static void odometry_that_reads_high_lifts_no_command_above_the_top_speed(void **state)
{
    (void)state;
    struct robot robot = robot_make(context, &defaults, NULL, (adm_body){0});
    OK(adm_navigator_set_goal(robot.navigator, 30, 40));
    for (int tick = 0; tick < 100; tick++) {
        double gain = tick < 50 ? 1.03 : 1.2;
        adm_body report = {robot.body.x, robot.body.y, gain * robot.body.vx, gain * robot.body.vy};
        OK(adm_navigator_tick(robot.navigator, &report, NULL, 0, &robot.command));
        robot.body.vx = tick < 10 ? robot.command.vx : robot.body.vx;
        robot.body.vy = tick < 10 ? robot.command.vy : robot.body.vy;
        robot_move(&robot); /* which holds the command to the top speed */
    }
    assert_true(distance_to(&robot.body, 0, 0) > 9.5);
    adm_navigator_destroy(robot.navigator);
}

static bool allow_calls(void *left, const char *stage, uint64_t done, uint64_t total)
{
    (void)stage;
    (void)done;
    (void)total;
    return (*(int *)left)-- > 0;
}

static void at_a_deadline_a_tick_brakes_and_its_plan_goes_on_in_the_next(void **state)
{
    (void)state;
    struct floor floor = two_doors();
    struct robot robot = robot_make(context, &defaults, &floor, (adm_body){2, 2, 1, 0});
    OK(adm_navigator_set_goal(robot.navigator, 10, 2));
    int left = 0;
    OK(adm_context_set_progress(context, allow_calls, &left));
    unsigned late = 0;
    for (left = 2; adm_navigator_tick(robot.navigator, &robot.body, NULL, 0, &robot.command);
         left = 2) {
        expect_braking(&robot.command, 0.75, 0);
        assert_true(++late < 20);
    }
    assert_true(late > 1 && robot.command.status == ADM_TRIP_MOVING);
    for (int calls = 0; calls < 2; calls++) { /* at its start, and in its game */
        left = calls;
        EXPECT(ADM_ERROR_CANCELLED,
               adm_navigator_tick(robot.navigator, &robot.body, NULL, 0, &robot.command));
        expect_braking(&robot.command, 0.75, 0);
    }
    OK(adm_context_set_progress(context, NULL, NULL));
    assert_int_equal(robot_drive(&robot, 10), ADM_TRIP_ARRIVED);
    adm_navigator_destroy(robot.navigator);
    floor_free(&floor);
}

static void at_a_cap_on_memory_a_tick_brakes_and_a_map_is_refused_whole(void **state)
{
    (void)state;
    static adm_body crowd[2000];
    for (size_t i = 0; i < COUNT(crowd); i++)
        crowd[i] = (adm_body){4, 3.5, 0, 0};
    struct floor floor = two_doors();
    struct floor large = floor_make(60, 60, 0.05);
    floor_fill(&large, 0, 0, 60, 60, 100);
    struct robot robot = robot_make(context, &defaults, &floor, (adm_body){2, 2, 1, 0});
    OK(adm_navigator_set_goal(robot.navigator, 10, 2));
    OK(adm_context_set_limit(context, ADM_LIMIT_MEMORY, adm_context_memory(context)));
    EXPECT(ADM_ERROR_LIMIT,
           adm_navigator_tick(robot.navigator, &robot.body, crowd, COUNT(crowd), &robot.command));
    expect_braking(&robot.command, 0.75, 0);
    OK(adm_context_set_limit(context, ADM_LIMIT_MEMORY, adm_context_memory(context) + 6000000));
    EXPECT(ADM_ERROR_LIMIT, adm_navigator_set_map(robot.navigator, ADM_LAYER_MAP, &large.map));
    assert_int_equal(robot_drive(&robot, 10), ADM_TRIP_ARRIVED);
    adm_navigator_destroy(robot.navigator);
    floor_free(&floor);
    floor_free(&large);
}

static adm_status set_up(adm_context *own, const struct floor *floor, adm_navigator **navigator)
{
    const char *formula = "F(a & F goal) & G !b";
    adm_task *task = NULL;
    adm_status status = RETRY(adm_navigator_create(own, NULL, navigator));
    if (!status && floor)
        status = RETRY(adm_navigator_set_map(*navigator, ADM_LAYER_MAP, &floor->map));
    if (!status)
        status = RETRY(adm_navigator_mark(*navigator, "a", 3, 5));
    if (!status)
        status = RETRY(adm_navigator_mark(*navigator, "b", 4, 4));
    if (!status)
        status = adm_navigator_set_goal(*navigator, 10, 2);
    if (!status)
        status =
            RETRY(adm_task_read(own, formula, strlen(formula), NULL, ADM_DIALECT_DEFAULT, &task));
    if (!status)
        status = RETRY(adm_navigator_set_task(*navigator, task));
    adm_task_destroy(task);
    return status;
}

static adm_status set_up_and_tick(adm_context *own, const void *floor)
{
    adm_navigator *navigator = NULL;
    adm_command command = {0};
    adm_status status = set_up(own, floor, &navigator);
    if (!status)
        status = RETRY(adm_navigator_block(navigator, 8, 0, 9, 4));
    if (!status)
        status = RETRY(adm_navigator_clear(navigator, 8.2, 1, 8.8, 2));
    if (!status)
        status = RETRY(adm_navigator_tick(navigator, &(adm_body){2, 2, 0, 0}, NULL, 0, &command));
    assert_true(status || (command.status == ADM_TRIP_MOVING && command.vy > 0.2));
    adm_navigator_destroy(navigator);
    return status;
}

static void each_allocation_may_fail_and_each_report_may_cancel(void **state)
{
    (void)state;
    struct floor floor = floor_make(11, 6, 0.1);
    assert_true(fail_each_allocation(set_up_and_tick, &floor, ADM_OK) > 20);
    assert_true(cancel_each_report(set_up_and_tick, &floor, ADM_OK) > 3);
    floor_free(&floor);
}

static void no_tick_allocates_through_stages_obstacles_crowds_and_people_who_stand(void **state)
{
    (void)state;
    uint64_t seed = 5;
    struct floor floor = two_doors();
    adm_body people[200];
    for (int has_map = 0; has_map < 2; has_map++) {
        struct fault fault = {0};
        adm_context *own = context_with(&fault);
        struct robot robot = {.settings = defaults, .body = {2, 2, 0, 0}};
        OK(set_up(own, has_map ? &floor : NULL, &robot.navigator));
        robot_step(&robot);
        while (robot.command.status != ADM_TRIP_ARRIVED) {
            if (robot.ticks == 20) {
                OK(adm_navigator_block(robot.navigator, 5.9, 2.5, 6.1, 6.5));
                OK(adm_navigator_set_goal(robot.navigator, 10, 1));
            }
            size_t count = robot.ticks % 16 ? 1 : COUNT(people);
            people[0] = (adm_body){6, 2, 0, 0};
            for (size_t i = 1; i < count; i++)
                people[i] =
                    (adm_body){robot.body.x + (i % 2 ? -1 : 1) * uniform(&seed, 1.5, 3),
                               robot.body.y + uniform(&seed, -3, 3), 0, uniform(&seed, 0.5, 1)};
            uint64_t calls = fault.calls;
            OK(adm_navigator_tick(robot.navigator, &robot.body, people, count, &robot.command));
            OK(adm_navigator_vet(robot.navigator, robot.command.vx, robot.command.vy,
                                 &robot.command));
            assert_int_equal(fault.calls, calls);
            robot_move(&robot);
            assert_true(robot.ticks < 400);
        }
        adm_navigator_destroy(robot.navigator);
        adm_context_destroy(own);
        assert_int_equal(fault.held, 0);
    }
    floor_free(&floor);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(a_bad_number_anywhere_gets_its_place_named_and_a_braking_velocity),
        TEST(a_robot_that_is_reported_too_fast_brakes_from_its_last_command),
        TEST(odometry_that_reads_high_lifts_no_command_above_the_top_speed),
        TEST(at_a_deadline_a_tick_brakes_and_its_plan_goes_on_in_the_next),
        TEST(at_a_cap_on_memory_a_tick_brakes_and_a_map_is_refused_whole),
        TEST(each_allocation_may_fail_and_each_report_may_cancel),
        TEST(no_tick_allocates_through_stages_obstacles_crowds_and_people_who_stand),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
