/* The nominal choice, at a state of Sys. */
#ifndef ADM_STRATEGY_NOMINAL_H
#define ADM_STRATEGY_NOMINAL_H

#include "strategy/run.h"

/* As adm_rule_choose. */
ADM_OPTIONAL adm_action adm_nominal_choose(const struct adm_run *run);

#endif
