/* Moves a cursor along a round, by the edges of its own game. */
#ifndef ADM_WORLDS_PDDL_FOLLOW_H
#define ADM_WORLDS_PDDL_FOLLOW_H

#include "worlds/pddl/executive/plan.h"

/*
 * `action` names the round's first move. The cursor stops where a task ends. If the game lacks an
 * edge before that, `followed` is false and the cursor stays as it was.
 */
adm_status adm_pddl_follow(struct pddl_scene *scene, const struct pddl_plan *plan,
                           const struct pddl_round *round, const char *action, adm_cursor *cursor,
                           bool *followed);

/* Whether the cursor's play has ended in its game: at a goal, or where the task has failed. */
adm_outcome adm_pddl_end_of_play(const struct pddl_plan *plan, const adm_cursor *cursor);

#endif
