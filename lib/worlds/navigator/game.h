/*
 * The game of one tick, as a model for a pilot. Sys picks a velocity for each of a few steps, and
 * pays their time. After each, Env lets it pass for nothing, or gets in the way for a delay. After
 * the last, Sys pays the estimate. Costs are milliseconds.
 *
 * The first step is one of the candidates, and begins at the robot's true velocity. The later ones
 * go between the points of a lattice around the robot, so that ways which meet share their states.
 */
#ifndef ADM_WORLDS_NAVIGATOR_GAME_H
#define ADM_WORLDS_NAVIGATOR_GAME_H

#include "worlds/navigator/candidates.h"

#include <admissible/pilot.h>

#define ADM_LATER_STEPS 2
#define ADM_LATTICE_SIDE 32

/* A candidate as a move of the game. */
struct adm_first_step {
    adm_cost cost;
    adm_cost delay;
    bool is_last; /* then the cost includes the estimate */
    int8_t x, y;  /* where it ends, on the lattice */
};

struct adm_tick_game {
    const adm_navigator_settings *settings;
    adm_pilot *pilot;
    const struct adm_scene *scene;
    struct adm_xy units[2]; /* the lattice's two steps, in metres */
    adm_total estimates[ADM_LATTICE_SIDE][ADM_LATTICE_SIDE];
    struct adm_first_step first_steps[ADM_CANDIDATES];

    /* The people near the state of Sys that the search is at in each step; see people_near. */
    struct adm_person *nearby;
    struct adm_nearby_list {
        int x, y;
        size_t count;
    } lists[ADM_LATER_STEPS];

    adm_candidate candidates[ADM_CANDIDATES];
    uint32_t candidate_count;
};

/* The game must stay where it is. Free it even if this fails. */
adm_status adm_tick_game_init(struct adm_tick_game *game, adm_context *context,
                              const adm_navigator_settings *settings);
void adm_tick_game_free(struct adm_tick_game *game);

/* Takes the memory for a scene with so many people. */
adm_status adm_tick_game_reserve(struct adm_tick_game *game, adm_context *context, size_t people);

/* Whether a person can delay any step. */
bool adm_tick_game_minds(const adm_navigator_settings *settings, const struct adm_person *person);

/* Sets the candidates, and gives the number of the cautious one. */
adm_status adm_tick_game_solve(struct adm_tick_game *game, const struct adm_scene *scene,
                               uint32_t *chosen);

#endif
