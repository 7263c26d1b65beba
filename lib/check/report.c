/* Reading a report. */
#include "check/report.h"

#include "base/memory.h"

void adm_report_clear(adm_report *report)
{
    for (unsigned objective = 0; objective <= ADM_TURN_OBJECTIVES; objective++)
        adm_block_free(report->verdicts[objective].moves);
    *report = (adm_report){.regret = ADM_INFINITY, .least_regret = ADM_INFINITY};
}

void adm_report_destroy(adm_report *report)
{
    if (report)
        adm_report_clear(report);
    adm_block_free(report);
}

static bool has_verdict(const adm_report *report, adm_objective objective)
{
    return report && (unsigned)objective <= ADM_TURN_OBJECTIVES;
}

bool adm_report_meets(const adm_report *report, adm_objective objective)
{
    return has_verdict(report, objective) && report->verdicts[objective].meets;
}

bool adm_report_in_class(const adm_report *report, adm_class which)
{
    return report && (unsigned)which < ADM_CLASS_COUNT && !(report->outside >> which & 1);
}

adm_mistake adm_report_mistake(const adm_report *report, adm_objective objective)
{
    return has_verdict(report, objective) ? report->verdicts[objective].mistake : ADM_MISTAKE_NONE;
}

const adm_counterexample *adm_report_counterexample(const adm_report *report,
                                                    adm_objective objective)
{
    return adm_report_mistake(report, objective) ? &report->verdicts[objective].counterexample
                                                 : NULL;
}

const adm_hindsight *adm_report_hindsight(const adm_report *report)
{
    return adm_report_mistake(report, ADM_OBJECTIVE_LEAST_REGRET) == ADM_MISTAKE_REGRET
               ? &report->hindsight
               : NULL;
}

adm_total adm_report_regret(const adm_report *report)
{
    return report ? report->regret : ADM_INFINITY;
}

adm_total adm_report_least_regret(const adm_report *report)
{
    return report ? report->least_regret : ADM_INFINITY;
}

adm_total adm_report_best(const adm_report *report)
{
    return report ? report->best : ADM_INFINITY;
}

adm_total adm_report_worst(const adm_report *report)
{
    return report ? report->worst : ADM_INFINITY;
}

uint64_t adm_report_position_count(const adm_report *report)
{
    return report ? report->position_count : 0;
}
