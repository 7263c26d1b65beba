/* A report's insides. */
#ifndef ADM_CHECK_REPORT_H
#define ADM_CHECK_REPORT_H

#include "check/checker.h"

#define ADM_OBJECTIVE_COUNT 3
#define ADM_CLASS_COUNT 9

struct adm_report {
    adm_total best;
    adm_total worst;
    uint64_t position_count;
    unsigned missed;  /* a bit for each objective */
    unsigned outside; /* a bit for each class */
    adm_counterexample counterexamples[ADM_OBJECTIVE_COUNT];
    adm_move *histories[ADM_OBJECTIVE_COUNT]; /* NULL where there is no counterexample */
};

/* Fills a cleared report from a graph. Only a position with less than `shown_below` spent is made a
 * counterexample, so an objective may be missed and have none. */
adm_status adm_judge(struct adm_search *search, adm_total shown_below, adm_report *report);

#endif
