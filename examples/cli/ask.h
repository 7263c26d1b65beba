/* The moves of a person at the keyboard. */
#ifndef CLI_ASK_H
#define CLI_ASK_H

#include "course.h"

/* Asks for a move at the state of that name. Gives ADM_NONE if the person leaves. */
adm_status ask_move(const struct course *course, const char *state, adm_action *action);

#endif
