/* A whole check, from the arguments to the report. */
#ifndef ADM_CHECK_CHECK_H
#define ADM_CHECK_CHECK_H

#include "check/period.h"
#include "check/report.h"

/* Fills a cleared report from a graph. */
typedef adm_status (*adm_judge_fn)(struct adm_search *search, const struct adm_fold *fold,
                                   adm_report *report);

/* As adm_check, once the context, the handles and the budget are known to be good. */
adm_status adm_check_with(adm_context *context, const adm_values *values,
                          const adm_strategy *strategy, adm_total budget, adm_judge_fn judge,
                          adm_report **report);

#endif
