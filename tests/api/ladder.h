/*
 * A game of any odd size. Sys, on even rungs, may "step" up one for 1 or "leap" two for 3. Env, on
 * odd rungs, may "help" up or "hinder" down for nothing. The goal is the top, with the atom "top".
 * Every third rung has the atom "rest", and "fall" holds nowhere.
 */
#ifndef TESTS_API_LADDER_H
#define TESTS_API_LADDER_H

#include "support/fault.h"

#define LADDER_TASK "F(rest & X F top) & G !fall"

enum {
    STEP,
    LEAP
};

/* With `retry`, a call that meets a fault is repeated. */
#define CALL(retry, call) ((retry) ? RETRY(call) : (call))

/* Puts the ladder in a builder. */
adm_status ladder_build(adm_builder *builder, uint32_t rungs, bool retry);

/* The ladder as a model, whose states and whose `rungs` are uint32_t. */
adm_status ladder_expand(void *rungs, const void *state, adm_expansion *expansion);

/* A strategy with one byte of memory: it steps until it is hindered, and then leaps. */
adm_action ladder_decide(void *user, const void *memory, adm_state state, adm_total spent);
void ladder_update(void *user, void *memory, adm_state state, adm_total spent, adm_action action);

#endif
