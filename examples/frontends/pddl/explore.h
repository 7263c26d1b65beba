/* The game of a ground problem. */
#ifndef PDDL_EXPLORE_H
#define PDDL_EXPLORE_H

#include "pddl/labels.h"

/* States are named by their facts until the names fill this many bytes, and then by number. */
#define PDDL_SPELLED_BYTES (32 << 20)

/* `labels` is NULL if there is no task. Otherwise goals have edges too. */
adm_status pddl_explore(const struct pddl_ground *ground, const pddl_labels *labels,
                        adm_game **game);

#endif
