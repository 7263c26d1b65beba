/* Boards that are too large, allocations that fail, and work that is cancelled. */
#include "fixture.h"

#include "support/fault.h"

#include <stdlib.h>
#include <string.h>

/* Sys and the goal in opposite corners, and Env in a third. Free it. */
static char *open_board(size_t width, size_t height, bool has_env)
{
    size_t size = (width + 1) * height;
    char *text = calloc(size + 1, 1);
    if (!text)
        abort();
    for (size_t i = 0; i < size; i++)
        text[i] = i % (width + 1) == width ? '\n' : '.';
    text[0] = 'S';
    text[width - 1] = has_env ? 'E' : '.';
    text[size - 2] = 'G';
    return text;
}

/* Asserts too that it was refused before its states took any room. */
static void expect_refusal(size_t side, adm_limit limit, uint64_t most, const char *message)
{
    struct fault memory = {0};
    adm_context *counted = context_with(&memory);
    OK(adm_context_set_limit(counted, limit, most));
    char *text = open_board(side, side, true);
    struct world world;
    EXPECT(ADM_ERROR_LIMIT, world_try(counted, (struct source){.text = text}, &world));
    EXPECT_CONTAINS(adm_context_error(counted), message);
    assert_in_range(memory.peak, 1, 128 * side * side);
    adm_context_destroy(counted);
    free(text);
}

static void a_game_that_cannot_fit_is_refused_before_it_is_explored(void **state)
{
    (void)state;
    expect_refusal(
        300, ADM_LIMIT_MEMORY, ADM_INFINITY,
        "Sys can reach 90000 cells and Env 89999, which makes at least 16199460004 "
        "states, past the limit of 2^31 for any game; look only some moves or states ahead");
    expect_refusal(100, ADM_LIMIT_MEMORY, 1 << 30, "past the memory limit of 1024 MiB; raise");
    expect_refusal(100, ADM_LIMIT_STATES, 1000000, "past the state limit of 1000000; raise");
}

static void a_crowd_is_refused_at_once_even_in_a_corridor(void **state)
{
    (void)state;
    for (uint32_t height = 1; height <= 20; height += 19) {
        adm_grid *grid = NULL;
        adm_game *game = NULL;
        OK(adm_grid_create(context, 2000, height, NULL, &grid));
        OK(adm_grid_set_start(context, grid, CELL(1000, 0)));
        OK(adm_grid_scatter(context, grid, 100, 1));
        EXPECT(ADM_ERROR_LIMIT, adm_grid_game(context, grid, ADM_GRID_FOR_TASK, &game));
        EXPECT_CONTAINS(adm_context_error(context), "000 cells among 100 people, which makes");
        adm_grid_destroy(grid);
    }
}

static void a_game_that_fits_is_never_refused(void **state)
{
    (void)state;
    uint64_t seed = 2;
    for (int i = 0; i < 250; i++) {
        struct random_board board =
            i % 5 ? random_board(&seed, 6, i % 5 > 1) : random_board(&seed, 4, 2);
        const struct source source = {.text = board.text, .flags = (uint32_t)i % 4};
        struct world world = world_load(source);
        OK(adm_context_set_limit(context, ADM_LIMIT_STATES, adm_game_state_count(world.game)));
        uint64_t held = adm_context_memory(context);
        world_free(&world);
        world = world_load(source);
        world_free(&world);
        OK(adm_context_set_limit(context, ADM_LIMIT_STATES, ADM_INFINITY));

        /* Exploring needs more than the game keeps, but the estimate must not be what objects. */
        OK(adm_context_set_limit(context, ADM_LIMIT_MEMORY, held));
        if (world_try(context, source, &world))
            assert_null(strstr(adm_context_error(context), "the grid is too large"));
        world_free(&world);
        OK(adm_context_set_limit(context, ADM_LIMIT_MEMORY, ADM_INFINITY));
    }
}

static void a_game_of_sensed_people_that_fits_is_never_refused(void **state)
{
    (void)state;
    uint64_t seed = 3;
    for (uint32_t i = 0; i < 400; i++) {
        adm_grid *grid = grid_from(random_board(&seed, i % 4 ? 5 : 4, 0).text);
        sense_people(grid, i % 4 ? 1 : 2, &seed);
        for (int pass = 0; pass < 2; pass++) {
            adm_game *game = NULL;
            OK(adm_grid_game(context, grid, 0, &game));
            OK(adm_context_set_limit(context, ADM_LIMIT_STATES,
                                     pass ? ADM_INFINITY : adm_game_state_count(game)));
            adm_game_destroy(game);
        }
        adm_grid_destroy(grid);
    }
}

static void a_large_board_loads_when_env_is_walled_in(void **state)
{
    (void)state;
    char *text = open_board(300, 300, true);
    text[298] = text[301 + 299] = '#';
    struct world world = world_from(text);
    assert_int_equal(adm_game_state_count(world.game), 2 * (90000 - 3) - 1);
    world_free(&world);
    free(text);
}

static void a_side_has_at_most_16384_cells(void **state)
{
    (void)state;
    static const size_t shapes[][2] = {{16384, 2}, {2, 16384}, {16385, 2}, {2, 16385}};
    for (size_t i = 0; i < COUNT(shapes); i++) {
        char *text = open_board(shapes[i][0], shapes[i][1], false);
        struct world world;
        EXPECT(i < 2 ? ADM_OK : ADM_ERROR_LIMIT,
               world_try(context, (struct source){.text = text}, &world));
        world_free(&world);
        free(text);
    }
    EXPECT_CONTAINS(adm_context_error(context), "t.grid:16385:1: a board has at most 16384 rows");
}

static const struct places places = {&(const adm_cell){0, 0}, &(const adm_cell){2, 0},
                                     &(const adm_cell){2, 2}};
static const struct source sources[] = {
    {.text = "S.E\n.a3\n#.G\n"},
    {.text = "SEE\n#.G\n"},
    {.text = MAP(3, 3) "...\n...\n@..\n", .places = &places},
};

static adm_status load(adm_context *in, const void *source)
{
    struct world world;
    adm_state found = 0;
    adm_status status = world_try(in, *(const struct source *)source, &world);
    if (!status)
        status =
            adm_grid_find(in, world.grid, world.game, adm_grid_start(world.grid),
                          adm_grid_people(world.grid), adm_grid_people_count(world.grid), &found);
    world_free(&world);
    return status;
}

/* From an array of cells to a tick and a look, with a task or with none. */
static adm_status patrol(adm_context *in, const void *task)
{
    adm_grid *grid = NULL;
    adm_walkers *walkers = NULL;
    adm_model *model = NULL;
    adm_pilot *pilot = NULL;
    adm_game *game = NULL;
    uint32_t bytes[4];
    adm_status status = adm_grid_create(in, 4, 2, "S.a..#.G", &grid);
    status = status ? status : adm_grid_set_atom(in, grid, CELL(0, 1), "dock");
    status = status ? status : adm_grid_scatter(in, grid, 2, 1);
    status = status ? status : adm_walkers_create(in, grid, 1, &walkers);
    status = status ? status : adm_grid_model(in, grid, 0, task, 0, &model);
    status =
        status ? status : adm_grid_encode(model, CELL(0, 0), adm_walkers_cells(walkers), 2, bytes);
    status = status ? status : adm_pilot_create(model, ADM_OBJECTIVE_ADMISSIBLE, 20, 1, &pilot);
    status = status ? status : adm_pilot_tick(pilot, bytes);
    status = status ? status : adm_game_look(in, model, bytes, 20, 3, NULL, &game);
    adm_game_destroy(game);
    adm_pilot_destroy(pilot);
    adm_model_destroy(model);
    adm_walkers_destroy(walkers);
    adm_grid_destroy(grid);
    return status;
}

static void any_allocation_may_fail(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT(sources); i++)
        assert_true(fail_each_allocation(load, &sources[i], ADM_OK) >= 20);
    adm_task *task = task_from("F(a & F(dock & F goal))");
    assert_true(fail_each_allocation(patrol, NULL, ADM_OK) >= 40);
    assert_true(fail_each_allocation(patrol, task, ADM_OK) >= 40);
    adm_task_destroy(task);
}

static void any_progress_call_may_cancel(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT(sources); i++)
        assert_true(cancel_each_report(load, &sources[i], ADM_OK) >= 3);
    adm_task *task = task_from("F(a & F(dock & F goal))");
    assert_true(cancel_each_report(patrol, task, ADM_OK) >= 6);
    adm_task_destroy(task);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(a_game_that_cannot_fit_is_refused_before_it_is_explored),
        TEST(a_crowd_is_refused_at_once_even_in_a_corridor),
        TEST(a_game_that_fits_is_never_refused),
        TEST(a_game_of_sensed_people_that_fits_is_never_refused),
        TEST(a_large_board_loads_when_env_is_walled_in),
        TEST(a_side_has_at_most_16384_cells),
        TEST(any_allocation_may_fail),
        TEST(any_progress_call_may_cancel),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
