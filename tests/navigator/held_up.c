/* The longer the robot is held up, the more it prefers any way that gets there. */
#include "machine.h"

static adm_navigator_settings robot_of(int round)
{
    return round % 3 == 0 ? defaults : round % 3 == 1 ? rover() : cart();
}

static void one_false_report_in_a_wall_closes_no_door(void **state)
{
    (void)state;
    struct floor floor = floor_make(10, 6, 0.05);
    floor_fill(&floor, 4.5, 0, 5.5, 6, 100);
    floor_fill(&floor, 4.5, 2.5, 5.5, 3.5, 0);
    for (int round = 0; round < 9; round++) {
        adm_navigator_settings settings = robot_of(round);
        struct machine machine = machine_make(context, &settings, &floor, 1, 3, 0);
        OK(adm_navigator_set_goal(machine.navigator, 9, 3));
        machine_drive(&machine, 0.2 + 0.2 * round);
        machine.people[0] = (adm_body){5, 3.6, 0, 0};
        machine.people_count = 1;
        machine_step(&machine);
        machine.people_count = 0;
        assert_int_equal(machine_drive(&machine, 11), ADM_TRIP_ARRIVED);
        adm_navigator_destroy(machine.navigator);
    }
    floor_free(&floor);
}

static void it_takes_another_door_when_someone_paces_in_the_near_one(void **state)
{
    (void)state;
    struct floor floor = two_doors();
    for (int round = 0; round < 6; round++) {
        adm_navigator_settings settings = robot_of(round);
        struct machine machine = machine_make(context, &settings, &floor, 2, 2, 0);
        OK(adm_navigator_set_goal(machine.navigator, 10, 2));
        adm_body *pacer = &machine.people[machine.people_count++];
        *pacer = (adm_body){6, 2, round < 3 ? 0.5 : 0, round < 3 ? 0 : 0.45};
        while (machine_step(&machine) != ADM_TRIP_ARRIVED) {
            pacer->vx = fabs(pacer->x - 6) > 0.4 ? copysign(0.5, 6 - pacer->x) : pacer->vx;
            pacer->vy = fabs(pacer->y - 2) > 0.2 ? copysign(0.45, 2 - pacer->y) : pacer->vy;
            assert_true(machine.ticks < 600);
        }
        adm_navigator_destroy(machine.navigator);
    }
    floor_free(&floor);
}

/* The other door is 180 m out of the way, which at first counts as more than passing them. */
static void in_the_end_it_takes_a_far_longer_way_around_someone_who_stands(void **state)
{
    (void)state;
    struct floor floor = floor_make(6, 95, 0.1);
    floor_fill(&floor, 2.9, 2.5, 3.1, 92, 100);
    floor_fill(&floor, 2.9, 0, 3.1, 1.5, 100);
    adm_navigator_settings settings = defaults;
    settings.speed = 3;
    struct machine machine = machine_make(context, &settings, &floor, 0.5, 2, 0);
    OK(adm_navigator_set_goal(machine.navigator, 5.5, 2));
    machine.people[machine.people_count++] = (adm_body){3, 2, 0, 0};
    assert_int_equal(machine_drive(&machine, 100), ADM_TRIP_ARRIVED);
    adm_navigator_destroy(machine.navigator);
    floor_free(&floor);
}

static void flicker(const struct machine *machine)
{
    if (machine->ticks % 2 == 0)
        OK((machine->ticks % 4 ? adm_navigator_clear : adm_navigator_block)(machine->navigator, 28,
                                                                            28, 29, 29));
}

static void a_map_that_changes_at_5_hz_does_not_hide_that_there_is_no_way(void **state)
{
    (void)state;
    struct floor floor = floor_make(30, 30, 0.05);
    floor_fill(&floor, 0, 3, 3.2, 3.2, 100);
    floor_fill(&floor, 3, 0, 3.2, 3.2, 100);
    struct machine machine = machine_make(context, &defaults, &floor, 1, 1, 0);
    OK(adm_navigator_set_goal(machine.navigator, 20, 20));
    while (machine.ticks < 40) {
        flicker(&machine);
        assert_true(machine_step(&machine) == ADM_TRIP_NO_WAY || machine.ticks < 20);
    }
    assert_int_equal(machine.answer.reason, ADM_HOLD_WALLS);
    adm_navigator_destroy(machine.navigator);
    floor_free(&floor);
}

/* Straight lines would give the places another order. They are marked after the first plan. */
static unsigned errand_ticks(bool changes)
{
    struct floor floor = floor_make(30, 30, 0.1);
    floor_fill(&floor, 5.9, 0, 6.1, 10, 100);
    struct machine machine = machine_make(context, &defaults, &floor, 5, 2, 0);
    OK(adm_navigator_set_goal(machine.navigator, 1, 1));
    machine_step(&machine);
    OK(adm_navigator_mark(machine.navigator, "a", 5.3, 4));
    OK(adm_navigator_mark(machine.navigator, "b", 6.7, 4));
    OK(adm_navigator_mark(machine.navigator, "c", 1, 1));
    adm_task *task = NULL;
    OK(adm_task_read(context, "F a & F b & F c", 15, NULL, ADM_DIALECT_DEFAULT, &task));
    OK(adm_navigator_set_task(machine.navigator, task));
    while (machine_step(&machine) != ADM_TRIP_ARRIVED) {
        assert_true(machine.ticks < 600);
        if (changes)
            flicker(&machine);
    }
    adm_task_destroy(task);
    adm_navigator_destroy(machine.navigator);
    floor_free(&floor);
    return machine.ticks;
}

static void a_map_that_changes_at_5_hz_does_not_slow_an_errand(void **state)
{
    (void)state;
    unsigned calm = errand_ticks(false);
    assert_in_range(errand_ticks(true), 0, calm + 20);
}

static void the_answer_says_why_it_waits(void **state)
{
    (void)state;
    struct floor floor = two_doors();
    struct machine machine = machine_make(context, &defaults, &floor, 2, 2, 0);
    assert_int_equal(machine_drive(&machine, 1), ADM_TRIP_WAITING);
    assert_true(machine.answer.reason == ADM_HOLD_GOAL && machine.answer.held_up == 0);
    OK(adm_navigator_set_goal(machine.navigator, 6, 4));
    assert_int_equal(machine_drive(&machine, 1), ADM_TRIP_NO_WAY);
    assert_int_equal(machine.answer.reason, ADM_HOLD_GOAL);
    OK(adm_navigator_set_goal(machine.navigator, 10, 2));
    assert_int_equal(machine_drive(&machine, 1), ADM_TRIP_MOVING);
    assert_true(machine.answer.reason == ADM_HOLD_NONE && machine.answer.held_up < 0.5);
    machine_drive(&machine, 9);
    adm_task *task = NULL;
    OK(adm_task_read(context, "X[20!] true", 11, NULL, ADM_DIALECT_DEFAULT, &task));
    OK(adm_navigator_set_task(machine.navigator, task));
    assert_int_equal(machine_drive(&machine, 1), ADM_TRIP_WAITING);
    assert_int_equal(machine.answer.reason, ADM_HOLD_TASK);
    adm_task_destroy(task);
    adm_navigator_destroy(machine.navigator);
    floor_free(&floor);
}

/* Nor does it say that it moves while it stands. */
static void a_rover_gets_around_someone_who_stands_close_before_it(void **state)
{
    (void)state;
    adm_navigator_settings settings = rover();
    for (int round = 0; round < 16; round++) {
        struct machine machine = machine_make(context, &settings, NULL, 0, 0, 0);
        machine.people[machine.people_count++] =
            (adm_body){0.7 + 0.1 * round, 0.15 * (round % 3), 0, 0};
        OK(adm_navigator_set_goal(machine.navigator, 4, 0));
        while (machine.ticks < 150 && machine_step(&machine) != ADM_TRIP_ARRIVED)
            assert_true(machine.answer.status != ADM_TRIP_MOVING || machine.answer.forward != 0 ||
                        machine.answer.turn != 0);
        assert_int_equal(machine.answer.status, ADM_TRIP_ARRIVED);
        adm_navigator_destroy(machine.navigator);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(one_false_report_in_a_wall_closes_no_door),
        TEST(it_takes_another_door_when_someone_paces_in_the_near_one),
        TEST(in_the_end_it_takes_a_far_longer_way_around_someone_who_stands),
        TEST(a_map_that_changes_at_5_hz_does_not_hide_that_there_is_no_way),
        TEST(a_map_that_changes_at_5_hz_does_not_slow_an_errand),
        TEST(the_answer_says_why_it_waits),
        TEST(a_rover_gets_around_someone_who_stands_close_before_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
