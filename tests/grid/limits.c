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
    expect_refusal(300, ADM_LIMIT_MEMORY, ADM_INFINITY,
                   "Sys can reach 90000 cells and Env 89999, which makes at least 16199460004 "
                   "states, past the limit of 2^31 for any game; crop the board");
    expect_refusal(100, ADM_LIMIT_MEMORY, 1 << 30, "past the memory limit of 1024 MiB; raise");
    expect_refusal(100, ADM_LIMIT_STATES, 1000000, "past the state limit of 1000000; raise");
}

static void a_game_that_fits_is_never_refused(void **state)
{
    (void)state;
    uint64_t seed = 2;
    for (int i = 0; i < 250; i++) {
        struct random_board board = random_board(&seed);
        const struct source source = {.text = board.text, .has_task = i % 2};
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

static const struct grid_places places = {"0,0", "2,0", "2,2"};
static const struct source sources[] = {
    {.text = "S.E\n.a3\n#.G\n"},
    {.text = MAP(3, 3) "...\n...\n@..\n", .places = &places},
};

static adm_status load_and_draw(adm_context *in, const void *source)
{
    struct world world;
    adm_status status = world_try(in, *(const struct source *)source, &world);
    if (status)
        return status;
    adm_state states[4];
    const struct grid_run run = {"", NULL, states, world_follow(&world, "south wait east", states)};
    struct buffer svg = {0};
    status = grid_draw(in, world.grid, world.game, &run, 1, buffer_write, &svg);
    assert_int_equal(svg.size == 0, status != ADM_OK);
    free(svg.bytes);
    world_free(&world);
    return status;
}

static void any_allocation_may_fail(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT(sources); i++)
        assert_true(fail_each_allocation(load_and_draw, &sources[i], ADM_OK) >= 20);
}

static void any_progress_call_may_cancel(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT(sources); i++)
        assert_true(cancel_each_report(load_and_draw, &sources[i], ADM_OK) >= 3);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(a_game_that_cannot_fit_is_refused_before_it_is_explored),
        TEST(a_game_that_fits_is_never_refused),
        TEST(a_large_board_loads_when_env_is_walled_in),
        TEST(a_side_has_at_most_16384_cells),
        TEST(any_allocation_may_fail),
        TEST(any_progress_call_may_cancel),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
