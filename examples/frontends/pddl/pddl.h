/* Games from nondeterministic PDDL. */
#ifndef PDDL_PDDL_H
#define PDDL_PDDL_H

#include <admissible/admissible.h>

/* The character that starts a comment, for adm_text_read. */
#define PDDL_COMMENT ';'

struct pddl_options {
    const char *env_actions; /* names of Env's actions, split by commas; or NULL */
    const adm_task *task;    /* the task that the game is for, or NULL */
    /* Hears of slips in :init that planners tolerate. If it is NULL, they are errors. */
    void (*warn)(void *user, const char *message);
    void *user;
    /* What Sys pays for an action whose effect has no `increase`. If it is 0, that is 1 in a domain
     * with no `increase` at all, and else 0. */
    adm_cost default_cost;
};

/* Grounds and explores a problem. With a task, the game is labelled with the task's atoms and its
 * goals have edges; the caller makes the product. Messages go to the texts' context. */
adm_status pddl_read(adm_context *context, adm_text *domain, adm_text *problem,
                     const struct pddl_options *options, adm_game **game);

#endif
