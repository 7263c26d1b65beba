/* What the executive's tests share. */
#ifndef TESTS_EXECUTIVE_ROBOT_H
#define TESTS_EXECUTIVE_ROBOT_H

#include "pddl/fixture.h"

#include <admissible/executive.h>

/*
 * A grasp costs 1, or 5 if it fails, and a person may wave. A jam is beyond the model: nothing adds
 * `jammed`, or `spare`, which `clear` needs.
 */
extern const struct input gripper;

/* An adm_look_fn that stops after as many states as the uint64_t at `most` says. */
bool look_at_most(void *most, const adm_look_progress *progress);

/* The defaults with a budget, and a look of that many states unless `most` is NULL. */
adm_executive_settings settings_of(adm_total budget, uint64_t *most);

adm_executive *executive_of(struct input input, adm_executive_settings settings);

/* Senses facts that are split by spaces. */
adm_status sense(adm_executive *executive, const char *facts, const adm_answer **answer);

/*
 * Senses, and gives the answer as "ACTION SPENT", valid until the next call. The action may be
 * `reached` or `out-of-reach`, and a surprise adds " !".
 */
const char *tell(adm_executive *executive, const char *facts);
const char *text_of_answer(const adm_answer *answer);

#endif
