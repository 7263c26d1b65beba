/* The verdicts that single turns decide. */
#ifndef ADM_CHECK_JUDGE_H
#define ADM_CHECK_JUDGE_H

#include "check/period.h"
#include "check/report.h"

/* Fills a cleared report from a graph, but for least regret, and leaves the graph in order. Only a
 * position that the fold leaves as it is becomes a counterexample. */
adm_status adm_judge(struct adm_search *search, const struct adm_fold *fold, adm_report *report);

#endif
