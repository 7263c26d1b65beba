/*
 * The game of one tick, as a model for a pilot. Sys picks a manoeuvre for each of two steps, and
 * pays the time that it loses. After each, Env lets it pass for nothing, or gets in the way for a
 * delay. Costs are milliseconds, and the estimate at the start comes on top.
 */
#ifndef ADM_WORLDS_NAVIGATOR_GAME_H
#define ADM_WORLDS_NAVIGATOR_GAME_H

#include "worlds/navigator/manoeuvre.h"

#include <admissible/pilot.h>

#define ADM_MOST_CANDIDATES 56

/* A candidate as a move of the game. */
struct adm_first_step {
    struct adm_xy command;
    struct adm_play end;
    adm_cost cost, delay;
    bool goes; /* it tries to move */
};

struct adm_tick_game {
    adm_pilot *pilot;
    const struct adm_scene *scene;
    struct adm_play start;
    adm_cost least_losses[16]; /* of the second manoeuvres */
    struct adm_first_step first_steps[ADM_MOST_CANDIDATES];
    adm_candidate candidates[ADM_MOST_CANDIDATES]; /* the first follows the way, the last brakes */
    uint32_t count;
};

/* The game must stay where it is. Destroy its pilot even if this fails. */
adm_status adm_tick_game_init(struct adm_tick_game *game, adm_context *context);

/* Sets the candidates, and gives the number of the cautious one. */
adm_status adm_tick_game_solve(struct adm_tick_game *game, const struct adm_scene *scene,
                               uint32_t *chosen);

#endif
