/* Robots with two wheels, a latency and an outline: where they get, and how they come to rest. */
#include "machine.h"

static void expect_at(const struct machine *machine, double x, double y)
{
    assert_true(hypot(machine->x - x, machine->y - y) <= machine->truth.tolerance);
}

static void expect_heading(const struct machine *machine, double yaw)
{
    assert_true(fabs(remainder(machine->yaw - yaw, 2 * M_PI)) <= machine->truth.yaw_tolerance);
}

static void from_any_heading_it_crosses_a_door_without_weaving_and_rests_on_the_goals(void **state)
{
    (void)state;
    struct floor floor = two_doors();
    for (int round = 0; round < 16; round++) {
        adm_navigator_settings settings = round % 2 ? cart() : rover();
        struct machine machine = machine_make(context, &settings, &floor, 2, 3, 0.4 * round);
        machine.noise = 0.015;
        machine.lag -= (unsigned)round % 5;
        OK(adm_navigator_set_goal_pose(machine.navigator, 10, 3, -1.1 * round));
        assert_int_equal(machine_drive(&machine, round % 2 ? 21 : 15), ADM_TRIP_ARRIVED);
        for (int tick = 0; tick < 10; tick++)
            assert_true(machine_step(&machine) == ADM_TRIP_ARRIVED && !machine.answer.strays);
        expect_at(&machine, 10, 3);
        expect_heading(&machine, -1.1 * round);
        assert_in_range(machine.reversals, 0, 4);
        adm_navigator_destroy(machine.navigator);
    }
    floor_free(&floor);
}

static void the_cart_passes_a_door_of_90_cm_also_from_the_side_and_no_narrow_one(void **state)
{
    (void)state;
    uint64_t seed = 1;
    adm_navigator_settings settings = cart();
    for (int round = 0; round < 24; round++) {
        double half = round < 23 ? 0.45 : 0.3;
        struct floor floor = floor_make(8, 8, 0.05);
        floor_fill(&floor, 3.9, 0, round % 3 ? 4.1 : 4.5, 8, 100);
        floor_fill(&floor, 3.9, 4 - half, 4.5, 4 + half, 0);
        struct machine machine =
            machine_make(context, &settings, &floor, round % 2 ? 3.25 : uniform(&seed, 1, 3.2),
                         uniform(&seed, 1, 7), uniform(&seed, -3, 3));
        machine.noise = 0.015;
        OK(adm_navigator_set_goal(machine.navigator, round % 4 ? 5.2 : 7, uniform(&seed, 1, 7)));
        assert_int_equal(machine_drive(&machine, 25),
                         round < 23 ? ADM_TRIP_ARRIVED : ADM_TRIP_NO_WAY);
        assert_int_equal(machine.answer.reason, round < 23 ? ADM_HOLD_NONE : ADM_HOLD_WALLS);
        adm_navigator_destroy(machine.navigator);
        floor_free(&floor);
    }
}

/* Its corners reach 0.54 m, so a turn on the spot would strike them. */
static void the_cart_turns_round_beside_someone_who_stands_and_does_not_touch_them(void **state)
{
    (void)state;
    struct floor floor = floor_make(12, 8, 0.05);
    for (int round = 0; round < 16; round++) {
        adm_navigator_settings settings = cart();
        settings.creep = round % 4 < 2 ? 0 : 0.2;
        struct machine machine =
            machine_make(context, &settings, round % 2 ? &floor : NULL, 6, 4, 0);
        machine.people[machine.people_count++] =
            (adm_body){5.7 + 0.04 * round, round % 3 ? 4.75 : 3.25, 0, 0};
        OK(adm_navigator_set_goal(machine.navigator, 2, 4));
        assert_int_equal(machine_drive(&machine, 30), ADM_TRIP_ARRIVED);
        assert_int_equal(machine.touches, 0);
        adm_navigator_destroy(machine.navigator);
    }
    floor_free(&floor);
}

static void only_by_creeping_does_the_rover_pass_someone_who_stands_aside(void **state)
{
    (void)state;
    struct floor floor = floor_make(10, 1.6, 0.05);
    for (int round = 0; round < 9; round++) {
        adm_navigator_settings settings = rover();
        settings.creep = round ? 0.2 : 0;
        struct machine machine = machine_make(context, &settings, &floor, 1, 0.8, 0.3 * round);
        machine.noise = 0.015;
        machine.people[machine.people_count++] =
            (adm_body){5, 0.8 + (round % 2 ? 1 : -1) * (0.45 + 0.01 * round), 0, 0};
        OK(adm_navigator_set_goal(machine.navigator, 9, 0.8));
        assert_int_equal(machine_drive(&machine, 25), round ? ADM_TRIP_ARRIVED : ADM_TRIP_WAITING);
        assert_true(round ||
                    (machine.answer.reason == ADM_HOLD_PEOPLE && machine.answer.held_up > 9));
        assert_int_equal(machine.touches, 0);
        adm_navigator_destroy(machine.navigator);
    }
    floor_free(&floor);
}

static void it_turns_round_rather_than_back_far_and_never_backs_if_it_may_not(void **state)
{
    (void)state;
    for (int round = 0; round < 4; round++) {
        adm_navigator_settings settings = round % 2 ? cart() : rover();
        settings.reverse = round < 2 ? 0.3 : 0;
        struct machine machine = machine_make(context, &settings, NULL, 0, 0, 0);
        OK(adm_navigator_set_goal(machine.navigator, -6, 0));
        double backed = 0;
        while (machine_step(&machine) != ADM_TRIP_ARRIVED) {
            assert_true(machine.ticks < 120 && machine.answer.forward >= -settings.reverse);
            backed -= fmin(machine.answer.forward, 0) * settings.period;
        }
        assert_true(backed < 0.7);
        adm_navigator_destroy(machine.navigator);
    }
}

static void the_cart_backs_out_of_a_bay_that_it_cannot_turn_in(void **state)
{
    (void)state;
    struct floor floor = floor_make(8, 6, 0.05);
    floor_fill(&floor, 5, 0, 8, 2.5, 100);
    floor_fill(&floor, 5, 3.5, 8, 6, 100);
    for (int round = 0; round < 4; round++) {
        adm_navigator_settings settings = cart();
        struct machine machine =
            machine_make(context, &settings, &floor, 7.2 - 0.4 * round, 3, 0.03 * round);
        machine.noise = 0.015;
        OK(adm_navigator_set_goal(machine.navigator, 2, 1 + round));
        assert_int_equal(machine_drive(&machine, 30), ADM_TRIP_ARRIVED);
        adm_navigator_destroy(machine.navigator);
    }
    floor_free(&floor);
}

/* The block is over its nose, and the room behind it is too short, or just long enough. */
static void being_led_out_backs_it_into_no_other_wall(void **state)
{
    (void)state;
    struct floor floor = floor_make(6, 6, 0.05);
    for (int round = 0; round < 12; round++) {
        adm_navigator_settings settings = cart();
        double x = 0.52 + 0.04 * round;
        struct machine machine = machine_make(context, &settings, &floor, x, 3, 0);
        OK(adm_navigator_block(machine.navigator, x + 0.2, 2, x + 2, 4));
        OK(adm_navigator_set_goal(machine.navigator, 5, 5));
        for (int tick = 0; tick < 50; tick++)
            machine_step(&machine); /* which fails at a touch of the map's walls */
        assert_true(round < 9 || machine.x < x - 0.25);
        assert_true(round > 3 || machine.answer.reason == ADM_HOLD_IN_WALL);
        adm_navigator_destroy(machine.navigator);
    }
    floor_free(&floor);
}

static void a_slow_brake_does_not_carry_it_past_a_mark_into_a_forbidden_place(void **state)
{
    (void)state;
    const char *formula = "F(a & F goal) & G !b";
    adm_task *task = NULL;
    OK(adm_task_read(context, formula, strlen(formula), NULL, ADM_DIALECT_DEFAULT, &task));
    for (int round = 0; round < 3; round++) {
        adm_navigator_settings settings = round ? rover() : defaults;
        settings.acceleration = 0.5;
        settings.speed = round == 2 ? 3 : 1;
        struct machine machine = machine_make(context, &settings, NULL, 0, 0, 0);
        OK(adm_navigator_mark(machine.navigator, "a", 9, 0));
        OK(adm_navigator_mark(machine.navigator, "b", 9.7, 0));
        OK(adm_navigator_set_goal(machine.navigator, 5, 3));
        OK(adm_navigator_set_task(machine.navigator, task));
        assert_int_equal(machine_drive(&machine, 30), ADM_TRIP_ARRIVED);
        expect_at(&machine, 5, 3);
        adm_navigator_destroy(machine.navigator);
    }
    adm_task_destroy(task);
}

static void after_an_emergency_stop_it_is_seen_to_stray_and_ramps_up_from_rest(void **state)
{
    (void)state;
    adm_navigator_settings settings = cart();
    struct machine machine = machine_make(context, &settings, NULL, 0, 0, 0);
    OK(adm_navigator_set_goal(machine.navigator, 12, 0));
    machine_drive(&machine, 3);
    assert_true(machine.answer.forward == 1 && !machine.answer.strays);
    machine.now[0] = machine.now[1] = 0;
    machine_sense(&machine);
    for (unsigned tick = 1; tick <= 6; tick++) {
        OK(adm_navigator_drive(machine.navigator, &machine.report, NULL, 0, &machine.answer));
        assert_true((machine.answer.strays == tick || tick > 5) &&
                    (tick > 1 || machine.answer.forward == 1));
    }
    assert_true(machine.answer.forward < 0.15);
    memset(machine.sent, 0, sizeof machine.sent);
    assert_int_equal(machine_drive(&machine, 15), ADM_TRIP_ARRIVED);
    assert_int_equal(machine.answer.strays, 0);
    adm_navigator_destroy(machine.navigator);
}

static void a_robot_that_is_far_later_than_its_settings_is_seen_to_stray(void **state)
{
    (void)state;
    adm_navigator_settings settings = rover();
    struct machine machine = machine_make(context, &settings, NULL, 0, 0, 0);
    machine.lag = 7 * PARTS;
    OK(adm_navigator_set_goal(machine.navigator, 12, 0));
    while (!machine.answer.strays)
        assert_true(machine_step(&machine) == ADM_TRIP_MOVING && machine.ticks < 10);
    adm_navigator_destroy(machine.navigator);
}

static void the_top_speed_can_be_lowered_and_raised_in_mid_run(void **state)
{
    (void)state;
    for (int round = 0; round < 2; round++) {
        adm_navigator_settings settings = round ? rover() : defaults;
        struct machine machine = machine_make(context, &settings, NULL, 0, 0, 0);
        OK(adm_navigator_set_goal(machine.navigator, 20, 0));
        machine_drive(&machine, 2);
        OK(adm_navigator_limit_speed(machine.navigator, 0.3));
        EXPECT(ADM_ERROR_ARGUMENT, adm_navigator_limit_speed(machine.navigator, 1.1));
        EXPECT(ADM_ERROR_ARGUMENT, adm_navigator_limit_speed(machine.navigator, NAN));
        for (int tick = 1; tick < 60; tick++) {
            assert_int_equal(machine_step(&machine), ADM_TRIP_MOVING);
            assert_true(fabs(machine.answer.vx - fmax(1 - 0.25 * tick, 0.3)) < 1e-6);
            assert_true(machine.answer.held_up < 0.5 && !machine.answer.strays);
        }
        OK(adm_navigator_limit_speed(machine.navigator, 1));
        machine_drive(&machine, 1);
        assert_true(fabs(machine.answer.vx - 1) < 1e-6);
        adm_navigator_destroy(machine.navigator);
    }
}

static void the_way_leads_from_the_robot_to_the_goal_clear_of_the_walls(void **state)
{
    (void)state;
    struct floor floor = two_doors();
    adm_navigator_settings settings = rover();
    struct machine machine = machine_make(context, &settings, &floor, 1, 4, 0);
    double way[2 * 64];
    assert_int_equal(adm_navigator_way(machine.navigator, way, 64), 0);
    OK(adm_navigator_set_goal(machine.navigator, 11, 4));
    machine_step(&machine);
    size_t count = adm_navigator_way(machine.navigator, way, 64);
    assert_in_range(count, 3, 20);
    assert_true(way[0] == 1 && way[1] == 4);
    assert_true(hypot(way[2 * count - 2] - 11, way[2 * count - 1] - 4) < 0.1);
    double length = 0;
    for (const double *at = way; at < way + 2 * count - 2; at += 2) {
        length += hypot(at[2] - at[0], at[3] - at[1]);
        for (int i = 0; i < 100; i++) {
            adm_body point = {at[0] + (at[2] - at[0]) * i / 100, at[1] + (at[3] - at[1]) * i / 100,
                              0, 0};
            assert_true(floor_clearance(&floor, &point, 0.4) > 0.29);
        }
    }
    assert_true(length > 10.5 && length < 11);
    way[2] = -1;
    assert_int_equal(adm_navigator_way(machine.navigator, way, 1), count);
    assert_int_equal(adm_navigator_way(machine.navigator, NULL, 0), count);
    assert_true(way[2] == -1);
    adm_navigator_destroy(machine.navigator);
    floor_free(&floor);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(from_any_heading_it_crosses_a_door_without_weaving_and_rests_on_the_goals),
        TEST(the_cart_passes_a_door_of_90_cm_also_from_the_side_and_no_narrow_one),
        TEST(the_cart_turns_round_beside_someone_who_stands_and_does_not_touch_them),
        TEST(only_by_creeping_does_the_rover_pass_someone_who_stands_aside),
        TEST(it_turns_round_rather_than_back_far_and_never_backs_if_it_may_not),
        TEST(the_cart_backs_out_of_a_bay_that_it_cannot_turn_in),
        TEST(being_led_out_backs_it_into_no_other_wall),
        TEST(a_slow_brake_does_not_carry_it_past_a_mark_into_a_forbidden_place),
        TEST(after_an_emergency_stop_it_is_seen_to_stray_and_ramps_up_from_rest),
        TEST(a_robot_that_is_far_later_than_its_settings_is_seen_to_stray),
        TEST(the_top_speed_can_be_lowered_and_raised_in_mid_run),
        TEST(the_way_leads_from_the_robot_to_the_goal_clear_of_the_walls),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
