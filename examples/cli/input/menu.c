#include "cli/input/menu.h"

#include "cli/output/names.h"

#include <string.h>

struct menu menu_of_cursor(const adm_cursor *cursor)
{
    return (struct menu){.player = adm_cursor_turn(cursor),
                         .count = adm_cursor_action_count(cursor),
                         .cursor = cursor};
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
