/* Games of gambles, for the tests of regret and risk and for the benchmark. */
#ifndef TESTS_CORE_GAMBLES_H
#define TESTS_CORE_GAMBLES_H

#include <admissible/admissible.h>

/*
 * Many choices between a sure way and one on which Env sets the cost, sends Sys back or ruins it.
 * Free edges lead only onward. The last state is the goal, and the one before it is a dead end.
 */
adm_status make_gambles(adm_context *context, uint64_t *seed, uint32_t states, adm_game **game);

/*
 * Env picks one of `count` crossings, each a road or a ferry, behind a corridor of `count` states.
 * Every state of the corridor has a front of `count` + 1 pairs.
 */
adm_status make_ferries(adm_context *context, uint32_t count, adm_game **game);

/*
 * A ladder of `count` rungs, each of which is found not to be recoverable a round after the last.
 * A corridor of `count` states leads to any rung, and so must find a new way in each round.
 */
adm_status make_ladder(adm_context *context, uint32_t count, adm_game **game);

#endif
