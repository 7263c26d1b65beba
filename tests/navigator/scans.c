/* What only a laser shows, and what a noisy one seems to. */
#include "laser.h"
#include "support/fault.h"

/* Drives to the goal, and tells where it crossed x = 6. */
static double door_taken(struct machine *machine, const struct floor *floor, unsigned ticks)
{
    double y = -1;
    for (ticks += machine->ticks; laser_step(machine, floor) != ADM_TRIP_ARRIVED;) {
        assert_true(machine->ticks < ticks && machine->answer.status != ADM_TRIP_NO_WAY);
        y = fabs(machine->x - 6) < 0.1 ? machine->y : y;
    }
    return y;
}

static void it_goes_around_what_no_map_shows_and_remembers_it_out_of_sight(void **state)
{
    (void)state;
    for (int round = 0; round < 6; round++) {
        adm_navigator_settings settings = round < 2 ? defaults : round < 4 ? rover() : cart();
        struct floor floor = two_doors();
        struct machine machine =
            machine_make(context, &settings, round % 2 ? &floor : NULL, 2, 2, 0);
        machine.floor = &floor;
        machine.noise = round < 2 ? 0 : 0.015;
        floor_fill(&floor, 5.6, 1.7, 5.9, 2.3, 100);
        OK(adm_navigator_set_goal(machine.navigator, 10, 2));
        assert_true(door_taken(&machine, &floor, 400) > 6.5);
        adm_navigator_destroy(machine.navigator);
        floor_free(&floor);
    }
}

static void an_obstacle_stays_until_a_scan_sees_through_it(void **state)
{
    (void)state;
    struct floor floor = floor_make(10, 1.2, 0.05);
    adm_navigator_settings settings = rover();
    struct machine machine = machine_make(context, &settings, &floor, 1, 0.6, 0);
    floor_fill(&floor, 4, 0.3, 4.4, 0.9, 100);
    OK(adm_navigator_set_goal(machine.navigator, 9, 0.6));
    while (laser_step(&machine, &floor) != ADM_TRIP_NO_WAY)
        assert_true(machine.ticks < 20);
    floor_fill(&floor, 4, 0.3, 4.4, 0.9, 0);
    float ranges[RAYS];
    adm_scan scan = laser_sweep(&machine, &floor, ranges);
    for (int i = 0; i < RAYS; i++) /* none of these says anything */
        ranges[i] = i % 3 == 0 ? NAN : i % 3 == 1 ? 0 : -INFINITY;
    for (int tick = 0; tick < 700; tick++) {
        OK(adm_navigator_scan(machine.navigator, &scan));
        assert_int_equal(machine_step(&machine), ADM_TRIP_NO_WAY);
    }
    for (int tick = 0; tick < 3; tick++)
        laser_step(&machine, &floor);
    door_taken(&machine, &floor, 110);
    adm_navigator_destroy(machine.navigator);
    floor_free(&floor);
}

static void the_guard_counts_a_return_in_the_very_next_tick(void **state)
{
    (void)state;
    struct floor floor = floor_make(10, 4, 0.05);
    adm_navigator_settings settings = defaults;
    settings.padding = 0.02; /* for the laser's error */
    struct machine machine = machine_make(context, &settings, &floor, 1, 2, 0);
    OK(adm_navigator_set_goal(machine.navigator, 9, 2));
    machine_drive(&machine, 2);
    floor_fill(&floor, machine.x + 0.5, 1, machine.x + 0.7, 3, 100);
    door_taken(&machine, &floor, 120); /* which fails at a touch */
    adm_navigator_destroy(machine.navigator);
    floor_free(&floor);
}

static void a_scan_after_the_tick_is_not_vetted_past(void **state)
{
    (void)state;
    struct floor floor = floor_make(10, 4, 0.05);
    struct machine machine = machine_make(context, &defaults, &floor, 1, 2, 0);
    OK(adm_navigator_set_goal(machine.navigator, 9, 2));
    machine_drive(&machine, 2);
    float ranges[RAYS];
    adm_scan scan = laser_sweep(&machine, &floor, ranges);
    OK(adm_navigator_scan(machine.navigator, &scan));
    EXPECT(ADM_ERROR_ARGUMENT, adm_navigator_vet_drive(machine.navigator, 1, 0, &machine.answer));
    assert_true(machine.answer.vx < 0.8);
    adm_navigator_destroy(machine.navigator);
    floor_free(&floor);
}

static void noise_in_the_pose_closes_no_door(void **state)
{
    (void)state;
    struct floor floor = two_doors();
    floor_fill(&floor, 5.9, 2.4, 6.1, 2.5, 100);
    for (int round = 0; round < 4; round++) {
        adm_navigator_settings settings = round % 2 ? cart() : rover();
        struct machine machine = machine_make(context, &settings, &floor, 4, 2 + round, 0);
        machine.noise = round % 2 ? 0.025 : 0.045;
        for (int tick = 0; tick < 60; tick++)
            laser_step(&machine, &floor);
        OK(adm_navigator_set_goal(machine.navigator, 8, 2));
        assert_true(door_taken(&machine, &floor, 160) < 2.5);
        adm_navigator_destroy(machine.navigator);
    }
    floor_free(&floor);
}

static void a_reported_person_leaves_no_obstacle_behind(void **state)
{
    (void)state;
    struct floor floor = floor_make(10, 1.2, 0.05);
    struct machine machine = machine_make(context, &defaults, &floor, 1, 0.6, 0);
    machine.people[machine.people_count++] = (adm_body){3, 0.6, 0.5, 0};
    for (int tick = 0; tick < 30; tick++)
        laser_step(&machine, &floor);
    machine.people_count = 0;
    OK(adm_navigator_set_goal(machine.navigator, 9, 0.6));
    assert_int_equal(machine_drive(&machine, 9), ADM_TRIP_ARRIVED);
    adm_navigator_destroy(machine.navigator);
    floor_free(&floor);
}

static void a_clockwise_scan_of_half_a_turn_blocks_and_clears_alike(void **state)
{
    (void)state;
    struct floor floor = floor_make(10, 1.2, 0.05);
    struct machine machine = machine_make(context, &defaults, &floor, 1, 0.6, 0);
    OK(adm_navigator_set_goal(machine.navigator, 9, 0.6));
    float ranges[181];
    adm_scan scan = {sizeof scan, 1, 0.6, M_PI / 2, -M_PI / 180, 4, ranges, COUNT(ranges)};
    for (int tick = 0; tick < 20; tick++) {
        for (size_t i = 0; i < COUNT(ranges); i++)
            ranges[i] = tick < 10 && i > 82 && i < 95 ? 3 : 4.5F;
        OK(adm_navigator_scan(machine.navigator, &scan));
        adm_trip status = machine_step(&machine);
        assert_true(tick % 10 < 9 || status == (tick < 10 ? ADM_TRIP_NO_WAY : ADM_TRIP_MOVING));
    }
    adm_navigator_destroy(machine.navigator);
    floor_free(&floor);
}

static void a_bad_scan_is_refused_and_a_warm_one_allocates_nothing(void **state)
{
    (void)state;
    struct fault fault = {0};
    adm_context *own = context_with(&fault);
    struct floor floor = two_doors();
    adm_navigator_settings settings = cart();
    struct machine machine = machine_make(own, &settings, &floor, 2, 2, 0);
    floor_fill(&floor, 3.6, 1.7, 4, 2.3, 100);
    float ranges[RAYS];
    adm_scan good = laser_sweep(&machine, &floor, ranges);
    adm_scan bad[] = {good, good, good, good, good, good};
    bad[0].x = bad[1].angle = bad[2].most = NAN;
    bad[3].step = 0;
    bad[4].ranges = NULL;
    bad[5].count = 1000001;
    for (size_t i = 0; i < COUNT(bad); i++)
        assert_int_equal(adm_navigator_scan(machine.navigator, &bad[i]), ADM_ERROR_INPUT);
    OK(adm_navigator_set_goal_pose(machine.navigator, 10, 2, 2));
    laser_step(&machine, &floor);
    uint64_t calls = fault.calls;
    door_taken(&machine, &floor, 250);
    assert_int_equal(fault.calls, calls);
    adm_navigator_destroy(machine.navigator);
    adm_context_destroy(own);
    floor_free(&floor);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(it_goes_around_what_no_map_shows_and_remembers_it_out_of_sight),
        TEST(an_obstacle_stays_until_a_scan_sees_through_it),
        TEST(the_guard_counts_a_return_in_the_very_next_tick),
        TEST(a_scan_after_the_tick_is_not_vetted_past),
        TEST(noise_in_the_pose_closes_no_door),
        TEST(a_reported_person_leaves_no_obstacle_behind),
        TEST(a_clockwise_scan_of_half_a_turn_blocks_and_clears_alike),
        TEST(a_bad_scan_is_refused_and_a_warm_one_allocates_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
