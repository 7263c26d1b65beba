/* Making a report, and reading it. */
#include "check/report.h"

#include <inttypes.h>

static void clear(adm_report *report)
{
    for (unsigned objective = 0; objective < ADM_OBJECTIVE_COUNT; objective++)
        adm_block_free(report->histories[objective]);
    *report = (adm_report){0};
}

static bool lacks_counterexample(const adm_report *report)
{
    for (unsigned objective = 0; objective < ADM_OBJECTIVE_COUNT; objective++)
        if (report->missed >> objective & 1 && !report->histories[objective])
            return true;
    return false;
}

static adm_status fill(struct adm_search *search, adm_total budget, adm_report *report)
{
    struct adm_fold fold;
    ADM_TRY(adm_search_run_folded(search, budget, &fold));
    ADM_TRY(adm_judge(search, fold.same_below, report));
    if (!lacks_counterexample(report))
        return ADM_OK;

    /* The history of this mistake runs through all the repeats that were left out. */
    if (adm_search_allow(search, search->keys.count + fold.left_out))
        return ADM_FAIL(search->context, ADM_ERROR_LIMIT,
                        "%s. The strategy makes a mistake only when the budget is nearly spent; a "
                        "budget of %" PRIu64 " gives the same verdicts, and shows it",
                        search->context->error, search->budget);
    clear(report);
    ADM_TRY(adm_search_run(search, budget));
    return adm_judge(search, ADM_INFINITY, report);
}

adm_status adm_check(adm_context *context, const adm_values *values, const adm_strategy *strategy,
                     adm_total budget, adm_report **report)
{
    ADM_REQUIRE_RESULT(context, report);
    ADM_REQUIRE(context, values != NULL && strategy != NULL);
    ADM_REQUIRE(context, budget <= ADM_MAX_BUDGET);
    const adm_game *game = values->game;
    if (strategy->game != game && !(game->product.stage_count && strategy->game == game->base))
        return ADM_FAIL(context, ADM_ERROR_ARGUMENT,
                        "the values and the strategy are of different games; make both from one");
    ADM_TRY(adm_values_require_acval(context, values));
    ADM_TRY(adm_values_require_no_zero_cycle(context, values));

    adm_report *made = NULL;
    ADM_TRY(ADM_NEW(context, made, 1));
    struct adm_search search = {.context = context, .values = values, .strategy = strategy};
    adm_status status = fill(&search, budget, made);
    adm_search_clear(&search);
    if (status)
        adm_report_destroy(made);
    else
        *report = made;
    return status;
}

void adm_report_destroy(adm_report *report)
{
    if (report)
        clear(report);
    adm_block_free(report);
}

bool adm_report_meets(const adm_report *report, adm_objective objective)
{
    return report && (unsigned)objective < ADM_OBJECTIVE_COUNT &&
           !(report->missed >> objective & 1);
}

bool adm_report_in_class(const adm_report *report, adm_class which)
{
    return report && (unsigned)which < ADM_CLASS_COUNT && !(report->outside >> which & 1);
}

const adm_counterexample *adm_report_counterexample(const adm_report *report,
                                                    adm_objective objective)
{
    return report && (unsigned)objective < ADM_OBJECTIVE_COUNT && report->histories[objective]
               ? &report->counterexamples[objective]
               : NULL;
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
