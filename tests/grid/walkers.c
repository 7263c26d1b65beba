/* Walkers keep the rules, take shortest ways, and go by their seed. */
#include "plain.h"

#include "worlds/grid/chance.h"

#include <string.h>

static void each_step_is_the_action_that_is_reported(void **state)
{
    (void)state;
    uint64_t seed = 1;
    for (uint32_t i = 0; i < 200; i++) {
        struct random_board board = random_board(&seed, RANDOM_SIDE, RANDOM_PEOPLE);
        adm_grid *grid = grid_from(board.text);
        adm_walkers *walkers = NULL;
        OK(adm_walkers_create(context, grid, i, &walkers));
        adm_grid_destroy(grid);
        struct position position = plain_start(&board);
        for (uint32_t step = 0; step < 100; step++) {
            struct plain_move moves[5];
            position.turn = 1 + step % RANDOM_PEOPLE;
            position.collides = false;
            uint32_t count = plain_moves(&board, &position, moves);
            adm_action action = adm_walkers_move(walkers, position.turn - 1);
            assert_in_range(action, 0, count == 1 ? 0 : count - 2);
            position = moves[action].to;
            assert_memory_equal(adm_walkers_cells(walkers), position.at + 1,
                                RANDOM_PEOPLE * sizeof(adm_cell));
        }
        assert_int_equal(adm_walkers_move(walkers, RANDOM_PEOPLE), ADM_NONE);
        adm_walkers_destroy(walkers);
    }
}

static void a_walker_steps_off_a_wall_or_a_goal_and_walks_on_by_the_rules(void **state)
{
    (void)state;
    uint64_t seed = 3;
    for (uint32_t i = 0; i < 200; i++) {
        struct random_board board = random_board(&seed, RANDOM_SIDE, 0);
        adm_grid *grid = grid_from(board.text);
        adm_walkers *walkers = NULL;
        sense_people(grid, RANDOM_PEOPLE, &seed);
        OK(adm_walkers_create(context, grid, i, &walkers));
        adm_grid_destroy(grid);
        for (uint32_t step = 0; step < 100; step++) {
            struct plain_move moves[5];
            const adm_cell *here = adm_walkers_cells(walkers) + step % RANDOM_PEOPLE;
            const struct position position = {{{ADM_NONE, ADM_NONE}, *here}, 1, 1, false};
            uint32_t count = plain_moves(&board, &position, moves);
            adm_action action = adm_walkers_move(walkers, step % RANDOM_PEOPLE);
            assert_in_range(action, 0, count == 1 ? 0 : count - 2);
            EXPECT_CELL(*here, moves[action].to.at[1].x, moves[action].to.at[1].y);
        }
        adm_walkers_destroy(walkers);
    }
}

#define MOST_CELLS (RANDOM_SIDE * RANDOM_SIDE)

/* The cells that a person can reach, breadth first, and the steps to each. */
static uint32_t search(const struct random_board *board, adm_cell from, adm_cell *cells,
                       uint32_t steps[RANDOM_SIDE][RANDOM_SIDE])
{
    uint32_t count = 1;
    memset(steps, 0xFF, MOST_CELLS * sizeof **steps);
    cells[0] = from;
    steps[from.y][from.x] = 0;
    for (uint32_t next = 0; next < count; next++) {
        struct plain_move moves[5];
        const struct position position = {{{ADM_NONE, ADM_NONE}, cells[next]}, 1, 1, false};
        uint32_t ways = plain_moves(board, &position, moves);
        for (uint32_t i = 0; i < ways; i++) {
            adm_cell to = moves[i].to.at[1];
            if (steps[to.y][to.x] == ADM_NONE) {
                steps[to.y][to.x] = steps[cells[next].y][cells[next].x] + 1;
                cells[count++] = to;
            }
        }
    }
    return count;
}

/* It draws the same targets as the walker does. */
static void a_walker_takes_a_shortest_way_to_each_target(void **state)
{
    (void)state;
    uint64_t seed = 2;
    for (uint64_t i = 0; i < 300; i++) {
        struct random_board board = random_board(&seed, RANDOM_SIDE, 1);
        adm_grid *grid = grid_from(board.text);
        adm_walkers *walkers = NULL;
        OK(adm_walkers_create(context, grid, i, &walkers));
        const adm_cell *here = adm_walkers_cells(walkers);
        adm_cell range[MOST_CELLS];
        adm_cell cells[MOST_CELLS];
        uint32_t steps[RANDOM_SIDE][RANDOM_SIDE];
        uint32_t count = search(&board, *here, range, steps);
        uint64_t stream = ~i;
        uint64_t own = adm_chance_next(&stream);
        for (int leg = 0; leg < 10; leg++) {
            adm_cell target = range[adm_chance_below(&own, count)];
            search(&board, *here, cells, steps);
            for (uint32_t step = 0; step < steps[target.y][target.x]; step++)
                adm_walkers_step(walkers);
            EXPECT_CELL(*here, target.x, target.y);
        }
        adm_walkers_destroy(walkers);
        adm_grid_destroy(grid);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(each_step_is_the_action_that_is_reported),
        TEST(a_walker_steps_off_a_wall_or_a_goal_and_walks_on_by_the_rules),
        TEST(a_walker_takes_a_shortest_way_to_each_target),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
