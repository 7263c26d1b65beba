/* What the game says of each candidate, and how the robot then moves among people who walk. */
#include "fixture.h"

static void the_command_is_the_allowed_candidate_with_the_least_worst_case(void **state)
{
    (void)state;
    uint64_t seed = 8;
    unsigned counts[3] = {0};
    struct robot robot = robot_make(context, &defaults, NULL, (adm_body){0});
    OK(adm_navigator_set_goal(robot.navigator, 10, 0));
    for (unsigned round = 0; round < 200; round++) {
        robot.body = (adm_body){0, 0, uniform(&seed, 0, 0.9), uniform(&seed, -0.4, 0.4)};
        for (size_t i = 0; i < 4; i++)
            robot.people[i] = (adm_body){uniform(&seed, 0, 4), uniform(&seed, -3, 3),
                                         uniform(&seed, -1, 1), uniform(&seed, -1, 1)};
        adm_command command;
        OK(adm_navigator_tick(robot.navigator, &robot.body, robot.people, 4, &command));
        assert_true(command.best >= 9.75 - 1e-3 && command.best <= command.worst &&
                    isfinite(command.worst));
        const adm_candidate *each = NULL;
        const adm_candidate *last = NULL;
        bool is_listed = false;
        for (uint32_t i = 0; (each = adm_navigator_candidate(robot.navigator, i));
             i++, last = each) {
            counts[each->verdict]++;
            assert_true(each->worst >= command.worst && each->best <= each->worst);
            assert_int_equal(each->verdict == ADM_VERDICT_UNSAFE, isinf(each->worst) != 0);
            /* A gamble must have a chance to beat what can be guaranteed. */
            if (each->worst > command.worst && isfinite(each->worst))
                assert_int_equal(each->verdict == ADM_VERDICT_ALLOWED, each->best < command.worst);
            is_listed |= each->verdict == ADM_VERDICT_ALLOWED && each->vx == command.vx &&
                         each->vy == command.vy && each->worst == command.worst &&
                         each->best == command.best;
        }
        assert_true(is_listed && last && last->aim_vx == 0 && last->verdict != ADM_VERDICT_UNSAFE);
    }
    assert_true(counts[0] > 500 && counts[1] > 500 && counts[2] > 500);
    adm_navigator_destroy(robot.navigator);
}

static void with_nobody_about_both_cases_are_the_time_to_drive_straight(void **state)
{
    (void)state;
    struct robot robot = robot_make(context, &defaults, NULL, (adm_body){0, 0, 0.6, 0.8});
    OK(adm_navigator_set_goal(robot.navigator, 6, 8));
    robot.people[robot.people_count++] = (adm_body){30, 0, 0, 0};
    assert_int_equal(robot_step(&robot), ADM_TRIP_MOVING);
    assert_true(fabs(robot.command.best - 9.75) < 2e-3 &&
                robot.command.worst == robot.command.best);
    assert_true(fabs(robot.command.vx - 0.6) < 1e-9 && fabs(robot.command.vy - 0.8) < 1e-9);
    for (uint32_t i = 1; adm_navigator_candidate(robot.navigator, i); i++)
        assert_int_equal(adm_navigator_candidate(robot.navigator, i)->verdict,
                         ADM_VERDICT_DOMINATED);
    adm_navigator_destroy(robot.navigator);
}

/* Each would walk through the robot if that drove straight on, and gives no way. */
static void it_gives_way_to_a_walker_from_any_side_and_loses_little_time(void **state)
{
    (void)state;
    for (int side = 0; side < 12; side++) {
        struct robot robot = robot_make(context, &defaults, NULL, (adm_body){0});
        OK(adm_navigator_set_goal(robot.navigator, 10, 0));
        double vx = 1.5 * cos(side * 0.5236);
        double vy = 1.5 * sin(side * 0.5236);
        robot.people[robot.people_count++] = (adm_body){5 - 5.15 * vx, -5.15 * vy, vx, vy};
        while (robot_step(&robot) != ADM_TRIP_ARRIVED)
            assert_true(robot.ticks < 125 &&
                        distance_to(&robot.body, robot.people->x, robot.people->y) > 0.7);
        adm_navigator_destroy(robot.navigator);
    }
}

static void people_who_cannot_matter_change_nothing_however_many_they_are(void **state)
{
    (void)state;
    enum {
        CROWD = 20000
    };
    adm_body *people = calloc(CROWD, sizeof *people);
    assert_non_null(people);
    people[0] = (adm_body){2, 0.2, -1, 0};
    for (size_t i = 1; i < CROWD; i++)
        people[i] = (adm_body){(double)(i % 100), 20 + (double)i / 100, 1, 0};
    struct robot robot = robot_make(context, &defaults, NULL, (adm_body){0, 0, 1, 0});
    OK(adm_navigator_set_goal(robot.navigator, 10, 0));
    adm_command among_all;
    OK(adm_navigator_tick(robot.navigator, &robot.body, people, 1, &robot.command));
    OK(adm_navigator_tick(robot.navigator, &robot.body, people, CROWD, &among_all));
    assert_true(among_all.vx == robot.command.vx && among_all.vy == robot.command.vy);
    assert_true(among_all.worst == robot.command.worst && among_all.worst > among_all.best);
    adm_navigator_destroy(robot.navigator);
    free(people);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(the_command_is_the_allowed_candidate_with_the_least_worst_case),
        TEST(with_nobody_about_both_cases_are_the_time_to_drive_straight),
        TEST(it_gives_way_to_a_walker_from_any_side_and_loses_little_time),
        TEST(people_who_cannot_matter_change_nothing_however_many_they_are),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
