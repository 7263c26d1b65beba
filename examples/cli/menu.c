#include "menu.h"

#include "names.h"

#include <string.h>

const char *const way_names[WAYS] = {"north", "south", "east", "west", "wait"};

struct menu menu_of_cursor(const adm_cursor *cursor)
{
    return (struct menu){.player = adm_cursor_turn(cursor),
                         .count = adm_cursor_action_count(cursor),
                         .cursor = cursor};
}

static bool may_step(const adm_grid *grid, adm_cell from, adm_cell to)
{
    char terrain = adm_grid_terrain(grid, to);
    return terrain && terrain != '#' && terrain != 'L' && !adm_grid_is_goal(grid, to) &&
           (terrain == '~') == (adm_grid_terrain(grid, from) == '~');
}

struct menu menu_of_person(const adm_grid *grid, adm_cell cell)
{
    uint32_t north = adm_grid_frame(grid) ? 1 : UINT32_MAX;
    const adm_cell targets[WAYS] = {{cell.x, cell.y + north},
                                    {cell.x, cell.y - north},
                                    {cell.x + 1, cell.y},
                                    {cell.x - 1, cell.y},
                                    cell};
    struct menu menu = {.player = ADM_PLAYER_ENV};
    for (int way = 0; way < WAYS; way++)
        if (way == WAYS - 1 || may_step(grid, cell, targets[way])) {
            menu.names[menu.count] = way_names[way];
            menu.targets[menu.count++] = targets[way];
        }
    return menu;
}

const char *menu_name(const struct menu *menu, adm_action action, char *spare)
{
    return menu->cursor ? move_name(menu->cursor, action, spare) : menu->names[action];
}

adm_action menu_find(const struct menu *menu, const char *name)
{
    if (menu->cursor)
        return find_move(menu->cursor, name);
    for (adm_action action = 0; action < menu->count; action++)
        if (strcmp(menu->names[action], name) == 0)
            return action;
    return ADM_NONE;
}

bool menu_allows(const struct menu *menu, adm_action action)
{
    return menu->player == ADM_PLAYER_ENV || adm_cursor_allows(menu->cursor, action);
}
