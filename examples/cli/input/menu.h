/* The actions that the player to move can choose from. */
#ifndef CLI_MENU_H
#define CLI_MENU_H

#include "cli/host/common.h"

struct menu {
    adm_player player;
    uint32_t count;
    const adm_cursor *cursor; /* NULL for a person on a grid */
    const char *const *names; /* of that person's actions; they last until the person has moved */
};

struct menu menu_of_cursor(const adm_cursor *cursor);

const char *menu_name(const struct menu *menu, adm_action action, char *spare);
/* ADM_NONE for an unknown name. */
adm_action menu_find(const struct menu *menu, const char *name);
bool menu_allows(const struct menu *menu, adm_action action);

#endif
