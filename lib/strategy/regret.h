/* The rule of least regret, at a state of Sys. */
#ifndef ADM_STRATEGY_REGRET_H
#define ADM_STRATEGY_REGRET_H

#include "strategy/run.h"

/* As adm_rule_judge and adm_rule_choose. */
adm_explanation adm_regret_judge(const struct adm_run *run, uint32_t edge);
adm_action adm_regret_choose(const struct adm_run *run, adm_choice choice);

#endif
