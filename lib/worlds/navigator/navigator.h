/* A navigator's insides. navigator.c sets it up and changes its world, tick.c takes the reports and
 * gives the answers, and decide.c makes them. */
#ifndef ADM_WORLDS_NAVIGATOR_NAVIGATOR_H
#define ADM_WORLDS_NAVIGATOR_NAVIGATOR_H

#include "worlds/navigator/game.h"

/* A tick's answer, for either drive. */
struct adm_decision {
    struct adm_xy command;
    double worst, best;
    adm_trip status;
    adm_hold reason;
};

struct adm_navigator {
    adm_context *context;
    struct adm_vehicle vehicle;
    struct adm_history history;
    struct adm_walls walls;
    struct adm_scans scans;
    struct adm_errand errand;
    struct adm_standing standing;
    struct adm_planner planner;
    struct adm_tick_game game;

    /* Of the last tick. */
    struct adm_scene scene;
    struct adm_decision decision;
    bool is_at_target; /* and it will rest there if it brakes */
    bool can_vet;
};

/* Refuses a NULL navigator, and numbers that are out of range. `number` may be 0 for none. */
adm_status adm_navigator_check(const adm_navigator *navigator, const char *what, size_t number,
                               const double values[5]);
#define ADM_CHECK(navigator, what, number, ...)                                                    \
    adm_navigator_check(navigator, what, number, (const double[5]){__VA_ARGS__})

/* Makes one tick's decision, from the scene's pose and people who have been checked. It comes in as
 * one that brakes. */
adm_status adm_navigator_decide(adm_navigator *navigator, const adm_body *people, size_t count);

#endif
