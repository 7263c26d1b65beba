/* Random worlds as models, with estimates that are true but inconsistent; and an endless one. */
#ifndef TESTS_HORIZON_FIXTURE_H
#define TESTS_HORIZON_FIXTURE_H

#include "task/ltlf.h"

struct trial {
    adm_game *world;
    adm_task *task; /* or NULL */
    uint32_t flags;
    adm_game *whole; /* the product, or NULL */
    adm_model *model;
    uint64_t salt;
    bool is_marked;
    int steps; /* that its estimate looks ahead, which makes it consistent; -1 for a random number
                */
};

/* Every other one has a task, and some have marks. A state's bytes are its number in `world`. */
void trial_make(struct trial *trial, uint64_t *seed, unsigned round);
void trial_free(struct trial *trial);

static inline const adm_game *trial_game(const struct trial *trial)
{
    return trial->whole ? trial->whole : trial->world;
}

/* Whether the model marks an action as nominal, be it of Env or not. */
bool trial_marks(const struct trial *trial, adm_state state, adm_action action);

/* The stage on entering a state. */
adm_stage trial_read(const struct trial *trial, adm_stage stage, adm_state state);
adm_total trial_estimate(const struct trial *trial, adm_state state, adm_stage stage);

/* Two runs must allow the same actions for the same reasons, and have the same values. */
void expect_same_answers(const adm_cursor *one, const adm_cursor *other);

/* Plays the same random allowed moves in both. Tells how many. */
unsigned play_in_both(uint64_t *seed, adm_transducer *const solved[2], adm_total budget);

/* The same for each budget up to `most`, unless the whole game has no strategies. */
unsigned expect_same_runs(uint64_t *seed, const adm_game *whole, const adm_game *near,
                          adm_objective objective, adm_total most);

/*
 * A walk on the whole numbers, to the goal 10. Sys goes left or right at the cost 1, or jumps 3 at
 * the cost 2, after which Env may push it back by 4. The atom `low` holds at -2 and `goal` at 10.
 */
struct spot {
    int32_t at;
    int32_t pushed; /* whether it is Env's turn */
};
adm_status expand_line(void *user, const void *state, adm_expansion *expansion);
adm_status estimate_line(void *user, const void *state, adm_stage stage, adm_total *estimate);
bool is_let(void *user, const char *action); /* Env's action that does not push */
adm_model *line_model(adm_context *own);

#endif
