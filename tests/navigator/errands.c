/* Tasks: the order of places, those to keep out of, deadlines, and progress through changes. */
#include "fixture.h"

enum {
    PLACES = 4,
    MOST_TICKS = 900
};

static const char *const atoms[PLACES] = {"a", "b", "c", "goal"};

struct errand {
    struct robot robot;
    adm_task *task;
    double places[PLACES][2];
    char visits[32]; /* the first letter of each place that the robot entered */
    int inside;
    bool trace[MOST_TICKS * PLACES];
};

static void begin(struct errand *errand, const struct floor *floor, const char *formula,
                  const double places[PLACES][2])
{
    *errand = (struct errand){
        .robot = robot_make(context, &defaults, floor, (adm_body){2, 2, 0, 0}), .inside = -1};
    memcpy(errand->places, places, sizeof errand->places);
    for (int i = 0; i < PLACES - 1; i++)
        OK(adm_navigator_mark(errand->robot.navigator, atoms[i], places[i][0], places[i][1]));
    OK(adm_navigator_set_goal(errand->robot.navigator, places[3][0], places[3][1]));
    OK(adm_task_read(context, formula, strlen(formula), NULL, ADM_DIALECT_DEFAULT, &errand->task));
    OK(adm_navigator_set_task(errand->robot.navigator, errand->task));
}

static void note_place(struct errand *errand)
{
    uint32_t count = adm_task_atom_count(errand->task);
    int inside = -1;
    for (int i = 0; i < PLACES; i++) {
        bool holds = distance_to(&errand->robot.body, errand->places[i][0], errand->places[i][1]) <=
                     defaults.tolerance;
        inside = holds ? i : inside;
        for (uint32_t atom = 0; atom < count; atom++)
            if (!strcmp(adm_task_atom_name(errand->task, atom), atoms[i]))
                errand->trace[errand->robot.ticks * count + atom] = holds;
    }
    if (inside >= 0 && inside != errand->inside &&
        strlen(errand->visits) < sizeof errand->visits - 1)
        errand->visits[strlen(errand->visits)] = atoms[inside][0];
    errand->inside = inside;
}

/* Drives until so many places are visited, or to the end. A trip that arrives fulfils the task. */
static adm_trip go(struct errand *errand, size_t visits)
{
    adm_trip status = ADM_TRIP_MOVING;
    while (status <= ADM_TRIP_WAITING && strlen(errand->visits) < visits) {
        assert_true(errand->robot.ticks < MOST_TICKS);
        note_place(errand);
        status = robot_step(&errand->robot);
    }
    bool accepted = false;
    OK(adm_task_accepts(context, errand->task, errand->trace, errand->robot.ticks, &accepted));
    assert_int_equal(accepted, status == ADM_TRIP_ARRIVED);
    return status;
}

static void end(struct errand *errand)
{
    adm_navigator_destroy(errand->robot.navigator);
    adm_task_destroy(errand->task);
}

static void each_kind_of_task_visits_its_places_in_the_quickest_order(void **state)
{
    (void)state;
    /* `a` is on the straight line to `b`, and `c` is behind the wall. */
    static const double places[PLACES][2] = {{3.5, 3}, {5, 4}, {6.6, 4.5}, {1, 7}};
    static const struct {
        const char *formula, *visits;
        unsigned least_ticks, most_ticks;
    } cases[] = {{"F b & F a", "ab", 30, 40},
                 {"F(b & F a) & (!a U b)", "ba", 45, 62},
                 {"F b & G !a", "b", 33, 42},
                 {"F(c & F goal)", "cg", 100, 145},
                 {"F(a & F(goal & F a))", "aga", 90, 120},
                 {"F(a & G[0..30!] a)", "a", 45, 55},
                 {"F(a & F !a)", "a", 17, 30},
                 {"G[0..60] !a & F a", "a", 61, 85},
                 {"F[0..55!] goal & F a", "ga", 90, 110},
                 {"X[20!] true", "", 21, 21}};
    struct floor floor = two_doors();
    for (size_t i = 0; i < 2 * COUNT(cases); i++) {
        struct errand errand;
        begin(&errand, i % 2 ? &floor : NULL, cases[i / 2].formula, places);
        assert_int_equal(go(&errand, 30), ADM_TRIP_ARRIVED);
        /* Places that the task does not name may lie on the way. */
        for (char *at = errand.visits; *at;)
            if (strchr(cases[i / 2].visits, *at) || (*at == 'a' && i / 2 == 2))
                at++;
            else
                memmove(at, at + 1, strlen(at));
        assert_string_equal(errand.visits, cases[i / 2].visits);
        assert_in_range(errand.robot.ticks, cases[i / 2].least_ticks, cases[i / 2].most_ticks);
        end(&errand);
    }
    floor_free(&floor);
}

static void the_order_goes_by_the_ways_and_not_by_straight_lines(void **state)
{
    (void)state;
    static const double places[PLACES][2] = {{5.3, 4.5}, {6.7, 4.5}, {1, 6}, {1, 1}};
    struct floor floor = floor_make(12, 8, 0.05);
    floor_fill(&floor, 5.9, 0, 6.1, 7, 100);
    struct errand errand;
    begin(&errand, &floor, "F a & F b & F c", places);
    assert_int_equal(go(&errand, 30), ADM_TRIP_ARRIVED);
    assert_string_equal(errand.visits, "cab");
    end(&errand);
    floor_free(&floor);
}

static void a_place_that_is_forbidden_only_for_now_closes_no_later_way(void **state)
{
    (void)state;
    static const double places[PLACES][2] = {{1, 1}, {6, 2}, {10, 2}, {1, 7}};
    struct floor floor = floor_make(12, 4, 0.05);
    floor_fill(&floor, 5.9, 0, 6.1, 1.6, 100);
    floor_fill(&floor, 5.9, 2.4, 6.1, 4, 100);
    const char *formulas[] = {"(!b U a) & F c", "G !b & F c", "F goal", "F[0..10!] c"};
    for (size_t i = 0; i < COUNT(formulas); i++) {
        struct errand errand;
        begin(&errand, &floor, formulas[i], places);
        assert_int_equal(go(&errand, 30), i ? ADM_TRIP_NO_WAY : ADM_TRIP_ARRIVED);
        assert_string_equal(errand.visits, i ? "" : "abc");
        end(&errand);
    }
    floor_free(&floor);
}

static void an_errand_keeps_its_progress_through_every_change(void **state)
{
    (void)state;
    static const double places[PLACES][2] = {{1, 6}, {10, 1}, {1, 1}, {10, 7}};
    struct floor floor = two_doors();
    struct floor wider = floor_make(14, 9, 0.1);
    struct floor mask = floor_make(1, 1, 0.5);
    floor_place(&mask, 0.5, 5.5, 0);
    floor_fill(&mask, 0, 0, 1, 1, 100);
    struct errand errand;
    begin(&errand, &floor, "F(a & F(b & F goal))", places);
    adm_navigator *navigator = errand.robot.navigator;
    go(&errand, 1);
    for (int i = 0; i < 20; i++) {
        note_place(&errand);
        robot_step(&errand.robot);
    }
    /* After these `a` cannot be reached again, so the robot would have no way had it forgotten. */
    OK(adm_navigator_set_map(navigator, ADM_LAYER_KEEP_OUT, &mask.map));
    OK(adm_navigator_block(navigator, 5.5, 1, 6.5, 3));
    OK(adm_navigator_mark(navigator, "other", 3, 3));
    go(&errand, 2);
    OK(adm_navigator_clear(navigator, 5.5, 1, 6.5, 3));
    OK(adm_navigator_set_map(navigator, ADM_LAYER_MAP, &wider.map));
    errand.robot.floor = &wider;
    OK(adm_navigator_set_goal(navigator, errand.places[3][0] = 13, errand.places[3][1] = 8));
    assert_int_equal(go(&errand, 30), ADM_TRIP_ARRIVED);
    assert_string_equal(errand.visits, "abg");

    OK(adm_navigator_set_goal(navigator, 9, 8));
    assert_int_equal(robot_step(&errand.robot), ADM_TRIP_ARRIVED);
    OK(adm_navigator_set_task(navigator, NULL));
    assert_int_equal(robot_drive(&errand.robot, 1), ADM_TRIP_MOVING);
    end(&errand);
    floor_free(&floor);
    floor_free(&wider);
    floor_free(&mask);
}

static void a_task_that_is_refused_leaves_the_errand_as_it_was(void **state)
{
    (void)state;
    static const double places[PLACES][2] = {{4, 2}, {4, 4}, {9, 9}, {9, 0}};
    struct errand errand;
    begin(&errand, NULL, "F(a & F b)", places);
    go(&errand, 1);
    adm_task *wrong = NULL;
    OK(adm_task_read(context, "F gaol", 6, NULL, ADM_DIALECT_DEFAULT, &wrong));
    EXPECT(ADM_ERROR_INPUT, adm_navigator_set_task(errand.robot.navigator, wrong));
    EXPECT_CONTAINS(adm_context_error(context), "goal");
    adm_task_destroy(wrong);
    assert_int_equal(go(&errand, 30), ADM_TRIP_ARRIVED);
    assert_string_equal(errand.visits, "ab");
    end(&errand);
}

static void a_task_waits_for_its_goal_and_follows_it_onto_a_mark(void **state)
{
    (void)state;
    struct robot robot = robot_make(context, &defaults, NULL, (adm_body){0});
    adm_task *task = NULL;
    OK(adm_task_read(context, "F(goal & a)", 11, NULL, ADM_DIALECT_DEFAULT, &task));
    OK(adm_navigator_mark(robot.navigator, "a", 3, 0));
    OK(adm_navigator_set_task(robot.navigator, task));
    assert_int_equal(robot_drive(&robot, 1), ADM_TRIP_WAITING);
    OK(adm_navigator_set_goal(robot.navigator, 0, 3));
    assert_int_equal(robot_drive(&robot, 1), ADM_TRIP_NO_WAY);
    OK(adm_navigator_set_goal(robot.navigator, 3.1, 0.1));
    assert_int_equal(robot_drive(&robot, 5), ADM_TRIP_ARRIVED);
    adm_task_destroy(task);
    adm_navigator_destroy(robot.navigator);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(each_kind_of_task_visits_its_places_in_the_quickest_order),
        TEST(the_order_goes_by_the_ways_and_not_by_straight_lines),
        TEST(a_place_that_is_forbidden_only_for_now_closes_no_later_way),
        TEST(an_errand_keeps_its_progress_through_every_change),
        TEST(a_task_that_is_refused_leaves_the_errand_as_it_was),
        TEST(a_task_waits_for_its_goal_and_follows_it_onto_a_mark),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
