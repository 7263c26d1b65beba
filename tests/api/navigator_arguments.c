/* Null and out-of-range arguments of the navigator. */
#include "api/refusal.h"

#include <admissible/navigator.h>

#include <math.h>

#define MAP "examples/games/lobby.yaml"

static void each_setting_has_a_range_that_the_message_gives(void **state)
{
    (void)state;
    const adm_navigator_settings defaults = ADM_NAVIGATOR_DEFAULTS;
    NEEDS_BOTH_ENDS(adm_navigator, adm_navigator_create, NULL);
    adm_navigator_settings settings = defaults;
    double *fields[] = {&settings.radius,       &settings.person_radius, &settings.speed,
                        &settings.acceleration, &settings.period,        &settings.error,
                        &settings.surprise,     &settings.tolerance};
    const char *names[] = {"'s radius", "person radius", "speed",    "acceleration",
                           "period",    "error",         "surprise", "tolerance"};
    const double bad[] = {-0.5, 1000, NAN};
    for (size_t i = 0; i < COUNT(fields) * COUNT(bad); i++, settings = defaults) {
        *fields[i / COUNT(bad)] = bad[i % COUNT(bad)];
        UNMADE(adm_navigator, adm_navigator_create, &settings);
        EXPECT_CONTAINS(adm_context_error(context), names[i / COUNT(bad)]);
        EXPECT_CONTAINS(adm_context_error(context), "must be from");
    }
    settings.period = 0.001;
    settings.acceleration = 0.1;
    UNMADE(adm_navigator, adm_navigator_create, &settings);
    UNMADE(adm_navigator, adm_navigator_create, &(adm_navigator_settings){.radius = 1});
    EXPECT_CONTAINS(adm_context_error(context), "ADM_NAVIGATOR_DEFAULTS");
}

static void a_null_navigator_refuses_all_and_commands_rest(void **state)
{
    (void)state;
    adm_command command = {1, 1, 1, 1, ADM_TRIP_MOVING};
    REFUSED(adm_navigator_read_map(NULL, ADM_LAYER_MAP, MAP));
    REFUSED(adm_navigator_set_map(NULL, ADM_LAYER_MAP, NULL));
    REFUSED(adm_navigator_set_goal(NULL, 0, 0));
    REFUSED(adm_navigator_mark(NULL, "a", 0, 0));
    REFUSED(adm_navigator_set_task(NULL, NULL));
    REFUSED(adm_navigator_block(NULL, 0, 0, 1, 1));
    REFUSED(adm_navigator_clear(NULL, 0, 0, 1, 1));
    REFUSED(adm_navigator_vet(NULL, 0, 0, NULL));
    REFUSED(adm_navigator_set_goal_pose(NULL, 0, 0, 0));
    REFUSED(adm_navigator_limit_speed(NULL, 1));
    REFUSED(adm_navigator_scan(NULL, NULL));
    REFUSED(adm_navigator_sent(NULL, 0, 0));
    REFUSED(adm_navigator_vet_drive(NULL, 0, 0, NULL));
    adm_steering answer = {.size = sizeof answer, .forward = 1};
    REFUSED(adm_navigator_drive(NULL, NULL, NULL, 0, &answer));
    assert_true(answer.status == ADM_TRIP_REFUSED && answer.forward == 0);
    assert_int_equal(adm_navigator_way(NULL, NULL, 0), 0);
    REFUSED(adm_navigator_tick(NULL, &(adm_body){0}, NULL, 0, &command));
    assert_true(command.vx == 0 && command.vy == 0 && command.status == ADM_TRIP_REFUSED);
    assert_null(adm_navigator_candidate(NULL, 0));
    adm_navigator_destroy(NULL);
}

static void a_navigator_refuses_bad_arguments(void **state)
{
    (void)state;
    adm_navigator *navigator = NULL;
    adm_command command;
    OK(adm_navigator_create(context, NULL, &navigator));
    NAMED(adm_navigator_read_map, navigator, ADM_LAYER_MAP, NULL);
    NAMED(adm_navigator_read_map, navigator, (adm_layer)2, MAP);
    NAMED(adm_navigator_set_map, navigator, (adm_layer)2, NULL);
    EXPLAINED(adm_navigator_set_map(navigator, ADM_LAYER_MAP, &(adm_ros_occupancy){0}));
    EXPECT(ADM_ERROR_IO, adm_navigator_read_map(navigator, ADM_LAYER_KEEP_OUT, "no.yaml"));
    EXPECT(ADM_ERROR_INPUT, adm_navigator_set_goal(navigator, NAN, 0));
    EXPECT(ADM_ERROR_INPUT, adm_navigator_block(navigator, 0, 0, 1, INFINITY));
    EXPECT(ADM_ERROR_INPUT, adm_navigator_clear(navigator, 2e9, 0, 1, 1));
    EXPLAINED(adm_navigator_mark(navigator, NULL, 0, 0));
    EXPLAINED(adm_navigator_mark(navigator, "", 0, 0));
    EXPLAINED(adm_navigator_mark(navigator, "goal", 0, 0));
    for (int i = 0; i < 63; i++)
        OK(adm_navigator_mark(navigator, "a", i, 0));
    EXPECT(ADM_ERROR_LIMIT, adm_navigator_mark(navigator, "a", 0, 0));
    EXPLAINED(adm_navigator_vet(navigator, 0, 0, &command));
    EXPLAINED(adm_navigator_tick(navigator, &(adm_body){0}, NULL, 0, NULL));
    EXPLAINED(adm_navigator_tick(navigator, &(adm_body){0}, NULL, 1, &command));
    adm_navigator_destroy(navigator);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(each_setting_has_a_range_that_the_message_gives),
        SCENE_TEST(a_null_navigator_refuses_all_and_commands_rest),
        TEST(a_navigator_refuses_bad_arguments),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
