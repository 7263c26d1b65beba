/* The rule that says what a cursor allows. */
#ifndef ADM_STRATEGY_RULE_H
#define ADM_STRATEGY_RULE_H

#include "strategy/run.h"

/* Whether a transducer can be run under a rule. */
static inline bool adm_rule_suits(const adm_transducer *transducer, adm_rule rule)
{
    return rule == ADM_RULE_COMMITTED || (transducer->objective != ADM_OBJECTIVE_LEAST_REGRET &&
                                          (unsigned)rule <= ADM_RULE_PUBLISHED);
}

/* The worst and the best case at the run's state. */
adm_total adm_rule_worst(const struct adm_run *run);
adm_total adm_rule_hope(const struct adm_run *run);

/* Judges an edge out of the run's state, which is Sys's. Its promise is the one that follows. */
adm_explanation adm_rule_judge(const struct adm_run *run, uint32_t edge);

/* The promise after an edge out of the run's state, which is Env's. */
adm_total adm_rule_follow(const struct adm_run *run, uint32_t edge);

/* After a change of the budget or the game: drops the promise if it cannot be kept, and the rival
 * if no win can be forced. */
void adm_rule_review(struct adm_run *run);

/* The allowed action that the cautious or the bold choice takes, or ADM_NONE. */
adm_action adm_rule_choose(const struct adm_run *run, adm_choice choice);

#endif
