/*
 * The input is a .grid file; or a line "SYS;ENV;GOAL" of places and then a .map file.
 * Each is read with a task and without.
 */
#include "fuzz.h"

#include "grid/grid.h"

#include <stdlib.h>

enum {
    MOST_SOLVED = 40, /* states */
    MOST_DRAWN = 6
};

static void draw(adm_context *context, const struct grid *grid, const adm_game *game)
{
    adm_state states[MOST_DRAWN] = {adm_game_initial(game)};
    struct grid_run run = {"title", "caption", states, 1};
    for (; run.count < MOST_DRAWN; run.count++)
        if (adm_game_edge(game, states[run.count - 1], 0, &states[run.count], NULL) != ADM_OK)
            break;
    struct output output = {0};
    HOLDS(grid_show(grid, game, states[run.count - 1], gather, &output) == ADM_OK);
    FITS(context, grid_draw(context, grid, game, &run, 1, gather, &output));
    free(output.bytes);
}

static void explore(adm_context *context, const struct grid *grid)
{
    adm_game *game = NULL;
    if (!FITS(context, grid_explore(context, grid, &game)))
        return;
    draw(context, grid, game);
    if (adm_game_state_count(game) <= MOST_SOLVED) {
        write_and_read_back(context, game);
        solve_and_drive(context, game);
    }
    adm_game_destroy(game);
}

/* `places` is NULL for a .grid file. */
static bool read_board(adm_context *context, struct input input, const struct grid_places *places,
                       bool has_task)
{
    adm_text *text = NULL;
    struct grid *grid = NULL;
    adm_status status =
        adm_text_read(context, input.bytes, input.size, "input", GRID_COMMENT, &text);
    if (status == ADM_OK)
        status = places ? grid_read_map(context, text, places, has_task, &grid)
                        : grid_read(context, text, has_task, &grid);
    adm_text_destroy(text);
    if (!PASSES(context, status)) {
        HOLDS(!grid &&
              (status != ADM_ERROR_INPUT || places || adm_context_error_column(context) > 0));
        return false;
    }
    explore(context, grid);
    grid_destroy(grid);
    return true;
}

static bool read_both_ways(adm_context *context, struct input input,
                           const struct grid_places *places)
{
    bool without_task = read_board(context, input, places, false);
    return read_board(context, input, places, true) || without_task;
}

bool fuzz_grid(adm_context *context, struct input input)
{
    return read_both_ways(context, input, NULL);
}

bool fuzz_map(adm_context *context, struct input input)
{
    struct input line = take_part(&input, '\n');
    char *sys = string_of(take_part(&line, ';'));
    char *env = string_of(take_part(&line, ';'));
    char *goal = string_of(line);
    bool accepted = read_both_ways(context, input, &(struct grid_places){sys, env, goal});
    free(sys);
    free(env);
    free(goal);
    return accepted;
}
