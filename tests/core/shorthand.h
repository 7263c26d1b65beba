/* Short ways to say what the core tests often say. A returned string lasts until the next call. */
#ifndef TESTS_CORE_SHORTHAND_H
#define TESTS_CORE_SHORTHAND_H

#include "support/support.h"

/* Solves a game and gives it up. */
adm_transducer *solved(adm_game *game, adm_objective objective);
adm_transducer *solved_with(adm_game *game, adm_objective objective, adm_risk risk);

/* Makes a game's product with a formula, and gives the game up. */
adm_game *product_of(adm_game *game, const char *formula);

adm_total value_of(const adm_values *values, adm_state state, adm_value value);

/* A cursor that has taken the actions named in `history`, with blanks between them. */
adm_cursor cursor_after(const adm_transducer *transducer, adm_total budget, adm_rule rule,
                        const char *history);

/* The names of the allowed actions, with blanks between them. */
const char *allowed_actions(const adm_cursor *cursor);

adm_reason reason_for(const adm_cursor *cursor, const char *action);

/* A small game's text. */
const char *text_of(const adm_game *game);

#endif
