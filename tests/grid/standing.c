/* The recipe of examples/standing: a pilot that goes round people who stand. */
#include "fixture.h"

#include "../../examples/standing/standing.h"

#include <string.h>

#define ROOM ".......\n.......\nS.E...G\n.......\n.......\n"

struct trip {
    struct standing standing;
    adm_task *task;
    uint32_t words[8];
    adm_cell robot;
    adm_cell people[3];
    uint32_t count;
};

static void begin(struct trip *trip, const char *board, const char *formula)
{
    adm_grid *grid = grid_from(board);
    struct standing *standing = &trip->standing;
    *trip = (struct trip){.task = task_from(formula),
                          .robot = adm_grid_start(grid),
                          .count = adm_grid_people_count(grid)};
    memcpy(trip->people, adm_grid_people(grid), trip->count * sizeof(adm_cell));
    adm_grid_clear_people(grid);
    *standing = (struct standing){.context = context,
                                  .grid = grid,
                                  .most_people = COUNT(trip->people),
                                  .task = trip->task,
                                  .state = trip->words};
    OK(adm_grid_model(context, grid, standing->most_people, trip->task, 0, &standing->model));
    OK(adm_pilot_create(standing->model, ADM_OBJECTIVE_ADMISSIBLE_WINNING, 1000, 3,
                        &standing->pilot));
}

static void end(struct trip *trip)
{
    adm_pilot_destroy(trip->standing.pilot);
    adm_model_destroy(trip->standing.model);
    adm_grid_destroy(trip->standing.grid);
    adm_task_destroy(trip->task);
}

/* Returns whether the robot arrives within the ticks. It must never meet a person or give up. */
static bool drive(struct trip *trip, int ticks, bool follows_recipe)
{
    struct standing *standing = &trip->standing;
    for (; ticks && adm_pilot_stage(standing->pilot) != ADM_STAGE_DONE; ticks--) {
        adm_action action = ADM_NONE;
        adm_grid_scene scene;
        if (follows_recipe) {
            OK(standing_tick(standing, trip->robot, trip->people, trip->count));
        } else {
            OK(adm_grid_encode(standing->model, trip->robot, trip->people, trip->count,
                               trip->words));
            OK(adm_pilot_tick(standing->pilot, trip->words));
        }
        if (adm_pilot_stage(standing->pilot) == ADM_STAGE_DONE)
            break;
        OK(adm_cursor_choose(adm_pilot_cursor(standing->pilot), ADM_CHOICE_CAUTIOUS, &action));
        OK(adm_pilot_take(standing->pilot, action));
        OK(adm_model_follow(standing->model, trip->words, action, trip->words, NULL));
        OK(adm_grid_decode(standing->model, trip->words, &scene, NULL, 0));
        trip->robot = scene.robot;
        for (uint32_t i = 0; i < trip->count; i++)
            assert_memory_not_equal(&trip->robot, &trip->people[i], sizeof(adm_cell));
    }
    return adm_pilot_stage(standing->pilot) == ADM_STAGE_DONE;
}

static void the_robot_goes_round_one_behind_whom_a_plain_pilot_waits(void **state)
{
    (void)state;
    struct trip trip;
    begin(&trip, ROOM, NULL);
    assert_false(drive(&trip, 100, false));
    assert_true(drive(&trip, STANDING_PATIENCE + 8, true));
    end(&trip);
}

/* If the task began again, the robot would go back to a, and take 6 ticks more. */
static void an_errand_keeps_its_progress(void **state)
{
    (void)state;
    struct trip trip;
    begin(&trip, "........\n........\nSa...E.G\n........\n........\n", "F(a & F goal)");
    assert_false(drive(&trip, STANDING_PATIENCE, true));
    EXPECT_CELL(trip.robot, 3, 2);
    assert_true(drive(&trip, 6, true));
    assert_int_equal(adm_pilot_spent(trip.standing.pilot), STANDING_PATIENCE + 6);
    end(&trip);
}

static void one_who_stands_on_an_atom_is_a_wall_too(void **state)
{
    (void)state;
    struct trip trip;
    begin(&trip, "........\n........\nSa..b..G\n........\n.......E\n", "F(a & F goal)");
    trip.people[0] = CELL(4, 2);
    assert_true(drive(&trip, STANDING_PATIENCE + 10, true));
    assert_string_equal(adm_grid_atom(trip.standing.grid, CELL(4, 2)), "b");
    end(&trip);
}

static void the_robot_waits_for_one_who_stands_where_its_errand_leads(void **state)
{
    (void)state;
    struct trip trip;
    begin(&trip, "S...a..G\n.......E\n", "F(a & F goal)");
    trip.people[0] = CELL(4, 0);
    assert_false(drive(&trip, 4 * STANDING_PATIENCE, true));
    trip.count = 0;
    assert_true(drive(&trip, 8, true));
    end(&trip);
}

static void the_robot_waits_while_the_only_way_is_closed(void **state)
{
    (void)state;
    struct trip trip;
    begin(&trip, "S..E.G\n###.##\n###.##\n", NULL);
    assert_false(drive(&trip, 4 * STANDING_PATIENCE, true));
    trip.count = 0;
    assert_true(drive(&trip, 5, true));
    end(&trip);
}

/* The task counts rounds, so a place that was read twice would make it end a round early. */
static void a_second_tick_at_a_closed_way_is_no_step_of_the_task(void **state)
{
    (void)state;
    adm_total spent[2];
    for (int follows_recipe = 0; follows_recipe < 2; follows_recipe++) {
        struct trip trip;
        begin(&trip, "S...E.G\n",
              "F goal & X X X X X X X X X X X X X X X X X X X X X X X X X X goal");
        assert_false(drive(&trip, STANDING_PATIENCE + 1, follows_recipe));
        trip.count = 0;
        assert_true(drive(&trip, 20, follows_recipe));
        spent[follows_recipe] = adm_pilot_spent(trip.standing.pilot);
        end(&trip);
    }
    assert_int_equal(spent[0], spent[1]);
}

static void whoever_moves_is_a_person_again_and_leaves_the_floor_as_it_was(void **state)
{
    (void)state;
    struct trip trip;
    adm_grid_scene scene;
    begin(&trip, "S...........G\n.....E.E.....\n", NULL);
    trip.people[0] = trip.people[1];
    OK(adm_grid_set_terrain(context, trip.standing.grid, CELL(7, 1), '4'));
    assert_false(drive(&trip, STANDING_PATIENCE + 1, true));
    OK(adm_grid_decode(trip.standing.model, trip.words, &scene, NULL, 0));
    assert_int_equal(scene.people_count, 0);
    assert_int_equal(adm_grid_terrain(trip.standing.grid, CELL(7, 1)), '4');
    trip.people[0].x++;
    assert_false(drive(&trip, 1, true));
    OK(adm_grid_decode(trip.standing.model, trip.words, &scene, NULL, 0));
    assert_int_equal(scene.people_count, 1);
    end(&trip);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(the_robot_goes_round_one_behind_whom_a_plain_pilot_waits),
        TEST(an_errand_keeps_its_progress),
        TEST(one_who_stands_on_an_atom_is_a_wall_too),
        TEST(the_robot_waits_for_one_who_stands_where_its_errand_leads),
        TEST(the_robot_waits_while_the_only_way_is_closed),
        TEST(a_second_tick_at_a_closed_way_is_no_step_of_the_task),
        TEST(whoever_moves_is_a_person_again_and_leaves_the_floor_as_it_was),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
