/**
 * @file
 * The transducer: all strategies of one objective, for every budget and every start.
 *
 * Run it with a cursor. The states in this header are those that a robot senses: for a product,
 * the states of adm_game_base(), which is then also the game to ask for names and bytes.
 * @since 1.0
 */
#ifndef ADMISSIBLE_TRANSDUCER_H
#define ADMISSIBLE_TRANSDUCER_H

#include <admissible/types.h>

#ifdef __cplusplus
extern "C" {
#endif

/**
 * Solves a game. The complexity is that of adm_values_solve(), with #ADM_VALUES_ACVAL only for
 * admissible winning and #ADM_VALUES_REGRET only for least regret.
 * @return #ADM_ERROR_ZERO_CYCLE, naming the cycle, if one of cost 0 passes through a Sys state that
 * is no goal and can reach one; #ADM_ERROR_INPUT if the game's text had no `goal` statement.
 */
ADM_API adm_status adm_transducer_solve(adm_context *context, const adm_game *game,
                                        adm_objective objective, adm_transducer **transducer);

/**
 * As adm_transducer_solve(), but shares a table that you already have, in O(1).
 * Admissible winning needs one solved with #ADM_VALUES_ACVAL, and least regret one with
 * #ADM_VALUES_REGRET.
 */
ADM_API adm_status adm_transducer_from_values(adm_context *context, const adm_values *values,
                                              adm_objective objective, adm_transducer **transducer);

/** Frees the transducer. Its cursors must not be used again. */
ADM_API void adm_transducer_destroy(adm_transducer *transducer);

/** The objective that it was solved for. */
ADM_API adm_objective adm_transducer_objective(const adm_transducer *transducer);

/** The number of states that can be sensed. */
ADM_API uint32_t adm_transducer_state_count(const adm_transducer *transducer);

/** A state's name, or NULL if it has none. */
ADM_API const char *adm_transducer_state_name(const adm_transducer *transducer, adm_state state);

/** The state of that name, or #ADM_NONE. O(V); with the game at hand, use adm_game_find_state(). */
ADM_API adm_state adm_transducer_find_state(const adm_transducer *transducer, const char *name);

/** The size of a state's bytes; 0 if the game was not explored. */
ADM_API size_t adm_transducer_state_size(const adm_transducer *transducer);

/** The bytes of an explored state, or NULL. In an image they are aligned to at most 8. */
ADM_API const void *adm_transducer_state_bytes(const adm_transducer *transducer, adm_state state);

/** The state with these bytes, or #ADM_NONE. O(V); with the game, use adm_game_find_bytes(). */
ADM_API adm_state adm_transducer_find_bytes(const adm_transducer *transducer, const void *bytes,
                                            size_t size);

#ifdef __cplusplus
}
#endif

#endif
