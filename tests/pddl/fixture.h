/* What the PDDL tests share. */
#ifndef TESTS_PDDL_FIXTURE_H
#define TESTS_PDDL_FIXTURE_H

#include "support/support.h"

#include <admissible/pddl.h>

#define DOMAIN_OF(sections) "(define (domain d) " sections ")"
#define PROBLEM_OF(sections) "(define (problem p) (:domain d) " sections ")"

/* The texts are called d.pddl and p.pddl. The other fields may be NULL, or 0. */
struct input {
    const char *domain;
    const char *problem;
    const char *env_actions;
    const char *task;
    struct buffer *warnings; /* gets a line for each */
    uint32_t cost_scale;
    adm_cost default_cost;
};

/* A model that uses most of the language, for tests that disturb it. */
extern const struct input rover;

/* Reads the texts, and makes the settings. */
adm_status read_problem(adm_context *with, struct input input, adm_pddl **pddl);
adm_pddl *problem_of(struct input input);

/* Gives the explored game, not its product with the task. */
adm_status read_input(adm_context *with, struct input input, adm_game **game);
adm_game *game_of(struct input input);
adm_game *product_of(struct input input, uint32_t flags);

/* Asserts the worst and the best case at the start, of the product if there is a task. */
#define EXPECT_VALUES(worst, best, ...) expect_values(worst, best, __VA_ARGS__, __FILE__, __LINE__)
void expect_values(adm_total worst, adm_total best, struct input input, const char *file, int line);

/* All warnings of making the game, a line each. They last until the next call. */
const char *warnings_of(struct input input);

/* The message of a reading that must fail with that status. */
const char *refusal(adm_status status, struct input input);

/* The state that these moves, split by spaces, lead to from the start. */
adm_state state_after(const adm_game *game, const char *moves);

/* That state's edges as `NAME=COST ...`, valid until the next call. */
const char *edges_after(const adm_game *game, const char *moves);

const char *name_after(const adm_game *game, const char *moves);

/* The game as .game text, to be freed. The game is destroyed. */
char *text_of(adm_game *game);

/* Appends to a buffer. */
void print(struct buffer *buffer, const char *format, ...) ADM_PRINTF(2, 3);

#endif
