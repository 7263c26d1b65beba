/* More kinds of seeded random games. */
#ifndef TESTS_CHECK_GAMES_H
#define TESTS_CHECK_GAMES_H

#include "support/support.h"

/* In place of a random_game, one in which Env has more edges of cost 0 among its states. */
adm_game *with_free_env_edges(adm_game *game, uint64_t *seed);

/* A tree with few different payoffs, so that gambles nest and values often tie. */
adm_game *random_tree(uint64_t *seed);

/* Sys has sure ways, and ways on which Env sets the cost or sends it back. One in `odds` of Env's
 * states can ruin it. Each state has at most 3 actions of Sys, and each cycle has a cost. */
adm_game *gambling_game(uint64_t *seed, uint32_t states, uint32_t odds);

#endif
