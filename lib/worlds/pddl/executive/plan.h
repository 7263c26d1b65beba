/* A solved game for the run to stand in: the whole game from some state, a look, or one round. */
#ifndef ADM_WORLDS_PDDL_PLAN_H
#define ADM_WORLDS_PDDL_PLAN_H

#include "worlds/pddl/executive/round.h"

#include <admissible/executive.h>
#include <admissible/game.h>

/* Each starts as zeros; adm_pddl_plan_free must follow. */
struct pddl_plan {
    adm_game *game; /* with a task, the product */
    adm_transducer *transducer;
    adm_total budget; /* of a look: the run's at that time */
    bool is_exact;
    bool is_closed; /* a look whose frontier counts as lost, so that its worst cases hold */
};

void adm_pddl_plan_free(struct pddl_plan *plan);

/* The game whose states have the problem's bytes. */
static inline const adm_game *pddl_world_of(const struct pddl_plan *plan)
{
    return adm_game_base(plan->game) ? adm_game_base(plan->game) : plan->game;
}

/*
 * Solves from a state, in `world` if that is not NULL and else in a new whole game. With a task it
 * goes on from `run`, or starts afresh if that is NULL.
 */
adm_status adm_pddl_plan_whole(struct pddl_plan *plan, adm_pddl *pddl,
                               const adm_executive_settings *settings, const adm_game *world,
                               const uint32_t *state, const adm_cursor *run);

/* Looks from the scene's `now`, with so much to spend. */
adm_status adm_pddl_plan_look(struct pddl_plan *plan, struct pddl_scene *scene,
                              const adm_executive_settings *settings, adm_total remaining,
                              const adm_cursor *run);

/*
 * Makes the product of the task and a game that is one line of states: the run's, and those that
 * the round enters. So a task can read a round that no other game has. If `run` is NULL, the line
 * is just the scene's `now`.
 */
adm_status adm_pddl_plan_round(struct pddl_plan *plan, struct pddl_scene *scene, uint32_t flags,
                               const struct pddl_round *round, const adm_cursor *run);

#endif
