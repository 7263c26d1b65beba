/* Settings and the other structs that begin with their size, as old and new callers give them. */
#include "machine.h"

#include <stddef.h>

static void expect_refused(adm_navigator_settings settings, const char *part)
{
    adm_navigator *navigator = NULL;
    EXPECT(ADM_ERROR_ARGUMENT, adm_navigator_create(context, &settings, &navigator));
    EXPECT_CONTAINS(adm_context_error(context), part);
    assert_null(navigator);
}

static adm_command first_command(const void *settings)
{
    adm_navigator *navigator = NULL;
    adm_command command;
    OK(adm_navigator_create(context, settings, &navigator));
    OK(adm_navigator_set_goal(navigator, 5, 1));
    OK(adm_navigator_tick(navigator, &(adm_body){0, 0, 0.9, 0}, &(adm_body){2, 0, -1, 0}, 1,
                          &command));
    adm_navigator_destroy(navigator);
    return command;
}

static void the_settings_of_release_1_2_mean_what_they_did(void **state)
{
    (void)state;
    const struct {
        size_t size;
        double numbers[8];
    } old = {sizeof old, {0.25, 0.25, 1, 2.5, 0.1, 0.1, 1, 0.25}};
    adm_command then = first_command(&old);
    adm_command now = first_command(NULL);
    assert_true(then.vx == now.vx && then.vy == now.vy && then.worst == now.worst);
    adm_navigator_settings settings = defaults;
    settings.size = sizeof old - 8;
    expect_refused(settings, "size");
}

static void a_longer_struct_is_taken_only_if_its_tail_is_zero(void **state)
{
    (void)state;
    struct {
        adm_navigator_settings settings;
        uint64_t settings_tail;
        adm_robot robot;
        uint64_t robot_tail;
        adm_steering answer;
        uint64_t answer_tail;
        adm_scan scan;
        uint64_t scan_tail;
    } later = {.settings = rover(),
               .robot.size = sizeof later.robot + 8,
               .answer.size = sizeof later.answer + 8,
               .scan = {.size = sizeof later.scan + 8, .step = 1, .most = 1}};
    later.settings.size += 8;
    adm_navigator *navigator = NULL;
    OK(adm_navigator_create(context, &later.settings, &navigator));
    OK(adm_navigator_set_goal(navigator, 5, 0));
    OK(adm_navigator_scan(navigator, &later.scan));
    for (int i = 0; i < 3; i++)
        OK(adm_navigator_drive(navigator, &later.robot, NULL, 0, &later.answer));
    assert_true(later.answer.forward == 0.75 && later.answer.size == sizeof later.answer + 8);

    later.scan_tail = later.settings_tail = later.robot_tail = 1;
    EXPECT(ADM_ERROR_ARGUMENT, adm_navigator_scan(navigator, &later.scan));
    EXPECT(ADM_ERROR_ARGUMENT,
           adm_navigator_drive(navigator, &later.robot, NULL, 0, &later.answer));
    EXPECT_CONTAINS(adm_context_error(context), "adm_robot");
    assert_true(later.answer.status == ADM_TRIP_REFUSED && later.answer.forward == 0.5);
    later.robot_tail = 0;
    later.answer_tail = 1;
    EXPECT(ADM_ERROR_ARGUMENT,
           adm_navigator_drive(navigator, &later.robot, NULL, 0, &later.answer));
    assert_true(later.answer.status == ADM_TRIP_REFUSED && later.answer.forward == 0.25);
    adm_navigator_destroy(navigator);
    EXPECT(ADM_ERROR_ARGUMENT, adm_navigator_create(context, &later.settings, &navigator));
    EXPECT_CONTAINS(adm_context_error(context), "does not know");
}

static void each_new_setting_is_named_if_it_is_out_of_range(void **state)
{
    (void)state;
    static const struct {
        size_t offset;
        const char *name;
    } fields[] = {{offsetof(adm_navigator_settings, latency), "latency"},
                  {offsetof(adm_navigator_settings, braking), "braking"},
                  {offsetof(adm_navigator_settings, turn_rate), "turn rate"},
                  {offsetof(adm_navigator_settings, turn_acceleration), "turn acceleration"},
                  {offsetof(adm_navigator_settings, reverse), "reverse"},
                  {offsetof(adm_navigator_settings, padding), "padding"},
                  {offsetof(adm_navigator_settings, creep), "creep"},
                  {offsetof(adm_navigator_settings, yaw_tolerance), "yaw tolerance"}};
    const double bad[] = {-0.5, NAN, 1000};
    for (size_t i = 0; i < COUNT(fields) * COUNT(bad); i++) {
        adm_navigator_settings settings = rover();
        memcpy((char *)&settings + fields[i / 3].offset, &bad[i % 3], sizeof(double));
        expect_refused(settings, fields[i / 3].name);
    }
    adm_navigator_settings settings = rover();
    settings.period = 0.002;
    expect_refused(settings, "60 periods");
}

static void a_footprint_must_be_convex_around_the_axle_and_may_run_either_way(void **state)
{
    (void)state;
    adm_navigator_settings settings = cart();
    settings.footprint = (const double[]){1, 0, -1, 1, 0.5, 0, -1, -1};
    expect_refused(settings, "convex");
    settings.footprint = (const double[]){1, 1, -1, -1, -1, 1, 1, -1};
    expect_refused(settings, "convex");
    settings.footprint = (const double[]){2, 1, 1, 1, 1, -1, 2, -1};
    expect_refused(settings, "axle");
    settings.footprint = (const double[]){2, 1, NAN, 1, 1, -1, 2, -1};
    expect_refused(settings, "within 10 m");
    settings.footprint = NULL;
    expect_refused(settings, "corners");
    settings = cart();
    settings.drive = ADM_DRIVE_OMNI;
    expect_refused(settings, "differential");

    struct floor floor = two_doors();
    const double clockwise[] = {0.45, -0.3, -0.45, -0.3, -0.45, 0.3, 0.45, 0.3};
    unsigned ticks[2];
    for (int i = 0; i < 2; i++) {
        settings = cart();
        settings.footprint = i ? clockwise : settings.footprint;
        struct machine machine = machine_make(context, &settings, &floor, 4, 3, 0);
        OK(adm_navigator_set_goal(machine.navigator, 8, 3));
        assert_int_equal(machine_drive(&machine, 15), ADM_TRIP_ARRIVED);
        ticks[i] = machine.ticks;
        adm_navigator_destroy(machine.navigator);
    }
    assert_int_equal(ticks[0], ticks[1]);
    floor_free(&floor);
}

static void a_call_that_does_not_fit_the_drive_is_refused_and_a_fault_brakes(void **state)
{
    (void)state;
    struct machine machine = machine_make(context, &defaults, NULL, 0, 0, 0);
    EXPECT(ADM_ERROR_ARGUMENT, adm_navigator_set_goal_pose(machine.navigator, 1, 1, 0));
    EXPECT(ADM_ERROR_ARGUMENT, adm_navigator_sent(machine.navigator, 0, 0));
    adm_navigator_destroy(machine.navigator);

    adm_navigator_settings settings = rover();
    machine = machine_make(context, &settings, NULL, 0, 0, 0);
    adm_command command;
    EXPECT(ADM_ERROR_ARGUMENT,
           adm_navigator_tick(machine.navigator, &(adm_body){0}, NULL, 0, &command));
    EXPECT(ADM_ERROR_INPUT, adm_navigator_set_goal_pose(machine.navigator, 1, 1, NAN));
    machine_step(&machine);
    EXPECT(ADM_ERROR_INPUT, adm_navigator_sent(machine.navigator, NAN, 0));
    OK(adm_navigator_sent(machine.navigator, 7, 1));
    machine.report.yaw = NAN;
    for (int tick = 1; tick < 6; tick++) {
        EXPECT(tick % 2 ? ADM_ERROR_INPUT : ADM_ERROR_ARGUMENT,
               adm_navigator_drive(machine.navigator, tick % 2 ? &machine.report : NULL, NULL, 0,
                                   &machine.answer));
        assert_int_equal(machine.answer.status, ADM_TRIP_REFUSED);
        assert_true(fabs(machine.answer.forward - fmax(1 - 0.25 * tick, 0)) < 1e-9);
        assert_true(fabs(machine.answer.turn - fmax(1 - 0.32 * tick, 0)) < 1e-9);
    }
    adm_navigator_destroy(machine.navigator);
}

static void unknown_space_is_floor_only_on_request(void **state)
{
    (void)state;
    struct floor floor = floor_make(8, 3, 0.05);
    floor_fill(&floor, 3, 0, 5, 3, -1);
    for (uint32_t is_floor = 0; is_floor < 2; is_floor++) {
        adm_navigator_settings settings = defaults;
        settings.unknown_is_floor = is_floor;
        struct machine machine = machine_make(context, &settings, &floor, 1, 1, 0);
        machine.floor = NULL;
        OK(adm_navigator_set_goal(machine.navigator, 7, 1));
        assert_int_equal(machine_drive(&machine, 8), is_floor ? ADM_TRIP_ARRIVED : ADM_TRIP_NO_WAY);
        adm_navigator_destroy(machine.navigator);
    }
    floor_free(&floor);
}

/* The bytes that a navigator holds after its first plan, with one layer of 1,000 x 1,000 pixels. */
static double bytes_a_pixel(adm_layer layer, double speed)
{
    struct floor floor = floor_make(50, 50, 0.05);
    adm_navigator_settings settings = defaults;
    settings.speed = speed;
    struct machine machine = machine_make(context, &settings, NULL, 1, 1, 0);
    OK(adm_navigator_set_map(machine.navigator, layer, &floor.map));
    OK(adm_navigator_set_goal(machine.navigator, 48, 48));
    while (machine_step(&machine) != ADM_TRIP_MOVING)
        assert_true(machine.ticks < 30);
    double bytes = (double)adm_context_memory(context);
    adm_navigator_destroy(machine.navigator);
    floor_free(&floor);
    return bytes / 1e6;
}

static void memory_goes_by_the_pixels_as_the_header_says_and_not_by_the_speed(void **state)
{
    (void)state;
    double map = bytes_a_pixel(ADM_LAYER_MAP, 1);
    assert_true(map < 12 + 2.5 && bytes_a_pixel(ADM_LAYER_MAP, 10) == map);
    double mask = bytes_a_pixel(ADM_LAYER_KEEP_OUT, 1);
    assert_true(mask < 9 && bytes_a_pixel(ADM_LAYER_KEEP_OUT, 10) == mask);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(the_settings_of_release_1_2_mean_what_they_did),
        TEST(a_longer_struct_is_taken_only_if_its_tail_is_zero),
        TEST(each_new_setting_is_named_if_it_is_out_of_range),
        TEST(a_footprint_must_be_convex_around_the_axle_and_may_run_either_way),
        TEST(a_call_that_does_not_fit_the_drive_is_refused_and_a_fault_brakes),
        TEST(unknown_space_is_floor_only_on_request),
        TEST(memory_goes_by_the_pixels_as_the_header_says_and_not_by_the_speed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
