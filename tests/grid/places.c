/* Grids from arrays, their setters, frames, and people on random cells. */
#include "fixture.h"

#define REFUSED(call, message)                                                                     \
    do {                                                                                           \
        EXPECT(ADM_ERROR_INPUT, call);                                                             \
        EXPECT_CONTAINS(adm_context_error(context), message);                                      \
    } while (0)

static void an_array_gives_terrain_places_and_atoms(void **state)
{
    (void)state;
    adm_grid *grid = NULL;
    OK(adm_grid_create(context, 5, 2,
                       "#LE~7"
                       "EqSGG",
                       &grid));
    assert_int_equal(adm_grid_width(grid), 5);
    assert_int_equal(adm_grid_height(grid), 2);
    for (uint32_t i = 0; i <= 10; i++)
        assert_int_equal(adm_grid_terrain(grid, CELL(i % 5, i / 5)), "#L.~7....."[i]);
    EXPECT_CELL(adm_grid_start(grid), 2, 1);
    assert_int_equal(adm_grid_people_count(grid), 2);
    EXPECT_CELL(adm_grid_people(grid)[0], 2, 0);
    EXPECT_CELL(adm_grid_people(grid)[1], 0, 1);
    assert_int_equal(adm_grid_goal_count(grid), 2);
    assert_true(adm_grid_is_goal(grid, CELL(3, 1)) && !adm_grid_is_goal(grid, CELL(8, 0)));
    assert_string_equal(adm_grid_atom(grid, CELL(1, 1)), "q");
    assert_null(adm_grid_atom(grid, CELL(2, 1)));
    adm_grid_destroy(grid);

    REFUSED(adm_grid_create(context, 2, 2, "..\n.", &grid), "the cell 0,1 has the byte 0x0A");
    REFUSED(adm_grid_create(context, 2, 1, "\xAE.", &grid), "the cell 0,0 has the byte 0xAE");
    REFUSED(adm_grid_create(context, 2, 2, "S..S", &grid), "1,1 has a second 'S'");
    EXPECT(ADM_ERROR_LIMIT, adm_grid_create(context, 1, ADM_GRID_MAX_SIDE + 1, NULL, &grid));
    EXPECT(ADM_ERROR_ARGUMENT, adm_grid_create(context, 0, 1, NULL, &grid));
    assert_null(grid);
}

static void setters_refuse_what_would_bury_or_overlap(void **state)
{
    (void)state;
    adm_grid *grid = grid_from("SEGaL.");
    REFUSED(adm_grid_set_terrain(context, grid, CELL(0, 0), '#'), "0,0 has the start");
    REFUSED(adm_grid_set_terrain(context, grid, CELL(1, 0), '#'), "1,0 has a person");
    REFUSED(adm_grid_set_terrain(context, grid, CELL(2, 0), 'L'), "2,0 has a goal");
    REFUSED(adm_grid_set_terrain(context, grid, CELL(3, 0), '#'), "3,0 has an atom");
    REFUSED(adm_grid_set_terrain(context, grid, CELL(6, 0), '.'), "6,0 is off the map");
    REFUSED(adm_grid_set_start(context, grid, CELL(ADM_NONE, ADM_NONE)), "is no cell");
    EXPECT(ADM_ERROR_ARGUMENT, adm_grid_set_terrain(context, grid, CELL(5, 0), 'G'));
    REFUSED(adm_grid_set_start(context, grid, CELL(1, 0)), "is where a person starts");
    REFUSED(adm_grid_set_goal(context, grid, CELL(1, 0), true), "is where a person starts");
    REFUSED(adm_grid_set_atom(context, grid, CELL(4, 0), "x"), "4,0 is on lava; the nearest");
    REFUSED(adm_grid_set_atom(context, grid, CELL(5, 0), "goal"), "one of the grid's own");
    REFUSED(adm_grid_set_atom(context, grid, CELL(5, 0), ""), "empty");

    OK(adm_grid_set_terrain(context, grid, CELL(2, 0), '4'));
    OK(adm_grid_set_goal(context, grid, CELL(2, 0), true));
    assert_int_equal(adm_grid_goal_count(grid), 1);
    OK(adm_grid_set_goal(context, grid, CELL(2, 0), false));
    assert_int_equal(adm_grid_goal_count(grid), 0);
    assert_int_equal(adm_grid_terrain(grid, CELL(2, 0)), '4');
    OK(adm_grid_set_atom(context, grid, CELL(3, 0), NULL));
    OK(adm_grid_set_terrain(context, grid, CELL(3, 0), '#'));
    adm_grid_clear_people(grid);
    OK(adm_grid_set_start(context, grid, CELL(1, 0)));
    adm_grid_destroy(grid);
}

static void a_marked_cell_serves_an_errand_and_is_found_through_the_product(void **state)
{
    (void)state;
    adm_grid *grid = grid_from("..S.G");
    OK(adm_grid_set_atom(context, grid, CELL(0, 0), "shelf_7"));
    OK(adm_grid_set_atom(context, grid, CELL(4, 0), "dock"));
    adm_task *task = task_from("F(shelf_7 & F(dock & goal))");
    adm_game *game = NULL;
    adm_game *product = NULL;
    OK(adm_grid_game(context, grid, ADM_GRID_FOR_TASK | ADM_GRID_NO_STATE_NAMES, &game));
    OK(adm_game_product(context, game, task, 0, &product));
    assert_int_equal(initial_value(product, ADM_VALUE_AVAL), 6);
    char name[3];
    assert_int_equal(adm_grid_state_name(grid, product, adm_game_initial(product), name, 3), 3);
    assert_string_equal(name, "2,");
    assert_int_equal(adm_grid_state_name(grid, product, ADM_NONE, name, 3), 0);
    adm_state found = 0;
    OK(adm_grid_find(context, grid, game, CELL(5, 0), NULL, 0, &found));
    assert_int_equal(found, ADM_NONE);
    OK(adm_grid_find(context, grid, game, CELL(0, 0), &CELL(1, 0), 1, &found));
    assert_int_equal(found, ADM_NONE);
    adm_game_destroy(product);
    adm_game_destroy(game);
    adm_task_destroy(task);
    adm_grid_destroy(grid);
}

static void a_frame_converts_metres_and_turns_north_up(void **state)
{
    (void)state;
    adm_grid *grid = NULL;
    adm_cell cell;
    double x = 0;
    double y = 0;
    OK(adm_grid_create(context, 4, 2,
                       "S..#"
                       "G...",
                       &grid));
    EXPECT(ADM_ERROR_ARGUMENT, adm_grid_cell_at(context, grid, 0, 0, &cell));
    EXPECT(ADM_ERROR_ARGUMENT, adm_grid_set_frame(context, grid, &(adm_frame){0.5, 0, 0, 0, 0}));
    EXPECT(ADM_ERROR_ARGUMENT, adm_grid_set_frame(context, grid, &(adm_frame){0, 0, 0, 1, 0}));
    assert_null(adm_grid_frame(grid));

    OK(adm_grid_set_frame(context, grid, &(adm_frame){0.1, 0, 0, 1, 0}));
    OK(adm_grid_cell_at(context, grid, 0.3, 0.1, &cell));
    EXPECT_CELL(cell, 3, 1);
    REFUSED(adm_grid_cell_at(context, grid, -0.01, 0, &cell), "corners at 0,0 and 0.4,0.2 m");
    REFUSED(adm_grid_cell_at(context, grid, 1e300, 0, &cell), "is off the map");
    REFUSED(adm_grid_set_start(context, grid, CELL(3, 0)), "cell is 2,0 (at 0.25,0.05 m)");

    OK(adm_grid_set_frame(context, grid, &(adm_frame){0.5, 10, 20, 0, 1}));
    OK(adm_grid_centre(grid, CELL(3, 1), &x, &y));
    assert_true(x == 9.25 && y == 21.75);
    OK(adm_grid_cell_at(context, grid, x, y, &cell));
    EXPECT_CELL(cell, 3, 1);

    adm_game *game = NULL;
    adm_state north = 0;
    OK(adm_grid_game(context, grid, 0, &game));
    OK(adm_game_edge(game, 0, adm_game_find_action(game, 0, "north"), &north, NULL));
    assert_string_equal(adm_game_state_name(game, north), "0,1");
    adm_game_destroy(game);
    adm_grid_destroy(grid);
}

static void scattered_people_fill_just_the_vacant_cells_in_reach(void **state)
{
    (void)state;
    adm_grid *grid = grid_from("S.E#.\n.G.#.\n");
    REFUSED(adm_grid_scatter(context, grid, 4, 1), "3 vacant cells, too few for 4 more people");
    assert_int_equal(adm_grid_people_count(grid), 1);
    OK(adm_grid_scatter(context, grid, 3, 1));
    char picture[] = "..........";
    for (uint32_t i = 0; i < adm_grid_people_count(grid); i++)
        picture[adm_grid_people(grid)[i].y * 5 + adm_grid_people(grid)[i].x] = 'E';
    assert_string_equal(picture, ".EE..E.E..");
    adm_grid_destroy(grid);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(an_array_gives_terrain_places_and_atoms),
        TEST(setters_refuse_what_would_bury_or_overlap),
        TEST(a_marked_cell_serves_an_errand_and_is_found_through_the_product),
        TEST(a_frame_converts_metres_and_turns_north_up),
        TEST(scattered_people_fill_just_the_vacant_cells_in_reach),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
