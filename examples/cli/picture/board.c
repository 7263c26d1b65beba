#include "cli/picture/board.h"

static int row_of(const adm_grid *grid, int y)
{
    return adm_grid_frame(grid) ? (int)adm_grid_height(grid) - 1 - y : y;
}

struct spot board_spot(const adm_grid *grid, adm_cell cell)
{
    return (struct spot){(int)cell.x, row_of(grid, (int)cell.y)};
}

adm_cell board_cell(const adm_grid *grid, int x, int y)
{
    return (adm_cell){(uint32_t)x, (uint32_t)row_of(grid, y)};
}

char board_symbol(const adm_grid *grid, adm_cell cell)
{
    const char *atom = adm_grid_atom(grid, cell);
    if (adm_grid_is_goal(grid, cell))
        return 'G';
    if (atom)
        return (char)(*atom >= 'a' && *atom <= 'z' ? *atom : '*');
    return adm_grid_terrain(grid, cell);
}

const char *board_colour(char symbol)
{
    switch (symbol) {
    case '.':
        return NULL;
    case '#':
        return WALL_COLOUR;
    case 'L':
        return LAVA_COLOUR;
    case '~':
        return WATER_COLOUR;
    case 'G':
        return GOAL_COLOUR;
    default:
        return symbol >= '1' && symbol <= '9' ? COST_COLOUR : ATOM_COLOUR;
    }
}

static int first_shown(int middle, int shown, int all)
{
    int first = middle - shown / 2;
    return first < 0 ? 0 : first > all - shown ? all - shown : first;
}

struct window board_window(const adm_grid *grid, adm_cell middle, int columns, int rows)
{
    int width = (int)adm_grid_width(grid);
    int height = (int)adm_grid_height(grid);
    struct spot at = board_spot(grid, middle);
    columns = columns < width ? columns : width;
    rows = rows < height ? rows : height;
    return (struct window){first_shown(at.x, columns, width), first_shown(at.y, rows, height),
                           columns, rows};
}

void board_row(const adm_grid *grid, const struct scene *scene, struct window window, int y,
               char *row)
{
    adm_cell first = board_cell(grid, window.left, window.top + y);
    uint32_t width = (uint32_t)window.width;
    for (uint32_t x = 0; x < width; x++)
        row[x] = board_symbol(grid, (adm_cell){first.x + x, first.y});
    for (uint32_t i = 0; i < scene->people_count; i++)
        if (scene->people[i].y == first.y && scene->people[i].x - first.x < width)
            row[scene->people[i].x - first.x] = 'E';
    uint32_t x = scene->robot.x - first.x;
    if (scene->robot.y == first.y && x < width)
        row[x] = row[x] == 'E' ? 'X' : 'S';
}
