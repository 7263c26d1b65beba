/* More kinds of seeded random games. */
#ifndef TESTS_CHECK_GAMES_H
#define TESTS_CHECK_GAMES_H

#include "support/support.h"

/* In place of a random_game, one in which Env has more edges of cost 0 among its states. */
adm_game *with_free_env_edges(adm_game *game, uint64_t *seed);

/* A tree with few different payoffs, so that gambles nest and values often tie. */
adm_game *random_tree(uint64_t *seed);

#endif
