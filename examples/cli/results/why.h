/* solve --why: the plays behind the verdict on a first action. */
#ifndef CLI_WHY_H
#define CLI_WHY_H

#include "cli/output/json.h"
#include "cli/results/plays.h"

/* What can come of one action. */
struct prospects {
    adm_action action; /* or ADM_NONE */
    struct play worst;
    struct play best;
};

struct why {
    const adm_cursor *start; /* NULL if nothing was asked */
    bool exact;
    adm_explanation verdict;
    struct prospects asked;
    struct prospects better; /* the cautious choice, if the action is ruled out */

    /* Of an action with more regret: a play, and a cheaper one against the same Env. */
    struct play regretted;
    struct play reply;
};

/* Judges the action that --why names. Call why_free whatever the outcome. */
adm_status why_find(const struct job *job, const adm_cursor *start, bool exact, struct why *why);
void why_free(struct why *why);

void why_print(struct job *job, const struct why *why);
/* The key "why". */
void why_print_json(struct json *json, const struct job *job, const struct why *why);

#endif
