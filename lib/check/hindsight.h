/* The two plays that show a strategy's regret. */
#ifndef ADM_CHECK_HINDSIGHT_H
#define ADM_CHECK_HINDSIGHT_H

#include "check/period.h"
#include "check/report.h"

/* Makes the counterexample for least regret, in which the reply takes `better` at a position that
 * the fold leaves as it is. Needs the order. */
adm_status adm_show_hindsight(const struct adm_search *search, const struct adm_fold *fold,
                              uint32_t position, adm_action better, adm_report *report);

#endif
