/* The actions that the player to move can choose from. */
#ifndef CLI_MENU_H
#define CLI_MENU_H

#include "common.h"

#include <admissible/grid.h>

enum {
    WAYS = 5 /* north, south, east, west, wait */
};

struct menu {
    adm_player player;
    uint32_t count;
    const adm_cursor *cursor; /* NULL for a person on a grid, whose actions follow */
    const char *names[WAYS];
    adm_cell targets[WAYS];
};

struct menu menu_of_cursor(const adm_cursor *cursor);

const char *menu_name(const struct menu *menu, adm_action action, char *spare);
/* ADM_NONE for an unknown name. */
adm_action menu_find(const struct menu *menu, const char *name);
bool menu_allows(const struct menu *menu, adm_action action);

#endif
