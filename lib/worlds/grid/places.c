/* Changing a grid: its terrain, start, goals, atoms and people. */
#include "worlds/grid/places.h"

#include "worlds/grid/frame.h"

#include <inttypes.h>
#include <stdlib.h>

adm_status adm_require_on_board(adm_context *context, const struct adm_board *board, adm_cell cell,
                                const char *what)
{
    if (adm_board_has(board, cell))
        return ADM_OK;
    if (cell.x == ADM_NONE && cell.y == ADM_NONE)
        return ADM_FAIL(context, ADM_ERROR_INPUT,
                        "%s is no cell, as a grid's start is until adm_grid_set_start sets it",
                        what);
    return ADM_FAIL(context, ADM_ERROR_INPUT,
                    "%s %" PRIu32 ",%" PRIu32 " is off the map; give a cell from 0,0 to %" PRIu32
                    ",%" PRIu32,
                    what, cell.x, cell.y, board->width - 1, board->height - 1);
}

static adm_cell nearest_free(const struct adm_board *board, adm_cell to)
{
    adm_cell nearest = ADM_NO_CELL;
    long least = -1;
    for (adm_cell cell = {0, 0}; cell.y < board->height; cell.y++) {
        for (cell.x = 0; cell.x < board->width; cell.x++) {
            long distance = labs((long)cell.x - (long)to.x) + labs((long)cell.y - (long)to.y);
            if ((least < 0 || distance < least) &&
                !adm_board_is_blocked(board, adm_board_index(board, cell))) {
                least = distance;
                nearest = cell;
            }
        }
    }
    return nearest;
}

adm_status adm_require_free(adm_context *context, const struct adm_board *board, adm_cell cell,
                            const char *what)
{
    ADM_TRY(adm_require_on_board(context, board, cell, what));
    char terrain = adm_board_terrain(board, adm_board_index(board, cell));
    if (!adm_terrain_blocks(terrain))
        return ADM_OK;
    const char *block = terrain == 'L' ? "lava" : "a wall";
    adm_cell nearest = nearest_free(board, cell);
    if (nearest.x == ADM_NONE)
        return ADM_FAIL(context, ADM_ERROR_INPUT, "%s %s is on %s, and no cell is free", what,
                        adm_cell_title(board, cell).text, block);
    return ADM_FAIL(context, ADM_ERROR_INPUT, "%s %s is on %s; the nearest free cell is %s", what,
                    adm_cell_title(board, cell).text, block, adm_cell_title(board, nearest).text);
}

adm_status adm_require_start(adm_context *context, const adm_grid *grid)
{
    if (grid->start.x != ADM_NONE)
        return ADM_OK;
    return ADM_FAIL(context, ADM_ERROR_INPUT, "the grid has no start; set the robot's cell");
}

static bool has_person(const adm_grid *grid, adm_cell cell)
{
    for (uint32_t i = 0; i < grid->people_count; i++)
        if (adm_same_cell(grid->people[i], cell))
            return true;
    return false;
}

static adm_status require_vacant(adm_context *context, const adm_grid *grid, adm_cell cell,
                                 const char *what)
{
    ADM_TRY(adm_require_free(context, &grid->board, cell, what));
    if (!has_person(grid, cell))
        return ADM_OK;
    return ADM_FAIL(context, ADM_ERROR_INPUT,
                    "%s %s is where a person starts; give one of them another cell", what,
                    adm_cell_title(&grid->board, cell).text);
}

/* What is on the cell and keeps it from becoming a wall, or NULL. */
static const char *occupant(const adm_grid *grid, adm_cell cell)
{
    if (adm_same_cell(grid->start, cell))
        return "the start";
    if (adm_grid_is_goal(grid, cell))
        return "a goal";
    if (adm_grid_atom(grid, cell))
        return "an atom";
    return has_person(grid, cell) ? "a person" : NULL;
}

adm_status adm_grid_set_terrain(adm_context *context, adm_grid *grid, adm_cell cell, char terrain)
{
    ADM_REQUIRE(context, context != NULL && grid != NULL);
    if (!adm_is_terrain(terrain))
        return ADM_FAIL(context, ADM_ERROR_ARGUMENT,
                        "%s: needs one of . # L ~ and 1 to 9; a start, a goal and an atom have "
                        "setters of their own, such as adm_grid_set_atom",
                        __func__);
    ADM_TRY(adm_require_on_board(context, &grid->board, cell, "the cell"));
    const char *held = adm_terrain_blocks(terrain) ? occupant(grid, cell) : NULL;
    if (held)
        return ADM_FAIL(context, ADM_ERROR_INPUT,
                        "the cell %s has %s, so it cannot be blocked; move that first",
                        adm_cell_title(&grid->board, cell).text, held);
    unsigned char *byte = &grid->board.cells[adm_board_index(&grid->board, cell)];
    *byte = (unsigned char)((*byte & ADM_GOAL_BIT) | (unsigned char)terrain);
    return ADM_OK;
}

adm_status adm_grid_set_start(adm_context *context, adm_grid *grid, adm_cell cell)
{
    ADM_REQUIRE(context, context != NULL && grid != NULL);
    ADM_TRY(require_vacant(context, grid, cell, "the start"));
    grid->start = cell;
    return ADM_OK;
}

adm_status adm_grid_set_goal(adm_context *context, adm_grid *grid, adm_cell cell, bool is_goal)
{
    ADM_REQUIRE(context, context != NULL && grid != NULL);
    struct adm_board *board = &grid->board;
    ADM_TRY(is_goal ? require_vacant(context, grid, cell, "the goal")
                    : adm_require_on_board(context, board, cell, "the goal"));
    if (adm_grid_is_goal(grid, cell) == is_goal)
        return ADM_OK;
    board->cells[adm_board_index(board, cell)] ^= ADM_GOAL_BIT;
    board->goal_count = is_goal ? board->goal_count + 1 : board->goal_count - 1;
    return ADM_OK;
}

adm_status adm_grid_set_atom(adm_context *context, adm_grid *grid, adm_cell cell, const char *atom)
{
    ADM_REQUIRE(context, context != NULL && grid != NULL);
    struct adm_board *board = &grid->board;
    if (!atom) {
        ADM_TRY(adm_require_on_board(context, board, cell, "the cell"));
        if (board->marks)
            board->marks[adm_board_index(board, cell)] = 0;
        return ADM_OK;
    }
    if (!*atom || !strcmp(atom, "goal") || !strcmp(atom, "collision"))
        return ADM_FAIL(context, ADM_ERROR_INPUT,
                        "a cell's atom cannot be \"%s\", as that is %s; choose another name", atom,
                        *atom ? "one of the grid's own" : "empty");
    ADM_TRY(adm_require_free(context, board, cell, "the atom's cell"));
    return adm_board_set_atom(context, board, adm_board_index(board, cell), atom);
}

adm_status adm_grid_add_person(adm_context *context, adm_grid *grid, adm_cell cell)
{
    ADM_REQUIRE(context, context != NULL && grid != NULL);
    ADM_TRY(adm_require_free(context, &grid->board, cell, "the person's cell"));
    if (adm_grid_is_goal(grid, cell) && !adm_same_cell(cell, grid->start))
        return ADM_FAIL(context, ADM_ERROR_INPUT, "the person's cell %s is the goal; give another",
                        adm_cell_title(&grid->board, cell).text);
    return adm_grid_add_sensed_person(context, grid, cell);
}

adm_status adm_grid_add_sensed_person(adm_context *context, adm_grid *grid, adm_cell cell)
{
    ADM_REQUIRE(context, context != NULL && grid != NULL);
    ADM_TRY(adm_require_on_board(context, &grid->board, cell, "the person's cell"));
    if (adm_same_cell(cell, grid->start))
        return ADM_FAIL(context, ADM_ERROR_INPUT,
                        "the person's cell %s is where Sys starts; give another",
                        adm_cell_title(&grid->board, cell).text);
    return adm_grid_append_person(context, grid, cell);
}

void adm_grid_clear_people(adm_grid *grid)
{
    if (grid)
        grid->people_count = 0;
}
