/* Asks the user at the keyboard for a move, under --prefer me or --against me. */
#ifndef CLI_ASK_H
#define CLI_ASK_H

#include "cli/running/run_state.h"

/* Asks for a move at the state of that name. Gives ADM_NONE if the user quits. */
adm_status ask_move(const struct run_state *current, const char *state, adm_action *action);

#endif
