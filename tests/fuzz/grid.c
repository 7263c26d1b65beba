/*
 * The input is a .grid file; or a line "SYS;ENV;GOAL" of places and then a .map file.
 * Each is made into a game and a model, with a task and without.
 */
#include "fuzz.h"

#include <admissible/grid.h>

#include <stdlib.h>
#include <string.h>

enum {
    MOST_SOLVED = 40, /* states */
    MOST_PEOPLE = 8,
    TICKS = 3
};

static void explore(adm_context *context, const adm_grid *grid, uint32_t flags)
{
    adm_game *game = NULL;
    if (!FITS(context, adm_grid_game(context, grid, flags, &game)))
        return;
    adm_state last = adm_game_state_count(game) - 1;
    char name[64];
    size_t length = adm_grid_state_name(grid, game, last, name, sizeof name);
    HOLDS(length == strlen(adm_game_state_name(game, last)));
    HOLDS(!strncmp(name, adm_game_state_name(game, last), sizeof name - 1));
    if (adm_game_state_count(game) <= MOST_SOLVED) {
        write_and_read_back(context, game);
        solve_and_drive(context, game);
    }
    adm_game_destroy(game);
}

static void fly(adm_context *context, const adm_grid *grid, adm_model *model, adm_pilot *pilot,
                adm_walkers *walkers)
{
    uint32_t state[2 + MOST_PEOPLE];
    adm_grid_scene scene = {.robot = adm_grid_start(grid)};
    for (int tick = 0; tick < TICKS; tick++) {
        adm_action action = 0;
        HOLDS(adm_grid_encode(model, scene.robot, adm_walkers_cells(walkers),
                              adm_grid_people_count(grid), state) == ADM_OK);
        if (!FITS(context, adm_pilot_tick(pilot, state)) ||
            adm_cursor_done(adm_pilot_cursor(pilot)))
            return;
        HOLDS(adm_cursor_choose(adm_pilot_cursor(pilot), ADM_CHOICE_CAUTIOUS, &action) == ADM_OK);
        if (!FITS(context, adm_model_follow(model, state, action, state, NULL)))
            return;
        HOLDS(adm_grid_decode(model, state, &scene, NULL, 0) == ADM_OK);
        HOLDS(!scene.is_collision);
        adm_walkers_step(walkers);
    }
}

static void patrol(adm_context *context, const adm_grid *grid, const char *formula)
{
    adm_task *task = NULL;
    adm_model *model = NULL;
    adm_pilot *pilot = NULL;
    adm_walkers *walkers = NULL;
    if (adm_grid_people_count(grid) <= MOST_PEOPLE &&
        (!formula || FITS(context, adm_task_read(context, formula, strlen(formula), NULL,
                                                 ADM_DIALECT_DEFAULT, &task))) &&
        FITS(context, adm_grid_model(context, grid, 0, task, 0, &model)) &&
        FITS(context, adm_pilot_create(model, ADM_OBJECTIVE_ADMISSIBLE_WINNING, 50, 2, &pilot)) &&
        FITS(context, adm_walkers_create(context, grid, 1, &walkers)))
        fly(context, grid, model, pilot, walkers);
    adm_walkers_destroy(walkers);
    adm_pilot_destroy(pilot);
    adm_model_destroy(model);
    adm_task_destroy(task);
}

static void use(adm_context *context, const adm_grid *grid)
{
    explore(context, grid, ADM_GRID_FOR_TASK);
    patrol(context, grid, "F(goal & X X X goal)");
    if (adm_grid_goal_count(grid)) {
        explore(context, grid, 0);
        patrol(context, grid, NULL);
    }
}

static adm_grid *read_board(adm_context *context, struct input input, adm_grid_format format)
{
    adm_grid *grid = NULL;
    adm_status status = adm_grid_read(context, input.bytes, input.size, "input", format, &grid);
    if (!PASSES(context, status))
        HOLDS(!grid && (status != ADM_ERROR_INPUT || adm_context_error_column(context) > 0));
    return grid;
}

bool fuzz_grid(adm_context *context, struct input input)
{
    adm_grid *grid = read_board(context, input, ADM_GRID_FORMAT_GRID);
    if (!grid)
        return false;
    use(context, grid);
    adm_grid_destroy(grid);
    return true;
}

/* False if the place was left out. */
static bool take_cell(struct input *line, adm_cell *cell)
{
    char *text = string_of(take_part(line, ';'));
    if (!text)
        return false;
    char *end = NULL;
    cell->x = (uint32_t)strtoul(text, &end, 10);
    cell->y = (uint32_t)strtoul(end + (*end == ','), NULL, 10);
    free(text);
    return true;
}

bool fuzz_map(adm_context *context, struct input input)
{
    struct input line = take_part(&input, '\n');
    adm_grid *grid = read_board(context, input, ADM_GRID_FORMAT_MAP);
    adm_cell cell = {0, 0};
    bool accepted =
        grid && take_cell(&line, &cell) &&
        PASSES(context, adm_grid_set_start(context, grid, cell)) &&
        (!take_cell(&line, &cell) || PASSES(context, adm_grid_add_person(context, grid, cell))) &&
        (!take_cell(&line, &cell) || PASSES(context, adm_grid_set_goal(context, grid, cell, true)));
    if (accepted)
        use(context, grid);
    adm_grid_destroy(grid);
    return accepted;
}
