/* A cursor's judgements, in words. */
#ifndef CLI_EXPLAIN_H
#define CLI_EXPLAIN_H

#include "cli/output/sink.h"

/* Why an action is ruled out, with the numbers: "it ...", with no full stop. */
void put_reason(struct sink *sink, const adm_cursor *cursor, adm_action action);

/* The names of the allowed actions, with a space before each. */
void put_allowed(struct sink *sink, const adm_cursor *cursor);

/* The names of the moves' actions. */
void put_history(struct sink *sink, const adm_game *game, const adm_move *moves, size_t length);

/* The same with a space before each, and Env's in brackets. */
void put_moves(struct sink *sink, const adm_game *game, const adm_move *moves, size_t length);

/* A row for each action of Sys: its worst and best case, and the verdict. `numbered` makes it a
 * menu, which counts from 1 and leaves out no row. It names the ready choices up to `last`. */
void put_verdicts(struct sink *sink, const adm_cursor *cursor, bool numbered, adm_choice last);

#endif
