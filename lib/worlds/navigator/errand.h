/*
 * Where the robot is to go next. With no task that is the goal. With one, it is each place whose
 * atom brings the task on, together with the time that the rest of the task takes from there.
 */
#ifndef ADM_WORLDS_NAVIGATOR_ERRAND_H
#define ADM_WORLDS_NAVIGATOR_ERRAND_H

#include "worlds/common/stage_table.h"
#include "worlds/navigator/geometry.h"

/* The goal is place 0, and the marks follow. */
#define ADM_MOST_PLACES 64

struct adm_target {
    struct adm_xy place;
    double remaining; /* seconds from there on, less the least of all targets */
};

struct adm_targets {
    uint32_t count;
    struct adm_target each[ADM_MOST_PLACES];
    double least_remaining;
    uint64_t forbidden; /* a bit for each place whose atom would set the task back, or fail it */
    bool can_finish;    /* if there is no target, then by waiting, for time or for a goal */
};

/* A task that is under way. A row is one of the stages that it can come to. */
struct adm_progress {
    adm_model *model; /* for its automaton alone; NULL if there is no task */
    adm_stage stage;
    bool *letter;                 /* by the task's atom */
    struct adm_stage_table table; /* its kinds are the places, and then open floor */
    double *remaining;            /* by row and place: the seconds to finish from there */
    bool has_stages, has_remaining;
};

struct adm_errand {
    adm_context *context;
    const adm_navigator_settings *settings;
    struct adm_table atoms;
    uint32_t place_count;
    bool has_goal, has_heading;
    struct adm_xy heading; /* to have at the goal */
    struct adm_xy places[ADM_MOST_PLACES];
    uint32_t atom_of[ADM_MOST_PLACES];
    float distances[ADM_MOST_PLACES][ADM_MOST_PLACES]; /* along the shortest way */
    struct adm_progress progress;
};

/* Free the errand even if this fails. */
adm_status adm_errand_init(struct adm_errand *errand, adm_context *context,
                           const adm_navigator_settings *settings);
void adm_errand_free(struct adm_errand *errand);

/* Straight lines stand in for the distances of a new place until the planner has found them. */
void adm_errand_place(struct adm_errand *errand, uint32_t place, struct adm_xy at, bool is_new);
adm_status adm_errand_mark(struct adm_errand *errand, const char *atom, struct adm_xy place);
adm_status adm_errand_set_task(struct adm_errand *errand, const adm_task *task);

/* Whether there is a task that names the place's atom. */
bool adm_errand_uses(const struct adm_errand *errand, uint32_t place);

void adm_errand_set_distance(struct adm_errand *errand, uint32_t from, uint32_t to, double metres);

/* Whether a heading is the goal's, within this part of its tolerance; or the goal has none. */
bool adm_errand_faces(const struct adm_errand *errand, struct adm_xy heading, double share);

/* Lets the task read the robot's place for one tick. */
adm_status adm_errand_read(struct adm_errand *errand, struct adm_pose robot, bool *is_done);

adm_status adm_errand_targets(struct adm_errand *errand, struct adm_xy robot,
                              struct adm_targets *targets);

#endif
