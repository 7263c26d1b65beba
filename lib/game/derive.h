/* Drafts whose states stand for those of a base game: products and unrolled games. */
#ifndef ADM_GAME_DERIVE_H
#define ADM_GAME_DERIVE_H

#include "game/draft.h"

/* A draft that keeps `base` alive and numbers atoms and action names as it does. */
adm_status adm_derive_create(adm_context *context, const adm_game *base, adm_game **game);

/* Adds a state with the owner and labels of `origin`. If that has a name, this one has the name,
 * then `separator` (such as "@"), then `number`. */
adm_status adm_derive_add_state(adm_context *context, adm_game *game, adm_state origin, bool goal,
                                const char *separator, uint64_t number);

/* Adds a dead end with no origin. It gets the name, which has no '@', if the base has names. */
adm_status adm_derive_add_sink(adm_context *context, adm_game *game, const char *name);

/* Adds an edge out of the last state, with the cost, name and mark of the base's edge `edge`, which
 * leaves that state's origin. */
adm_status adm_derive_add_edge(adm_context *context, adm_game *game, uint32_t edge,
                               adm_state target);

#endif
