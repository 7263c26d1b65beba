/* Null, out-of-range and mismatched arguments of grids, their models, walkers and ROS maps. */
#include "api/refusal.h"

#include <admissible/worlds.h>

#include <math.h>
#include <string.h>

#define TOO_LARGE(call) EXPECT(ADM_ERROR_LIMIT, call)
#define MISPLACED(call) EXPECT(ADM_ERROR_INPUT, call)

static const adm_cell corner = {0, 0};
static const adm_cell middle = {1, 1};
static const adm_cell outside[] = {{3, 0}, {0, 2}, {ADM_NONE, ADM_NONE}};
static const adm_frame upright = {.cell_size = 1, .cos_yaw = 1};

static adm_grid *small_grid(void)
{
    adm_grid *grid = NULL;
    OK(adm_grid_create(context, 3, 2, "S.GE..", &grid));
    return grid;
}

static void making_a_grid_refuses_bad_arguments(void **state)
{
    (void)state;
    const char *path = "examples/games/go-around.grid";
    const adm_grid_format format = ADM_GRID_FORMAT_GRID;
    NEEDS_BOTH_ENDS(adm_grid, adm_grid_create, 3, 2, NULL);
    UNMADE_BY(adm_grid, adm_grid_create, context, 0, 2, NULL);
    UNMADE_BY(adm_grid, adm_grid_create, context, 3, 0, NULL);
    CLEARED(TOO_LARGE, adm_grid, adm_grid_create, context, ADM_GRID_MAX_SIDE + 1, 2, NULL);
    CLEARED(TOO_LARGE, adm_grid, adm_grid_create, context, 3, ADM_NONE, NULL);
    NEEDS_BOTH_ENDS(adm_grid, adm_grid_read, "SG", 2, NULL, format);
    UNMADE_BY(adm_grid, adm_grid_read, context, NULL, 2, NULL, format);
    UNMADE_BY(adm_grid, adm_grid_read, context, "SG", 2, NULL, (adm_grid_format)2);
    NEEDS_BOTH_ENDS(adm_grid, adm_grid_read_file, path, format);
    UNMADE_BY(adm_grid, adm_grid_read_file, context, NULL, format);
    UNMADE_BY(adm_grid, adm_grid_read_file, context, path, (adm_grid_format)2);
}

static void expect_no_cell(const adm_grid *grid, adm_cell cell)
{
    double x = 0;
    ZERO(adm_grid_terrain(grid, cell));
    ZERO(adm_grid_is_goal(grid, cell));
    assert_null(adm_grid_atom(grid, cell));
    REFUSED(adm_grid_centre(grid, cell, &x, &x));
}

static void a_null_grid_is_empty(void **state)
{
    (void)state;
    ZERO(adm_grid_width(NULL));
    ZERO(adm_grid_height(NULL));
    ZERO(adm_grid_goal_count(NULL));
    ZERO(adm_grid_people_count(NULL));
    NONE(adm_grid_start(NULL).x);
    assert_null(adm_grid_people(NULL));
    assert_null(adm_grid_frame(NULL));
    expect_no_cell(NULL, corner);
    adm_grid_clear_people(NULL);
    adm_grid_destroy(NULL);
}

/* A change needs its context and its grid. */
#define NEEDS_A_GRID(function, ...)                                                                \
    do {                                                                                           \
        REFUSED(function(NULL, grid, __VA_ARGS__));                                                \
        NAMED(function, context, NULL, __VA_ARGS__);                                               \
    } while (0)

static void changing_a_grid_refuses_bad_arguments(void **state)
{
    (void)state;
    adm_grid *grid = small_grid();
    NEEDS_A_GRID(adm_grid_set_terrain, middle, '#');
    NEEDS_A_GRID(adm_grid_set_start, middle);
    NEEDS_A_GRID(adm_grid_set_goal, middle, true);
    NEEDS_A_GRID(adm_grid_set_atom, middle, "a");
    NEEDS_A_GRID(adm_grid_add_person, middle);
    NEEDS_A_GRID(adm_grid_add_sensed_person, middle);
    NEEDS_A_GRID(adm_grid_scatter, 1, 0);
    EXPLAINED(adm_grid_set_terrain(context, grid, middle, 'S'));
    EXPLAINED(adm_grid_set_terrain(context, grid, middle, 0));
    MISPLACED(adm_grid_scatter(context, grid, 4, 0));
    assert_int_not_equal(adm_grid_scatter(context, grid, UINT32_MAX, 0), ADM_OK);
    for (size_t i = 0; i < COUNT(outside); i++) {
        MISPLACED(adm_grid_set_terrain(context, grid, outside[i], '#'));
        MISPLACED(adm_grid_set_start(context, grid, outside[i]));
        MISPLACED(adm_grid_set_goal(context, grid, outside[i], i == 0));
        MISPLACED(adm_grid_set_atom(context, grid, outside[i], i ? "a" : NULL));
        MISPLACED(adm_grid_add_person(context, grid, outside[i]));
        MISPLACED(adm_grid_add_sensed_person(context, grid, outside[i]));
    }
    assert_int_equal(adm_grid_people_count(grid), 1);
    adm_grid_destroy(grid);
}

static void a_frame_refuses_bad_arguments(void **state)
{
    (void)state;
    static const adm_frame bad[] = {
        {.cell_size = 0, .cos_yaw = 1},
        {.cell_size = NAN, .cos_yaw = 1},
        {.cell_size = 1, .x = INFINITY, .cos_yaw = 1},
        {.cell_size = 1, .y = NAN, .cos_yaw = 1},
        {.cell_size = 1},
        {.cell_size = 1, .cos_yaw = 1, .sin_yaw = NAN},
    };
    adm_grid *grid = small_grid();
    adm_cell cell;
    double x = 0;
    NEEDS_A_GRID(adm_grid_set_frame, &upright);
    NAMED(adm_grid_set_frame, context, grid, NULL);
    for (size_t i = 0; i < COUNT(bad); i++)
        NAMED(adm_grid_set_frame, context, grid, &bad[i]);
    EXPLAINED(adm_grid_cell_at(context, grid, 0, 0, &cell));
    REFUSED(adm_grid_centre(grid, corner, &x, &x));

    OK(adm_grid_set_frame(context, grid, &upright));
    NEEDS_A_GRID(adm_grid_cell_at, 0, 0, &cell);
    NAMED(adm_grid_cell_at, context, grid, 0, 0, NULL);
    MISPLACED(adm_grid_cell_at(context, grid, NAN, 0, &cell));
    MISPLACED(adm_grid_cell_at(context, grid, 0, 1e300, &cell));
    REFUSED(adm_grid_centre(grid, corner, NULL, &x));
    REFUSED(adm_grid_centre(grid, corner, &x, NULL));
    for (size_t i = 0; i < COUNT(outside); i++)
        expect_no_cell(grid, outside[i]);
    adm_grid_destroy(grid);
}

static void expect_no_scene(const adm_grid *grid, const adm_game *game, adm_state v)
{
    adm_grid_scene seen;
    char name[64] = "stale";
    REFUSED(adm_grid_locate(grid, game, v, &seen, NULL, 0));
    ZERO(adm_grid_state_name(grid, game, v, name, sizeof name));
    assert_string_equal(name, "");
}

static void a_grids_game_refuses_bad_arguments(void **state)
{
    (void)state;
    adm_grid *grid = small_grid();
    NEEDS_BOTH_ENDS(adm_game, adm_grid_game, grid, 0);
    UNMADE_BY(adm_game, adm_grid_game, context, NULL, 0);
    UNMADE_BY(adm_game, adm_grid_game, context, grid, 4);

    adm_game *game = NULL;
    adm_grid_scene seen;
    OK(adm_grid_game(context, grid, 0, &game));
    expect_no_scene(NULL, game, 0);
    expect_no_scene(grid, NULL, 0);
    expect_no_scene(grid, game, adm_game_state_count(game));
    expect_no_scene(grid, parts[BUILT_GAME].game, 0);
    REFUSED(adm_grid_locate(grid, game, 0, NULL, NULL, 0));
    REFUSED(adm_grid_locate(grid, game, 0, &seen, NULL, 1));
    assert_int_equal(adm_grid_state_name(grid, game, 0, NULL, 0), strlen("0,0/0,1/sys"));

    adm_state found = 0;
    NEEDS_A_GRID(adm_grid_find, game, corner, &middle, 1, &found);
    NAMED(adm_grid_find, context, grid, NULL, corner, &middle, 1, &found);
    NAMED(adm_grid_find, context, grid, game, corner, NULL, 1, &found);
    NAMED(adm_grid_find, context, grid, game, corner, &middle, 1, NULL);
    EXPLAINED(adm_grid_find(context, grid, parts[BUILT_GAME].game, corner, &middle, 1, &found));
    for (size_t i = 0; i < COUNT(outside); i++) {
        OK(adm_grid_find(context, grid, game, outside[i], &middle, 1, &found));
        NONE(found);
        OK(adm_grid_find(context, grid, game, corner, &outside[i], 1, &found));
        NONE(found);
    }
    adm_game_destroy(game);
    adm_grid_destroy(grid);
}

static void a_grids_model_refuses_bad_arguments(void **state)
{
    (void)state;
    adm_grid *grid = small_grid();
    NEEDS_BOTH_ENDS(adm_model, adm_grid_model, grid, 0, NULL, 0);
    UNMADE_BY(adm_model, adm_grid_model, context, NULL, 0, NULL, 0);
    UNMADE_BY(adm_model, adm_grid_model, context, grid, ADM_GRID_MAX_PEOPLE + 1, NULL, 0);
    UNMADE_BY(adm_model, adm_grid_model, context, grid, 0, NULL, ADM_PRODUCT_RESTARTS);

    adm_model *model = NULL;
    adm_model *foreign = NULL;
    OK(adm_grid_model(context, grid, 0, NULL, 0, &model));
    OK(adm_model_from_game(context, parts[BUILT_GAME].game, &foreign));
    const adm_cell two[] = {middle, middle};
    uint64_t bytes[8];
    assert_in_range(adm_model_state_size(model), 1, sizeof bytes);
    REFUSED(adm_grid_encode(NULL, corner, two, 1, bytes));
    REFUSED(adm_grid_encode(foreign, corner, two, 1, bytes));
    NAMED(adm_grid_encode, model, corner, NULL, 1, bytes);
    NAMED(adm_grid_encode, model, corner, two, 1, NULL);
    EXPLAINED(adm_grid_encode(model, corner, two, 2, bytes));
    MISPLACED(adm_grid_encode(model, outside[0], two, 1, bytes));
    MISPLACED(adm_grid_encode(model, corner, outside, 1, bytes));

    adm_grid_scene seen;
    OK(adm_grid_encode(model, corner, two, 1, bytes));
    REFUSED(adm_grid_decode(NULL, bytes, &seen, NULL, 0));
    REFUSED(adm_grid_decode(foreign, bytes, &seen, NULL, 0));
    NAMED(adm_grid_decode, model, NULL, &seen, NULL, 0);
    NAMED(adm_grid_decode, model, bytes, NULL, NULL, 0);
    NAMED(adm_grid_decode, model, bytes, &seen, NULL, 1);
    adm_grid_turn turn;
    REFUSED(adm_grid_move_person(NULL, bytes, ADM_NONE, &turn));
    REFUSED(adm_grid_move_person(foreign, bytes, ADM_NONE, &turn));
    NAMED(adm_grid_move_person, model, NULL, ADM_NONE, &turn);
    NAMED(adm_grid_move_person, model, bytes, ADM_NONE, NULL);
    EXPLAINED(adm_grid_move_person(model, bytes, 0, &turn));
    memset(bytes, 0x7f, sizeof bytes);
    EXPLAINED(adm_grid_move_person(model, bytes, ADM_NONE, &turn));
    EXPLAINED(adm_grid_decode(model, bytes, &seen, NULL, 0));
    EXPLAINED(adm_model_follow(model, bytes, 0, bytes, NULL));
    UNMADE(adm_game, adm_game_look, model, bytes, 9, ADM_INFINITY, NULL);
    adm_pilot *pilot = NULL;
    OK(adm_pilot_create(model, ADM_OBJECTIVE_ADMISSIBLE, 9, 2, &pilot));
    EXPLAINED(adm_pilot_tick(pilot, bytes));
    EXPLAINED(adm_pilot_observe(pilot, bytes, 0));
    adm_pilot_destroy(pilot);
    adm_model_destroy(foreign);
    adm_model_destroy(model);
    adm_grid_destroy(grid);
}

static void walkers_refuse_bad_arguments(void **state)
{
    (void)state;
    adm_grid *grid = small_grid();
    NEEDS_BOTH_ENDS(adm_walkers, adm_walkers_create, grid, 0);
    UNMADE_BY(adm_walkers, adm_walkers_create, context, NULL, 0);
    assert_null(adm_walkers_cells(NULL));
    NONE(adm_walkers_move(NULL, 0));
    adm_walkers_step(NULL);
    adm_walkers_destroy(NULL);

    adm_walkers *walkers = NULL;
    OK(adm_walkers_create(context, grid, 0, &walkers));
    NONE(adm_walkers_move(walkers, 1));
    NONE(adm_walkers_move(walkers, ADM_NONE));
    adm_walkers_destroy(walkers);
    adm_grid_destroy(grid);
}

static void ros_maps_refuse_bad_arguments(void **state)
{
    (void)state;
    static const char yaml[] = "image: lab.png\nresolution: 0.05\norigin: [0, 0, 0]\nnegate: 0\n"
                               "occupied_thresh: 0.65\nfree_thresh: 0.2\n";
    const char *path = "examples/games/lab.yaml";
    const char *folder = "examples/games";
    const adm_ros_occupancy good = {.size = sizeof good,
                                    .data = (int8_t[]){0, 0},
                                    .count = 2,
                                    .width = 2,
                                    .height = 1,
                                    .resolution = 1};
    NEEDS_BOTH_ENDS(adm_grid, adm_ros_read_file, path, NULL, 0.5);
    NEEDS_BOTH_ENDS(adm_grid, adm_ros_read, yaml, strlen(yaml), NULL, folder, 0.5);
    NEEDS_BOTH_ENDS(adm_grid, adm_ros_read_occupancy, &good, 1);
    UNMADE_BY(adm_grid, adm_ros_read_file, context, NULL, NULL, 0.5);
    UNMADE_BY(adm_grid, adm_ros_read, context, NULL, 1, NULL, folder, 0.5);
    UNMADE_BY(adm_grid, adm_ros_read_occupancy, context, NULL, 1);

    static const double cells[] = {0, -1, NAN, INFINITY};
    for (size_t i = 0; i < COUNT(cells); i++) {
        UNMADE_BY(adm_grid, adm_ros_read_file, context, path, NULL, cells[i]);
        UNMADE_BY(adm_grid, adm_ros_read, context, yaml, strlen(yaml), NULL, folder, cells[i]);
        UNMADE_BY(adm_grid, adm_ros_read_occupancy, context, &good, cells[i]);
    }

    adm_ros_occupancy bad[] = {good, good, good, good, good, good, good};
    bad[0].size = 0;
    bad[1].data = NULL;
    bad[2].count = 1;
    bad[3].resolution = 0;
    bad[4].position[1] = NAN;
    bad[5].orientation[3] = INFINITY;
    bad[6].most_free = 101;
    for (size_t i = 0; i < COUNT(bad); i++)
        UNMADE_BY(adm_grid, adm_ros_read_occupancy, context, &bad[i], 1);
}

/* No function's type has these in it, so abi.sh cannot see them. */
static void flags_keep_their_values(void **state)
{
    (void)state;
    assert_int_equal(ADM_GRID_FOR_TASK, 1);
    assert_int_equal(ADM_GRID_NO_STATE_NAMES, 2);
    assert_int_equal(ADM_PDDL_NO_STATE_NAMES, 1);
    assert_int_equal(ADM_PDDL_NO_ACTION_NAMES, 2);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(making_a_grid_refuses_bad_arguments),
        TEST(a_null_grid_is_empty),
        TEST(changing_a_grid_refuses_bad_arguments),
        TEST(a_frame_refuses_bad_arguments),
        SCENE_TEST(a_grids_game_refuses_bad_arguments),
        SCENE_TEST(a_grids_model_refuses_bad_arguments),
        TEST(walkers_refuse_bad_arguments),
        TEST(ros_maps_refuse_bad_arguments),
        TEST(flags_keep_their_values),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
