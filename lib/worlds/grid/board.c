/* Making a grid from characters, and reading what lies on it. */
#include "worlds/grid/board.h"

#include <inttypes.h>

bool adm_is_terrain(char symbol)
{
    return symbol == '.' || symbol == '~' || adm_terrain_blocks(symbol) ||
           (symbol >= '1' && symbol <= '9');
}

adm_status adm_board_copy(adm_context *context, const struct adm_board *from, struct adm_board *to)
{
    size_t area = adm_board_area(from);
    *to = *from;
    to->cells = NULL;
    to->marks = NULL;
    to->atoms = (struct adm_table){0};
    ADM_TRY(adm_block_reserve(context, &to->cells, area, 1));
    memcpy(to->cells, from->cells, area);
    if (!from->marks)
        return ADM_OK;
    ADM_TRY(adm_block_reserve(context, &to->marks, area, sizeof *to->marks));
    memcpy(to->marks, from->marks, area * sizeof *to->marks);
    return adm_table_copy(context, &from->atoms, &to->atoms);
}

void adm_board_free(struct adm_board *board)
{
    adm_block_free(board->cells);
    adm_block_free(board->marks);
    adm_table_free(&board->atoms);
}

adm_status adm_board_set_atom(adm_context *context, struct adm_board *board, uint32_t index,
                              const char *atom)
{
    if (!board->marks) {
        size_t area = adm_board_area(board);
        ADM_TRY(adm_block_reserve(context, &board->marks, area, sizeof *board->marks));
        memset(board->marks, 0, area * sizeof *board->marks);
    }
    uint32_t number = adm_table_find(&board->atoms, atom, strlen(atom));
    if (number == ADM_NONE && board->atoms.count == UINT16_MAX)
        return ADM_FAIL(context, ADM_ERROR_LIMIT,
                        "a grid has at most %d different atoms; let cells share them", UINT16_MAX);
    if (number == ADM_NONE)
        ADM_TRY(adm_table_add(context, &board->atoms, atom, strlen(atom), &number));
    board->marks[index] = (uint16_t)(number + 1);
    return ADM_OK;
}

adm_status adm_grid_new(adm_context *context, adm_grid **grid)
{
    ADM_TRY(adm_block_reserve(context, grid, 1, sizeof **grid));
    **grid = (adm_grid){.start = ADM_NO_CELL};
    return ADM_OK;
}

void adm_grid_destroy(adm_grid *grid)
{
    if (!grid)
        return;
    adm_board_free(&grid->board);
    adm_block_free(grid->people);
    adm_block_free(grid);
}

adm_status adm_grid_append_person(adm_context *context, adm_grid *grid, adm_cell cell)
{
    if (grid->people_count == ADM_GRID_MAX_PEOPLE)
        return ADM_FAIL(context, ADM_ERROR_LIMIT, "a grid holds at most %u people",
                        ADM_GRID_MAX_PEOPLE);
    ADM_TRY(adm_block_reserve(context, &grid->people, grid->people_count + 1, sizeof cell));
    grid->people[grid->people_count++] = cell;
    return ADM_OK;
}

static adm_status interpret_cell(adm_context *context, adm_grid *grid, uint32_t index)
{
    struct adm_board *board = &grid->board;
    const char symbol[] = {(char)board->cells[index], '\0'};
    adm_cell cell = adm_board_cell(board, index);
    board->cells[index] = '.';
    if (*symbol >= 'a' && *symbol <= 'z')
        return adm_board_set_atom(context, board, index, symbol);
    if (*symbol == 'E')
        return adm_grid_append_person(context, grid, cell);
    if (*symbol == 'G') {
        board->cells[index] |= ADM_GOAL_BIT;
        board->goal_count++;
        return ADM_OK;
    }
    if (*symbol != 'S')
        return ADM_FAIL(context, ADM_ERROR_INPUT,
                        "the cell %" PRIu32 ",%" PRIu32 " has the byte 0x%02X; use one of the "
                        "characters . # L ~ S E G, 1 to 9, or a to z",
                        cell.x, cell.y, (unsigned char)*symbol);
    if (grid->start.x != ADM_NONE)
        return ADM_FAIL(context, ADM_ERROR_INPUT,
                        "the cell %" PRIu32 ",%" PRIu32 " has a second 'S', after the one in cell "
                        "%" PRIu32 ",%" PRIu32 "; change one of them to '.'",
                        cell.x, cell.y, grid->start.x, grid->start.y);
    grid->start = cell;
    return ADM_OK;
}

adm_status adm_grid_interpret(adm_context *context, adm_grid *grid)
{
    for (uint32_t index = 0; index < adm_board_area(&grid->board); index++)
        if (!adm_is_terrain((char)grid->board.cells[index]))
            ADM_TRY(interpret_cell(context, grid, index));
    return ADM_OK;
}

static adm_status fill(adm_context *context, adm_grid *grid, const char *cells)
{
    size_t area = adm_board_area(&grid->board);
    ADM_TRY(adm_block_reserve(context, &grid->board.cells, area, 1));
    if (cells)
        memcpy(grid->board.cells, cells, area);
    else
        memset(grid->board.cells, '.', area);
    return adm_grid_interpret(context, grid);
}

adm_status adm_grid_create(adm_context *context, uint32_t width, uint32_t height, const char *cells,
                           adm_grid **grid)
{
    ADM_REQUIRE_RESULT(context, grid);
    ADM_REQUIRE(context, width > 0 && height > 0);
    if (width > ADM_GRID_MAX_SIDE || height > ADM_GRID_MAX_SIDE)
        return ADM_FAIL(context, ADM_ERROR_LIMIT,
                        "a board has at most %u rows of %u cells, and this has %" PRIu32
                        " of %" PRIu32 "; crop it",
                        ADM_GRID_MAX_SIDE, ADM_GRID_MAX_SIDE, height, width);
    adm_grid *made = NULL;
    ADM_TRY(adm_grid_new(context, &made));
    made->board.width = width;
    made->board.height = height;
    adm_status status = fill(context, made, cells);
    if (status)
        adm_grid_destroy(made);
    else
        *grid = made;
    return status;
}

uint32_t adm_grid_width(const adm_grid *grid)
{
    return grid ? grid->board.width : 0;
}

uint32_t adm_grid_height(const adm_grid *grid)
{
    return grid ? grid->board.height : 0;
}

char adm_grid_terrain(const adm_grid *grid, adm_cell cell)
{
    if (!grid || !adm_board_has(&grid->board, cell))
        return '\0';
    return adm_board_terrain(&grid->board, adm_board_index(&grid->board, cell));
}

bool adm_grid_is_goal(const adm_grid *grid, adm_cell cell)
{
    return grid && adm_board_has(&grid->board, cell) &&
           adm_board_is_goal(&grid->board, adm_board_index(&grid->board, cell));
}

uint32_t adm_grid_goal_count(const adm_grid *grid)
{
    return grid ? grid->board.goal_count : 0;
}

const char *adm_grid_atom(const adm_grid *grid, adm_cell cell)
{
    if (!grid || !adm_board_has(&grid->board, cell))
        return NULL;
    return adm_board_atom(&grid->board, adm_board_index(&grid->board, cell));
}

adm_cell adm_grid_start(const adm_grid *grid)
{
    return grid ? grid->start : ADM_NO_CELL;
}

uint32_t adm_grid_people_count(const adm_grid *grid)
{
    return grid ? grid->people_count : 0;
}

const adm_cell *adm_grid_people(const adm_grid *grid)
{
    return grid ? grid->people : NULL;
}
