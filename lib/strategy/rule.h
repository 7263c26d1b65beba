/* A cursor's insides, and the rule that says what it allows. */
#ifndef ADM_STRATEGY_RULE_H
#define ADM_STRATEGY_RULE_H

#include "strategy/transducer.h"

#include <admissible/cursor.h>

/* It lives in the bytes of an adm_cursor. */
struct __attribute__((may_alias)) adm_run {
    const adm_transducer *transducer;
    adm_total budget;
    adm_total spent;
    adm_total promise;
    adm_state state;
    adm_state sensed;
    adm_rule rule;
};

/* The edges out of the run's state, as numbers from `first` up to `end`. */
struct adm_span {
    uint32_t first;
    uint32_t end;
};

static inline struct adm_span adm_run_edges(const struct adm_run *run)
{
    const uint32_t *first = run->transducer->first + run->state;
    return (struct adm_span){first[0], first[1]};
}

/* The worst and the best case at the run's state. */
adm_total adm_rule_worst(const struct adm_run *run);
adm_total adm_rule_hope(const struct adm_run *run);

/* Judges an edge out of the run's state, which is Sys's. Its promise is the one that follows. */
adm_explanation adm_rule_judge(const struct adm_run *run, uint32_t edge);

/* The promise after an edge out of the run's state, which is Env's. */
adm_total adm_rule_follow(const struct adm_run *run, uint32_t edge);

/* After a change of the budget or the game: drops the promise if it cannot be kept. */
void adm_rule_review(struct adm_run *run);

/* The allowed action that a ready choice takes, or ADM_NONE. */
adm_action adm_rule_choose(const struct adm_run *run, adm_choice choice);

#endif
