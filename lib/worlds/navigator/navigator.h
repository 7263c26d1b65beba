/* A navigator's insides. navigator.c sets it up and changes its world, and tick.c drives. */
#ifndef ADM_WORLDS_NAVIGATOR_NAVIGATOR_H
#define ADM_WORLDS_NAVIGATOR_NAVIGATOR_H

#include "worlds/navigator/game.h"

struct adm_navigator {
    adm_context *context;
    adm_navigator_settings settings;
    struct adm_walls walls;
    struct adm_errand errand;
    struct adm_standing standing;
    struct adm_planner planner;
    struct adm_tick_game game;

    /* Of the last tick. */
    struct adm_scene scene;
    size_t solid_count; /* the walls' boxes before the discs */
    adm_command command;
    struct adm_xy sent; /* the last velocity that the caller was given */
    bool can_vet;
    bool is_led_out;
};

/* How far around the robot a tick gathers walls. */
double adm_navigator_reach(const adm_navigator_settings *settings);

/* Takes the memory for a tick that minds so many people. */
adm_status adm_navigator_reserve_people(adm_navigator *navigator, size_t count);

#endif
