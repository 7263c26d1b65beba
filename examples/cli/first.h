/* The names of the first state and its actions, which are all that `solve` prints. */
#ifndef CLI_FIRST_H
#define CLI_FIRST_H

#include "job.h"

/* A game of a grid's first move alone, with the names that the whole one was made without. */
adm_status first_move_of_grid(struct job *job, adm_game **game);

/* Writes the first state's name. `first_move` is that game, or NULL. */
adm_status first_name(struct job *job, const adm_game *first_move, struct sink *name);

#endif
