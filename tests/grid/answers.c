/* Boards whose values and allowed actions are known. */
#include "fixture.h"

#include <stdio.h>
#include <string.h>

static struct world example(const char *path)
{
    struct world world;
    OK(adm_grid_read_file(context, path, ADM_GRID_FORMAT_GRID, &world.grid));
    OK(adm_grid_game(context, world.grid, 0, &world.game));
    return world;
}

static void expect_values(const adm_game *game, adm_total aval, adm_total cval)
{
    adm_values *values = NULL;
    adm_total total = 0;
    OK(adm_values_solve(context, game, 0, &values));
    OK(adm_values_get(values, adm_game_initial(game), ADM_VALUE_AVAL, &total));
    assert_int_equal(total, aval);
    OK(adm_values_get(values, adm_game_initial(game), ADM_VALUE_CVAL, &total));
    assert_int_equal(total, cval);
    adm_values_destroy(values);
}

/* `actions` lists the allowed first actions, with a '?' after each that guarantees nothing. */
static void expect_allowed(const adm_game *game, adm_objective objective, adm_total budget,
                           const char *actions)
{
    adm_transducer *transducer = NULL;
    adm_cursor cursor;
    OK(adm_transducer_solve(context, game, objective, &transducer));
    OK(adm_cursor_start(&cursor, transducer, budget, ADM_RULE_COMMITTED));
    char list[64] = "";
    for (adm_action action = 0; action < adm_cursor_action_count(&cursor); action++) {
        adm_explanation why;
        OK(adm_cursor_explain(&cursor, action, &why));
        size_t end = strlen(list);
        if (why.reason == ADM_REASON_ALLOWED)
            snprintf(list + end, sizeof list - end, "%s%s%s", end ? " " : "",
                     adm_cursor_action_name(&cursor, action), why.worst == ADM_INFINITY ? "?" : "");
    }
    assert_string_equal(list, actions);
    adm_transducer_destroy(transducer);
}

static void admissible_winning_commits_to_going_around(void **state)
{
    (void)state;
    struct world world = example("examples/games/go-around.grid");
    expect_values(world.game, 12, 5);
    expect_allowed(world.game, ADM_OBJECTIVE_ADMISSIBLE, 12, "north? east wait?");
    expect_allowed(world.game, ADM_OBJECTIVE_ADMISSIBLE_WINNING, 12, "east");
    world_free(&world);
}

static void admissible_may_leave_the_winning_region_for_a_shortcut(void **state)
{
    (void)state;
    struct world world = example("examples/games/shortcut.grid");
    expect_values(world.game, 7, 5);
    expect_allowed(world.game, ADM_OBJECTIVE_ADMISSIBLE, 8, "east west? wait");
    expect_allowed(world.game, ADM_OBJECTIVE_ADMISSIBLE_WINNING, 8, "east");
    world_free(&world);
}

static void expect_on_open_map(struct places places, adm_total aval, adm_total cval)
{
    static const char text[] = MAP(8, 8) "........\n........\n........\n........\n"
                                         "........\n........\n........\n........\n";
    struct world world = world_load((struct source){.text = text, .places = &places});
    expect_values(world.game, aval, cval);
    world_free(&world);
}

static void on_an_open_map_sys_wins_only_with_a_head_start(void **state)
{
    (void)state;
    expect_on_open_map((struct places){&CELL(0, 0), &CELL(7, 0), &CELL(7, 7)}, ADM_INFINITY, 14);
    expect_on_open_map((struct places){&CELL(3, 3), &CELL(0, 0), &CELL(7, 7)}, 8, 8);
}

static void sys_goes_around_costly_floor(void **state)
{
    (void)state;
    struct world world = world_from("S9G\n.2.\n");
    expect_values(world.game, 5, 5);
    world_free(&world);
}

static void expect_with_task(const char *board, const char *formula, adm_total aval, adm_total cval)
{
    struct world world = world_load((struct source){.text = board, .flags = ADM_GRID_FOR_TASK});
    adm_task *task = NULL;
    adm_game *product = NULL;
    OK(adm_task_read(context, formula, strlen(formula), NULL, ADM_DIALECT_DEFAULT, &task));
    OK(adm_game_product(context, world.game, task, 0, &product));
    expect_values(product, aval, cval);
    adm_game_destroy(product);
    adm_task_destroy(task);
    world_free(&world);
}

static void a_task_may_lead_through_a_goal(void **state)
{
    (void)state;
    expect_with_task("SG.a", "F(a & F goal)", 5, 5);
}

static void running_into_env_does_not_fulfil_a_task(void **state)
{
    (void)state;
    expect_with_task("S.aE", "F a", ADM_INFINITY, 2);
}

static void two_people_can_close_both_ways(void **state)
{
    (void)state;
    static const char *const boards[] = {"..E.G\nS####\n....G\n", "..E.G\nS####\n..E.G\n"};
    for (size_t i = 0; i < COUNT(boards); i++) {
        struct world world = world_from(boards[i]);
        expect_values(world.game, i ? ADM_INFINITY : 5, i ? ADM_INFINITY : 5);
        world_free(&world);
    }
}

static void a_task_reads_a_round_of_the_people_as_one_move(void **state)
{
    (void)state;
    expect_with_task("S.a#E", "X X X a", 2, 2);
    expect_with_task("S.a#E#E#E", "X X X a", 2, 2);
    expect_with_task("S.a", "X X X a", 3, 3);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(admissible_winning_commits_to_going_around),
        TEST(admissible_may_leave_the_winning_region_for_a_shortcut),
        TEST(on_an_open_map_sys_wins_only_with_a_head_start),
        TEST(sys_goes_around_costly_floor),
        TEST(a_task_may_lead_through_a_goal),
        TEST(running_into_env_does_not_fulfil_a_task),
        TEST(two_people_can_close_both_ways),
        TEST(a_task_reads_a_round_of_the_people_as_one_move),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
