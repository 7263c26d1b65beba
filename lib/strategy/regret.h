/* The rule of least regret, at a state of Sys. */
#ifndef ADM_STRATEGY_REGRET_H
#define ADM_STRATEGY_REGRET_H

#include "strategy/run.h"

/* As adm_rule_judge and adm_rule_choose. */
ADM_OPTIONAL adm_explanation adm_regret_judge(const struct adm_run *run, uint32_t edge);
ADM_OPTIONAL adm_action adm_regret_choose(const struct adm_run *run, adm_choice choice);

/* Whether each front begins at aVal, or is empty where that is infinite, and is in order. */
ADM_OPTIONAL bool adm_regret_are_fronts(const struct adm_value_table *table, uint32_t states);

#endif
