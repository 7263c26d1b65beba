/* Levels and struck edges from their definitions. This uses nothing of the library but a game's
 * edges, and the builder for the game that is left. */
#ifndef TESTS_CHECK_SHIELD_H
#define TESTS_CHECK_SHIELD_H

#include "sweep.h"

#define RISKS 3

struct shield {
    adm_level levels[MOST_STATES];
    uint32_t kept[MOST_STATES]; /* a bit for each action that is not struck */
};

/* Tries each memoryless strategy of Sys, in a game of at most 64 states. False if there are too
 * many. */
bool find_shield(const adm_game *game, adm_risk risk, struct shield *shield);

/* The game that is left. Its states keep their numbers, and its actions their order. */
adm_game *shielded_game(const adm_game *game, const struct shield *shield);

/* The number in the whole game of an action of the game that is left. */
adm_action whole_action(const struct shield *shield, adm_state state, adm_action action);

#endif
