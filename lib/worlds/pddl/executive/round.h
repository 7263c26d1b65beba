/*
 * Works out what happened between two sensings. It asks the problem and not a game, since a look's
 * game lacks most states and forgets facts in the others.
 */
#ifndef ADM_WORLDS_PDDL_ROUND_H
#define ADM_WORLDS_PDDL_ROUND_H

#include "worlds/pddl/executive/scene.h"

/* An edge, by the state that it enters. */
struct pddl_move {
    const uint32_t *bits;
    uint32_t turn;
    adm_cost cost;
};

/* Sys's action, its outcome, Env's action and its outcome, where each is a move of its own. */
struct pddl_round {
    struct pddl_move moves[4];
    uint32_t count;
    adm_total cost;   /* up to a goal */
    bool is_surprise; /* it is then one move, at the cost of the action's dearest outcome */
};

/*
 * Finds the dearest way from the scene's `before` to its `now` that begins with an operator, or is
 * empty for ADM_NONE. Ties go to a way on which Env passes. `wider` is as adm_pddl_scene_read left
 * it; if that made one, no way is right.
 */
adm_status adm_pddl_explain(struct pddl_scene *scene, const struct pddl_scene *wider,
                            uint32_t taken, struct pddl_round *round);

/* Whether the run ends at these bits by the problem's own goal, which a task replaces. */
bool adm_pddl_is_goal(adm_pddl *pddl, const uint32_t *bits);

/* Writes the state that a move enters. */
uint32_t *adm_pddl_state_after(const struct pddl_scene *scene, struct pddl_move move,
                               uint32_t *state);

#endif
